import { basename } from "node:path";
import { refuse } from "../../geometry/arguments.ts";
import { didYouMean } from "../../scene/nearest.ts";
import { formatOfFile } from "../render/formats.ts";
import { renderFile } from "../render/index.ts";
import { checkOptions, RenderError } from "../render/options.ts";
import { isPicture, type Picture } from "../render/scenes.ts";
import { UsageError } from "../usage-error.ts";
import { checkWritable, WriteError } from "../write-atomically.ts";
import { type Call, readFlags } from "./flags.ts";
import help from "./help.txt?raw";
import { type ArgumentKind, parametersOf, synopsis, takeArguments } from "./parameters.ts";

/** What `mainWith` can draw: a picture, a record of named ones, or a function of the command line's arguments. */
export type Mainable = Picture | { readonly [name: string]: Mainable } | PictureFunction;
type PictureFunction = (...args: never[]) => Mainable | Promise<Mainable>;

/**
 * A whole program that draws `subject`: `export const main = mainWith(d)`. Run it with `--help` for its flags.
 *
 * A function's arguments arrive as numbers, booleans or strings, by their look. To have them checked, give the
 * parameters defaults, or list their `kinds`.
 */
export function mainWith(
  subject: Mainable,
  kinds: readonly ArgumentKind[] = [],
): (args?: readonly string[]) => Promise<void> {
  checkMainable(subject, "mainWith");
  return async (args) => {
    try {
      await run(subject, kinds, readFlags(args ?? process.argv.slice(2)));
    } catch (error) {
      const isInCall = error instanceof UsageError || error instanceof RenderError || error instanceof WriteError;
      if (!isInCall) throw error;
      if (args) throw new UsageError(error.message, { cause: error });
      // Called with no arguments, this is the whole program, and nothing above will report for it.
      console.error(error.message);
      process.exitCode = 2;
    }
  };
}

async function run(subject: Mainable, kinds: readonly ArgumentKind[], call: Call): Promise<void> {
  const { output, options } = call;
  if (call.help) return console.log(usage(subject, kinds));
  if (call.list) return console.log((await namesIn(subject, kinds, call)).join("\n"));
  if (!output) throw new UsageError("no output file: give one with -o, such as -o picture.svg, or see --help");
  formatOfFile(output);
  checkOptions(options);
  checkWritable(output);
  const draw = async (): Promise<void> => {
    await renderFile(output, await chosenPicture(subject, kinds, call), options);
  };
  return call.loop ? (await import("./loop.ts")).loop(draw) : draw();
}

async function chosenPicture(subject: Mainable, kinds: readonly ArgumentKind[], call: Call): Promise<Picture> {
  const words = [...call.positionals];
  let { selection } = call;
  let value = await applied(subject, kinds, words);
  while (!isPicture(value)) {
    value = await applied(selected(value, selection), kinds, words);
    selection = undefined;
  }
  if (selection !== undefined) throw new UsageError("this program has no named pictures, so it takes no --selection");
  if (words.length > 0) throw new UsageError(`unexpected argument "${words[0]}"; see --help`);
  return value;
}

type Choices = Exclude<Mainable, Picture | PictureFunction>;

/** Calls functions, using up `words`, until what is left is not one. */
async function applied(subject: Mainable, kinds: readonly ArgumentKind[], words: string[]): Promise<Picture | Choices> {
  let value = subject;
  for (let used = 0; typeof value === "function"; ) {
    const parameters = parametersOf(value, kinds.slice(used));
    const args = takeArguments(parameters, words);
    used += parameters.length;
    try {
      value = await value(...(args as never[]));
    } catch (error) {
      // A bad argument and a bug look the same from here, so the error keeps its place and gains the arguments.
      if (error instanceof Error && args.length > 0) {
        const shown = args.map((each, i) => `${(parameters[i] ?? parameters.at(-1))?.name} = ${JSON.stringify(each)}`);
        Reflect.set(error, "message", `${error.message} (with ${shown.join(", ")})`);
      }
      throw error;
    }
    checkMainable(value, "the result of mainWith's function");
  }
  return value;
}

function selected(choices: Choices, selection: string | undefined): Mainable {
  const names = Object.keys(choices);
  const name = selection ?? (names.length === 1 ? names[0] : undefined);
  if (name === undefined) throw new UsageError(`choose a picture with -S NAME, from: ${names.join(", ")}`);
  if (!names.includes(name)) {
    throw new UsageError(`no picture is named "${name}"; there are: ${names.join(", ")}${didYouMean(name, names)}`);
  }
  return checkMainable(choices[name], `the picture "${name}"`);
}

async function namesIn(subject: Mainable, kinds: readonly ArgumentKind[], call: Call): Promise<string[]> {
  const value = await applied(subject, kinds, [...call.positionals]);
  if (isPicture(value)) throw new UsageError("this program has no named pictures to list");
  return Object.keys(value);
}

function usage(subject: Mainable, kinds: readonly ArgumentKind[]): string {
  const argumentsOf = (value: Mainable): string =>
    typeof value === "function" ? synopsis(parametersOf(value, kinds)) : "";
  const forms = isRecord(subject)
    ? Object.entries(subject).map(([name, value]) => `-S ${name} ${argumentsOf(value)}`)
    : [argumentsOf(subject)];
  const lines = forms.map((form) => `${basename(process.argv[1] ?? "program")} -o FILE [options] ${form}`.trimEnd());
  return `usage: ${lines.join("\n       ")}\n\n${help.trimEnd()}`;
}

function isRecord(value: unknown): value is Choices {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function checkMainable(value: unknown, place: string): Mainable {
  if (isPicture(value) || typeof value === "function" || (isRecord(value) && Object.keys(value).length > 0)) {
    return value as Mainable;
  }
  const advice = value instanceof Promise ? "await it" : "stroke" in Object(value) ? "draw it with .stroke()" : "";
  return refuse(place, "a diagram, an array or record of them, an animation or a function", value, advice);
}
