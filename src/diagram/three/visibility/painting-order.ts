import { areaVector, type Vector3 } from "../vector3.ts";
import { stronglyConnected } from "./components.ts";
import { depthInside, type Facet, heightAbove, indexByBox, keepPositive, tolerance } from "./facet.ts";

/**
 * Orders facets so that painting them in turn is right at every point of the picture.
 * Each comes after those that it covers. Only facets that pierce one another, or overlap in a cycle, are cut.
 */
export function paintingOrder<Paint>(facets: readonly Facet<Paint>[]): Facet<Paint>[] {
  const ordered: Facet<Paint>[] = [];
  const tangles = untangle(facets).reverse();
  for (let tangle = tangles.pop(); tangle; tangle = tangles.pop()) {
    if (tangle.length === 1) ordered.push(tangle[0]!);
    else for (const part of cutByLargest(tangle).reverse()) tangles.push(part);
  }
  return ordered;
}

/** Groups of facets in painting order. A group of several has no order of its own. */
function untangle<Paint>(facets: readonly Facet<Paint>[]): Facet<Paint>[][] {
  const near = indexByBox(facets.map((facet) => facet.corners));
  const covered: number[][] = facets.map(() => []);
  for (const [i, a] of facets.entries()) {
    for (const j of near(a.corners)) {
      if (j <= i) continue;
      const b = facets[j]!;
      if (liesOutside(a, b) || liesOutside(b, a)) continue;
      const heights = overlap(a, b).map((point) => heightAbove(b, point));
      if (heights.length < 3) continue;
      const isAbove = heights.some((height) => height > tolerance);
      const isBelow = heights.some((height) => height < -tolerance);
      if (isAbove || (!isBelow && a.rank <= b.rank)) covered[i]!.push(j);
      if (isBelow || (!isAbove && a.rank > b.rank)) covered[j]!.push(i);
    }
  }
  return stronglyConnected(covered).map((component) => component.map((i) => facets[i]!));
}

/** Whether an edge of `b` keeps all of `a` out. Most neighbours are told apart by this, which allocates nothing. */
function liesOutside(a: Facet<unknown>, b: Facet<unknown>): boolean {
  for (let edge = 0; edge < b.corners.length; edge++) {
    let corner = 0;
    while (corner < a.corners.length && depthInside(b, edge, a.corners[corner]!) < tolerance) corner++;
    if (corner === a.corners.length) return true;
  }
  return false;
}

/** The part of `a` that shares its place in the picture with `b`. Merely touching does not count. */
function overlap(a: Facet<unknown>, b: Facet<unknown>): readonly Vector3[] {
  let shared = a.corners;
  for (let edge = 0; edge < b.corners.length && shared.length > 0; edge++) {
    shared = keepPositive(shared, (point) => depthInside(b, edge, point) - tolerance);
  }
  return shared;
}

/** One step of binary space partitioning: what is behind the largest facet's plane, in it, and in front. */
function cutByLargest<Paint>(tangle: readonly Facet<Paint>[]): Facet<Paint>[][] {
  const knife = tangle.reduce((largest, facet) => (facet.area > largest.area ? facet : largest));
  const behind: Facet<Paint>[] = [];
  const within: Facet<Paint>[] = [];
  const ahead: Facet<Paint>[] = [];
  const height = (point: Vector3): number => {
    const exact = heightAbove(knife, point);
    return Math.abs(exact) > tolerance ? exact : 0;
  };
  for (const facet of tangle) {
    const isAhead = facet.corners.some((corner) => height(corner) > 0);
    const isBehind = facet.corners.some((corner) => height(corner) < 0);
    if (facet === knife || (!isAhead && !isBehind)) within.push(facet);
    else if (isAhead && isBehind) {
      ahead.push(partOf(facet, height));
      behind.push(partOf(facet, (point) => -height(point)));
    } else (isAhead ? ahead : behind).push(facet);
  }
  within.sort((a, b) => b.rank - a.rank);
  return [...untangle(behind), ...within.map((facet) => [facet]), ...untangle(ahead)];
}

function partOf<Paint>(facet: Facet<Paint>, measure: (point: Vector3) => number): Facet<Paint> {
  const corners = keepPositive(facet.corners, measure);
  return { ...facet, corners, area: areaVector(corners).z };
}
