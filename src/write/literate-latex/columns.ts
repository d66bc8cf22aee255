import type { Listing } from "../../document/resolved.ts";
import { definitionsIn } from "../../document/tex-macros/definitions.ts";
import { withoutComments } from "../../document/tex-macros/groups.ts";
import { EndlessMacro, Macros } from "../../document/tex-macros/macros.ts";
import { alignBlocks, type Block } from "../poly/block.ts";
import type { Alignment, Rules } from "../poly/layout.ts";
import type { TexJob } from "../tex/job.ts";

interface Group {
  blocks: Block[];
  rules: Rules & { alignments: Map<number, Alignment> };
  written?: string[];
}

const COMMAND =
  /\\\\|\\(save|restore|saverestore|resetsave)columns(?:\[([^\]]{0,80})\])?|\\aligncolumn\{(\d+)\}\{((?:[^{}]|\{(?:[^{}]|\{[^{}]{0,80}\}){0,80}\}){0,200})\}|\\(begin|end)\{joincode\}/g;
const NAMES = /(save|restore)columns|aligncolumn|joincode/;
/** Each block of a group measures all the others. */
const LARGEST_GROUP = 40;

/**
 * Follows `\savecolumns`, `\restorecolumns`, `\aligncolumn` and `joincode` in the author's text and macros. Doing that
 * here rather than in TeX lets an earlier block know the widths of a later one in the first run.
 */
export class SharedColumns {
  private readonly saved = new Map<string, Group>();
  /** Those of the author's macros that lead to one of the commands. */
  private readonly macros = new Macros();
  /** Since the last block. */
  private text = "";
  private pending: { save?: string; restore?: string } = {};
  private alignments = new Map<number, Alignment>();
  private joined: { group?: Group } | undefined;

  constructor(private readonly job: TexJob) {}

  read(text: string): void {
    this.text += text;
  }

  private obeyText(at: Listing): void {
    for (const [, action, name = "default", column, specifier = "", boundary] of this.expanded(at).matchAll(COMMAND)) {
      if (action === "resetsave") this.saved.delete(name);
      else if (action === "restore" || (action === "saverestore" && this.saved.has(name))) this.pending.restore = name;
      else if (action) this.pending.save = name;
      else if (boundary) this.joined = boundary === "begin" ? {} : undefined;
      else if (column) this.align(Number(column), specifier, at);
    }
  }

  /** The text with the uses of macros expanded, and without their definitions. */
  private expanded(at: Listing): string {
    const text = withoutComments(this.text);
    let [result, passed] = ["", 0];
    try {
      for (const { macro, start, end } of definitionsIn(text)) {
        if (!macro) continue;
        result += this.macros.expand(text.slice(passed, start));
        passed = end;
        const names = [macro.name, ...(macro.body.match(/(?<=\\)[a-zA-Z]+/g) ?? [])];
        const isRelevant = NAMES.test(macro.body) || names.some((name) => this.macros.has(name));
        if (isRelevant) this.macros.define(macro);
      }
      return result + this.macros.expand(text.slice(passed));
    } catch (error) {
      if (!(error instanceof EndlessMacro)) throw error;
      this.job.warn(`what comes before this code may not change its columns, as ${error.message}`, at);
      return result;
    }
  }

  private align(column: number, specifier: string, at: Listing): void {
    const letter = /^[lcr]$/.exec(specifier.replace(/[@<>]\{(\\hspre|\\hspost|\{\}|\s)*\}|\s/g, ""))?.[0];
    if (letter) this.alignments.set(column, letter as Alignment);
    else this.job.warn(`\\aligncolumn takes l, c or r, so {${specifier}} before this code is ignored`, at);
  }

  /** Gives what writes the block, once all blocks have been added. */
  add(block: Block, { separation, latency }: Omit<Rules, "alignments">): () => string {
    this.obeyText(block.listing);
    const { save, restore } = this.pending;
    const earlier = restore === undefined ? this.joined?.group : this.saved.get(restore);
    if (restore !== undefined && !earlier)
      this.job.warn("no \\savecolumns comes before this \\restorecolumns", block.listing);
    const group: Group =
      earlier && earlier.blocks.length < LARGEST_GROUP
        ? earlier
        : { blocks: [], rules: { separation, latency, alignments: new Map() } };
    for (const name of [save, restore]) if (name !== undefined) this.saved.set(name, group);
    if (this.joined) this.joined.group = group;
    for (const [column, alignment] of this.alignments) group.rules.alignments.set(column, alignment);
    [this.text, this.pending, this.alignments] = ["", {}, new Map()];
    const index = group.blocks.push(block) - 1;
    return () => {
      group.written ??= alignBlocks(group.blocks, group.rules, this.job);
      return group.written[index] ?? "";
    };
  }
}
