import { join } from "node:path";
import { unified } from "unified";
import { VFile } from "vfile";
import { readMarkdown } from "../../../src/read/markdown/index.ts";
import { readSource } from "../../../src/read/source.ts";
import { scratch } from "../../support/scratch.ts";

/** Reads a text, or a file. The messages are as `file:line:column: reason`; a fatal one leaves no tree. */
export async function read(source, preset = readMarkdown) {
  const file = typeof source === "string" ? new VFile({ path: "talk.md", value: source }) : source;
  const processor = unified().use(preset);
  const parseAndRun = async () => processor.run(processor.parse(file), file);
  const tree = await parseAndRun().catch((error) => {
    if (!file.messages.includes(error)) throw error;
  });
  return { tree, file, messages: file.messages.map(({ name, reason }) => `${name}: ${reason}`) };
}

/** Reads the first of these files, in a scratch folder that is the working directory. */
export async function readFiles(files, { preset = readMarkdown, data = {} } = {}) {
  const dir = scratch(files);
  const [path] = Object.keys(files);
  const file = new VFile({ cwd: dir, path, value: readSource(join(dir, path)).value, data });
  return { dir, ...(await read(file, preset)) };
}

const HOLDS_INLINES = ["paragraph", "heading", "caption", "definitionTerm", "tableRow"];
const FIELDS = ["depth", "language", "format", "name", "url", "title", "id", "start", "label", "checked"];

function head(node) {
  const { id, classes = [], values = {} } = node.attributes ?? {};
  const attributes = [id && `#${id}`, ...classes.map((name) => `.${name}`)].filter(Boolean);
  for (const [key, value] of Object.entries(values)) attributes.push(`${key}=${JSON.stringify(value)}`);
  const parts = [node.type, ...FIELDS.map((field) => node[field] ?? "").filter((value) => value !== "")];
  if (node.display) parts.push("display");
  if (node.align) parts.push(node.align.map((side) => side ?? "default").join(","));
  if (node.widths) parts.push(node.widths.map((share) => share.toFixed(2)).join(","));
  if (attributes.length > 0) parts.push(`{${attributes.join(" ")}}`);
  if (node.value !== undefined) parts.push(`\`${node.value.replaceAll("\n", "⏎")}\``);
  return parts.join(" ");
}

export const inlines = (nodes) => nodes.map(inline).join("");

function inline(node) {
  if (node.type === "text") return node.value.replaceAll("\n", " ").replaceAll("\u00a0", "⍽");
  if (node.type === "tableCell") return `|${inlines(node.children)}`;
  return `‹${head(node)}${node.children ? `: ${inlines(node.children)}` : ""}›`;
}

function block(node, indent) {
  if (HOLDS_INLINES.includes(node.type)) return [`${indent}${head(node)}: ${inlines(node.children)}`.trimEnd()];
  const caption = node.caption ? `: ${inlines(node.caption)}` : "";
  return [indent + head(node) + caption, ...(node.children ?? []).flatMap((child) => block(child, `${indent}  `))];
}

/** A tree as text: the front matter's prose, then a line for each block. */
export function outline(tree) {
  const { title, subtitle, date, authors = [], institutes = [], abstract = [] } = tree.data?.metadata ?? {};
  const prose = { title: [title], subtitle: [subtitle], author: authors, institute: institutes, date: [date] };
  return [
    ...Object.entries(prose).flatMap(([key, all]) => all.filter(Boolean).map((nodes) => `%${key}: ${inlines(nodes)}`)),
    ...abstract.flatMap((node) => block(node, "%abstract ")),
    ...tree.children.flatMap((node) => block(node, "")),
  ].join("\n");
}
