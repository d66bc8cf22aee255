import { TOO_MANY_COPIES } from "../../../scene/drawing.ts";
import { memo } from "../../../scene/memo.ts";
import { pathDataOf } from "./geometry.ts";
import { LimitError, requireWithin } from "./limits.ts";
import type { SvgFile } from "./svg-file.ts";
import { fractionOf, numbersIn } from "./values.ts";
import type { Element } from "./xml.ts";

/** Ten times the limit on elements. Short of this, a file may be a real plot, which another renderer can draw. */
const HOPELESS = 5_000_000;
const PLACES = ["marker-start", "marker-mid", "marker-end"];
const CONTAINERS = new Set(["svg", "g", "a", "symbol", "marker"]);
const SHAPES = new Set(["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"]);

type Markers = readonly (Element | undefined)[];

/**
 * Counts the elements that markers would draw, without drawing them, since markers that have markers multiply.
 * What it cannot tell, it leaves out of the count, for the budget to catch.
 */
export function refuseEndlessMarkers(file: SvgFile, byId: ReadonlyMap<string, Element>): void {
  const declared = memo(Infinity, (element: Element) => new Map(file.declarations.get(element)));
  const vertices = memo(Infinity, countVertices);
  const open = new Set<Element>();
  let visited = 0;

  const markersOf = (element: Element, inherited: Markers): Markers =>
    PLACES.map((place, index) => {
      const value = declared(element).get(place);
      const marker = byId.get(/^\s*url\(["']?#([^)"']*)/.exec(value ?? "")?.[1] ?? "");
      return value === undefined ? inherited[index] : marker?.name === "marker" ? marker : undefined;
    });
  const atHome: (element: Element) => Markers = memo(Infinity, ({ parent }: Element) =>
    parent ? markersOf(parent, atHome(parent)) : [],
  );
  const inMarker = memo(Infinity, (marker: Element) => count(marker, atHome(marker)));

  function count(element: Element, inherited: Markers): number {
    const { name, attributes, children } = element;
    const isDrawn = name === "use" || SHAPES.has(name) || CONTAINERS.has(name);
    if (!isDrawn || open.has(element) || mayBeHidden(element, declared(element))) return 0;
    requireWithin("elements", ++visited);
    requireWithin("levels of nesting", open.add(element).size);
    const markers = markersOf(element, inherited);
    const original = name === "use" ? byId.get(attributes.href?.slice(1) ?? "") : undefined;
    let total = original && original.name !== "marker" ? 1 + count(original, markers) : 1;
    for (const child of CONTAINERS.has(name) ? children : []) {
      if (child.name !== "marker" && child.name !== "symbol") total += count(child, markers);
    }
    for (const [index, marker] of markers.entries()) {
      if (!marker || open.has(marker) || !/path|line|poly/.test(name)) continue;
      const copies = PLACES[index] === "marker-mid" ? vertices(element) - 2 : 1;
      if (copies > 0) total += copies * inMarker(marker);
    }
    open.delete(element);
    return total;
  }

  const total = count(file.root, []);
  if (total > HOPELESS) throw Object.assign(new LimitError("elements"), { code: TOO_MANY_COPIES });
  requireWithin("elements", total);
}

function mayBeHidden({ attributes }: Element, declared: ReadonlyMap<string, string>): boolean {
  const { systemLanguage, requiredExtensions, markerWidth = "1", markerHeight = "1" } = attributes;
  return (
    declared.get("display") === "none" ||
    (declared.get("visibility") ?? "visible") !== "visible" ||
    fractionOf(declared.get("opacity")) === 0 ||
    (systemLanguage ?? requiredExtensions) !== undefined ||
    !(Number.parseFloat(markerWidth) > 0 && Number.parseFloat(markerHeight) > 0)
  );
}

function countVertices(element: Element): number {
  const { name, attributes } = element;
  if (name.startsWith("poly")) return numbersIn(attributes.points).length >> 1;
  if (name === "line") return 2;
  const { outline, withinArcs } = pathDataOf(element);
  return outline.verbs.length - withinArcs.size;
}
