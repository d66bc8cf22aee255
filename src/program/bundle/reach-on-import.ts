// Imports run before any statement. So what one prints is told apart by marks that are imports themselves: one for
// the files that Node loads, which come first, and one for those in the bundle.
import type { Plugin } from "esbuild";
import { HOOKS } from "../runner/hooks.ts";

const [FOR_NODE, FOR_BUNDLE] = ["data:text/javascript,", "lit-diagrams-reach:"];

/** A negative mark stands for no statement. */
export const reachOnImport = (mark: number): string =>
  `;${[FOR_NODE, FOR_BUNDLE].map((scheme) => `import "${scheme}${HOOKS}.reach(${mark})";`).join("")}`;

export const importMarks: Plugin = {
  name: "import-marks",
  setup(build) {
    build.onResolve({ filter: new RegExp(`^(${FOR_NODE}|${FOR_BUNDLE})${HOOKS}`) }, ({ path }) =>
      path.startsWith(FOR_NODE)
        ? { path, external: true }
        : { path: path.slice(FOR_BUNDLE.length), namespace: "reach" },
    );
    build.onLoad({ filter: /./, namespace: "reach" }, ({ path }) => ({ contents: `${path}; export {};` }));
  },
};
