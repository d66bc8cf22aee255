/** The build sets this variable to a use of a script, and tries that use once, so that V8 compiles what it calls. */
export const SAVES_BYTECODE = "LIT_DIAGRAMS_SAVES_BYTECODE";
