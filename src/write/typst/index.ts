import { decimal } from "../../backends/shared/output.ts";
import { languageCode, unknownLanguage } from "../language.ts";
import { assetPath } from "../paths.ts";
import { plainText } from "../plain-text.ts";
import { addAsset, type Writer } from "../writer.ts";
import { writeArticle } from "./article.ts";
import { writeAnchors } from "./blocks.ts";
import { deckValues } from "./deck-settings.ts";
import { type TypstAssets, TypstJob } from "./job.ts";
import alternatives from "./library/alternatives.typ?raw";
import article from "./library/article.typ?raw";
import common from "./library/common.typ?raw";
import listings from "./library/listings.typ?raw";
import maths from "./library/maths.typ?raw";
import panels from "./library/panels.typ?raw";
import slides from "./library/slides.typ?raw";
import { included } from "./raw.ts";
import { isBackwards } from "./script.ts";
import { writeSlides } from "./slides.ts";
import { array, call, lines, named } from "./syntax.ts";
import { quote } from "./text.ts";
import { designValues, themeColours } from "./theme.ts";

const BIG_POINTS_PER_POINT = 72 / 72.27;

export function typstWriter(assets: TypstAssets, isDeck: boolean): Writer {
  return async (tree, file, options) => {
    const job = await TypstJob.start(tree, file, options, assets, isDeck);
    const header = options.fragment ? "" : included("header-includes", job);
    const written = isDeck ? writeSlides(job) : writeArticle(job);
    const body = lines(written, writeAnchors(job.takeAnchorsIn(job.nodes)));
    const library = await libraryFor(job);
    const whole = options.fragment
      ? lines(importOf(library, job), "", body)
      : `${lines(library, setUp(job), header)}\n\n${body}`;
    const { text, lineOrigins } = job.origins.resolve(`${whole}\n`);
    file.data.lineOrigins = lineOrigins;
    if (file.data.assets?.size && assetPath(options, "").startsWith(".."))
      job.warn("the figure folder is outside the output's folder, so typst compile needs --root", tree);
    return text;
  };
}

/** A fragment takes our functions from a file of the figure folder. */
function importOf(library: string, job: TypstJob): string {
  const name = job.assetName("library.typ");
  addAsset(job.file, name, job.origins.resolve(library).text.replaceAll(`"${assetPath(job.options, "")}/`, '"'));
  return lines(`#import ${quote(assetPath(job.options, name))}: *`, job.isDeck && "#show: lit-deck", "#show: lit-base");
}

/** Our functions, after the values that they read. */
async function libraryFor(job: TypstJob): Promise<string> {
  const { settings, isDeck } = job;
  const formulas = job.formulas.save();
  const size = settings.fontsize ?? Number(/\b(\d+)pt\b/.exec(settings.classoption.join())?.[1] ?? 11);
  const deck = isDeck && deckValues(job);
  const values = {
    size: `${decimal((size === 11 ? 10.95 : size) * BIG_POINTS_PER_POINT, 3)}pt`,
    theme: themeColours(job),
    design: designValues(job),
    figures: await job.figures.save(),
    formulas: formulas ?? "none",
    fonts: job.fonts.finish(),
  };
  const defined = (some: object): string =>
    lines(...Object.entries(some).map(([name, value]) => `#let lit-${name} = ${value}`));
  return lines(
    defined(values),
    common,
    alternatives,
    listings,
    panels,
    formulas && maths,
    deck ? lines(defined(deck), slides) : article,
  );
}

/** The PDF's properties, its language and its look. */
function setUp(job: TypstJob): string {
  const { settings, metadata, isDeck, nodes } = job;
  const words = metadata.title ?? nodes.find((node) => node.type === "heading")?.children ?? [];
  const properties = named({
    title: quote(plainText(words).trim() || job.options.name),
    author: array(metadata.authors.map((author) => quote(plainText(author)))),
    description: settings.subject && quote(settings.subject),
    keywords: array(settings.keywords.map(quote)),
  });
  const { lang = "en" } = settings;
  const code = languageCode(lang);
  if (!code) job.warn(unknownLanguage(lang), job.placeOfKey("lang"));
  const region = /[-_]([a-z]{2})$/i.exec(lang)?.[1] ?? (/hant/i.test(lang) ? "TW" : undefined);
  const text = named({
    font: "lit-fonts.text",
    lang: quote(code ?? "en"),
    region: region && quote(region),
    dir: isBackwards(job) ? "rtl" : "ltr",
  });
  const look = isDeck
    ? "lit-deck"
    : call("lit-article.with", named({ indent: settings.indent, stretch: Number(settings.linestretch) || undefined }));
  return lines(`#set ${call("document", properties)}`, `#set ${call("text", text)}`, `#show: ${look}`);
}
