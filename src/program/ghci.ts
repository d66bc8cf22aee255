// Answers the \eval and \perform of a Haskell document, with one run of GHCi for each file that asks.

import { dirname, resolve } from "node:path";
import type { VFile } from "vfile";
import type { Query } from "../document/latex-syntax.ts";
import { fail } from "../document/messages.ts";
import { delayOf, killGroup, spawnGroup } from "../node/process-group.ts";
import { reasonOf } from "../scene/system-errors.ts";
import { DEFAULT_TIMEOUT_SECONDS, MOST_PRINTED } from "./limits.ts";
import { pathOf } from "./module/document-module.ts";
import { ownFile } from "./own-package.ts";

const MARK = "\u0001lit-diagrams\u0001";
const FAULT = /^(?:(.*?):(\d+):(\d+)[-\d]*|<no location info>): error:?|^\*\*\* Exception:/m;

export interface GhciOptions {
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
}

/** What `%options` says, where that starts GHCi. Our own command stands in for lhs2TeX as its preprocessor. */
function commandOf(options: string): string[] {
  const words = (options.match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => word.replaceAll('"', ""));
  if (words.length === 0 || /hugs/.test(words[0] ?? "")) return ["ghci"];
  return words.map((word) => word.replace(/^(-pgmL)?lhs2TeX$/i, (_, flag = "") => flag + ownFile("dist/cli.cjs")));
}

/** As under lhs2TeX, a chapter's queries see the chapter's code. Those of a file with none see the document's. */
function moduleFor({ place }: Query, file: VFile): string {
  const holdsCode = /^(>|\\begin\{code\})/m.test(file.data.sources?.get(place.file) ?? "");
  return holdsCode && place.file.endsWith(".lhs") ? resolve(file.cwd, place.file) : pathOf(file);
}

export async function askGhci(queries: Query[], file: VFile, limits: GhciOptions): Promise<string[]> {
  const modules = queries.map((query) => moduleFor(query, file));
  const answers = new Map<string, string[]>();
  for (const path of new Set(modules)) {
    const own = queries.filter((_, index) => modules[index] === path);
    answers.set(path, await askModule(path, own, file, limits));
  }
  return modules.map((path) => answers.get(path)?.shift() ?? "");
}

async function askModule(path: string, queries: Query[], file: VFile, limits: GhciOptions): Promise<string[]> {
  const [first] = queries as [Query];
  const [program = "", ...options] = commandOf(first.options);
  const own = /^ghci?\b/.test(program) ? ["-v0", "-w", "-ignore-dot-ghci", "-fdiagnostics-color=never"] : [];
  const mark = ["stdout", "stderr"].map(
    (stream) => `System.IO.hPutStr System.IO.${stream} ${JSON.stringify(MARK).replaceAll("\\u0001", "\\1\\&")}`,
  );
  const script = [
    ':set prompt ""',
    ...mark,
    ...queries.flatMap(({ code }) => [code.replace(/\s*\n\s*/g, " "), ...mark]),
  ];
  const seconds = limits.timeout ?? DEFAULT_TIMEOUT_SECONDS;
  const { printed, errors, ending } = await run(
    [program, ...options, ...own, path],
    script,
    dirname(pathOf(file)),
    seconds,
    limits.signal,
  ).catch((error) => {
    if (limits.signal?.aborted) throw error;
    const cause =
      error.code === "ENOENT"
        ? "which is not installed; install GHC"
        : `which cannot start: ${reasonOf(error)}; mend that`;
    return fail(file, `\\${first.command} needs ${program}, ${cause}, or give --no-exec`, first.place);
  });
  const [answers, complaints] = [printed.split(MARK), errors.split(MARK)];
  for (const [index, text] of complaints.entries()) {
    const found = FAULT.exec(text);
    if (!found) continue;
    const [whole, name, line, column] = found;
    const query = queries[index - 1];
    const [said = ""] = text
      .slice(found.index + (name === undefined && whole.startsWith("*") ? 4 : whole.length))
      .split(/\n\s*\d* \|$|\n\n/m);
    const isInSource = name !== undefined && name !== "<interactive>" && !query;
    const place = isInSource
      ? {
          file: name === pathOf(file) ? (file.path ?? name) : name === path ? first.place.file : name,
          line: Number(line),
          column: Number(column),
        }
      : (query ?? first).place;
    fail(
      file,
      `GHCi: ${said
        .replace(/\[GHC-\d+\]|•/g, "")
        .replace(/\s+/g, " ")
        .trim()}`,
      place,
    );
  }
  if (answers.length < queries.length + 2) {
    const query = queries[Math.max(0, answers.length - 2)] ?? first;
    const why = {
      timedOut: `was still running after ${seconds} s; look for an endless loop, or raise --timeout`,
      tooLong: `prints more than ${MOST_PRINTED} characters`,
      ended: `ended ${program}${complaints.at(-1)?.trim() ? `: ${complaints.at(-1)?.trim().split("\n")[0]}` : ""}`,
    };
    fail(file, `this \\${query.command} ${why[ending]}`, query.place);
  }
  return answers.slice(1, -1).map((answer) => answer.trim());
}

interface Transcript {
  printed: string;
  errors: string;
  ending: "ended" | "timedOut" | "tooLong";
}

function run(
  [program = "", ...args]: string[],
  script: string[],
  cwd: string,
  seconds: number,
  signal?: AbortSignal,
): Promise<Transcript> {
  const child = spawnGroup(program, args, { cwd, env: { LC_ALL: "C.UTF-8", ...process.env } });
  const transcript: Transcript = { printed: "", errors: "", ending: "ended" };
  const stop = (ending: Transcript["ending"]): void => {
    transcript.ending = ending;
    killGroup(child);
  };
  for (const [stream, key] of [
    [child.stdout, "printed"],
    [child.stderr, "errors"],
  ] as const) {
    stream?.setEncoding("utf8").on("data", (text: string) => {
      transcript[key] += text;
      if (transcript[key].length > MOST_PRINTED) stop("tooLong");
    });
  }
  const timer = setTimeout(stop, delayOf(seconds), "timedOut");
  const abort = (): void => stop("ended");
  signal?.addEventListener("abort", abort);
  child.stdin?.on("error", () => {}).end(`${script.join("\n")}\n`);
  return new Promise<Transcript>((resolve, reject) => {
    child.on("error", reject).on("close", () => (signal?.aborted ? reject(signal.reason) : resolve(transcript)));
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  });
}
