// Built into dist/assets/mathjax.cjs. Elsewhere, import only its types.

import type { LiteElement } from "mathjax-full/js/adaptors/lite/Element.js";
import { liteAdaptor } from "mathjax-full/js/adaptors/liteAdaptor.js";
import { HTMLDocument } from "mathjax-full/js/handlers/html/HTMLDocument.js";
import { TeX } from "mathjax-full/js/input/tex.js";
import "mathjax-full/js/input/tex/ams/AmsConfiguration.js";
import "mathjax-full/js/input/tex/boldsymbol/BoldsymbolConfiguration.js";
import "mathjax-full/js/input/tex/cancel/CancelConfiguration.js";
import "mathjax-full/js/input/tex/color/ColorConfiguration.js";
import "mathjax-full/js/input/tex/configmacros/ConfigMacrosConfiguration.js";
import "mathjax-full/js/input/tex/mathtools/MathtoolsConfiguration.js";
import "mathjax-full/js/input/tex/newcommand/NewcommandConfiguration.js";
import "mathjax-full/js/input/tex/textmacros/TextMacrosConfiguration.js";
import { SVG } from "mathjax-full/js/output/svg.js";
import { type Formula, readFormula, type ShapeText, type SvgElement } from "./read-formula.ts";

// The HTML writers set the maths of prose with this same copy, and with more of its packages.
export { HTMLDocument, liteAdaptor, SVG, TeX };

/** A function that sets a formula, and throws on bad TeX. */
export function createTypesetter(shapeText: ShapeText): (tex: string) => Formula {
  const adaptor = liteAdaptor();
  class Output extends SVG<LiteElement, unknown, unknown> {
    override unknownText(text: string, variant: string): LiteElement {
      return this.svg("text", { text, variant });
    }
    override measureTextNode({ attributes }: LiteElement): { w: number; h: number; d: number } {
      return { w: shapeText(attributes.text, attributes.variant).width, h: 0.75, d: 0.2 };
    }
  }
  // Not the packages for colour or for defining macros: a label has one paint, and must not change the next.
  const input = new TeX({
    packages: ["base", "ams", "boldsymbol", "textmacros"],
    formatError(_: unknown, error: { message: string }): never {
      throw new Error(error.message);
    },
  });
  const document = new HTMLDocument(adaptor.parse(""), adaptor, {
    InputJax: input,
    OutputJax: new Output({ fontCache: "none" }),
  });
  return (tex) => {
    input.reset();
    const container = document.convert(tex, { display: false }) as unknown as SvgElement;
    return readFormula(container.children[0]!, shapeText);
  };
}
