import { IDENTITY, type Matrix, multiply, shift } from "../../geometry/matrix.ts";
import { type Atoms, NAMES, type Node } from "../core/node.ts";
import { POINT } from "../core/spacer.ts";
import { walk } from "../core/walk.ts";
import { inherit, NO_STYLE, type Style } from "../style/style.ts";
import { keyOf } from "./name.ts";

/** What a part of a diagram has gathered from the parts around it. */
interface Context {
  readonly matrix: Matrix;
  /** As seen from outside `matrix`. */
  readonly style: Style;
}

/** A named part, in its context. */
export interface Entry extends Context {
  readonly atoms: Atoms;
  readonly node: Node;
}

/** Entries in the order of lookup, with the tables that find them, which are made when first needed. */
interface Batch {
  readonly entries: readonly Entry[];
  byName?: Map<string, Entry[]>;
  bySuffix?: Map<string, Entry[]>;
}

/**
 * A diagram's names are a short list of layers, and a diagram that is built on another reuses that one's batches.
 * Neighbouring layers of like size are merged, so adding names one by one between lookups takes n log n in all.
 */
interface Layer extends Context {
  readonly batch: Batch;
}

const MOST_LAYERS = 48;
const layersOfNode = /* @__PURE__ */ new WeakMap<Node, readonly Layer[]>();

/** Every named part: a whole before its parts, and lower parts before those on top of them. */
export function allEntries(root: Node): Entry[] {
  return layersOf(root).flatMap(placedEntries);
}

/** The parts with exactly this name or, if there are none, those whose qualified names end in it, by name. */
export function entriesNamed(root: Node, atoms: Atoms, most = Infinity): Entry[] {
  const key = keyOf(atoms);
  const exact: Entry[] = [];
  for (const layer of layersOf(root)) {
    layer.batch.byName ??= tableOf(layer.batch, (name) => [name]);
    for (const entry of layer.batch.byName.get(key) ?? []) {
      if (exact.push(within(layer, entry)) >= most) return exact;
    }
  }
  if (exact.length > 0) return exact;
  const qualified = layersOf(root).flatMap((layer) => {
    layer.batch.bySuffix ??= tableOf(layer.batch, (name) => name.slice(1).map((_, i) => name.slice(i + 1)));
    return layer.batch.bySuffix.get(key)?.map((entry) => within(layer, entry)) ?? [];
  });
  return qualified.sort((a, b) => compareNames(a.atoms, b.atoms));
}

function layersOf(root: Node): readonly Layer[] {
  const known = layersOfNode.get(root);
  if (known) return known;
  const layers: Layer[] = [];
  let entries: Entry[] = [];
  const flush = (): void => {
    if (entries.length > 0) addLayer(layers, layerOf(entries));
    entries = [];
  };
  walk(root, IDENTITY, { style: NO_STYLE, prefix: [] as Atoms }, (node, matrix, state) => {
    if (!(node.holds & NAMES)) return undefined;
    const { style, prefix } = state;
    const reusable = prefix.length === 0 && layersOfNode.get(node);
    if (reusable) {
      flush();
      for (const layer of reusable) addLayer(layers, within({ matrix, style }, layer));
      return undefined;
    }
    if (node.kind === "style") return { prefix, style: inherit(style, node.detail, matrix) };
    if (node.kind === "qualify") return { style, prefix: prefix.concat(node.detail) };
    if (node.kind === "name") {
      const { atoms, point } = node.detail;
      const place = point ? multiply(matrix, shift(point.x, point.y)) : matrix;
      entries.push({ atoms: prefix.concat(atoms), node: point ? POINT : node, matrix: place, style });
    }
    return state;
  });
  flush();
  const result = layers.length > MOST_LAYERS ? [layerOf(layers.flatMap(placedEntries))] : layers;
  layersOfNode.set(root, result);
  return result;
}

function addLayer(layers: Layer[], layer: Layer): void {
  for (let last = layers.at(-1); last; last = layers.at(-1)) {
    const ratio = last.batch.entries.length / layer.batch.entries.length;
    if (ratio <= 1 / 2 || ratio >= 2) break;
    layer = layerOf([layers.pop()!, layer].flatMap(placedEntries));
  }
  layers.push(layer);
}

const layerOf = (entries: readonly Entry[]): Layer => ({ batch: { entries }, matrix: IDENTITY, style: NO_STYLE });
const placedEntries = (layer: Layer): Entry[] => layer.batch.entries.map((entry) => within(layer, entry));

function within<T extends Context>({ matrix, style }: Context, inner: T): T {
  if (matrix === IDENTITY && style === NO_STYLE) return inner;
  return { ...inner, matrix: multiply(matrix, inner.matrix), style: inherit(style, inner.style, matrix) };
}

function tableOf({ entries }: Batch, namesOf: (name: Atoms) => Atoms[]): Map<string, Entry[]> {
  const table = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const key of namesOf(entry.atoms).map(keyOf)) {
      if (!table.get(key)?.push(entry)) table.set(key, [entry]);
    }
  }
  return table;
}

function compareNames(a: Atoms, b: Atoms): number {
  const i = a.findIndex((atom, k) => atom !== b[k]);
  if (i < 0 || i >= b.length) return a.length - b.length;
  if (typeof a[i] !== typeof b[i]) return typeof a[i] === "number" ? -1 : 1;
  return a[i]! < b[i]! ? -1 : 1;
}
