import { type Drawing, layOut } from "./layout.ts";
import type { Definitions } from "./script/definitions.ts";
import { ScriptFault } from "./script/fault.ts";
import { parseScript } from "./script/parse.ts";
import type { Origins } from "./script/scanner.ts";

const MOST_FAULTS = 20;

export interface Compiled {
  drawings: Drawing[];
  faults: ScriptFault[];
}

/**
 * Reads a script, adding to `definitions`. Nothing depends on a drawing, so reading goes on after a fault in one;
 * after any other fault, more would only be its echoes.
 */
export function compileScript(text: string, origins: Origins, definitions: Definitions): Compiled {
  const drawings: Drawing[] = [];
  const faults: ScriptFault[] = [];
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof ScriptFault)) throw error;
      faults.push(error);
    }
  };
  attempt(() => {
    for (const statement of parseScript(text, origins)) {
      if (statement.kind === "draw") attempt(() => drawings.push(layOut(statement, definitions)));
      else definitions.define(statement);
      if (faults.length === MOST_FAULTS) return;
    }
  });
  return { drawings, faults };
}
