import type { Shape } from "../../diagram/diagram.ts";
import { type Angle, deg, toAngle } from "../../geometry/angle.ts";
import { options, refuse, whole } from "../../geometry/arguments.ts";
import type { Direction } from "../../geometry/vector.ts";
import { MOST_STEPS, type Turtle, turtle } from "./turtle.ts";

/** How an L-system is drawn. */
export interface LSystemOptions {
  /** What `+` turns to the left and `-` to the right. The default is a right angle. */
  readonly angle?: Angle;
  /** The way that the turtle faces at first. The default is to the right. */
  readonly heading?: Direction;
  /** The symbols that draw a step. The default is `"FG"`. */
  readonly draw?: string;
}

type Rules = Readonly<Record<string, string | (() => string)>>;

const CALLER = "lSystem";
const MOST_SYMBOLS = 5_000_000;

/**
 * Replaces every symbol of `axiom` by its rule, `generations` times over, and draws the result with a turtle: `F` and
 * `G` draw a unit step, `f` takes one unseen, `+`, `-` and `|` turn, and `[` and `]` enclose a branch. A rule that is a
 * function is asked anew each time.
 */
export function lSystem(axiom: string, rules: Rules, generations: number, settings: LSystemOptions = {}): Shape {
  const { angle = deg(90), heading = deg(0), draw = "FG" } = options(CALLER, settings, ["angle", "heading", "draw"]);
  toAngle(CALLER, angle);
  const commands = new Map<string, (pen: Turtle) => unknown>([
    ["f", (pen) => pen.penUp().forward().penDown()],
    ["+", (pen) => pen.left(angle)],
    ["-", (pen) => pen.right(angle)],
    ["−", (pen) => pen.right(angle)],
    ["|", (pen) => pen.left(deg(180))],
    ["[", (pen) => pen.save()],
    ["]", (pen) => pen.restore()],
  ]);
  for (const symbol of symbolsOf(draw)) commands.set(symbol, (pen) => pen.forward());
  const word = grown(axiom, rules, whole(`${CALLER}: generations`, generations, 0, 100));
  const steps = word.reduce((count, symbol) => count + Number(draw.includes(symbol)), 0);
  if (steps > MOST_STEPS) throw new RangeError(`${CALLER}: this makes ${steps} steps, but the limit is ${MOST_STEPS}`);
  if (steps === 0 && generations > 0) {
    throw new RangeError(`${CALLER}: no symbol draws; use F, or name those that do, as in { draw: "AB" }`);
  }
  return turtle((pen) => {
    pen.face(heading);
    for (const symbol of word) commands.get(symbol)?.(pen);
  });
}

function symbolsOf(word: string): string[] {
  if (typeof word !== "string") refuse(CALLER, "a string of symbols", word);
  let depth = 0;
  for (const symbol of word) if (depth >= 0) depth += Number(symbol === "[") - Number(symbol === "]");
  return depth === 0 ? [...word] : refuse(CALLER, "a ] after each [", word);
}

function grown(axiom: string, rules: Rules, generations: number): string[] {
  if (typeof rules !== "object" || rules === null) refuse(CALLER, 'rules such as { F: "F+F" }', rules);
  const replacements = new Map<string, () => string[]>();
  for (const [symbol, rule] of Object.entries(rules)) {
    if ([...symbol].length !== 1) refuse(CALLER, "each rule to be for one symbol", symbol);
    const fixed = typeof rule === "function" ? undefined : symbolsOf(rule);
    replacements.set(symbol, () => fixed ?? symbolsOf((rule as () => string)()));
  }
  let word = symbolsOf(axiom);
  for (let generation = 1; generation <= generations; generation++) {
    const next: string[] = [];
    for (const symbol of word) {
      for (const part of replacements.get(symbol)?.() ?? [symbol]) next.push(part);
      if (next.length > MOST_SYMBOLS) {
        throw new RangeError(`${CALLER}: generation ${generation} passes the limit of ${MOST_SYMBOLS} symbols`);
      }
    }
    word = next;
  }
  return word;
}
