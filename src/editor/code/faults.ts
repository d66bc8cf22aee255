import ts from "typescript-service";
import { VFile } from "vfile";
import { isMessage } from "../../document/messages.ts";
import type { Place } from "../../document/place.ts";
import { inAuthorsTerms, isUntypedJavaScript } from "../../program/check/type-faults.ts";
import { checkUnit } from "../../program/faults/figure-mistakes.ts";
import type { ParseFailure, Unit } from "../../program/module/units.ts";
import { type Finding, findingOf } from "../finding.ts";
import { extentOf, lineAndColumn } from "./cursor.ts";
import type { Program } from "./service.ts";

/** What `check` would report. A chunk that does not parse gets its first fault alone, and the others are still checked. */
export function faultsInCode(program: Program): Finding[] {
  const { service, name, module } = program;
  if (module.units.length === 0) return [];
  const failures = module.units.flatMap(({ failure }) => failure ?? []);
  const lineOf = ({ file, line }: Place): string => `${line} ${file}`;
  const halfTyped = new Set(failures.flatMap(({ pieces }) => pieces[0].origins.map(lineOf)));
  const diagnostics = [...service.getSyntacticDiagnostics(name), ...service.getSemanticDiagnostics(name)];
  const faults = diagnostics.flatMap(({ start: index = 0, length = 0, messageText, code }): Finding[] => {
    const extent = extentOf(program, name, { start: index, length });
    const start = extent?.start ?? module.code.locate(...lineAndColumn(module.code.text, index));
    if (!start || halfTyped.has(lineOf(start)) || isUntypedJavaScript(code, start, module)) return [];
    const { reason, note } = inAuthorsTerms(ts.flattenDiagnosticMessageText(messageText, "\n"), true);
    return [{ text: note ? `${reason}\n${note}` : reason, isError: true, start, end: extent?.end, code }];
  });
  return [...failures.flatMap(syntaxFault), ...module.units.flatMap(slipsIn), ...faults];
}

/** In TypeScript's words where it has any: they name what was expected. */
function syntaxFault({ code, reason, place }: ParseFailure): Finding[] {
  const [first] = ts.transpileModule(code.text, { reportDiagnostics: true }).diagnostics ?? [];
  const start = (first?.start !== undefined && code.locate(...lineAndColumn(code.text, first.start))) || place;
  const text = first ? ts.flattenDiagnosticMessageText(first.messageText, "\n") : reason;
  return start ? [{ text, isError: true, start, code: first?.code }] : [];
}

function slipsIn(unit: Unit): Finding[] {
  const file = new VFile({ path: unit.pieces[0].origins[0]?.file });
  try {
    checkUnit(unit, file);
  } catch (error) {
    if (!isMessage(error)) throw error;
  }
  return file.messages.map((message) => findingOf(message, file.path));
}
