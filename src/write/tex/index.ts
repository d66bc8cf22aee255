export { writeLatex } from "./article.ts";
export { writeBeamer } from "./beamer.ts";
