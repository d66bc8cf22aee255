import { alignBlocks, type Block } from "../poly/block.ts";
import type { Alignment, Rules } from "../poly/layout.ts";
import type { Job } from "../tex/job.ts";

interface Group {
  blocks: Block[];
  rules: Rules & { alignments: Map<number, Alignment> };
  written?: string[];
}

const COMMAND =
  /\\[\\%]|%.*|\\(save|restore)columns(?:\[([^\]]{0,80})\])?|\\aligncolumn\{(\d+)\}\{(.{0,200})\}|\\(begin|end)\{joincode\}/g;
/** Each block of a group measures all the others. */
const LARGEST_GROUP = 40;

/**
 * Follows `\savecolumns`, `\restorecolumns`, `\aligncolumn` and `joincode` in the author's text. Doing that here
 * rather than in TeX lets an earlier block know the widths of a later one in the first run.
 */
export class SharedColumns {
  private readonly saved = new Map<string, Group>();
  /** Since the last block. */
  private text = "";
  private pending: { save?: string; restore?: string } = {};
  private alignments = new Map<number, Alignment>();
  private joined: { group?: Group } | undefined;

  constructor(private readonly job: Job) {}

  read(text: string): void {
    this.text += text;
  }

  private obeyText(): void {
    for (const [, action, name = "default", column, specifier = "", boundary] of this.text.matchAll(COMMAND)) {
      if (action) this.pending[action as "save" | "restore"] = name;
      else if (boundary) this.joined = boundary === "begin" ? {} : undefined;
      else if (column) {
        const letter = /[lcr]/.exec(specifier.replace(/\{[^{}]*\}/g, ""))?.[0] ?? "l";
        this.alignments.set(Number(column), letter as Alignment);
      }
    }
  }

  /** Gives what writes the block, once all blocks have been added. */
  add(block: Block, { separation, latency }: Omit<Rules, "alignments">): () => string {
    this.obeyText();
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
