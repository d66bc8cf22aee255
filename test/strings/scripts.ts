import { compileScript } from "../../src/strings/compile.ts";
import { Definitions } from "../../src/strings/script/definitions.ts";

/** One line, so that what a test adds starts at line 2. */
export const ADJUNCTION = String.raw`define category C "$C$" define category D "$D$"
  define functor F "$F$" source: C target: D
  define functor G "$G$" source: D target: C
  define functor T "$T$" source: C target: C
  define natural transformation unit "$\eta$" source: C \\ target: F & G \\ shape: utriangle
  define natural transformation counit "$\epsilon$" source: G & F \\ target: D \\ shape: btriangle
  define natural transformation mu "$\mu$" source: T & T \\ target: T \\`.replaceAll("\n", " ");

export const ZIGZAG = String.raw`f: & & F \\ n: unit & \\ f: F & G & F \\ n: & counit \\ f: F \\`;

export const compile = (text) =>
  compileScript(text, (line) => ({ file: "a.tzsd", line: line + 1, column: 1 }), new Definitions());

export function drawingOf(script, definitions = ADJUNCTION) {
  const { drawings, faults } = compile(`${definitions}\n${script}`);
  if (faults.length > 0) throw faults[0];
  return drawings[0];
}

export const coloured = (definitions) =>
  definitions.replace('"$C$"', '"$C$" [fill=red]').replace('"$D$"', '"$D$" [fill=blue]');
