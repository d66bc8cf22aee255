import type { Root } from "mdast";
import type { VFile } from "vfile";
import { hsep, mconcat } from "../diagram/layout/combine.ts";
import { warn } from "../document/messages.ts";
import { type Place, placeOf } from "../document/place.ts";
import type { Chunk } from "../document/syntax.ts";
import { Macros } from "../document/tex-macros/macros.ts";
import { paletteOf } from "../scene/xcolor.ts";
import { compileScript } from "../strings/compile.ts";
import type { Drawing } from "../strings/layout.ts";
import { EM } from "../strings/options.ts";
import { type Setting, toDiagram } from "../strings/picture/draw.ts";
import { setLabel } from "../strings/picture/label.ts";
import { Definitions } from "../strings/script/definitions.ts";
import { ScriptFault } from "../strings/script/fault.ts";
import { texIn } from "./document-setting.ts";
import { failWith } from "./faults/script-faults.ts";
import { fitInto } from "./fit.ts";
import { type Room, roomFor } from "./room.ts";

const GAP = { bare: 3 * EM, aroundSign: 1.2 * EM };

/** Gives each `tikzsd` fence that draws anything its figure. No code of the author's runs. */
export function drawStringFigures(chunks: Chunk[], tree: Root, file: VFile, room: Room): void {
  const definitions = new Definitions();
  const setting = settingOf(tree, file);
  for (const chunk of chunks) {
    const origins = (line: number): Place => chunk.origins[line] ?? placeOf(chunk, file);
    const { drawings, faults } = compileScript(chunk.value, origins, definitions);
    failWith(faults, file);
    if (drawings.length === 0) continue;
    try {
      setFigure(chunk, drawings, placeOf(chunk, file), setting, room);
    } catch (error) {
      if (!(error instanceof ScriptFault)) throw error;
      failWith([error], file);
    }
  }
}

function setFigure(chunk: Chunk, drawings: Drawing[], at: Place, setting: Setting, room: Room): void {
  const { options } = chunk;
  const diagrams = drawings.map((drawing) => toDiagram(drawing, setting));
  const sign = setLabel({ text: options.between ?? "", at }, setting.expand);
  const row = sign ? diagrams.flatMap((diagram) => [sign, diagram]).slice(1) : diagrams;
  const isSequence = Boolean(options.incremental);
  const pictures = isSequence ? diagrams : [hsep(sign ? GAP.aroundSign : GAP.bare, row)];
  // Writers size a figure by its text, and would let one without any fill the page.
  if (!options.width && !options.height && !drawings.some(hasLabel)) {
    options.height = { unit: "bp", value: mconcat(pictures).height };
  }
  const scenes = fitInto(pictures, roomFor(options, room));
  for (const reason of new Set(scenes.flatMap((scene) => scene.warnings))) setting.warn(reason, at);
  chunk.results = { scenes, isSequence };
}

const hasLabel = ({ wires, nodes }: Drawing): boolean =>
  wires.some(({ functor }) => functor.label.text) || nodes.some(({ transformation }) => transformation.label.text);

function settingOf(tree: Root, file: VFile): Setting {
  const tex = texIn(tree);
  const macros = new Macros(tex);
  // A definition's options are read again for each string or node that uses it.
  const said = new Set<string>();
  return {
    expand: (label) => macros.expand(label),
    palette: paletteOf(tex),
    warn(reason, at) {
      const key = JSON.stringify([reason, at]);
      if (!said.has(key)) warn(file, reason, at);
      said.add(key);
    },
  };
}
