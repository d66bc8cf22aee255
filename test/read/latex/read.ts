import { join } from "node:path";
import { unified } from "unified";
import { readSource } from "../../../src/read/source.ts";
import { readerFor } from "../../../src/weave/read.ts";
import { scratch } from "../../support/scratch.ts";

export const r = String.raw;

/** The first of these files, in a scratch folder. */
export function sourceIn(files) {
  const dir = scratch(files);
  return { dir, file: readSource(join(dir, Object.keys(files)[0])) };
}

/** A message as `name:line:column: reason`, without the scratch folder. */
export const located = (message, dir) => `${message.name}: ${message.reason}`.replaceAll(join(dir, "/"), "");

/** Reads the first file. A fault comes back as `error`. */
export async function read(files, options = {}) {
  const { dir, file } = sourceIn(files);
  const reader = unified().use(await readerFor(file, options, "document"));
  try {
    const nodes = reader.parse(file).children;
    const ofType = (type) => nodes.filter((node) => node.type === type);
    const text = ofType("latexText").map(({ value }) => value);
    const warnings = file.messages.map((message) => located(message, dir));
    return { dir, file, ofType, chunks: ofType("chunk"), text: text.join(""), warnings };
  } catch (error) {
    if (!error.fatal) throw error;
    return { error: located(error, dir) };
  }
}
