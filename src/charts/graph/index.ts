export { type CommutativeArrow, type CommutativeOptions, commutativeDiagram } from "./commutative.ts";
export type { EdgeOptions } from "./edge.ts";
export { type GraphEdge, type GraphOptions, graph } from "./graph.ts";
export { type NodeOptions, node } from "./node.ts";
