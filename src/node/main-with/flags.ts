import { parseArgs } from "node:util";
import { didYouMean } from "../../scene/nearest.ts";
import { NUMERIC_OPTIONS, type RenderOptions } from "../render/options.ts";
import { UsageError } from "../usage-error.ts";
import { asNumber } from "./parameters.ts";

const FLAGS = {
  output: { type: "string", short: "o" },
  width: { type: "string", short: "w" },
  height: { type: "string", short: "h" },
  pretty: { type: "boolean", short: "p" },
  title: { type: "string" },
  quality: { type: "string" },
  fps: { type: "string" },
  delay: { type: "string" },
  plays: { type: "string" },
  colors: { type: "string" },
  selection: { type: "string", short: "S" },
  list: { type: "boolean" },
  loop: { type: "boolean", short: "l" },
  help: { type: "boolean", short: "?" },
} as const;

export interface Call {
  output?: string;
  selection?: string;
  list?: boolean;
  loop?: boolean;
  help?: boolean;
  options: RenderOptions;
  /** What is left for a function. */
  positionals: string[];
}

/** No real argument can hold this, so it can mark a negative number, which `parseArgs` would take for a flag. */
const NOT_A_FLAG = "\0";
const unmarked = (argument: string): string => argument.replace(NOT_A_FLAG, "");

export function readFlags(args: readonly string[]): Call {
  const marked = args.map((argument) => (/^-\.?\d/.test(argument) ? NOT_A_FLAG + argument : argument));
  const { tokens } = parseArgs({ args: marked, options: FLAGS, strict: false, tokens: true });
  const call: Call = { options: {}, positionals: [] };
  for (const token of tokens) {
    if (token.kind === "positional") call.positionals.push(unmarked(token.value));
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name)) {
      const hint =
        rawName.startsWith("--") &&
        didYouMean(
          rawName,
          Object.keys(FLAGS).map((known) => `--${known}`),
        );
      throw new UsageError(`unknown option ${rawName}${hint || "; see --help"}`);
    }
    const isSwitch = FLAGS[name as keyof typeof FLAGS].type === "boolean";
    if (isSwitch && value !== undefined) throw new UsageError(`${rawName} takes no value`);
    if (!isSwitch && (value === undefined || (!inlineValue && /^-./.test(value)))) {
      throw new UsageError(`${rawName} needs a value`);
    }
    const isNumeric = (NUMERIC_OPTIONS as string[]).includes(name);
    const text = value === undefined ? undefined : unmarked(value);
    // What is not a number stays text, for the check of the options to quote.
    const parsed = text === undefined ? true : isNumeric ? (asNumber(text) ?? text) : text;
    Object.assign(isNumeric || name === "pretty" || name === "title" ? call.options : call, { [name]: parsed });
  }
  return call;
}
