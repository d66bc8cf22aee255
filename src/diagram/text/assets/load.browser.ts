// What the browser build has in place of load.ts.

import fallback from "asset:fallback.json";
import lineBreak from "asset:linebreak.cjs";
import mathJax from "asset:mathjax.cjs";
import mono from "asset:mono.json";
import monoBold from "asset:mono-bold.json";
import monoBoldItalic from "asset:mono-bold-italic.json";
import monoItalic from "asset:mono-italic.json";
import sans from "asset:sans.json";
import sansBold from "asset:sans-bold.json";
import sansBoldItalic from "asset:sans-bold-italic.json";
import sansItalic from "asset:sans-italic.json";
import serif from "asset:serif.json";
import serifBold from "asset:serif-bold.json";
import serifBoldItalic from "asset:serif-bold-italic.json";
import serifItalic from "asset:serif-italic.json";
import type * as onDisk from "./load.ts";

export const loadPackedFont: typeof onDisk.loadPackedFont = (name) => {
  const fonts: Record<string, unknown> = {
    sans,
    "sans-bold": sansBold,
    "sans-italic": sansItalic,
    "sans-bold-italic": sansBoldItalic,
    serif,
    "serif-bold": serifBold,
    "serif-italic": serifItalic,
    "serif-bold-italic": serifBoldItalic,
    mono,
    "mono-bold": monoBold,
    "mono-italic": monoItalic,
    "mono-bold-italic": monoBoldItalic,
    fallback,
  };
  return fonts[name] as ReturnType<typeof onDisk.loadPackedFont>;
};
export const loadLineBreak = (() => lineBreak) as typeof onDisk.loadLineBreak;
export const loadMathJax = (() => mathJax) as typeof onDisk.loadMathJax;
export const system: typeof onDisk.system = undefined;
