import { extname, resolve } from "node:path";
import { TYPST } from "../../document/settings/formats.ts";
import { UsageError } from "../../node/usage-error.ts";
import { formatsFor } from "../../weave/formats.ts";
import type { CodeOptions } from "../../write/literate-latex/code.ts";
import { EXEC_FLAGS, execOptions, parseArguments, READ_FLAGS, readOptions } from "../arguments.ts";
import { type Build, runBuild } from "../build.ts";
import { checkInput, readInput, STANDARD_STREAM } from "../input.ts";
import { LHS2TEX_FLAGS, lhs2texOptions, printSearchPath, withVersionFlag } from "../lhs2tex-flags.ts";
import { checkNotInput, prepareOutput } from "../output/save.ts";
import { readPandocCall } from "../pandoc/index.ts";

export const FLAGS = {
  ...READ_FLAGS,
  ...EXEC_FLAGS,
  output: { type: "string", short: "o" },
  to: { type: "string", short: "t" },
  fragment: { type: "boolean" },
  handout: { type: "boolean" },
  deps: { type: "string" },
  figures: { type: "string" },
  watch: { type: "boolean" },
  "fail-on-warning": { type: "boolean" },
  "pdf-engine": { type: "string" },
  ...LHS2TEX_FLAGS,
} as const;

/** What people may hope for, and must not get TeX under the name of. */
const NOT_WOVEN = /\.(docx?|pptx?|odt|odp|epub|rtf|svg|png|jpe?g|gif|eps|ts|js)$/i;

export async function weaveCommand(args: string[]): Promise<number | undefined> {
  if (args.includes("--markdown"))
    throw new UsageError("lhs2TeX's --markdown is not supported; write the document in Markdown instead");
  const call = await readPandocCall(
    args.length === 0 && process.stdin.isTTY ? ["--help"] : withVersionFlag(args),
    FLAGS,
  );
  const parsed = parseArguments(call.args, FLAGS);
  if (!parsed) return 0;
  const { values, positionals } = parsed;
  if (values.searchpath) return printSearchPath(readOptions(parsed));
  const [input = STANDARD_STREAM, ...furtherFiles] = positionals;
  const output = values.output === STANDARD_STREAM ? undefined : values.output;
  const extension = extname(output ?? "").toLowerCase();
  const { to, given, engineOptions, defaultsFiles, isQuiet } = call;
  const { fragment, handout, deps, figures, watch } = values;
  const build: Build = {
    input,
    furtherFiles,
    output,
    deps,
    figures,
    pdf: extension === ".pdf" ? { engine: values["pdf-engine"], engineOptions } : undefined,
    defaultsFiles,
    isQuiet,
    failOnWarning: values["fail-on-warning"] ?? false,
    options: {
      ...readOptions(parsed),
      ...lhs2texOptions(parsed),
      ...execOptions(values),
      fragment,
      handout,
      to,
      given,
      suitable: formatsFor(extension),
    },
  };
  checkCall(build, watch ?? false);
  if (values.newcode || values.code) {
    if (build.options.lhs2tex?.pageStyle || to || deps || watch || build.pdf) {
      throw new UsageError("--newcode and --code write a program, so they take no options for weaving");
    }
    return writeProgram(build, { style: values.newcode ? "newcode" : "code", pragmas: !values["no-pragmas"] });
  }
  if (watch) return (await import("../watch.ts")).watchBuild(build);
  return exitWhenWritten((await runBuild(build)).exitCode);
}

/** Left to end by itself, Node would first wait for V8 to optimise code that will never run again. */
async function exitWhenWritten(exitCode: number): Promise<never> {
  for (const stream of [process.stdout, process.stderr]) {
    const failure = await new Promise((written) => stream.write("", written));
    // The stream's own handler says what went wrong, and exits.
    if (failure) await new Promise(setImmediate);
  }
  return process.exit(exitCode);
}

async function writeProgram({ input, furtherFiles, output, options }: Build, style: CodeOptions): Promise<number> {
  const [{ saveCode }, { lhs2texCode }] = await Promise.all([import("./tangle.ts"), import("../../weave/tangle.ts")]);
  const file = await readInput(input, options);
  file.data.furtherFiles = furtherFiles;
  return saveCode(file, output, () => lhs2texCode(file, { ...options, ...style }));
}

function checkCall({ input, furtherFiles, output, deps, pdf, options }: Build, isWatched: boolean): void {
  const refuse = (reason: string): never => {
    throw new UsageError(reason);
  };
  if (furtherFiles.includes(STANDARD_STREAM)) refuse("standard input can only be the first file");
  if (isWatched && (input === STANDARD_STREAM || !output))
    refuse("--watch needs a file to read, and one to write with -o");
  if (deps && input === STANDARD_STREAM && !output) refuse("--deps needs a target for its rule; give one with -o");
  if (deps && output && resolve(deps) === resolve(output)) refuse("--deps and -o name the same file");
  if (!options.to && NOT_WOVEN.test(output ?? "")) {
    refuse(
      `a document is not woven to ${extname(output ?? "")}; use .tex, .typ, .pdf, .md or .html, or see lit-diagrams --help`,
    );
  }
  if (pdf && options.fragment) refuse("a PDF cannot be a --fragment");
  if (pdf && options.to && !options.suitable?.includes(options.to))
    refuse("a PDF is made from -t beamer, latex, typst-slides or typst");
  if (pdf?.engine && pdf.engine !== "typst" && options.to && TYPST.includes(options.to))
    refuse(`-t ${options.to} is compiled by Typst, not by ${pdf.engine}`);
  const inputs = [input, ...furtherFiles].filter((path) => path !== STANDARD_STREAM);
  for (const path of inputs) checkInput(path);
  for (const path of [output, deps]) {
    if (path === undefined) continue;
    prepareOutput(path);
    checkNotInput(path, inputs);
  }
}
