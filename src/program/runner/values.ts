import { inspect } from "node:util";
import { Diagram } from "../../index.ts";
import { MOST_STEPS } from "../../scene/steps.ts";
import { fitInto } from "../fit.ts";
import type { Room } from "../room.ts";
import type { Value } from "./protocol.ts";

export function figureValue(value: unknown, room: Room): Value {
  const isSequence = Array.isArray(value);
  const diagrams: unknown[] = isSequence ? Array.from(value) : [value];
  if (diagrams.length === 0) throw new Error("this figure's array is empty; it needs one diagram for each step");
  if (diagrams.length > MOST_STEPS) {
    throw new Error(`this figure has ${diagrams.length} steps, but a frame can have at most ${MOST_STEPS}`);
  }
  const wrong = diagrams.findIndex((diagram) => !(diagram instanceof Diagram));
  if (wrong >= 0) {
    const subject = isSequence ? `item ${wrong} of this figure's array` : "this figure's value";
    throw new Error(`${subject} is ${summary(diagrams[wrong])}, not a diagram${remedy(diagrams[wrong])}`);
  }
  return { scenes: fitInto(diagrams as Diagram[], room), isSequence };
}

export function expressionValue(value: unknown, room: Room): Value {
  if (value instanceof Diagram) return figureValue(value, room);
  if (Array.isArray(value) && value.some((item) => item instanceof Diagram)) {
    throw new Error("an inline expression can show one diagram, not an array; join them with hcat(…)");
  }
  const hasOwnText =
    typeof value !== "object" || (value?.toString ?? Object.prototype.toString) !== Object.prototype.toString;
  return { text: hasOwnText ? String(value) : inspect(value, { breakLength: Number.POSITIVE_INFINITY }) };
}

function summary(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  if (typeof value !== "object" || value === null) return inspect(value, { maxStringLength: 40 });
  // Bundling puts an underscore before some class names.
  return value.constructor && value.constructor !== Object
    ? `a ${value.constructor.name.replace(/^_/, "")}`
    : "an object";
}

function remedy(value: unknown): string {
  if (typeof value === "function") return "; call it";
  if (typeof value === "string") return "; draw it with text(…)";
  if (Array.isArray(value)) return "; join its diagrams with mconcat(…), hcat(…) or vcat(…)";
  if (typeof value === "object" && value !== null && "stroke" in value) return "; draw it with .stroke()";
  return "; end the chunk with an expression such as circle(1)";
}
