export { type Camera, type CameraOptions, orthographicCamera, perspectiveCamera } from "./camera.ts";
export { type Diagram3, mconcat3, type ProjectOptions } from "./diagram3.ts";
export { arrowBetween3, curve3, fromVertices3, label3 } from "./lines.ts";
export {
  cone,
  cuboid,
  cylinder,
  frustum,
  polyhedron,
  type RoundOptions,
  type SurfaceOptions,
  sphere,
  surface,
} from "./solids.ts";
export {
  aboutX,
  aboutY,
  aboutZ,
  rotationAbout,
  scaling3,
  type Transformation3,
  translation3,
} from "./transformation3.ts";
export { p3, r3, type Vector3, type Vector3Like } from "./vector3.ts";
