import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { VFile } from "vfile";
import { fail, rememberSource, warn } from "../../document/messages.ts";
import { nameOf } from "../../document/place.ts";
import { UsageError } from "../../node/usage-error.ts";
import { failWith } from "../../program/faults/script-faults.ts";
import { compileScript } from "../../strings/compile.ts";
import type { Drawing } from "../../strings/layout.ts";
import { Definitions } from "../../strings/script/definitions.ts";
import { lineName } from "../../strings/script/fault.ts";
import type { Word } from "../../strings/script/scanner.ts";
import { toTikz } from "../../strings/tikz/write.ts";
import { parseArguments, READ_FLAGS } from "../arguments.ts";
import { readInput } from "../input.ts";
import { checkNotInput, inputsOf, prepareOutput } from "../output/save.ts";
import { writeIfChanged } from "../output/written-files.ts";
import { reporting } from "../report.ts";

export const FLAGS = { help: READ_FLAGS.help, version: READ_FLAGS.version };

export async function stringsCommand(args: string[]): Promise<number> {
  const parsed = parseArguments(args, FLAGS);
  if (!parsed) return 0;
  if (parsed.positionals.length === 0) throw new UsageError("strings takes tikzsd scripts; see lit-diagrams --help");
  const scripts = await Promise.all(parsed.positionals.map((path) => readInput(path)));
  const log = new VFile();
  return reporting(log, async () => {
    const outputs = outputsOf(drawingsOf(scripts, log), log);
    const targets = outputs.map(({ target }) => target);
    checkTargets(targets, scripts.flatMap(inputsOf), log);
    for (const { target, tikz } of outputs) writeIfChanged(target.text, tikz);
  });
}

function drawingsOf(scripts: VFile[], log: VFile): Drawing[] {
  const definitions = new Definitions();
  return scripts.flatMap((script) => {
    const [file, text] = [nameOf(script), String(script)];
    rememberSource(log, file, text);
    log.messages.push(...script.messages);
    const { drawings, faults } = compileScript(text, (line) => ({ file, line: line + 1, column: 1 }), definitions);
    failWith(faults, log);
    return drawings;
  });
}

interface Output {
  target: Word;
  tikz: string;
}

function outputsOf(drawings: Drawing[], log: VFile): Output[] {
  const byPath = new Map<string, Output>();
  for (const drawing of drawings) {
    const target = drawing.target ?? fail(log, "name the file to write, as in draw unit.tex", drawing.at);
    const earlier = byPath.get(resolve(target.text))?.target.at;
    if (earlier)
      warn(log, `this replaces the drawing of "${target.text}" at ${lineName(earlier, target.at)}`, target.at);
    byPath.set(resolve(target.text), { target, tikz: toTikz(drawing) });
  }
  return [...byPath.values()];
}

function checkTargets(targets: Word[], inputs: string[], log: VFile): void {
  for (const { text: path, at } of targets) {
    try {
      if (existsSync(path)) checkNotInput(path, inputs);
    } catch {
      fail(log, `${path} is one of the scripts; draw to another file`, at);
    }
  }
  for (const { text: path, at } of targets) {
    try {
      prepareOutput(path);
    } catch (error) {
      fail(log, (error as Error).message, at);
    }
  }
}
