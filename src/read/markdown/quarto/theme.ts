// `theme:` as reveal.js and Quarto read it: the name of a theme, files of Sass, or both.
import type { VFile } from "vfile";
import { readColour } from "../../../document/colours.ts";
import { designOfTheme, isRevealTheme, type ThemeColours } from "../../../document/looks/reveal-themes.ts";
import { warn } from "../../../document/messages.ts";
import type { Metadata } from "../../../document/metadata.ts";
import { findFile } from "../../../document/resources.ts";
import { DECKS_WITHOUT_TEX } from "../../../document/settings/formats.ts";
import type { Entry } from "../../../document/settings/resolve.ts";
import { textsOf } from "../../../document/settings/value-types.ts";
import { readDependency } from "../../source.ts";

const SASS = /\.s?css$/i;
const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|(?<!:)\/\/.*/g;
const VARIABLE = /^[ \t]*\$([\w-]+)[ \t]*:([^;\n]*)/gm;

/** Gives a deck the colours of its theme, and says whether the key was one for reveal.js. */
export function readRevealTheme(entry: Entry | undefined, metadata: Metadata, file: VFile): boolean {
  const { format, settings, template } = metadata;
  if (!entry || template || !DECKS_WITHOUT_TEX.includes(format)) return false;
  const names = textsOf(entry.value);
  if (!names.every((name) => isRevealTheme(name) || SASS.test(name))) return false;
  if (settings.look) return true;
  const variables = new Map<string, string>();
  for (const name of names.filter((each) => SASS.test(each))) {
    const found = findFile([name], entry.place, [], file);
    if (found) readVariables(readDependency(found, entry.place, file), variables);
    const reason = found
      ? `of "${name}" only the colours of the ground, text, headings and links are used; give other rules with css:`
      : `cannot find the theme "${name}", so it has no effect`;
    warn(file, reason, entry.place);
  }
  metadata.design = designOfTheme(names.findLast(isRevealTheme) ?? "default", coloursIn(variables));
  return true;
}

function readVariables(sass: string, variables: Map<string, string>): void {
  for (const [, name = "", written = ""] of sass.replace(COMMENT, "").matchAll(VARIABLE)) {
    if (written.includes("!default") && variables.has(name)) continue;
    const value = written.replace(/!\w+/g, "").trim();
    variables.set(name, value.startsWith("$") ? (variables.get(value.slice(1)) ?? "") : value);
  }
}

function coloursIn(variables: Map<string, string>): ThemeColours {
  // Quarto's name, then that of reveal.js.
  const colour = (...names: string[]): string | undefined =>
    names.map((name) => readColour(variables.get(name) ?? "")).find((each) => each?.alpha)?.hex;
  return {
    paper: colour("body-bg", "backgroundColor"),
    ink: colour("body-color", "mainColor"),
    heading: colour("presentation-heading-color", "headingColor"),
    accent: colour("link-color", "linkColor"),
  };
}
