import type { Root } from "mdast";
import type { VFile } from "vfile";
import { warn } from "../../../document/messages.ts";
import { nameOf } from "../../../document/place.ts";
import type { Entry } from "../../../document/settings/resolve.ts";
import { OTHER_DIALECTS } from "../../../document/settings/unhonoured.ts";

/** Says once that the deck was written for another tool, and gives whether it was. */
export function warnOfOtherDialect(tree: Root, entries: Entry[], file: VFile): boolean {
  const source = file.data.sources?.get(nameOf(file)) ?? "";
  // A talk about these tools quotes their syntax.
  const isInCode = (line: number): boolean =>
    tree.children.some(
      ({ type, position }) => type === "code" && position && position.start.line <= line && line <= position.end.line,
    );
  for (const { name, keys, themes, syntax } of OTHER_DIALECTS) {
    const isSign = ({ key, value }: Entry): boolean =>
      value !== false && (keys.includes(key.toLowerCase()) || (key === "theme" && themes.test(String(value))));
    const index = source.search(syntax);
    const line = index < 0 ? 0 : source.slice(0, index).split("\n").length;
    const place =
      entries.find(isSign)?.place ?? (line > 0 && !isInCode(line) && { file: nameOf(file), line, column: 1 });
    if (!place) continue;
    warn(
      file,
      `this looks like a ${name} deck, but it is read as pandoc's Markdown, so ${name}'s own syntax and keys have no effect`,
      place,
    );
    return true;
  }
  return false;
}
