/** The paths that a program can import as literate documents. esbuild reads it too, so it has no flags. */
export const LITERATE_FILE = /\.(md|markdown|tex|lts)$/;
