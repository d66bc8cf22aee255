import type { ElementContent } from "hast";
import revealStyle from "reveal.js/reveal.css?raw";
// The package's exports give only its ES modules, and a plain script is what one file can hold.
import notesPlugin from "../../../../node_modules/reveal.js/dist/plugin/notes.js?raw";
import reveal from "../../../../node_modules/reveal.js/dist/reveal.js?raw";
import { hasFooters } from "../../../document/frames/margins.ts";
import type { Settings } from "../../../document/settings/keys.ts";
import { themeOf, USUAL_PALETTE } from "../../../document/theme.ts";
import { FITTING } from "../../sizing/fitting.ts";
import { slideNumbering } from "../../slide-numbers.ts";
import type { Writer } from "../../writer.ts";
import { prepareContext, type WebAssets } from "../context.ts";
import { type Content, h, lines, nodesOf, script, serialise, style } from "../hast.ts";
import { commonStyle, contentStyle, documentOf, included } from "../shell.ts";
import { fillTemplate } from "../template.ts";
import { colourVariables, designClasses, designStyle } from "../theme.ts";
import designs from "./designs.css?raw";
import fit from "./fit.js?raw";
import layout from "./layout.css?raw";
import look from "./look.css?raw";
import { screenOf } from "./screen.ts";
import { Slides } from "./slides.ts";
import start from "./start.js?raw";
import steps from "./steps.js?raw";

const MILLIMETRES_PER_POINT = 25.4 / 72.27;
/** Another deck has its own numbers and logo, so of our foot only the footer shows there. */
const BARE_FOOTER = ".lit-slide:not(.plain,.standout) .lit-foot{display:block;font-size:0}.lit-footer{font-size:16px}";

/** Half a megabyte, which a preview should not search for closing tags at every save. */
let unchanging: { family: string; styles: Content; scripts: Content } | undefined;

/** An author's script may use `Reveal`, so it comes after ours, as in pandoc. Other markup stays among the slides. */
const isScript = (part: ElementContent): boolean =>
  "value" in part && /<script\b/i.test(part.value) && !/<section\b/i.test(part.value);

/** One reveal.js file that needs no other. */
export function slidesWriter(assets: WebAssets): Writer {
  return async (tree, file, options) => {
    const surroundings = file.data.site?.surround(tree);
    const context = await prepareContext(tree, file, assets, true);
    const slides = new Slides(context);
    const { template, codeStyle } = context.metadata;
    const { design, palette } = themeOf(context.metadata);
    if (!options.fragment && !template) slides.addFront(tree);
    slides.addAll(tree);
    const behaviour = nodesOf([
      script(`const FITTING = ${JSON.stringify(FITTING)};\n${fit}\n${steps}`, { type: "module" }),
      context.motion?.parts,
    ]);
    if (options.fragment || template) {
      // These slides may join any reveal.js deck, so they bring what their steps need. It expects only sections.
      const colours = colourVariables(palette, USUAL_PALETTE);
      const own = (colours && `.lit-slide{${colours}}`) + (hasFooters(tree, context.metadata) ? BARE_FOOTER : "");
      slides.sections.at(-1)?.children.push(style(contentStyle(codeStyle) + layout + own), ...behaviour);
      const fragment = serialise(lines(slides.sections).slice(1));
      if (!template || options.fragment) return fragment;
      return fillTemplate(template, fragment, context.settings.toc && slides.contents(tree), context);
    }

    const { paper, pixelsPerMillimetre } = screenOf(context);
    const [width, height] = paper.map((side) => Math.round(side * pixelsPerMillimetre));
    const size = (context.settings.fontsize ?? 11) * MILLIMETRES_PER_POINT * pixelsPerMillimetre;
    const sizes = `--lit-slide-width:${width}px;--lit-slide-height:${height}px;--lit-type:${size.toFixed(2)}px`;
    const { family } = design;
    if (unchanging?.family !== family) {
      const styles = [style(revealStyle), style(fontFaces(assets, family))];
      unchanging = { family, styles, scripts: [script(reveal), script(notesPlugin)] };
    }
    const pictures = slides.pictureVariables();
    const css = [
      commonStyle(),
      contentStyle(codeStyle),
      layout,
      look,
      designs,
      designStyle(design, paper, pixelsPerMillimetre),
      `:root{${colourVariables(palette)};${pictures}${sizes}}`,
      `:root{${transitionVariables(context.settings)}}`,
      // Only if it shows, since a preview has to reload when its styles change.
      design.hasProgress || slideNumbering(context.settings) === "number and count"
        ? `:root{--lit-slides:${slides.sections.length}}`
        : "",
    ].join("\n");
    const after = included("include-after", context);
    const sections = lines(
      included("include-before", context),
      slides.sections,
      after.filter((part) => !isScript(part)),
    );
    const className = [...designClasses(design), ...(pictures.includes("--lit-background") ? ["lit-pictured"] : [])];
    const body = [
      h("div.reveal", { className }, h("div.slides", {}, sections)),
      unchanging.scripts,
      behaviour,
      script(start, { type: "module" }),
      after.filter(isScript),
    ];
    return documentOf(context, options.name, [unchanging.styles, style(css), surroundings?.head], body);
  };
}

/** For start.js. Older versions of reveal.js had other names for `slide`. */
function transitionVariables(settings: Settings): string {
  const variables = (["transition", "background-transition", "transition-speed"] as const).map((key) => {
    const value = key === "transition-speed" ? settings[key] : settings[key]?.replace(/default|linear/, "slide");
    return value ? `--lit-${key}:${value};` : "";
  });
  return variables.join("");
}

/** Beamer's typefaces, so that lines break alike in both decks and on every machine. */
function fontFaces(assets: WebAssets, chosen: string): string {
  const faces = Object.entries(assets.fonts()).flatMap(([name, data]) => {
    const [family, ...styles] = name.split("-");
    if (family !== chosen && family !== "mono") return [];
    const descriptors = styles.map((each) => `font-${each === "bold" ? "weight" : "style"}:${each};`).join("");
    return `@font-face{font-family:lit-${family};${descriptors}src:url(data:font/woff2;base64,${data})}`;
  });
  return faces.join("\n");
}
