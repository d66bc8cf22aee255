import type { PhrasingContent } from "mdast";
import { decimal } from "../../backends/shared/output.ts";
import { themeOf } from "../../document/theme.ts";
import { titleWithThanks } from "../nodes.ts";
import { plainText } from "../plain-text.ts";
import { type Context, environment, lines, optionList } from "./context.ts";
import { groundOf } from "./grounds.ts";
import { withPdfString, writeAuthor, writeHeading, writeText, writeTitle, writeTitleCopy } from "./inlines.ts";
import type { TexJob } from "./job.ts";
import { withFootnotes } from "./nested.ts";
import { coverOrnaments, hasDesignedPages, hasOwnLook, isMetropolis } from "./preamble/theme.ts";

/** About how many fit a third of a slide's foot, which is the least room that beamer's themes give. */
const CHARACTERS_IN_FOOT = 42;

type HeadName = "title" | "author" | "institute" | "date";

export function writeTitlePage(context: Context): { preamble: string; frame: string | undefined } {
  const { job } = context;
  const title = titleWithThanks(job.metadata);
  const { subtitle, date, authors, institutes } = job.metadata;
  job.pictures.keep = true;
  const { before, tex, texts } = withFootnotes(context, (inner) => {
    const plain = (part: PhrasingContent[]): string => writeTitle(part, { ...inner, isTitle: true }, 1.2);
    const command = (name: HeadName | "subtitle", parts: (PhrasingContent[] | undefined)[], write = plain): string => {
      const given = parts.filter((part) => part !== undefined);
      const short =
        (name === "subtitle" ? undefined : writeText(`short${name}`, inner)) ?? runningHead(name, given, inner);
      const full = given.map(write).join(" \\and ");
      const whole = withPdfString(full, given.map(plainText).join(", "));
      return `\\${name}${whole === short ? "" : `[{${short}}]`}{${whole}}`;
    };
    return lines(
      title && command("title", [title], (part) => writeHeading(part, inner, 1.8)),
      subtitle && command("subtitle", [subtitle]),
      authors.length > 0 && command("author", authors, (part) => writeAuthor(part, inner, hasOwnLook(job) ? "l" : "c")),
      institutes.length > 0 && command("institute", institutes),
      (date || !/\\date\b/.test(job.setUp.tex)) && command("date", [date]),
    );
  });
  job.pictures.keep = false;
  const hasNotes = texts !== "" || tex.includes("\\thanks");
  const body = lines("\\titlepage", texts, hasNotes && isMetropolis(job) && "\\litraisenotes");
  const page = hasDesignedPages(job)
    ? `{\\litwholepage${environment("frame", body)}}`
    : environment(`frame${hasOwnLook(job) ? "[plain,c]" : ""}`, `\\litfit{0}{${body}}`);
  const setting = coverOrnaments(job) + groundOf({ palette: themeOf(job.metadata).cover }, job);
  return { preamble: tex, frame: title && job.withSetUp(lines(before, setting ? `{${setting}\n${page}}` : page)) };
}

/** A copy for a theme's head or foot, which gives way to a shorter one where the theme has little room. */
function runningHead(name: string, parts: PhrasingContent[][], context: Context): string {
  const { job } = context;
  const copy = parts.map((part) => writeTitleCopy(part, context)).join(", ");
  const [first] = parts;
  if (!first || hasOwnLook(job)) return copy;
  const share = shareOfFoot(name, job);
  const start = abridge(plainText(first), Math.round(share * CHARACTERS_IN_FOOT));
  const others = parts.length > 1 && name === "author" ? " et al." : "";
  const abridged = writeTitleCopy([{ type: "text", value: start + others, position: first[0]?.position }], context);
  return withPdfString(`\\litshort{${decimal(share, 2)}}{${copy}}{${abridged}}`, parts.map(plainText).join(", "));
}

/** The authors share their box with the institute, and the date shares its with the frame number. */
function shareOfFoot(name: string, { metadata, settings }: TexJob): number {
  if (name === "date") return 0.65;
  if ((name !== "author" && name !== "institute") || metadata.institutes.length === 0) return 1;
  const length = (key: HeadName, parts: PhrasingContent[][]): number =>
    Math.min(CHARACTERS_IN_FOOT * 0.7, (settings[`short${key}`] ?? parts.map(plainText).join(", ")).length + 1);
  const [author, institute] = [length("author", metadata.authors), length("institute", metadata.institutes)];
  return (0.92 * (name === "author" ? author : institute)) / (author + institute);
}

function abridge(text: string, length: number): string {
  const characters = [...text];
  if (characters.length <= length) return text;
  const start = characters.slice(0, length + 1).join("");
  return `${start.replace(/[\s,:;]+\S*$/, "")}…`;
}

export function pictureSettings(job: TexJob): string {
  const picture = (key: "logo" | "titlegraphic" | "background-image", command: string, height?: string): string => {
    const options = optionList(job.settings[`${key}options`]);
    const parts = job.settings[key].map((name) => {
      const include = job.images.get(name);
      if (!include) return name.startsWith("\\") ? name : "";
      return options || !height ? include(options || undefined) : `\\litimage{\\litnatural}{${height}}{${include()}}`;
    });
    return parts.length > 0 ? job.fromKey(key, `\\${command}{${parts.join("\\enspace ")}}`) : "";
  };
  return lines(
    picture("logo", "logo", "8mm"),
    picture("titlegraphic", "titlegraphic", ".3\\paperheight"),
    picture("background-image", "litbackground"),
  );
}
