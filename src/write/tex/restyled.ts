// Authors restyle pandoc's output through the environments that it has. Where we write others, that still holds.
import type { TexJob } from "./job.ts";

const SIZE = /\\(tiny|scriptsize|footnotesize|small|normalsize|large|Large)\b/g;

/** The last size of type that some TeX chooses. */
export const sizeIn = (tex: string): string => tex.match(SIZE)?.at(-1) ?? "";

/** Up to the next empty line, or the next line that starts with a command. */
export const firstStatementOf = (tex: string): string => tex.split(/\n\s*\n|\n\\(?=[a-zA-Z])/)[0] ?? "";

/** The start of each definition that the author gives an environment. */
export function redefinitionsOf(name: string, { own: { tex } }: TexJob): string[] {
  if (!tex.includes(name)) return [];
  const definer = String.raw`(?:re)?newenvironment\s*\{${name}\}|(?:renewcommand\*?\s*\{?|def|(?:ap|pre)tocmd\s*\{?)\\${name}(?![a-zA-Z@])`;
  const found = tex.match(new RegExp(String.raw`\\(?:${definer})[^]{0,300}`, "g")) ?? [];
  return found.map(firstStatementOf);
}

const isHooked = (name: string, { own }: TexJob): boolean =>
  own.tex.includes(`Environment{${name}}`) || own.tex.includes(`{env/${name}/`);

/** What the author has asked for at the start of an environment, to stand where we write another in its place. */
export function styleOf(name: string, job: TexJob): string {
  return (isHooked(name, job) ? `\\UseHook{env/${name}/begin}` : "") + sizeIn(redefinitionsOf(name, job).join());
}

export const restylesQuotes = (job: TexJob): boolean =>
  isHooked("quote", job) ||
  redefinitionsOf("quote", job).length > 0 ||
  /\\(set|addto)beamer\w+\*?\s*\{quote\b/.test(job.own.tex);
