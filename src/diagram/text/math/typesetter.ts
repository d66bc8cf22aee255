import type { LiteElement } from "mathjax-full/js/adaptors/lite/Element.js";
import { createEngine, type Engine, SVG } from "../../../maths/engine.ts";
import type { MathsSetUp } from "../../../scene/document-setting.ts";
import { type Formula, readFormula, type ShapeText, type SvgElement } from "./read-formula.ts";

const DEFINES = /\\((re)?new[a-zA-Z]+|def|let|Declare[a-zA-Z]+|definecolor)\b/;

/** A function that sets a label's formula, and throws on bad TeX. No formula changes the next. */
export function createTypesetter(shapeText: ShapeText, setUp: MathsSetUp): (tex: string) => Formula {
  class Output extends SVG<LiteElement, unknown, unknown> {
    override unknownText(text: string, variant: string): LiteElement {
      return this.svg("text", { text, variant });
    }
    override measureTextNode({ attributes }: LiteElement): { w: number; h: number; d: number } {
      return { w: shapeText(attributes.text, attributes.variant).width, h: 0.75, d: 0.2 };
    }
  }
  const start = (): Engine => createEngine(setUp, "none", new Output({ fontCache: "none" }));
  const read = (engine: Engine, tex: string): Formula =>
    readFormula(engine.draw(tex, false) as unknown as SvgElement, shapeText);
  let shared: Engine | undefined;
  return (tex) => {
    if (!DEFINES.test(tex)) {
      shared ??= start();
      shared.forgetLabels();
      return read(shared, tex);
    }
    const own = start();
    try {
      return read(own, tex);
    } finally {
      own.release();
    }
  };
}
