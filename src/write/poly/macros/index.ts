import poly from "./poly.tex?raw";
import styles from "./styles.tex?raw";
import text from "./text.tex?raw";

/** Macros that TeX reads only the first time it meets them, as each file of a document may bring its own copy. */
export const once = (name: string, macros: string, guard = `lit@${name}@read`): string =>
  String.raw`\ifcsname ${guard}\endcsname\long\def\litskip#1\litresume{}\else
\edef\litresume{\catcode64=\the\catcode64\relax}\def\litskip{\makeatletter}\fi\litskip
\@namedef{${guard}}{}%
${macros}\litresume
`;

export const textMacros = (): string => once("text", text);
export const polyMacros = (): string => textMacros() + once("poly", poly + styles);
