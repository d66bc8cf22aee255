import { basename } from "node:path";
import { memo } from "../../scene/memo.ts";
import type { Face } from "../text/fonts/face.ts";
import { openTypeFace } from "../text/fonts/open-type-face.ts";
import { candidatesFor, plainName } from "../text/system/candidates.ts";
import { openFontFile } from "../text/system/find.ts";

/** Families whose letters have the same widths, as their files start on Linux, macOS and Windows. */
const INTERCHANGEABLE = [
  "helvetica arial arialmt helveticaneue liberationsans arimo nimbussans texgyreheros freesans",
  "times timesnewroman timesroman liberationserif tinos nimbusroman texgyretermes freeserif",
  "courier couriernew cour liberationmono cousine nimbusmonops texgyrecursor freemono",
  "verdana dejavusans bitstreamverasans",
  "menlo dejavusansmono bitstreamverasansmono",
  "consolas consola",
  "calibri carlito",
  "cambria caladea",
];
/** How the files of the regular, bold, italic and bold italic faces end. */
const ENDINGS = [
  ["", "regular", "roman", "book", "r"],
  ["bold", "bd", "b"],
  ["italic", "oblique", "it", "i", "ri"],
  ["bolditalic", "boldoblique", "boldit", "bi", "z"],
];

let files: Map<string, string> | undefined;
const faces = memo(256, (_key: string, open: () => Face | undefined) => open());

/** A face of this machine's, by the name of its family. The name is only ever compared, and never opened as a path. */
export function installedFace(family: string, bold: boolean, italic: boolean): Face | undefined {
  files ??= new Map(
    candidatesFor("", { family: "sans", bold: false }, { families: [] }).map((path) => [
      plainName(basename(path)),
      path,
    ]),
  );
  const name = plainName(family);
  const alike = INTERCHANGEABLE.map((line) => line.split(" ")).find((names) => names.includes(name)) ?? [];
  const endings = ENDINGS[Number(bold) + 2 * Number(italic)]!;
  for (const start of [name, ...alike]) {
    // A collection has all the faces under the bare name.
    for (const ending of [...endings, ""]) {
      const path = files.get(start + ending);
      const face = path && faceIn(path, endings, endings.includes(ending));
      if (face) return face;
    }
  }
  return undefined;
}

function faceIn(path: string, styles: readonly string[], isNamedForStyle: boolean): Face | undefined {
  return faces(`${path} ${styles[0]}`, () => {
    const fonts = openFontFile(path);
    const named = fonts.find(({ subfamilyName }) => styles.includes(plainName(subfamilyName ?? "")));
    const font = named ?? (isNamedForStyle ? fonts[0] : undefined);
    // A font of coloured pictures has no outlines. Such characters are found by the fallback that labels use.
    return font && !/emoji/i.test(font.familyName ?? "") ? openTypeFace(font) : undefined;
  });
}
