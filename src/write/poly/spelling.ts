// How the characters of a token are written in TeX.
import { mathSymbol } from "../../backends/tex/symbols.ts";

/** Escapes text for TeX's text mode. */
export type Escape = (text: string, family: "mono" | "serif") => string;

const SIGNS: Record<string, string> = {
  "\\": "\\backslash",
  "|": "\\vert",
  "~": "\\sim",
  "*": "\\ast",
  "^": "\\littyped{\\textasciicircum}",
  _: "\\littyped{\\textunderscore}",
  "`": "\\littyped{\\textasciigrave}",
  '"': "\\littyped{\\textquotedbl}",
  ...Object.fromEntries([..."#$%&{}"].map((sign) => [sign, `\\${sign}`])),
};

function spellCharacter(character: string, escapeText: Escape): string {
  const known = SIGNS[character] ?? (/[ -~]/.test(character) ? character : mathSymbol(character));
  return known ?? `\\littext{${/\p{L}/u.test(character) ? "\\itshape " : ""}${escapeText(character, "serif")}}`;
}

/** For maths mode. Braces keep TeX from spacing the characters of one token apart. */
export function spellInMaths(text: string, escapeText: Escape): string {
  return text.replace(/[^a-zA-Z0-9'.]/gu, (character) => `{${spellCharacter(character, escapeText)}}`);
}

/** For `\littyped`, with every space kept. */
export const spellTyped = (text: string, escapeText: Escape): string => escapeText(text, "mono").replaceAll(" ", "\\ ");

/** Commands whose argument is no text, the start of any other's, and the signs that TeX's text mode minds. */
const NOTABLE_IN_COMMENT =
  /\\(?:(?:ensuremath|[a-z]{0,8}ref|cite[a-z]{0,8}|label|url)\{[^{}]{0,200}\}|[a-zA-Z]{1,80}\*?(?:\[[^\]{}$]{0,80}\])?\{|[ -~]|$)|[{}$%#&_^<>|]|[^\0-~]/gu;
const TAKES_TEXT = /^\\(text[a-z]*|emph|[mf]box|underline|alert|footnote)\b/;

/**
 * Under lhs2TeX a comment in Haskell is TeX. One that was not written for that would stop TeX, so signs that cannot
 * be meant as TeX are escaped, and a comment whose braces or dollars do not pair gives nothing.
 */
export function commentAsTex(
  text: string,
  escapeText: Escape,
  always = /^[%#&]|^[^ -~]/u,
  inText = /^[_^<>|]/,
): string | undefined {
  let [isMaths, isSound, environments] = [false, true, 0];
  /** For each open brace, whether it starts the argument of a macro that may want a formula, a name or a table. */
  const groups: boolean[] = [];
  let lastWasArgument = false;
  const tex = text.replace(NOTABLE_IN_COMMENT, (sign, index: number) => {
    if (sign === "\\begin{" || sign === "\\end{") environments += sign === "\\begin{" ? 1 : -1;
    if (sign === "$" || sign === "\\(" || sign === "\\)") isMaths = !isMaths;
    else if (sign === "}") {
      isSound &&= groups.length > 0;
      lastWasArgument = groups.pop() ?? false;
    } else if (sign === "{") groups.push(groups.at(-1) === true || (text[index - 1] === "}" && lastWasArgument));
    else if (sign.length > 2 && sign.endsWith("{")) groups.push(!TAKES_TEXT.test(sign));
    else if (/^[_^&]/.test(sign) && (environments > 0 || groups.at(-1))) return sign;
    else if (always.test(sign) || (!isMaths && inText.test(sign))) {
      return `\\littext{${escapeText(sign, "serif")}}`;
    }
    isSound &&= sign !== "\\";
    return sign;
  });
  return isSound && groups.length === 0 && !isMaths ? tex : undefined;
}
