import { faceStack } from "../diagram/text/fonts/font.ts";
import { openFontFile, systemFontFor } from "../diagram/text/system/find.ts";
import type { FontFinder } from "../write/typst/fonts.ts";

/** Lets prose take the same fonts as the labels of figures. */
export const FONT_FINDER: FontFinder = {
  isBundled: (character, family) => faceStack(family, false, false).faces.some((face) => face.has(character)),
  familyFor: (cluster, family, wishes) =>
    systemFontFor(cluster, { family, bold: false }, wishes)?.font.familyName ?? undefined,
  familyOfFile: (path) => openFontFile(path)[0]?.familyName ?? undefined,
};
