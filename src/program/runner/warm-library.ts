import { circle, type Diagram, hcat, hsep, square, text, triangle, vcat } from "../../index.ts";
import { INLINE_ROOM } from "../room.ts";
import { encodeReport } from "./protocol.ts";
import { figureValue } from "./values.ts";

/** Draws a few figures for nothing, so that the library is compiled and a font loaded by the time the request comes. */
export function warmLibrary(): void {
  for (let round = 0; round < 4; round++) {
    for (const shape of [triangle(1).lw("none"), circle(1), square(1).lw("thin")]) {
      let part: Diagram = shape.fc("teal");
      for (let depth = 0; depth < 5; depth++) part = vcat([part, hcat([part, part]).centerX()]);
      const figure = hsep(1, [part.scale(0.5).centerXY(), part.uncover("2-"), text("a")]);
      encodeReport({ type: "value", unit: 0, value: figureValue(figure, INLINE_ROOM) });
    }
  }
}
