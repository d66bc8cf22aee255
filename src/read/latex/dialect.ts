import { extname } from "node:path";
import type { Dialect } from "./reading.ts";

const DIALECTS = new Map<string, Dialect>([
  [".tex", { isLiterate: false, language: "ts" }],
  [".ltx", { isLiterate: false, language: "ts" }],
  [".latex", { isLiterate: false, language: "ts" }],
  [".lts", { isLiterate: true, language: "ts" }],
  [".lhs", { isLiterate: true, language: "haskell" }],
  [".lagda", { isLiterate: true, language: "agda" }],
]);

export const dialectOf = (path: string): Dialect | undefined => DIALECTS.get(extname(path).toLowerCase());
