import type { Statement } from "@babel/types";
import ts from "typescript-service";
import { MappedText } from "../../program/module/mapped-text.ts";
import { parseTypeScript } from "../../program/module/syntax-tree.ts";
import type { ParseFailure, Unit } from "../../program/module/units.ts";

/** Stand for the ends of a template that has `${…}` in it, among the brackets. */
const [TEMPLATE_START, TEMPLATE_END] = ["\u0001", "\u0002"];
const CLOSER_OF: Record<string, string> = { "(": ")", "[": "]", "{": "}", [TEMPLATE_START]: TEMPLATE_END };
const COMMENT = /\/\/.*|\/\*[\s\S]*?(\*\/|$)/g;

/**
 * A unit for code that is half typed. TypeScript copes with such code, as long as what it leaves open does not swallow
 * the chunks after it.
 */
export function mendedUnit(failure: ParseFailure): Unit {
  const { pieces, code: written } = failure;
  const source = ts.createSourceFile("chunk.ts", written.text, ts.ScriptTarget.Latest);
  const code = new MappedText().copyFrom(written, { line: 1, column: 0, index: 0 }, written.text.length);
  // The empty comment ends one that is open.
  code.write(`\n/**/${closersFor(source)};`);
  return { pieces, code, statements: pieces[0].type === "chunk" ? soundStatements(source) : [], failure };
}

/** Those that parse, at their own positions, so that their imports and names are treated as usual. */
function soundStatements(source: ts.SourceFile): Statement[] {
  const parts = source.statements.map((statement) => source.text.slice(statement.pos, statement.end));
  const sound = source.statements.reduce((text, { pos }, index) => {
    const part = parts[index] ?? "";
    return text + blank(source.text.slice(text.length, pos)) + (parsed(part) ? part : blank(part));
  }, "");
  return parsed(sound) ?? [];
}

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

function parsed(code: string): Statement[] | undefined {
  try {
    return parseTypeScript(code);
  } catch {
    return undefined;
  }
}

function closersFor(source: ts.SourceFile): string {
  const signs = source.text.split("");
  let isInTemplate = false;
  const blankLiterals = (node: ts.Node): undefined => {
    const isTemplate = ts.isTemplateLiteralToken(node);
    if (!isTemplate && !ts.isLiteralExpression(node)) return ts.forEachChild(node, blankLiterals);
    const start = node.getStart(source);
    if (start === node.end) return undefined;
    signs.fill(" ", start, node.end);
    if (ts.isTemplateHead(node)) signs[start] = TEMPLATE_START;
    if (ts.isTemplateTail(node)) signs[start] = TEMPLATE_END;
    isInTemplate ||= isTemplate && node.isUnterminated === true;
    return undefined;
  };
  blankLiterals(source);
  const awaited: string[] = [];
  for (const sign of signs.join("").replace(COMMENT, "")) {
    if (CLOSER_OF[sign]) awaited.push(CLOSER_OF[sign]);
    else if (awaited.includes(sign)) awaited.length = awaited.lastIndexOf(sign);
  }
  return (isInTemplate ? "`" : "") + awaited.reverse().join("").replaceAll(TEMPLATE_END, "}`");
}
