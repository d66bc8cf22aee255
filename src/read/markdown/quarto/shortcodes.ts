// Quarto's `{{< name arguments >}}`. `include` and `frame`, which have lines of their own, are read elsewhere.
import type { Node, Nodes, PhrasingContent, Root, RootContent } from "mdast";
import type { VFile } from "vfile";
import { fail, warn } from "../../../document/messages.ts";
import { placeOf } from "../../../document/place.ts";
import { DECKS, type Format, PDF, WEB } from "../../../document/settings/formats.ts";
import { eachNode, replaceNodes, standingAt } from "../../../document/tree.ts";
import { allowanceOf } from "../../allowance.ts";
import { readDependency } from "../../source.ts";
import { textAt } from "../../tree.ts";
import { asInterim, type Shortcode } from "../nodes.ts";
import { proseAt } from "../passes/held.ts";
import { locateInclude } from "../passes/includes.ts";
import { argumentsIn, SHORTCODE } from "./shortcode-syntax.ts";
import { type LookUp, VALUE_SHORTCODES, valuesOf } from "./values.ts";
import { videoHtml } from "./video.ts";

const ICONS = /^(fa|bi|ai|iconify|li|lif|material-icon)$/;
/** Values may hold shortcodes in their turn. */
const DEEPEST = 8;

export async function expandAll(tree: Root, file: VFile): Promise<void> {
  const needsVariables = [...(file.data.sources?.values() ?? [])].some((text) => /\{\{<\s*var\b/.test(text));
  new Expansion(tree, await valuesOf(tree, needsVariables, file), file).expand(tree, 0);
}

class Expansion {
  private readonly format: Format;
  private readonly warned = new Set<string>();

  constructor(
    private readonly tree: Root,
    private readonly lookUp: LookUp,
    private readonly file: VFile,
  ) {
    this.format = tree.data?.metadata?.format ?? "beamer";
  }

  expand(parent: Nodes, depth: number): void {
    const breaks = new Set<Node>();
    replaceNodes(parent, (node) => {
      const shortcode = asInterim(node, "shortcode");
      if (shortcode?.name === "pagebreak") {
        const mark = textAt("", node);
        breaks.add(mark);
        return mark;
      }
      if (shortcode) return this.wordsOf(shortcode, depth);
      return node.type === "paragraph" && node.children.some((child) => breaks.has(child))
        ? this.brokenAt(node.children, breaks)
        : undefined;
    });
    eachNode(parent, (node) => {
      const target = node.type === "definition" ? node : asInterim(node, "bracketed")?.target;
      if (target) target.url = this.inText(target.url, node);
      const values = ("attributes" in node && node.attributes?.values) || {};
      for (const [name, value] of Object.entries(values)) values[name] = this.inText(value, node);
      // Elsewhere, code that has a shortcode is speaking of it.
      const isLiteral = ["code", "inlineCode", "rawInline", "rawBlock", "formula"].includes(node.type);
      const isExempt = node.type === "code" && /shortcodes=.?false/.test(`${node.lang} ${node.meta}`);
      if (isLiteral && this.tree.data?.isQuarto && !isExempt && "value" in node)
        node.value = this.inText(node.value, node);
    });
  }

  /** Where only text can stand, as in an address or in code. */
  private inText(text: string, at: Node): string {
    if (!text.includes("{{")) return text;
    return text.replace(new RegExp(SHORTCODE, "g"), (whole, quoting, name, rest, closing) => {
      if (quoting) return whole.slice(1, -1);
      const given = argumentsIn(rest);
      const place = placeOf(at, this.file);
      const value =
        name === "include" && at.type === "code"
          ? readDependency(locateInclude(given.words[0] ?? "", place, this.file), place, this.file).trimEnd()
          : VALUE_SHORTCODES.includes(name) && this.lookUp(name, given, at);
      if (typeof value !== "string") return whole;
      allowanceOf(this.file).include(value, place);
      return value + closing;
    });
  }

  private wordsOf(shortcode: Shortcode, depth: number): PhrasingContent[] {
    const { name, rest, value: written } = shortcode;
    const given = argumentsIn(rest);
    const here = standingAt(shortcode);
    const [first = given.named.src ?? ""] = given.words;
    const link: PhrasingContent = {
      type: "link",
      url: first,
      children: [textAt(given.named.title ?? first, shortcode)],
      ...here,
    };
    if (VALUE_SHORTCODES.includes(name)) {
      const value = this.lookUp(name, given, shortcode);
      if (value === undefined || name === "env") return [textAt(value ?? written, shortcode)];
      if (depth >= DEEPEST)
        fail(this.file, `values hold each other too deeply: the limit is ${DEEPEST} levels`, shortcode);
      allowanceOf(this.file).include(value, placeOf(shortcode, this.file));
      const words = { type: "emphasis" as const, children: proseAt(value.replace(/\s+/g, " "), shortcode, this.file) };
      this.expand(words, depth + 1);
      return words.children;
    }
    if (name === "kbd")
      return [{ type: "inlineCode", value: first || Object.values(given.named).join(" / "), ...here }];
    if (name === "placeholder") return [{ type: "placeholder", label: given.words.join(" × ") || "image", ...here }];
    if (name === "video" && first === "") fail(this.file, "{{< video >}} needs an address or a file", shortcode);
    if (name === "video" && WEB.includes(this.format))
      return [{ type: "rawInline", format: "html", isMarked: true, value: videoHtml(first, given), ...here }];
    if (name === "video") return this.warnAndReplace(shortcode, "cannot play here, so a link stands for each", [link]);
    if (name === "qrcode") return this.warnAndReplace(shortcode, "is not drawn, so a link stands for each", [link]);
    if (ICONS.test(name))
      return this.warnAndReplace(shortcode, "needs an extension of Quarto's, so its icons are left out", []);
    const isOurs = name === "include" || name === "frame";
    const reason = isOurs
      ? "is shown as text, as it must be on a line of its own"
      : "is not known, so it is shown as text";
    return this.warnAndReplace(shortcode, reason, [textAt(written, shortcode)]);
  }

  private warnAndReplace(shortcode: Shortcode, reason: string, words: PhrasingContent[]): PhrasingContent[] {
    const { name } = shortcode;
    const isEach = name === "include" || name === "frame";
    if (isEach || !this.warned.has(name)) warn(this.file, `{{< ${name} >}} ${reason}`, shortcode);
    this.warned.add(name);
    return words;
  }

  private brokenAt(words: PhrasingContent[], breaks: Set<Node>): RootContent[] {
    const blocks: RootContent[] = [];
    for (const word of words) {
      const last = blocks.at(-1);
      if (breaks.has(word)) blocks.push(this.pageBreak(word));
      else if (last?.type === "paragraph") last.children.push(word);
      else if (word.type !== "text" || word.value.trim() !== "")
        blocks.push({ type: "paragraph", children: [word], ...standingAt(word) });
    }
    return blocks;
  }

  /** In a deck, a new page is a new slide. */
  private pageBreak(at: Node): RootContent {
    if (DECKS.includes(this.format)) return { type: "thematicBreak", ...standingAt(at) };
    return PDF.includes(this.format)
      ? { type: "rawBlock", format: "tex", value: "\\newpage", ...standingAt(at) }
      : { type: "rawBlock", format: "html", value: '<div style="break-after: page"></div>', ...standingAt(at) };
  }
}
