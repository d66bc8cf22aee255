// Generated sources for lhs2TeX.
import fc from "fast-check";

const r = String.raw;
const one = (...values) => fc.constantFrom(...values);
const many = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: "max" });

const FORMATS = [
  r`%format alpha = "\alpha "`,
  r`%format norm (v) = "\langle " v "\rangle "`,
  r`%format (frac (a) b) = a "/" b`,
  r`%format <+> = "\oplus "`,
  `%format twice = f f`,
  r`%format GAP = "{}"`,
  "%format x1",
  "%format y_i",
  "%format z'",
];
const WORDS = [
  ..."f g xs Just M.map alpha norm frac twice GAP x1 y_i z' a_b _ 12 1.5 'c' let in where if not".split(" "),
  ..."= :: -> + . == ++ <+> : $ \\ , `div` `f`".split(" "),
  '"a b"',
  "{- c -}",
  r`{-"\,"-}`,
];
const gap = one(" ", " ", " ", " ", "  ", "   ", "      ");

const { phrase } = fc.letrec((tie) => ({
  phrase: many(fc.tuple(tie("word"), gap), 1, 4).map((parts) => parts.flat().join("").trimEnd()),
  word: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: one(...WORDS) },
    fc
      .tuple(one("()", "()", "[]"), tie("phrase"), one("", "", "\n    "))
      .map(([pair, inside, wrap]) => `${pair[0]}${inside}${wrap && `${wrap}x`}${pair[1]}`),
  ),
}));

const line = fc.oneof(
  {
    weight: 8,
    arbitrary: fc
      .tuple(one("", "", "  ", "    ", " "), phrase, one("", "", "", "  ", "  -- note |f x|"))
      .map((parts) => parts.join("")),
  },
  one(""),
);
const code = fc.tuple(phrase, many(line, 0, 4)).map((parts) => parts.flat().join("\n"));
// Straight after an environment, lhs2TeX does not see such lines.
const bird = (sign) => code.map((text) => `\n${text.replace(/^/gm, `${sign} `)}\n`);

const prose = one("Some words.\n", "More words \n", "\n", "\n", "  \n", "@a_b@ and \\verb+c d+\n", "% remark\n");

/** `extras` are further pieces of TeX for the body. */
export const body = (extras = []) =>
  many(
    fc.oneof(
      { weight: 4, arbitrary: prose },
      phrase.map((text) => `Take |${text.replaceAll("\n", " ")}|.\n`),
      bird(">"),
      bird("<"),
      code.map((text) => `\\begin{code}\n${text}\n\\end{code}\n`),
      one("\\begin{verbatim}\na  b \n\\end{verbatim}\n", "%if False\nhidden\n%endif\n", ...extras),
    ),
    4,
    12,
  ).map((parts) => parts.join(""));

export const source = (kind, includes, text) =>
  [
    `\\documentclass{${kind}}`,
    ...includes.map((name) => `%include ${name}`),
    // lhs2TeX never finishes one of these in Agda.
    ...FORMATS.filter((format) => !includes.includes("agda.fmt") || !/(x1|z')$/.test(format)),
    "\\begin{document}",
    `${text}\\end{document}\n`,
  ].join("\n");
