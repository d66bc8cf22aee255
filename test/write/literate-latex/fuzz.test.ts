import fc from "fast-check";
import { VFile } from "vfile";
import { expect, test } from "vitest";
import { lhs2texCode } from "../../../src/weave/tangle.ts";
import { weave } from "../../../src/weave/weave.ts";

const RUNS = { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const pieces = (text) => [...text.split(/[ \n]+/), " ", "  ", "\t", "\n", "\n\n", "\r\n", "\r"];
const joined = (words, maxLength) =>
  fc.array(fc.constantFrom(...words), { maxLength, size: "max" }).map((all) => all.join(""));

const CODE =
  pieces(String.raw`a b f x1 M.x M. 1 0x 'a' ' " ( ) [ ] { } , ; = -> => < > \ . : ? ! / * | @ _ $ # % & ^ ~ é λ 😀 -- // {- -} /* */
  {-" "-} /*" "*/ \uncover<+->{ \alt<2>{ }{ <2-> if let type`).concat("`", "${");
const TEX =
  pieces(String.raw`\begin{code} \end{code} \begin{spec} \end{spec} \begin{diagram} \end{diagram} \begin{frame} \end{frame}
  \frame{ \begin{document} \end{document} \documentclass{beamer} \begin{verbatim} \end{verbatim} \verb \eval{ \perform{ \url{ \input{
  \savecolumns \restorecolumns \aligncolumn{3}{r} [hide] [incremental] [highlight=1|2] [caption={ [poly,numbers] { } [ ] | @ % \ a =`);
const DIRECTIVES = "format subst if elif else endif let { } separation include".split(" ").map((name) => `\n%${name} `);

const code = joined(CODE, 14);
const line = fc.oneof(
  joined(TEX, 6),
  code.map((text) => `\n> ${text}\n`),
  code.map((text) => `\\begin{code}\n${text}\n\\end{code}`),
  fc
    .tuple(fc.constantFrom("a", "f (a)", "(f a b)", "=", "x1"), code)
    .map(([head, body]) => `\n%format ${head} = ${body}\n`),
  fc.tuple(fc.constantFrom(...DIRECTIVES), code).map((parts) => `${parts.join("")}\n`),
);
const source = fc.array(line, { maxLength: 8 }).map((all) => all.join(""));
const name = fc.constantFrom("a.tex", "a.lts", "a.lhs");

async function expectResultOrPlace(work) {
  const outcome = await work.then(String, (error) => error);
  if (typeof outcome === "string") expect(outcome).not.toMatch(/\ufdd0|\[object /);
  else if (!(outcome.fatal && outcome.line > 0)) throw outcome;
}

test("any source gives a result or a located message", async () => {
  await fc.assert(
    fc.asyncProperty(name, source, async (path, value) => {
      await expectResultOrPlace(weave({ path, value }, { from: "latex", exec: false }));
      await expectResultOrPlace(
        lhs2texCode(new VFile({ path, value }), { from: "latex", style: "newcode", pragmas: true }),
      );
    }),
    RUNS,
  );
});

test("whatever the code is, the braces of its TeX match", async () => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom("a.lts", "a.lhs"), joined(CODE, 40), async (path, text) => {
      const tex = String(await weave({ path, value: `\\begin{spec}\n${text}\n\\end{spec}` }, { from: "latex" }));
      const braces = tex.replace(/\\.|%.*/g, "");
      expect(braces.split("{").length).toBe(braces.split("}").length);
    }),
    RUNS,
  );
});

test("bytes with nothing of ours among them come out as they went in", async () => {
  const words =
    pieces(String.raw`\documentclass{beamer} \begin{frame} \end{frame} \begin{document} \end{document} \frame{ \verb
    \usepackage[latin1]{inputenc} { } | @ > % \ a`).map((word) => Buffer.from(word));
  const accents = [Buffer.from("\ufeff"), Buffer.from("e\u0301"), Buffer.from("😀"), Buffer.of(0xe9), Buffer.of(0xc3)];
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...words, ...accents), { maxLength: 40, size: "max" }), async (parts) => {
      const value = Buffer.concat(parts);
      expect(Buffer.from((await weave({ path: "a.tex", value })).value)).toEqual(value);
    }),
    RUNS,
  );
});
