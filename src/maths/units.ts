import { type Piece, UNIT_COMMANDS } from "../scene/siunitx.ts";
import { asPackage, insert, type TexParser } from "./commands.ts";

/** MathJax's fonts have these only as commands. */
const AS_COMMANDS: Record<string, string> = {
  "°": "{}^{\\circ}",
  "′": "{}'",
  "″": "{}''",
  µ: "\\mu ",
  Ω: "\\Omega ",
  Å: "\\mathring{A}",
  "%": "\\%",
  " ": "\\ ",
};

function texOf({ kind, text }: Piece): string {
  if (kind === "space") return "\\,";
  if (kind === "power") return `^{${text}}`;
  if (kind === "index") return `_{\\mathrm{${text}}}`;
  if (kind === "unknown") return `\\mathrm{${text}}`;
  if (kind === "word") return `\\mathrm{${text.replace(/./g, (letter) => AS_COMMANDS[letter] ?? letter)}}`;
  return text.replace("×", "\\times ").replace("±", "\\pm ").replace("−", "-");
}

function commandsBetween(before: string, after: string): Record<string, (parser: TexParser, name: string) => void> {
  const entries = Array.from(UNIT_COMMANDS, ([command, piecesOf]) => [
    command,
    (parser: TexParser, name: string): void => {
      const options = parser.GetBrackets(name, "");
      const pieces = piecesOf(() => parser.GetArgument(name), options);
      insert(parser, before + pieces.map(texOf).join("") + after);
    },
  ]);
  return Object.fromEntries(entries);
}

export const UNITS_IN_MATHS = asPackage("siunitx", "tex", commandsBetween("{", "}"));
export const UNITS_IN_TEXT = asPackage("siunitx", "text", commandsBetween("$", "$"));
