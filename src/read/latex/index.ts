import { resolve } from "node:path";
import type { Root } from "mdast";
import type { Processor } from "unified";
import type { VFile } from "vfile";
import { fail } from "../../document/messages.ts";
import { COMMAND_LINE, nameOf } from "../../document/place.ts";
import { allowanceOf, resetAllowance } from "../allowance.ts";
import { realPath } from "../source.ts";
import { exactText } from "./bytes.ts";
import { includeFurther, readStandardFormats } from "./includes.ts";
import { Cursor, LATEX_SIGN, type LatexOptions, Reading } from "./reading.ts";
import { scan } from "./scan.ts";

/** The plugin that reads literate LaTeX into chunks, expressions and the nodes of `latex-syntax.ts`. */
export function readLatex(this: Processor, options: LatexOptions): undefined {
  this.parser = (_, file) => parseLatex(file, options);
}

function parseLatex(file: VFile, options: LatexOptions): Root {
  const name = nameOf(file);
  const source = file.data.sourceBytes?.get(name) ?? file.value ?? "";
  const text = typeof source === "string" ? source : exactText(source);
  resetAllowance(file);
  allowanceOf(file).read(text.replace(/\r(?!\n)/g, "\n"), name, LATEX_SIGN);
  const reading = new Reading(file, options, scan);
  const { facts, conditions } = reading;
  facts.hasByteOrderMark = text.startsWith("\ufeff");
  facts.lineEnd = /\r?\n/.exec(text)?.[0] ?? "\n";
  if (file.path) reading.chain.push({ name, path: realPath(resolve(file.cwd, file.path)) });
  const cursor = new Cursor(reading, name, text.slice(Number(facts.hasByteOrderMark)), options.dialect);
  if (facts.lhs2tex) readStandardFormats(cursor);
  if (options.directives?.length)
    scan(
      new Cursor(reading, COMMAND_LINE.file, `${options.directives.join("\n")}\n`, {
        ...options.dialect,
        isLiterate: true,
      }),
    );
  scan(cursor);
  for (const further of file.data.furtherFiles ?? []) includeFurther(cursor, further);

  const unclosed = conditions.open.at(-1);
  if (unclosed) fail(file, 'this %if has no %endif; if it is a comment, write "% if"', unclosed.at);
  // In place, since imported documents share the list.
  const messages = file.messages.splice(0).filter(({ ruleId }) => !facts.encoding || ruleId !== "encoding");
  for (const message of messages) file.messages.push(message);
  return { type: "root", children: reading.nodes, data: { latex: facts, texDefinitions: reading.leftForTex } };
}
