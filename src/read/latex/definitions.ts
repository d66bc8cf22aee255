// The author's definitions that bear on our own commands and environments.
import { groupEnd } from "../../document/tex-macros/groups.ts";
import type { Cursor } from "./reading.ts";

const NEW_COMMAND = /\*?\s{0,80}\{?\s{0,80}\\(eval|perform|hs)(?![a-zA-Z])/y;
const NEW_ENVIRONMENT = /\s{0,80}\{(\w+)\}/y;
const LET = /\s{0,80}\\[a-zA-Z@]+\s{0,80}=?\s{0,80}(\\[a-zA-Z]+)/y;
const COLUMNS_IN_DEFINITION = /\\(savecolumns|restorecolumns|aligncolumn)\b/;
const LISTING = /verbatim|minted|lstlisting/i;
const LONGEST_DEFINITION = 2000;

/** Does nothing unless `command` defines something. The cursor stands after it. */
export function noteDefinition(cursor: Cursor, command: string, start: number): void {
  const { redefined, verbatimEnvironments } = cursor.reading;
  const lost = COLUMNS_IN_DEFINITION.exec(opaqueDefinitionAt(cursor, command))?.[0];
  // In Haskell and Agda it is TeX that follows them.
  if (lost && !cursor.reading.facts.lhs2tex)
    cursor.warn(`${lost} has no effect through \\${command}; use \\newcommand, or write it before the code`, start);
  if (/^([gex]?def|let|(re)?newcommand|(New|Declare)(DocumentCommand|RobustCommand|MathOperator))$/.test(command)) {
    redefined.add(cursor.match(NEW_COMMAND)?.[1] ?? "");
  } else if (/^(newenvironment|NewDocumentEnvironment|newtheorem)$/.test(command)) {
    const name = cursor.match(NEW_ENVIRONMENT)?.[1] ?? "";
    // A listing of that name lets the source compile without lhs2TeX too, and still holds code.
    const isStandIn =
      name === "spec" && cursor.reading.facts.lhs2tex && LISTING.test(opaqueDefinitionAt(cursor, command));
    if (!isStandIn) redefined.add(name);
  } else if (command === "excludecomment" && cursor.reading.facts.lhs2tex) {
    cursor.reading.skippedEnvironments.add(cursor.match(NEW_ENVIRONMENT)?.[1] ?? "comment");
  } else if (/^(lstnewenvironment|DefineVerbatimEnvironment|newtcblisting|excludecomment)$/.test(command)) {
    verbatimEnvironments.add(cursor.match(NEW_ENVIRONMENT)?.[1] ?? "");
  }
}

/** The text of a definition of a kind whose uses we cannot follow. */
function opaqueDefinitionAt(cursor: Cursor, command: string): string {
  if (command === "let") return cursor.match(LET)?.[1] ?? "";
  if (!/^((re)?newenvironment|[ex]def|(New|Renew|Declare)Document(Command|Environment))$/.test(command)) return "";
  const text = cursor.text.slice(cursor.index, cursor.index + LONGEST_DEFINITION);
  let end = Math.max(0, text.indexOf("{"));
  for (let next = end; "{[".includes(text[next] ?? " "); next = end + text.slice(end).search(/[^\s%]|$/)) {
    end = groupEnd(text, next) ?? text.length;
  }
  const definition = text.slice(0, end);
  // Before code that is in the definition too, the commands do work.
  return /^[<>]|\\begin\{(code|spec)\}/m.test(definition) ? "" : definition;
}
