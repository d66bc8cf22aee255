import { withoutComments } from "./groups.ts";

/** What the author's TeX sets up: the preamble's text, with any template and the local files that those load. */
export class TexSetUp {
  /** Without comments. */
  readonly tex: string;
  readonly packages: ReadonlySet<string>;
  /** The folders of `\graphicspath`. */
  readonly graphicsPath: string[];

  constructor(tex = "") {
    this.tex = withoutComments(tex);
    this.packages = new Set(packagesIn(this.tex));
    const paths = this.tex.matchAll(/\\graphicspath\s*\{((?:\s*,?\s*\{[^{}]*\})+)/g);
    this.graphicsPath = [...paths].flatMap(([, list = ""]) => list.match(/(?<=\{)[^{}]+/g) ?? []);
  }

  loads(...names: string[]): boolean {
    return names.some((name) => this.packages.has(name));
  }

  /** Whether it makes a command or an environment of this name, so that we must not. */
  defines(name: string): boolean {
    const definer = String.raw`\\(?:new(?:command|environment|length|if)|DeclareMathOperator|DeclareRobustCommand)\*?`;
    return this.tex.includes(name) && new RegExp(String.raw`${definer}\s*\{?\s*\\?${name}(?![a-zA-Z])`).test(this.tex);
  }
}

export function packagesIn(tex: string): string[] {
  const uses = tex.matchAll(/\\(?:usepackage|RequirePackage)\s*(?:\[[^\]]{0,2000}\]\s*)?\{([^{}]*)\}/g);
  return [...uses].flatMap(([, names = ""]) => names.split(",").map((name) => name.trim()));
}
