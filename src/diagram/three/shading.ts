import type { Colour } from "../../scene/scene.ts";
import { Vector3 } from "./vector3.ts";

export const defaultFill: Colour = { kind: "colour", red: 0.45, green: 0.65, blue: 0.87, alpha: 1 };
/** As the camera sees it: from the left, above and behind the viewer. */
export const defaultLight: Vector3 = /* @__PURE__ */ new Vector3(-0.38, 0.7, 0.6);

// Shadows are cooler and richer than the lit colour, not merely darker, which would turn yellow to mud.
const shadowTint = [0.5, 0.46, 0.6] as const;
const highlight = 0.3;

/** The colour of a face with this unit normal. Light wraps past the edge, so that unlit faces still differ. */
export function shade(colour: Colour, normal: Vector3, light: Vector3): Colour {
  const facing = normal.dot(light);
  const lit = Math.min(1, Math.max(0, (facing + 0.7) / 1.5));
  const gloss = highlight * Math.max(0, facing) ** 8;
  const channel = (value: number, dark: number): number => {
    const diffuse = value * (lit + (1 - lit) * dark * (0.25 + 0.75 * value));
    return diffuse + (1 - diffuse) * gloss;
  };
  const [red, green, blue] = [colour.red, colour.green, colour.blue].map((value, i) => channel(value, shadowTint[i]!));
  return { ...colour, red: red!, green: green!, blue: blue! };
}
