import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";

const program = (name, directives, code, style = "--newcode") =>
  lit({ [name]: `${directives}\n\\begin{code}\n${code}\n\\end{code}\n` }, [style, "--no-pragmas", name]);

test.each([
  ["a.lhs", '%format run a b = "run" a b', "x = run  f (g y) z", "x = run  f (g y) z"],
  ["a.lhs", "%format two = pair", "x = M.two `two` two", "x = M.pair `pair` pair"],
  ["a.lhs", "%format seq' a b = a b", "x = seq' f\n      y", "x = f \n      y"],
  ["a.lhs", "", "--- | doc\n{-# INLINE f #-}\nf = \"a_b\\n\" 1e-3 'c' {- n -}", undefined],
  ["a.lhs", '%subst keyword a = "K" a', "x = let", "x = Klet"],
  ["a.lagda", '%format _⊕_ = "_+_"\n%format zero-law = "law"', "zero-law = _⊕_ a", "law = _+_ a"],
])("%s with %j", (name, directives, code, expanded = code) => {
  expect(program(name, directives, code)).toMatchObject({ stdout: `${expanded}\n`, stderr: "" });
});

test("--code reads no formats", () => {
  expect(program("a.lagda", '%format a-b = "c"', "a-b", "--code")).toMatchObject({ stdout: "a-b\n", stderr: "" });
});
