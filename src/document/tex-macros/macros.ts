import { definitionsIn, type Macro } from "./definitions.ts";
import { argumentAt, groupEnd, runsTogether, withoutComments } from "./groups.ts";

const BEING_DEFINED = /([cC]ommand\*?\s*\{?|\\g?def|\\let)\s*$/;
const MOST_NESTING = 64;
/** In characters, for one set of macros. Empty pieces take time too. */
const ALLOWANCE = 2 ** 24;
const COST_OF_PIECE = 32;

export class EndlessMacro extends Error {}

/** The author's macros, for where no TeX will run, or not yet. */
export class Macros {
  /** The names of those that have been expanded. */
  readonly used = new Set<string>();
  private readonly byName = new Map<string, Macro>();
  private allowance = ALLOWANCE;

  /** Starts with those that `tex` defines. */
  constructor(tex = "") {
    for (const { macro } of definitionsIn(withoutComments(tex))) if (macro) this.define(macro);
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  define(macro: Macro): void {
    if (macro.definer !== "providecommand" || !this.has(macro.name)) this.byName.set(macro.name, macro);
  }

  /** Replaces each use by what it stands for. Throws an `EndlessMacro` if that does not stop. */
  expand(tex: string): string {
    if (this.byName.size === 0) return tex;
    const pieces: string[] = [];
    pieces.push(this.expandInto(pieces, tex, 0));
    return joinTex(pieces);
  }

  /** Gives back a last use that lacks arguments, since they may follow the macro whose body this is. */
  private expandInto(pieces: string[], source: string, depth: number): string {
    const command = /\\([a-zA-Z]+|.)/gs;
    let [tex, passed] = [source, 0];
    for (let use = command.exec(tex); use; use = command.exec(tex)) {
      const macro = this.byName.get(String(use[1]));
      if (!macro || BEING_DEFINED.test(tex.slice(Math.max(0, use.index - 16), use.index))) continue;
      const call = readArguments(macro, tex, command.lastIndex, depth > 0);
      if (call === "faulty") {
        this.spend(tex.length - use.index, macro);
        continue;
      }
      pieces.push(tex.slice(passed, use.index));
      if (call === "incomplete") return tex.slice(use.index);
      const body = macro.body.split(/#(\d)/).map((piece, part) => (part % 2 ? call.values[Number(piece) - 1] : piece));
      for (const piece of body) this.spend(depth > MOST_NESTING ? Infinity : (piece?.length ?? 0), macro);
      this.used.add(macro.name);
      const waiting = this.expandInto(pieces, joinTex(body), depth + 1);
      if (waiting) this.spend(tex.length - call.end, macro);
      [tex, passed] = waiting ? [joinTex([waiting, tex.slice(call.end)]), 0] : [tex, call.end];
      command.lastIndex = passed;
    }
    pieces.push(tex.slice(passed));
    return "";
  }

  private spend(size: number, { name }: Macro): void {
    this.allowance -= size + COST_OF_PIECE;
    if (this.allowance < 0) throw new EndlessMacro(`the macro \\${name} expands without end`);
  }
}

type Call = { values: string[]; end: number } | "incomplete" | "faulty";

function readArguments(macro: Macro, tex: string, start: number, mayGoOn: boolean): Call {
  const values: string[] = [];
  let end = start;
  if (macro.optional !== undefined) {
    if (mayGoOn && end === tex.length) return "incomplete";
    const close = tex[end] === "[" ? groupEnd(tex, end) : end;
    if (close === undefined) return "faulty";
    values.push(close === end ? macro.optional : tex.slice(end + 1, close - 1));
    end = close;
  }
  while (values.length < macro.parameterCount) {
    const argument = argumentAt(tex, end);
    if (!argument) return tex.slice(end).trim() === "" ? "incomplete" : "faulty";
    values.push(argument.value);
    end = argument.end;
  }
  return { values, end };
}

/** Keeps a letter from running into the control word before it. */
function joinTex(all: (string | undefined)[]): string {
  const pieces = all.filter((piece): piece is string => Boolean(piece));
  return pieces.map((piece, index) => (runsTogether(pieces[index - 1] ?? "", piece) ? ` ${piece}` : piece)).join("");
}
