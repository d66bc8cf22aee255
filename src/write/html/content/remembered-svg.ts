import { sceneToSvg } from "../../../backends/svg/index.ts";
import type { Scene } from "../../../scene/scene.ts";

/** An entry lasts as long as its scene, which a preview keeps from one save to the next. */
const written = new WeakMap<Scene, { key: string; svg: string }>();

export function rememberedSvg(scene: Scene, options: Parameters<typeof sceneToSvg>[1]): string {
  const [key, last] = [JSON.stringify(options), written.get(scene)];
  const svg = last?.key === key ? last.svg : sceneToSvg(scene, options);
  written.set(scene, { key, svg });
  return svg;
}
