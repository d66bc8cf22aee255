import type { PhrasingContent } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { parseLength } from "../../document/length.ts";
import { proseOf } from "../../document/metadata.ts";
import { languageCode } from "../language.ts";
import { titleWithThanks } from "../nodes.ts";
import { writeAnchors, writeBlocks } from "./blocks.ts";
import type { Context } from "./context.ts";
import { withFootnotesAfter, writeTitle } from "./inlines.ts";
import type { TypstJob } from "./job.ts";
import { included } from "./raw.ts";
import { array, call, content, embed, lines, named } from "./syntax.ts";

const POINTS_PER_MILLIMETRE = 72 / 25.4;
/** In millimetres. */
const PAPERS: Record<string, [width: number, height: number]> = {
  letter: [215.9, 279.4],
  legal: [215.9, 355.6],
  executive: [184.15, 266.7],
  a3: [297, 420],
  a4: [210, 297],
  a5: [148, 210],
  a6: [105, 148],
  b5: [176, 250],
};
/** In points, as in LaTeX's `article`. */
const USUAL_LINE = 360;
const COLUMN_GAP = 14;
/** The names in `geometry` that set each margin, the weakest first. */
const MARGINS = {
  left: "margin hmargin inner lmargin left",
  right: "margin hmargin outer rmargin right",
  top: "margin vmargin tmargin top",
  bottom: "margin vmargin bmargin bottom",
};
const ABSTRACTS: Record<string, string> = {
  de: "Zusammenfassung",
  es: "Resumen",
  fr: "Résumé",
  it: "Sommario",
  ja: "概要",
  ko: "초록",
  nl: "Samenvatting",
  pl: "Streszczenie",
  pt: "Resumo",
  ru: "Аннотация",
  uk: "Анотація",
  zh: "摘要",
  ar: "ملخص",
  he: "תקציר",
};

interface Page {
  rule: string;
  /** Of a column, in points. */
  width: number;
  height: number;
}

function pageOf(job: TypstJob): Page {
  const { settings } = job;
  const options = [...settings.classoption, ...settings.geometry.flatMap((option) => option.split(","))].map((each) =>
    each.replaceAll(" ", ""),
  );
  const paperNamed = (name = ""): [number, number] | undefined =>
    Object.entries(PAPERS).find(([key]) => name.toLowerCase().replace(/^us-|paper$/g, "") === key)?.[1];
  const sides = paperNamed(settings.papersize) ?? options.map(paperNamed).find(Boolean) ?? (PAPERS.letter as number[]);
  if (settings.papersize && !paperNamed(settings.papersize))
    job.warn(
      `Typst knows the papers ${Object.keys(PAPERS).join(", ")}, and not "${settings.papersize}"`,
      job.placeOfKey("papersize"),
    );
  const [width = 0, height = 0] = (options.includes("landscape") ? sides.toReversed() : sides).map(
    (side) => side * POINTS_PER_MILLIMETRE,
  );
  const columns = options.includes("twocolumn") ? 2 : 1;
  const given = new Map(options.map((option) => option.split("=") as [string, string]));
  const idle = settings.geometry
    .join()
    .split(",")
    .map((option) => option.split("=")[0]?.trim() ?? "")
    .filter(
      (name) => name && !paperNamed(name) && !`landscape ${Object.values(MARGINS).join(" ")}`.split(" ").includes(name),
    );
  if (idle.length > 0)
    job.warn(
      `Typst takes only the paper and the margins from geometry, and not ${idle.join(", ")}`,
      job.placeOfKey("geometry"),
    );
  const [left = 0, right = 0, top = 0, bottom = 0] = Object.entries(MARGINS).map(([side, names], index) => {
    const written =
      settings[`margin-${side as "left"}`] ??
      names
        .split(" ")
        .map((name) => given.get(name))
        .findLast(Boolean);
    const usual = index < 2 ? (columns > 1 ? 72 : Math.max(0.12 * width, (width - USUAL_LINE) / 2)) : 0.14 * height;
    const asked = parseLength(written ?? "");
    return Math.min(
      asked?.unit === "bp" ? asked.value : written && Number.parseFloat(written) === 0 ? 0 : usual,
      0.45 * (index < 2 ? width : height),
    );
  });
  const points = (values: Record<string, number>): string[] =>
    Object.entries(values).map(([name, value]) => `${name}: ${decimal(value, 2)}pt`);
  const margin = array(points({ left, right, top, bottom }));
  const rule = lines(
    `#set ${call("page", points({ width, height }), named({ margin, columns, numbering: settings.pagestyle !== "empty" && '"1"' }))}`,
    `#set columns(gutter: ${COLUMN_GAP}pt)`,
  );
  return { rule, width: (width - left - right - (columns - 1) * COLUMN_GAP) / columns, height: height - top - bottom };
}

export function writeArticle(job: TypstJob): string {
  const { settings, options, tree } = job;
  const { rule, width, height } = pageOf(job);
  const context = job.context((width * 11) / (settings.fontsize ?? 11));
  const room = `#let s = lit-start + (width: ${decimal(width, 2)}pt, height: ${decimal(height, 2)}pt, cap: ${decimal(0.7 * height, 2)}pt)`;
  const front = options.fragment
    ? []
    : [rule, withFootnotesAfter(context, titleBlock), included("include-before", job), contents(context)];
  const parts = [
    room,
    ...front,
    writeBlocks(tree.children, context),
    !options.fragment && included("include-after", job),
  ];
  return parts.filter(Boolean).join("\n\n");
}

function titleBlock(context: Context): string {
  const { job } = context;
  const title = titleWithThanks(job.metadata);
  const { subtitle, authors, institutes, date, abstract } = job.metadata;
  const write = (part: PhrasingContent[] | undefined): string => (part ? writeTitle(part, context) : "none");
  const name = ABSTRACTS[languageCode(job.settings.lang ?? "") ?? ""] ?? "Abstract";
  return lines(
    writeAnchors(job.takeAnchorsIn(proseOf(job.metadata).flat())),
    title &&
      embed(
        call(
          "lit-title-block",
          write(title),
          write(subtitle),
          array(authors.map(write)),
          array(institutes.map(write)),
          write(date),
        ),
      ),
    abstract &&
      embed(call("lit-abstract", write([{ type: "text", value: name }]), content(writeBlocks(abstract, context)))),
  );
}

function contents(context: Context): string {
  const { toc, lof, lot, "toc-title": name, "toc-depth": depth = 3, lang = "en" } = context.job.settings;
  const title = name && writeTitle([{ type: "text", value: name }], context);
  const list = (kind: string, english: string): string =>
    embed(
      `outline(title: ${languageCode(lang) === "en" ? `[${english}]` : "none"}, target: figure.where(kind: ${kind}))`,
    );
  return lines(
    toc && embed(call("outline", named({ title, depth: Math.max(1, depth) }))),
    lof && list("image", "List of Figures"),
    lot && list("table", "List of Tables"),
  );
}
