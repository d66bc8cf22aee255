// Steps inside a formula. Whatever the author wrote becomes `\uncover<STEPS>{…}` and `\only<STEPS>{…}` with numbered
// steps, and no `\uncover` reaches from one cell into another. Beamer reads that as it is.
import {
  complementOfSteps,
  EVERY_STEP,
  includesStep,
  intersectionOfSteps,
  parseSteps,
  type Steps,
} from "../../scene/steps.ts";
import { overlayOf } from "../idioms/tex/overlays.ts";
import { fail } from "../messages.ts";
import type { Reveal } from "../resolved.ts";
import type { Formula } from "../syntax.ts";
import { argumentAt } from "../tex-macros/groups.ts";
import type { StepCounter } from "./counter.ts";
import { coverCells, type FormulaToken, joinTex, tokensOf } from "./formula-cells.ts";

const HAS_STEPS = /\\(pause|onslide)(?![a-zA-Z])|\\[a-z]+\s*<[^<>]*>/;
const STEP_COMMAND =
  /\\(pause|onslide|uncover|visible|invisible|only|alt|temporal|alert|color|textcolor)(?![a-zA-Z])(?:\s*<([^<>]*)>)?|\\.|%.*\n/g;
const RESOLVED = /\\(uncover|only)<([\d,-]+)>(?=\{)|\\./g;
/** `\alert<2>{…}` holds its argument twice, so each level may double a formula. */
const MOST_NESTING = 10;

export function resolveFormula(formula: Formula, counter: StepCounter): void {
  if (!HAS_STEPS.test(formula.value)) return;
  const tokens = readSteps(formula.value, formula, counter, 0);
  if (tokens.some((token) => typeof token !== "string")) formula.value = coverCells(tokens);
}

function readSteps(tex: string, at: Formula, counter: StepCounter, depth: number): FormulaToken[] {
  if (depth > MOST_NESTING) fail(counter.file, `steps in a formula can nest at most ${MOST_NESTING} deep`, at);
  const pattern = new RegExp(STEP_COMMAND);
  const parts: FormulaToken[][] = [];
  let passed = 0;
  for (let match = pattern.exec(tex); match; match = pattern.exec(tex)) {
    const [, name, written] = match;
    let end = pattern.lastIndex;
    const argument = (): FormulaToken[] => {
      const found = argumentAt(tex, end) ?? fail(counter.file, `\\${name} lacks an argument in this formula`, at);
      end = found.end;
      return readSteps(found.value, at, counter, depth + 1);
    };
    const overlay = overlayOf("only", written);
    let read: FormulaToken[];
    if (name === "pause") {
      counter.pause(at);
      end += /^\[\d+\]/.exec(tex.slice(end))?.[0].length ?? 0;
      read = [{ rest: [{ from: counter.pausedUntil }] }];
    } else if (name === "onslide" && !/^\s*\{/.test(tex.slice(end))) {
      read = [{ rest: (overlay && counter.overlay(overlay, at)) ?? EVERY_STEP }];
    } else {
      const steps = name && overlay && counter.overlay(overlay, at);
      if (!name || !steps) continue;
      read = commandOn(name, steps, argument);
    }
    parts.push(tokensOf(tex.slice(passed, match.index)), read);
    pattern.lastIndex = passed = end;
  }
  return [...parts.flat(), ...tokensOf(tex.slice(passed))];
}

function commandOn(name: string, steps: Steps, argument: () => FormulaToken[]): FormulaToken[] {
  const others = complementOfSteps(steps);
  const only = (when: Steps, tokens: FormulaToken[]): FormulaToken[] => [{ only: when }, ...tokens, "}"];
  const braced = (): FormulaToken[] => ["{", ...argument(), "}"];
  switch (name) {
    case "only":
      return only(steps, argument());
    case "alt":
      return [...only(steps, argument()), ...only(others, argument())];
    case "temporal": {
      const later = intersectionOfSteps(others, [{ from: steps[0]?.from ?? 1 }]);
      const earlier = intersectionOfSteps(others, complementOfSteps(later));
      return [earlier, steps, later].flatMap((when) => only(when, argument()));
    }
    case "color":
      return only(steps, ["\\color", ...braced()]);
    case "alert":
    case "textcolor": {
      const command = name === "alert" ? ["\\alert"] : ["\\textcolor", ...braced()];
      const body = argument();
      return [...only(steps, [...command, "{", ...body, "}"]), ...only(others, body)];
    }
    default:
      return [{ cover: name === "invisible" ? others : steps }, ...argument(), { cover: undefined }];
  }
}

/** Steps that make no sense have had their warning. */
function stepsOf(spec: string): Steps {
  try {
    return spec === "0" ? [] : parseSteps(spec);
  } catch {
    return EVERY_STEP;
  }
}

/** Rewrites each `\uncover` and `\only` of a resolved formula, inner ones first. */
export function mapFormulaSteps(tex: string, spell: (reveal: Reveal, body: string) => string): string {
  const pattern = new RegExp(RESOLVED);
  let [result, passed] = ["", 0];
  for (let match = pattern.exec(tex); match; match = pattern.exec(tex)) {
    const [, kind, spec = ""] = match;
    const body = kind && argumentAt(tex, pattern.lastIndex);
    if (!body) continue;
    const reveal: Reveal = { kind: kind === "only" ? kind : "uncover", steps: stepsOf(spec) };
    const spelt = spell(reveal, mapFormulaSteps(body.value, spell));
    result = joinTex(joinTex(result, tex.slice(passed, match.index)), spelt);
    pattern.lastIndex = passed = body.end;
  }
  return joinTex(result, tex.slice(passed));
}

/** A resolved formula as plain TeX, as it is at one step. */
export const formulaAtStep = (tex: string, step: number): string =>
  mapFormulaSteps(tex, ({ kind, steps }, body) => {
    if (includesStep(steps, step)) return body;
    return kind === "only" ? "" : `\\phantom{${body}}`;
  });
