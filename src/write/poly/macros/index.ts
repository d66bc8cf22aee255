import poly from "./poly.tex?raw";
import styles from "./styles.tex?raw";
import text from "./text.tex?raw";

/** Macros that TeX reads only the first time it meets them, as each file of a document may bring its own copy. */
export const once = (name: string, macros: string): string =>
  String.raw`\ifcsname lit@${name}@read\endcsname\long\def\litskip#1\litresume{}\else
\edef\litresume{\catcode64=\the\catcode64\relax}\def\litskip{\makeatletter}\fi\litskip
\def\lit@${name}@read{}
${macros}\litresume
`;

export const textMacros = (): string => once("text", text);
export const polyMacros = (): string => textMacros() + once("poly", poly + styles);
