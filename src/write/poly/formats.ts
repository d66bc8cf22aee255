import type { VFile } from "vfile";
import type { LatexDirective } from "../../document/latex-syntax.ts";
import { warn } from "../../document/messages.ts";
import type { Place } from "../../document/place.ts";
import { isProgramLanguage } from "../../document/settings/chunk-options.ts";
import { type Definition, parseDefinition } from "./directive.ts";
import common from "./formats/common.fmt?raw";
import { haskell } from "./haskell.ts";
import type { Language } from "./token.ts";
import { typescript } from "./typescript.ts";

export function languageNamed(name: string): Language | undefined {
  if (isProgramLanguage(name)) return typescript;
  return name === "haskell" || name === "hs" ? haskell : undefined;
}

/** By directive and name, as in `format ++`. */
type Table = Map<string, Definition>;

const standardTables = new Map<Language, Table>();

function standardTable(language: Language): Table {
  const table: Table = standardTables.get(language) ?? new Map();
  if (table.size > 0) return table;
  for (const [, directive, text = ""] of (common + language.formats).matchAll(/^%(\w+) (.*)/gm)) {
    const definition = parseDefinition(text, language);
    table.set(`${directive} ${definition.name}`, definition);
  }
  standardTables.set(language, table);
  return table;
}

/** The directives in force at a point of a document. */
export class Formats {
  /** So many spaces before a token make its column one to align at, and so many align a token at such a column. */
  separation = 2;
  latency = 2;
  private readonly own: Table = new Map();
  /** For each open group, what its definitions replaced. */
  private readonly groups: [key: string, replaced: Definition | undefined][][] = [];

  constructor(private readonly file: VFile) {}

  obey({ name, value, language }: Pick<LatexDirective, "name" | "value" | "language">, at: Place): void {
    if (name === "align") return;
    if (name === "{") this.groups.push([]);
    else if (name === "}") for (const [key, replaced] of this.groups.pop()?.reverse() ?? []) this.set(key, replaced);
    else {
      try {
        if (name === "format" || name === "subst") this.define(name, value, languageNamed(language) ?? haskell, at);
        else if (/^[1-9]\d*$/.test(value)) this[name] = Number(value);
        else throw new SyntaxError("it takes a number of spaces");
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        warn(this.file, `this %${name} is ignored: ${error.message}`, at);
      }
    }
  }

  /** The author's definition or, if a language is given, else the standard one. */
  find(directive: "format" | "subst", name: string, language?: Language): Definition | undefined {
    const key = `${directive} ${name}`;
    return this.own.get(key) ?? (language && standardTable(language).get(key));
  }

  private define(directive: "format" | "subst", text: string, language: Language, at: Place): void {
    const definition = { ...parseDefinition(text, language), at };
    const key = `${directive} ${definition.name}`;
    if (directive === "subst" && !standardTable(haskell).has(key)) {
      throw new SyntaxError(`"${definition.name}" cannot be changed`);
    }
    this.groups.at(-1)?.push([key, this.own.get(key)]);
    this.set(key, definition);
  }

  private set(key: string, definition: Definition | undefined): void {
    if (definition) this.own.set(key, definition);
    else this.own.delete(key);
  }
}
