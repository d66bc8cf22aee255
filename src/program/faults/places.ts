import { relative } from "node:path";
import type { Place } from "../../document/place.ts";
import type { Module } from "../module/assemble.ts";

/** Where a position in one of a bundle's files is, for the author. `column` counts from 0. */
export function placeIn(modules: Map<string, Module>, path: string, line: number, column: number): Place | undefined {
  const module = modules.get(path);
  return module ? module.code.locate(line, column) : { file: relative(".", path), line, column: column + 1 };
}

export const showLine = ({ file, line }: Place): string => `${file}:${line}`;
