export * from "./charts/index.ts";
export * from "./diagram/animation/index.ts";
export type { ArrowOptions, PartStyle } from "./diagram/arrows/arrow-options.ts";
export { arrow, arrowAt, arrowBetween, arrowFromLocatedTrail, arrowV } from "./diagram/arrows/arrows.ts";
export type { ArrowTip } from "./diagram/arrows/tips.ts";
export type { Monoid } from "./diagram/core/query.ts";
export { Diagram, LocatedTrail, mempty, Path, Shape, Trail } from "./diagram/diagram.ts";
export { image, type LoadedImage } from "./diagram/image.ts";
export { iterateN } from "./diagram/iterate.ts";
export { boundingRect } from "./diagram/layout/bounding-rect.ts";
export {
  atPoints,
  type CatOptions,
  cat,
  composeAligned,
  hcat,
  hsep,
  mconcat,
  position,
  vcat,
  vsep,
} from "./diagram/layout/combine.ts";
export type { GuideOptions } from "./diagram/layout/guides.ts";
export { phantom, pointDiagram, strut, strutX, strutY } from "./diagram/layout/struts.ts";
export { gridCat, type TableOptions, table } from "./diagram/layout/table.ts";
export { renderTree, type SparseTree, type Tree, type TreeOptions } from "./diagram/layout/tree.ts";
export type { Name } from "./diagram/names/name.ts";
export { Subdiagram } from "./diagram/names/subdiagram.ts";
export { difference, exclusion, intersection, union } from "./diagram/paths/booleans.ts";
export {
  emptyTrail,
  toPath,
  trailFromOffsets,
  trailFromSegments,
  trailFromVertices,
} from "./diagram/paths/constructors.ts";
export type { AdjustOptions } from "./diagram/paths/curved.ts";
export { intersectPoints } from "./diagram/paths/intersect-points.ts";
export type { StrokeOptions } from "./diagram/paths/path.ts";
export type { PathLike } from "./diagram/paths/path-like.ts";
export { pathFromSvg } from "./diagram/paths/svg-path.ts";
export { bspline, cubicSpline, fromOffsets, fromSegments, fromVertices, hrule, vrule } from "./diagram/shapes/lines.ts";
export {
  decagon,
  dodecagon,
  eqTriangle,
  hendecagon,
  heptagon,
  hexagon,
  nonagon,
  octagon,
  type PolygonOptions,
  pentagon,
  polygon,
  regPoly,
  star,
  triangle,
} from "./diagram/shapes/polygons.ts";
export { type CornerRadii, rect, roundedRect, square, unitSquare } from "./diagram/shapes/rectangles.ts";
export {
  annularWedge,
  arc,
  arcBetween,
  arcCCW,
  arcCW,
  circle,
  ellipse,
  ellipseXY,
  unitCircle,
  wedge,
} from "./diagram/shapes/round.ts";
export {
  Gradient,
  type GradientStop,
  mkLinearGradient,
  mkRadialGradient,
  type Spread,
} from "./diagram/style/gradient.ts";
export { global, local, Measure, type MeasureLike, normalized, output } from "./diagram/style/measure.ts";
export { blend, darken, lighten, sRGB, withOpacity } from "./diagram/style/mixing.ts";
export { svgImage } from "./diagram/svg/svg-image.ts";
export * from "./diagram/text/index.ts";
export * from "./diagram/three/index.ts";
export { Angle, deg, fullTurn, halfTurn, quarterTurn, rad, tau, turn } from "./geometry/angle.ts";
export type { Bounded } from "./geometry/bounded.ts";
export { BoundingBox, boundingBox, centerPoint, emptyBox, fromCorners, fromPoints } from "./geometry/box.ts";
export {
  type Deformation,
  facingX,
  facingY,
  parallelX0,
  parallelY0,
  perspectiveX1,
  perspectiveY1,
} from "./geometry/deform.ts";
export { convexHull2D } from "./geometry/hull.ts";
export type { ExpandOptions, OffsetOptions } from "./geometry/offset.ts";
export type { FillRule } from "./geometry/outline.ts";
export { bezier3, Segment, straight } from "./geometry/segment.ts";
export { Transformation } from "./geometry/transformable.ts";
export {
  boxTransform,
  fromMatrix,
  reflectionX,
  reflectionY,
  rotation,
  scaling,
  scalingX,
  scalingY,
  shearingX,
  shearingY,
  translation,
  translationX,
  translationY,
} from "./geometry/transformations.ts";
export {
  angleBetween,
  angleV,
  centroid,
  type Direction,
  origin,
  p2,
  r2,
  signedAngleBetween,
  unit_X,
  unit_Y,
  unitX,
  unitY,
  Vector,
  type VectorLike,
} from "./geometry/vector.ts";
export * from "./render.ts";
