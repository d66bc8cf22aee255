// A dynamic import of the package itself would bundle every one of its grammars.
export { createLowlight } from "lowlight";
