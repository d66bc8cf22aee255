import { writeFileSync } from "node:fs";

/** Writes the ES modules through which Node imports the parts of `dist/library.cjs`. */
export async function writeLibraryFronts(): Promise<void> {
  const { library } = await import(new URL("../../dist/load-library.js", import.meta.url).href);
  for (const [part, exported] of Object.entries<object>(library)) {
    const names = Object.keys(exported).join(", ");
    writeFileSync(
      `dist/${part}.js`,
      `import { library } from "./load-library.js";\nexport const { ${names} } = library.${part};\n`,
    );
  }
}
