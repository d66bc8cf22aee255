// The little that we use of Citation.js, which has no types of its own.
declare module "@citation-js/core" {
  export const plugins: {
    input: { data(input: unknown, type: string): unknown };
    config: { get(plugin: "@bibtex"): { parse: { sentenceCase: "english" | "never" } } };
  };
}
declare module "@citation-js/plugin-bibtex" {}
