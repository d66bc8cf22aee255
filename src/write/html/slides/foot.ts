import type { Element } from "hast";
import type { PhrasingContent } from "mdast";
import { decimal } from "../../../backends/shared/output.ts";
import { TYPE_SIZES } from "../../../document/look.ts";
import { themeOf } from "../../../document/theme.ts";
import { roomOf } from "../../sizing/paper.ts";
import { measureInlines } from "../../sizing/table-layout.ts";
import { slideNumbering } from "../../slide-numbers.ts";
import { convert } from "../content/convert.ts";
import type { Context } from "../context.ts";
import { h } from "../hast.ts";

/** In points: what the number takes of the line, and what a logo does. */
const TAKEN = { number: 15, logo: 95 };

/** The footer, the logo and the number of a slide. A footer that is too long for its line is set smaller. */
export function footOf(footer: PhrasingContent[], number: number, context: Context): Element {
  const { settings, metadata } = context;
  const hasLogo = settings.logo.length > 0;
  const room = roomOf(settings).width - TAKEN.number - (hasLogo ? TAKEN.logo : 0);
  const scale = room / (measureInlines(footer).whole * TYPE_SIZES.scriptsize);
  const style = scale < 1 ? `--lit-footer-scale:${decimal(scale, 2)}` : undefined;
  const numbering = slideNumbering(settings);
  return h(
    "div.lit-foot",
    { style: themeOf(metadata).design.hasProgress ? `--lit-number:${number}` : undefined },
    footer.length > 0 && h("span.lit-footer", { style }, convert(footer, context)),
    hasLogo && h("span.lit-logo"),
    numbering === "number and count" ? h("span.lit-count", {}, String(number)) : numbering !== "none" && String(number),
  );
}
