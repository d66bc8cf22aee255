// What the browser build has in place of load.ts.

import palettes from "asset:d3-palettes.cjs";
import random from "asset:d3-random.cjs";
import kiwi from "asset:kiwi.cjs";
import type * as onDisk from "./load.ts";

export const loadPalettes = (() => palettes) as typeof onDisk.loadPalettes;
export const loadRandom = (() => random) as typeof onDisk.loadRandom;
export const loadKiwi = (() => kiwi) as typeof onDisk.loadKiwi;
