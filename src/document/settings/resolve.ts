// From keys as they are written, in the front matter or on the command line, to one typed value for each.
import type { VFile } from "vfile";
import { isRevealTheme } from "../looks/reveal-themes.ts";
import { warn } from "../messages.ts";
import { COMMAND_LINE, type Place } from "../place.ts";
import { ADVICE_TO_USE_TEX, type Format, TYPST, twinOf } from "./formats.ts";
import { KEYS, type Key, type KeyRow, type Settings } from "./keys.ts";
import { Spellings } from "./spelling.ts";
import { UNHONOURED_KEYS } from "./unhonoured.ts";
import type { ValueContext } from "./value-types.ts";

/** A key and its value, as written. */
export interface Entry {
  key: string;
  value: unknown;
  place: Place;
  /** Whether it is meant for the format being written: it stands under that format, or on the command line. */
  isAimed?: boolean;
  /** It comes from a flag such as `--toc`, and so is no part of the front matter that a program sees. */
  isFlag?: boolean;
}

export interface Resolved {
  settings: Settings;
  places: Partial<Record<Key, Place>>;
}

const SPELLINGS = new Spellings<Key>(KEYS);
/** Close to a key, but words in their own right. */
const ORDINARY_WORDS =
  /^(images|updates?|themes|titles|subjects|summaries|formats|reference|indents?|thank|listing|looks|footers|accents?|ascent)$/i;

/** What these set up for TeX, Typst has no need of. */
const UNSEEN_IN_TYPST =
  /^(short.*|fontenc|listings|urlstyle|(cite|file)color|(\w*font|CJK|\w*theme|hyperref|microtype)options)$/;

/** The table's name for a key, or else the key itself. */
export const nameOfKey = (key: string): string => SPELLINGS.find(key) ?? key;

export const isKey = (name: string): name is Key => Object.hasOwn(KEYS, name);

/** The settings of a document that gives none. */
export function defaultSettings(): Settings {
  const context: ValueContext = { place: COMMAND_LINE, refuse: () => undefined, readFile: () => undefined };
  const values = Object.entries(KEYS).map(([name, { type }]) => [name, type.read(undefined, context)]);
  return Object.fromEntries(values);
}

interface Surroundings {
  readFile(name: string, entry: Entry): ReturnType<ValueContext["readFile"]>;
  report(reason: string, place: Place, isFatal: boolean): void;
}

/** Of two entries for one key, the later wins. Only keys that name included files add up. */
export function resolveSettings(entries: Entry[], { readFile, report }: Surroundings): Resolved {
  const settings: Record<string, unknown> = defaultSettings();
  const places: Resolved["places"] = {};
  const counting = new Map<Key, Entry[]>();
  for (const entry of entries) {
    const name = SPELLINGS.find(entry.key);
    if (name && (entry.isAimed || !KEYS[name].mustBeAimed))
      counting.set(name, [...(KEYS[name].addsTo ? (counting.get(name) ?? []) : []), entry]);
  }
  for (const name of Object.keys(KEYS) as Key[]) {
    const { type, addsTo, isStrict }: KeyRow<unknown> = KEYS[name];
    for (const entry of counting.get(name) ?? []) {
      const { key, place } = entry;
      const refuse = (expected: string): undefined =>
        void report(`${key} takes ${expected}, not ${show(entry.value)}`, place, isStrict ?? false);
      const value = type.read(entry.value, { place, refuse, readFile: (path) => readFile(path, entry) });
      settings[addsTo ?? name] = addsTo ? [settings[addsTo], value].flat() : value;
      places[addsTo ?? name] ??= place;
    }
  }
  return { settings: withClassOptions(settings as Settings), places };
}

const show = (value: unknown): string => JSON.stringify(typeof value === "object" ? value : String(value));

/** Two of beamer's options have keys of their own. */
function withClassOptions(settings: Settings): Settings {
  const options = settings.classoption.flatMap((option) => option.split(/,(?![^{]*\})/)).map((each) => each.trim());
  const ratio = options.map((option) => /^aspectratio\s*=\s*(\d+)$/.exec(option)?.[1]).find(Boolean);
  return {
    ...settings,
    classoption: options.filter((option) => !/^(aspectratio\s*=\s*\d+|handout|)$/.test(option)),
    aspectratio: settings.aspectratio ?? ratio,
    handout: settings.handout || options.includes("handout"),
  };
}

/** Warns of each key that seems meant to have an effect, and has none. `isUsed` tells those that a template reads. */
export function warnOfIdleKeys(entries: Entry[], format: Format, isUsed: (key: string) => boolean, file: VFile): void {
  const given = new Set(entries.map(({ key }) => nameOfKey(key)));
  const latest = new Map(entries.map((entry) => [nameOfKey(entry.key), entry]));
  for (const [name, entry] of latest) {
    const reason = isUsed(entry.key) || isUsed(name) ? undefined : faultOf(name, entry, format, given);
    if (reason) warn(file, reason, entry.place);
  }
}

function faultOf(name: string, { key, value, isAimed }: Entry, format: Format, given: Set<string>): string | undefined {
  // To switch off what we never do is no fault.
  if (value === false || value === null || value === "") return undefined;
  if (isKey(name)) {
    const { formats, mustBeAimed } = KEYS[name];
    if (mustBeAimed && !isAimed) {
      return /\.(tex|latex|beamer)$/.test(String(value))
        ? `${key} has no effect here; put it under format:, or give --${name}`
        : undefined;
    }
    if (TYPST.includes(format) && !formats.includes(format) && formats.includes(twinOf(format) as Format)) {
      const isUnseen = UNSEEN_IN_TYPST.test(name) || /^(default|empty|beamer|article)$/.test(String(value));
      return isUnseen ? undefined : `${key} is for TeX, and has no effect in Typst; ${ADVICE_TO_USE_TEX}`;
    }
    // One source may serve several formats, each with keys of its own.
    const isMeant =
      isAimed ||
      /^(abstract|transition|title-slide-attributes)$/.test(name) ||
      (name === "theme" && String(value) !== "default" && isRevealTheme(String(value)));
    if (formats.includes(format) || !isMeant || (!isAimed && format !== "beamer" && format !== "revealjs"))
      return undefined;
    const advice = name === "theme" && format === "revealjs" ? "; choose a design with look:" : "";
    return `${key} has no effect in ${format}; it is for ${formats.join(", ")}${advice}`;
  }
  const advice = [...UNHONOURED_KEYS].find(([known]) => known.toLowerCase() === key.toLowerCase())?.[1];
  if (advice) return `${key} has no effect here; ${advice}`;
  const meant = ORDINARY_WORDS.test(key) ? undefined : SPELLINGS.slipFor(key);
  return meant && !given.has(meant) ? `the key "${key}" has no effect; did you mean "${meant}"?` : undefined;
}
