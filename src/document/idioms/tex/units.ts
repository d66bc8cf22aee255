import type { PhrasingContent } from "mdast";
import { UNIT_COMMANDS } from "../../../scene/siunitx.ts";
import { warn } from "../../messages.ts";
import { joinText, standingAt } from "../../tree.ts";
import type { TexReader } from "./reader.ts";

const NO_BREAK = "\u00a0";

/** What one of siunitx's commands shows, as words in the type around them. Nothing for any other command. */
export function readQuantity(name: string, reader: TexReader): PhrasingContent[] | undefined {
  const piecesOf = UNIT_COMMANDS.get(name);
  if (!piecesOf) return undefined;
  const { at } = reader;
  const words = (value: string): PhrasingContent => ({ type: "text", value, ...standingAt(at) });
  const options = reader.optional() ?? "";
  const nodes = piecesOf(() => reader.argument(), options).map(({ kind, text }): PhrasingContent => {
    if (kind === "power" || kind === "index")
      return { type: kind === "power" ? "superscript" : "subscript", children: [words(text)], ...standingAt(at) };
    if (kind === "unknown") {
      warn(reader.surroundings.file, `only TeX knows ${text}, so its name is shown`, at);
      return words(text.slice(1));
    }
    return words(kind === "space" ? NO_BREAK : kind === "sign" ? NO_BREAK + text + NO_BREAK : text);
  });
  return joinText(nodes);
}
