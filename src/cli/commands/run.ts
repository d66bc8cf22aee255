import { resolve } from "node:path";
import { parseArgs } from "node:util";
import type { VFile } from "vfile";
import { startEsbuild } from "../../program/bundle/esbuild.ts";
import type { Program } from "../../program/run.ts";
import type { ImportModule } from "../../program/runner/hooks.ts";
import type { ReadOptions } from "../../weave/options.ts";
import { onlyFile, parseArguments, READ_FLAGS, readOptions } from "../arguments.ts";
import { readInput } from "../input.ts";
import { inputsOf } from "../output/save.ts";
import { exitCodeFor, isUsageError, reporting } from "../report.ts";

export const FLAGS = READ_FLAGS;

export async function runCommand(args: string[], importModule: ImportModule): Promise<number | undefined> {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const ownCount = (tokens.find((token) => token.kind === "positional")?.index ?? args.length) + 1;
  const parsed = parseArguments(args.slice(0, ownCount), FLAGS);
  if (!parsed) return 0;
  const path = onlyFile("run", parsed.positionals);
  startEsbuild();
  const file = await readInput(path, readOptions(parsed));
  return reporting(file, async () => {
    const program = await compile(file, readOptions(parsed), importModule);
    const [node = "", cli = ""] = process.argv;
    // What `mainWith` needs for --loop.
    process.env.LIT_DIAGRAMS_RUN = JSON.stringify({
      command: [cli, "run", ...args.slice(0, ownCount)],
      sources: inputsOf(file),
    });
    process.argv = [node, resolve(path), ...args.slice(ownCount)];
    // Only now, so that warnings about the document come before what the program prints.
    setImmediate(() => start(program, file));
  });
}

async function compile(file: VFile, options: ReadOptions, importModule: ImportModule): Promise<Program> {
  const { prepareProgram, scriptAsDocument } = await import("../../program/run.ts");
  const isScript = !options.from && /^\.[cm]?[jt]s$/.test(file.extname ?? "");
  // A script does not wait for the Markdown reader to load, unless it imports a document.
  const reading = (): Promise<typeof import("../../weave/read.ts")> => import("../../weave/read.ts");
  const tree = isScript ? scriptAsDocument(file) : await (await reading()).readCode(file, options);
  return prepareProgram(
    tree,
    file,
    async (path, importer) => (await reading()).importReader(options)(path, importer),
    importModule,
  );
}

function start(program: Program, file: VFile): void {
  let hasEnded = false;
  async function crash(thrown: unknown): Promise<void> {
    if (hasEnded) return;
    hasEnded = true;
    const code = isUsageError(thrown) ? exitCodeFor(thrown) : await reporting(file, () => program.blame(thrown));
    process.exit(code);
  }
  // A program may handle these itself, as it could under Node.
  const crashUnlessHandled = (event: string) => (thrown: unknown) =>
    void (process.listenerCount(event) === 1 && crash(thrown));
  for (const event of ["uncaughtException", "unhandledRejection"]) process.on(event, crashUnlessHandled(event));
  const stalled = (): Promise<void> => crash(new Error("this awaits a promise that never settles"));
  process.once("beforeExit", stalled);
  program.start(process.argv.slice(2)).then(() => process.off("beforeExit", stalled), crash);
}
