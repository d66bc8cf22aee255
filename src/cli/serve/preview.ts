import { VFile } from "vfile";
import { prepareRunner } from "../../program/runner/spawn.ts";
import { explained } from "../../scene/system-errors.ts";
import { formatMessage } from "../../weave/format-message.ts";
import { FORMATS, type Format } from "../../weave/formats.ts";
import type { WeaveOptions } from "../../weave/options.ts";
import { weave } from "../../weave/weave.ts";
import { readInput } from "../input.ts";
import { type Attempt, keepBuilding } from "../keep-building.ts";
import { inputsOf } from "../output/save.ts";
import { isMessage } from "../report.ts";
import type { PreviewServer } from "./server.ts";

/** After this long, the page says what is running. */
const PATIENCE_MS = 1000;
/** The next program's process boots while the author is typing, but not before the browser has had its turn. */
const REDRAWING_MS = 80;

const forBrowsers = (format: Format): Format => (FORMATS[format].isDeck ? "revealjs" : "html");

/** Weaves a document for the server whenever it changes. No fault ends this: each is shown, and the next save awaited. */
export function preview(input: string, options: WeaveOptions, server: PreviewServer): void {
  let lastReport = "";

  async function rebuild(signal: AbortSignal): Promise<Attempt> {
    let file = new VFile({ path: input });
    let running = input;
    let fault: string | undefined;
    const timer = setInterval(() => server.tell({ kind: "busy", text: `running ${running}` }), PATIENCE_MS);
    try {
      file = await readInput(input, options);
      const onProgress: WeaveOptions["onProgress"] = (_done, _total, place) => {
        running = `${place.file}:${place.line}`;
      };
      server.show(String(await weave(file, { ...options, substitute: forBrowsers, signal, onProgress })));
    } catch (error) {
      fault = isMessage(error) ? formatMessage(error, file) : `${error instanceof Error ? explained(error) : error}\n`;
    }
    clearInterval(timer);
    if (!signal.aborted) report(file, fault);
    if (options.exec) setTimeout(() => prepareRunner({ warmsLibrary: true }), REDRAWING_MS);
    return { exitCode: fault ? 1 : 0, inputs: inputsOf(file) };
  }

  function report(file: VFile, fault: string | undefined): void {
    if (fault) server.tell({ kind: "fault", text: fault.trimEnd() });
    const messages = new Set([...file.messages.map((message) => formatMessage(message, file)), fault ?? ""]);
    const text = [...messages].join("");
    if (text !== lastReport) process.stderr.write(text || `${input}: no faults now\n`);
    lastReport = text;
  }

  keepBuilding([input], rebuild);
}
