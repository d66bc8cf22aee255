// The answers were recorded from Haskell diagrams-lib 1.4.5, for randomly made expressions.
import { test } from "vitest";
import * as library from "../../src/index.ts";
import cases from "./fixtures/haskell-answers.json" with { type: "json" };
import { expectNear } from "./near.ts";

const evaluate = (code, d) => new Function("scope", `with (scope) return (${code})`)({ ...library, d });

test.each(cases)("agrees with Haskell on $d", ({ d, answers }) => {
  const diagram = evaluate(d);
  for (const [question, answer] of Object.entries(answers)) expectNear(evaluate(question, diagram), answer, 1e-3);
});
