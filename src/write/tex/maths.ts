import { mathSymbol } from "../../backends/tex/symbols.ts";
import type { Reveal } from "../../document/resolved.ts";
import { mapFormulaSteps } from "../../document/steps/formula.ts";
import type { Formula } from "../../document/syntax.ts";
import { NUMBERING, stackRows } from "../../document/tex-macros/rows.ts";
import { complementOfSteps, formatSteps } from "../../scene/steps.ts";
import type { Context } from "./context.ts";

/** Displays of their own, and what does their job inside a formula that can be measured. */
const INNER_FORMS: Record<string, string> = {
  align: "aligned",
  flalign: "aligned",
  eqnarray: "aligned",
  alignat: "alignedat",
  gather: "gathered",
  multline: "gathered",
  equation: "gathered",
  displaymath: "gathered",
};
const WHOLE_DISPLAY = /^\\begin\{([a-z]+)(\*?)\}([\s\S]*)\\end\{\1\*?\}$/;
const BETWEEN_ROWS =
  /\\(?:short)?intertext\s*\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\\displaybreak(?:\[\d\])?|\\shove(?:left|right)/g;

/** `isAlone` says that the formula is all of its paragraph. */
export function writeFormula(formula: Formula, context: Context, isAlone = false): string {
  const source = makeSafe(formula, context);
  if (source === "") return "";
  const [, name = "", star, rows = ""] = WHOLE_DISPLAY.exec(source) ?? [];
  const inner = Object.hasOwn(INNER_FORMS, name) ? INNER_FORMS[name] : undefined;
  const isDisplayed = formula.display && !context.isOneLine;
  const tags = source.match(NUMBERING) ?? [];
  const hasNumberedRows = inner && (!star || tags.length > 1 || source.includes("\\intertext"));
  const body = (inner ? `\\begin{${inner}}${rows}\\end{${inner}}` : stackRows(source))
    .replace(NUMBERING, "")
    .replace(BETWEEN_ROWS, "")
    .replaceAll("\\begin{split}", "\\begin{aligned}")
    .replaceAll("\\end{split}", "\\end{aligned}")
    .replace(/\n\s*\n/g, "\n");
  if (isDisplayed && hasNumberedRows && name !== "equation" && name !== "displaymath") {
    return `\\litrows{${body}}{${source}}`;
  }
  if (!formula.display) return body.length > context.width / 12 ? `\\litmaths{${body}}` : `\\(${body}\\)`;
  const maths = `\\(\\displaystyle ${body}\\)`;
  if (!isDisplayed) return `\\litnarrow{${maths}}`;
  const isNumbered = name === "equation" && !star;
  if (tags.length === 0 && !isNumbered) return isAlone ? `\\litcentre{${maths}}` : `\\[\\litnarrow{${maths}}\\]`;
  const display = isNumbered || tags.some((tag) => tag.startsWith("\\label")) ? "equation" : "equation*";
  return `\\begin{${display}}\\litnarrow{${maths}}${tags.join("")}\\end{${display}}`;
}

/** Steps that run on for ever are named by what they leave out, since beamer adds a slide for any that it is told of. */
function spellSteps({ kind, steps }: Reveal, body: string): string {
  const { from = 1, to } = steps.at(-1) ?? {};
  if (to !== undefined || from === 1 || (kind === "uncover" && steps.length === 1))
    return `\\${kind}<${formatSteps(steps)}>{${body}}`;
  const others = formatSteps(complementOfSteps(steps));
  return kind === "only" ? `\\alt<${others}>{}{${body}}` : `\\invisible<${others}>{${body}}`;
}

/** Spells characters that TeX would not read. A `%` on the last line is a percent sign, not a comment. */
function makeSafe(formula: Formula, { job, face }: Context): string {
  return mapFormulaSteps(formula.value, spellSteps)
    .normalize("NFC")
    .replace(/^\s+|(?<!\\)\s+$/g, "")
    .replace(/\\[ -~]|(%.*\n\s*)|([_^]\s*)?([%#]|[^ -~\s])|[^\S\n ]/gu, (match, comment, script, character) => {
      if (comment || /^\s$/.test(match)) return " ";
      if (!character || job.characters.isTaught(character)) return match;
      const symbol = mathSymbol(character);
      const tex = symbol ? `\\ensuremath{${symbol}}` : `\\text{${job.characters.escape(character, formula, face)}}`;
      return script ? `${script}{${tex}}` : tex;
    });
}
