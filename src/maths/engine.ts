// All of MathJax that we use. It is large, so outside `mathjax.asset.ts` import only its types.
import type { LiteElement } from "mathjax-full/js/adaptors/lite/Element.js";
import { liteAdaptor } from "mathjax-full/js/adaptors/liteAdaptor.js";
import { HTMLDocument } from "mathjax-full/js/handlers/html/HTMLDocument.js";
import { SVG } from "mathjax-full/js/output/svg.js";
import type { MathsSetUp } from "../scene/document-setting.ts";
import { createReader, releaseReader } from "./reader.ts";

export { SVG };

export interface Engine {
  /**
   * The formula's `<svg>`. Throws on bad TeX. What it defines carries over to the next, and so does the count of
   * equations, unless that is a repeat.
   */
  draw(tex: string, display: boolean, isRepeat?: boolean): LiteElement;
  /** Passes over those that it cannot read, which may be meant for TeX alone. A formula that needs one fails. */
  define(definitions: readonly string[]): void;
  forgetLabels(): void;
  release(): void;
}

export function createEngine(
  setUp: MathsSetUp,
  tags: "ams" | "none",
  output: SVG<LiteElement, unknown, unknown>,
): Engine {
  const adaptor = liteAdaptor();
  const reader = createReader(setUp.packages, tags);
  const document = new HTMLDocument(adaptor.parse(""), adaptor, { InputJax: reader, OutputJax: output });
  let numbered = 0;
  const draw: Engine["draw"] = (tex, display, isRepeat) => {
    const counts = reader.parseOptions.tags as unknown as { allCounter: number };
    if (isRepeat) counts.allCounter = numbered;
    numbered = counts.allCounter;
    return (document.convert(tex, { display }) as LiteElement).children[0] as LiteElement;
  };
  const define: Engine["define"] = (definitions) => {
    for (const definition of definitions) {
      try {
        draw(definition, false);
      } catch {}
    }
  };
  define(setUp.definitions);
  return { draw, define, forgetLabels: () => reader.reset(), release: () => releaseReader(reader) };
}
