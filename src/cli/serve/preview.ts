import { setTimeout as sleep } from "node:timers/promises";
import { VFile } from "vfile";
import { isMessage } from "../../document/messages.ts";
import { prepareRunner } from "../../program/runner/spawn.ts";
import { LastParse } from "../../read/markdown/last-parse.ts";
import { explained } from "../../scene/system-errors.ts";
import { formatMessage } from "../../weave/format-message.ts";
import { FORMATS, type Format } from "../../weave/formats.ts";
import type { WeaveOptions } from "../../weave/options.ts";
import { weave } from "../../weave/weave.ts";
import { readInput } from "../input.ts";
import { type Attempt, keepBuilding } from "../keep-building.ts";
import { inputsOf } from "../output/save.ts";
import { type Edit, editedSlides, editsBetween, nameFrames, type Sources } from "./edits.ts";
import { LastRun } from "./last-run.ts";
import type { PreviewServer } from "./server.ts";

/** After this long, the page says what is running. */
const PATIENCE_MS = 1000;
/** Whatever can wait does so until the browser has had its turn. */
const REDRAWING_MS = 80;
/** A save starts by emptying the file. Showing that would lose the place in the deck. */
const SAVING_MS = 250;

const forBrowsers = (format: Format): Format => (FORMATS[format].isDeck ? "revealjs" : "html");

/** One weave. It has a page or a fault. */
interface Weaving {
  file: VFile;
  page?: string;
  fault?: string;
  /** The ids of the slides whose source differs from that of the page on show. */
  edited: string[];
  /** Whether it took the last run's results or the last parse's blocks. It then ran nothing. */
  isDraft: boolean;
}

/** Weaves a document for the server whenever it changes. No fault ends this: each is shown, and the next save awaited. */
export function preview(input: string, options: WeaveOptions, server: PreviewServer): void {
  const lastRun = new LastRun();
  const lastParse = new LastParse();
  let shownSources: Sources = new Map();
  let lastReport = "";

  async function rebuild(signal: AbortSignal): Promise<Attempt> {
    const first = await weaveOnce(signal, true);
    if (first.isDraft && first.page !== undefined) {
      server.show(first.page, { edited: first.edited });
      shownSources = first.file.data.sources ?? shownSources;
      await sleep(REDRAWING_MS, undefined, { signal }).catch(() => {});
    }
    const last = first.isDraft && !signal.aborted ? await weaveOnce(signal, false) : first;
    // Results that differ by chance are no reason to leave the slide that was edited.
    if (!signal.aborted) present(last, first.isDraft && last.edited.length === 0 ? undefined : last.edited);
    if (options.exec) setTimeout(() => prepareRunner({ warmsLibrary: true }), first.isDraft ? 0 : REDRAWING_MS);
    // A draft has not learnt what the program depends on, any more than a weave that failed.
    return { exitCode: last.fault || last.isDraft ? 1 : 0, inputs: inputsOf(last.file), filesRead: lastRun.filesRead };
  }

  async function weaveOnce(signal: AbortSignal, mayBeDraft: boolean): Promise<Weaving> {
    const weaving: Weaving = { file: new VFile({ path: input }), edited: [], isDraft: false };
    const edits = (): Edit[] => editsBetween(shownSources, weaving.file.data.sources ?? new Map());
    let running = input;
    const timer = setInterval(() => server.tell({ kind: "busy", text: `running ${running}` }), PATIENCE_MS);
    lastParse.startReading({ mayGuess: mayBeDraft });
    try {
      weaving.file = await readInput(input, options);
      if (String(weaving.file) === "") await sleep(SAVING_MS, undefined, { signal });
      weaving.file.data.lastParse = lastParse;
      const woven = await weave(weaving.file, {
        ...options,
        substitute: forBrowsers,
        signal,
        onProgress(_done, _total, place) {
          running = `${place.file}:${place.line}`;
        },
        async evaluate(...program) {
          // With no edit in the document, it is a file of the program's that has changed.
          const recalled = mayBeDraft && edits().length > 0 ? lastRun.recall(...program) : undefined;
          weaving.isDraft = recalled !== undefined;
          if (!recalled && lastParse.hasGuessed) throw new Error("code is run only after a whole parse");
          return recalled ?? lastRun.run(...program);
        },
        beforeWriting(tree) {
          nameFrames(tree);
          weaving.edited = editedSlides(tree, weaving.file, edits());
        },
      });
      weaving.page = String(woven);
    } catch (error) {
      weaving.fault = isMessage(error)
        ? formatMessage(error, weaving.file)
        : `${error instanceof Error ? explained(error) : error}\n`;
    }
    clearInterval(timer);
    weaving.isDraft ||= lastParse.hasGuessed;
    return weaving;
  }

  function present({ file, page, fault }: Weaving, edited: string[] | undefined): void {
    const messages = [...new Set(file.messages.map((message) => formatMessage(message, file)))];
    if (page === undefined) server.tell({ kind: "fault", text: fault?.trimEnd() ?? "" });
    else {
      server.show(page, { edited, warnings: messages });
      shownSources = file.data.sources ?? shownSources;
    }
    const text = [...new Set([...messages, fault ?? ""])].join("");
    if (text !== lastReport) process.stderr.write(text || `${input}: no faults now\n`);
    lastReport = text;
  }

  keepBuilding([input], rebuild);
}
