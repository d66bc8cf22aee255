import type { Declarations } from "../cascade.ts";
import type { Style } from "../style.ts";
import type { Element } from "../xml.ts";

const BOLD = { "font-weight": "bold" };
const ITALIC = { "font-style": "italic" };
const STRUCK = { "text-decoration": "line-through" };
const block = (margin: string): Style => ({ display: "block", "margin-top": margin, "margin-bottom": margin });
const heading = (size: string, margin: string): Style => ({ ...block(margin), ...BOLD, "font-size": size });
const LIST = { ...block("1em"), "margin-left": "40px" };

/** The elements that a label may hold, with the look that browsers give them. */
export const HTML_STYLES = new Map<string, Style>(
  Object.entries({
    ...{ span: {}, font: {}, br: {}, label: {}, a: { color: "#00e", "text-decoration": "underline" } },
    ...{ b: BOLD, strong: BOLD, i: ITALIC, em: ITALIC, s: STRUCK, strike: STRUCK, del: STRUCK },
    u: { "text-decoration": "underline" },
    code: { "font-family": "monospace" },
    small: { "font-size": "smaller" },
    sub: { "font-size": "smaller", "baseline-shift": "sub" },
    sup: { "font-size": "smaller", "baseline-shift": "super" },
    ...{ body: block("0"), div: block("0"), p: block("1em"), ul: LIST, ol: LIST, li: block("0") },
    pre: { ...block("1em"), "font-family": "monospace", "white-space": "pre" },
    ...{ h1: heading("2em", "0.67em"), h2: heading("1.5em", "0.83em"), h3: heading("1.17em", "1em") },
    h4: heading("1em", "1.33em"),
  }),
);

/** In pixels, for `<font size>` from 1 to 7. */
const FONT_SIZES = [10, 13, 16, 18, 24, 32, 48];

export function htmlDefaults({ name, attributes: { color, face, size, align } }: Element): Declarations {
  const stated = { color, "font-family": face, "font-size": FONT_SIZES[Number(size) - 1], "text-align": align };
  return [...Object.entries(HTML_STYLES.get(name) ?? {}), ...Object.entries(stated)].flatMap(([property, value]) =>
    value === undefined ? [] : [[property, `${value}`] as const],
  );
}
