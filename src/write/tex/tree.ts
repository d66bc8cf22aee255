export { descendants } from "../nodes.ts";
