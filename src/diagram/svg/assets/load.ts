import type { Drawing } from "../../../scene/drawing.ts";
import { loadAsset } from "../../text/assets/load-asset.ts";
import { type DrawingTree, treeOf } from "../drawn-svg.ts";
import { installedFace } from "../installed-fonts.ts";
import { typesetter } from "../typesetter.ts";

export const readSvg = (source: Uint8Array | string): Drawing =>
  loadAsset<typeof import("../svg.asset.ts")>("svg.cjs").readSvg(source, typesetter(installedFace));

export const svgAmongImages = (bytes: Uint8Array, name?: string): DrawingTree => treeOf(readSvg(bytes), name);
