import revealStyle from "reveal.js/reveal.css?raw";
// The package's exports give only its ES modules, and a plain script is what one file can hold.
import notesPlugin from "../../../../node_modules/reveal.js/dist/plugin/notes.js?raw";
import reveal from "../../../../node_modules/reveal.js/dist/reveal.js?raw";
import { paperOf } from "../../sizing/paper.ts";
import type { Writer } from "../../writer.ts";
import { prepareContext, type WebAssets } from "../context.ts";
import { type Content, h, lines, nodesOf, script, serialise, style } from "../hast.ts";
import { commonStyle, contentStyle, documentOf, included } from "../shell.ts";
import { fillTemplate } from "../template.ts";
import fit from "./fit.js?raw";
import layout from "./layout.css?raw";
import look from "./look.css?raw";
import { Slides } from "./slides.ts";
import start from "./start.js?raw";
import steps from "./steps.js?raw";

const PIXELS_PER_MILLIMETRE = 8;
const PIXELS_PER_POINT = (PIXELS_PER_MILLIMETRE * 25.4) / 72.27;

/** Half a megabyte, which a preview should not search for closing tags at every save. */
let unchanging: { styles: Content; scripts: Content } | undefined;

/** One reveal.js file that needs no other. */
export function slidesWriter(assets: WebAssets): Writer {
  return async (tree, file, options) => {
    const surroundings = file.data.site?.surround(tree);
    const context = await prepareContext(tree, file, assets, true);
    const slides = new Slides(context);
    const { template, codeStyle } = context.metadata;
    if (!options.fragment && !template) slides.addFront(tree);
    slides.addAll(tree);
    const behaviour = nodesOf([script(`${fit}\n${steps}`, { type: "module" }), context.motion?.parts]);
    if (options.fragment || template) {
      // These slides may join any reveal.js deck, so they bring what their steps need. It expects only sections.
      slides.sections.at(-1)?.children.push(style(contentStyle(codeStyle) + layout), ...behaviour);
      const fragment = serialise(lines(slides.sections).slice(1));
      if (!template || options.fragment) return fragment;
      return fillTemplate(template, fragment, context.settings.toc && slides.contents(tree), context);
    }

    const [width = 0, height = 0] = paperOf(context.settings).map((side) => Math.round(side * PIXELS_PER_MILLIMETRE));
    const size = (context.settings.fontsize ?? 11) * PIXELS_PER_POINT;
    const sizes = `--lit-slide-width:${width}px;--lit-slide-height:${height}px;--lit-type:${size.toFixed(2)}px`;
    unchanging ??= {
      styles: [style(revealStyle), style(fontFaces(assets))],
      scripts: [script(reveal), script(notesPlugin)],
    };
    const css = [
      commonStyle(),
      contentStyle(codeStyle),
      layout,
      look,
      `:root{${slides.pictureVariables()}${sizes}}`,
    ].join("\n");
    const sections = lines(included("include-before", context), slides.sections, included("include-after", context));
    const body = [
      h("div.reveal", {}, h("div.slides", {}, sections)),
      unchanging.scripts,
      behaviour,
      script(start, { type: "module" }),
    ];
    return documentOf(context, options.name, [unchanging.styles, style(css), surroundings?.head], body);
  };
}

/** Beamer's typefaces, so that lines break alike in both decks and on every machine. */
function fontFaces(assets: WebAssets): string {
  const faces = Object.entries(assets.fonts()).map(([name, data]) => {
    const [family, ...styles] = name.split("-");
    const descriptors = styles.map((each) => `font-${each === "bold" ? "weight" : "style"}:${each};`).join("");
    return `@font-face{font-family:lit-${family};${descriptors}src:url(data:font/woff2;base64,${data})}`;
  });
  return faces.join("\n");
}
