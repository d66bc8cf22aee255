import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const LOAD = '("./load-library.cjs").library';

/** Writes the modules through which Node gets the parts of `dist/library.cjs`. */
export function writeLibraryFronts(): void {
  const { library } = createRequire(import.meta.url)("../../dist/load-library.cjs");
  for (const part of ["index", "node"]) {
    const names = Object.keys(library[part]).join(", ");
    // To import CommonJS, Node would first start a parser of its own.
    const lines = [
      'import { createRequire } from "node:module";',
      `export const { ${names} } = createRequire(import.meta.url)${LOAD}.${part};`,
    ];
    writeFileSync(`dist/${part}.js`, `${lines.join("\n")}\n`);
  }
  writeFileSync("dist/drawing.cjs", `module.exports = require${LOAD}.drawing;\n`);
}
