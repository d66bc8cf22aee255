/** A fault in how a program was called, not in the program: it is shown without a source line, and exits with 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
