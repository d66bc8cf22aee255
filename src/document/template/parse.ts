import type { VFile } from "vfile";
import { fail } from "../messages.ts";
import type { Place } from "../place.ts";
import { MOST_NESTING, type Part, PIPES, type Pipe, type Reference } from "./syntax.ts";

const NAME = String.raw`\p{L}[\p{L}\p{N}_-]*(?:\.[\p{L}\p{N}_-]+)*`;
const PIPE = String.raw`/([a-z]+)(?:\s+(\d{1,4})((?:\s*"(?:\\.|[^"\\])*"){0,2}))?`;
const REFERENCE = `${NAME}(?:${PIPE})*`;
const PARTIAL = String.raw`(?<partial>[\p{L}\p{N}_./\\-]+)\(\)`;
const CONTENT = [
  String.raw`(?<keyword>if|elseif|for)\((?<subject>${REFERENCE})\)`,
  "(?<bare>else|endif|sep|endfor|[~^])",
  String.raw`(?:(?<each>${REFERENCE}):)?${PARTIAL}(?:\[(?<between>[^\]]*)\])?(?<pipes>(?:${PIPE})*)`,
  String.raw`(?<variable>${REFERENCE})(?:\[(?<separator>[^\]]*)\])?`,
].join("|");
const DIRECTIVE = new RegExp(String.raw`\$(?<brace>\{)?[ \t]*(?:${CONTENT})[ \t]*(?<closer>[$}])`, "uy");

type Directive = Partial<Record<string, string>> & { word: string };

/** Parses one file of pandoc's template language. Its partials are only named. */
export function parseTemplate(source: string, name: string, file: VFile): Part[] {
  let [index, line] = [0, 1];
  const here = (): Place => ({ file: name, line, column: index - source.lastIndexOf("\n", index - 1) });
  const advance = (to: number): void => {
    for (; index < to; index++) if (source[index] === "\n") line++;
  };
  const skipLineEnd = (): boolean => {
    const isAtEnd = source[index] === "\n";
    if (isAtEnd) advance(index + 1);
    return isAtEnd;
  };

  function referenceOf(written: string, at: Place): Reference {
    const [path = ""] = written.split("/");
    return { path: path.split("."), pipes: pipesOf(written.slice(path.length), at) };
  }

  function pipesOf(written: string, at: Place): Pipe[] {
    return Array.from(written.matchAll(new RegExp(PIPE, "g")), ([, pipe = "", width, quoted = ""]) => {
      if (!PIPES.test(pipe)) fail(file, `a template has no pipe "${pipe}"`, at);
      const borders = Array.from(quoted.matchAll(/"((?:\\.|[^"\\])*)"/g), ([, each = ""]) =>
        each.replace(/\\(.)/g, "$1"),
      );
      return { name: pipe, width: Number(width ?? 0), borders };
    });
  }

  /** Adds the text up to the next directive, and gives that. */
  function readUpToDirective(parts: Part[]): [Directive, Place] | undefined {
    while (index < source.length) {
      const place = here();
      const dollar = source.indexOf("$", index);
      if (dollar !== index || source[index + 1] === "$") {
        const end = dollar < 0 ? source.length : dollar;
        parts.push({ kind: "text", value: end === index ? "$" : source.slice(index, end), place });
        advance(end === index ? end + 2 : end);
      } else if (source.startsWith("$--", index)) {
        const end = source.indexOf("\n", index);
        advance(end < 0 ? source.length : end);
        if (place.column === 1) skipLineEnd();
      } else {
        DIRECTIVE.lastIndex = index;
        const groups = DIRECTIVE.exec(source)?.groups;
        if (!groups || Boolean(groups.brace) !== (groups.closer === "}"))
          fail(file, "this $ starts nothing that a template knows; write $$ for a dollar sign", place);
        advance(DIRECTIVE.lastIndex);
        return [{ ...groups, word: groups.keyword ?? groups.bare ?? "" }, place];
      }
    }
    return undefined;
  }

  /** Reads up to one of `enders`, the last of which is the one that a block opened at `opening` must have. */
  function readParts(enders: string[], opening: Place, depth: number): [Part[], Directive | undefined] {
    if (depth > MOST_NESTING)
      fail(file, `conditions and loops are nested too deeply: the limit is ${MOST_NESTING}`, opening);
    const parts: Part[] = [];
    for (let next = readUpToDirective(parts); next; next = readUpToDirective(parts)) {
      const [directive, at] = next;
      if (enders.includes(directive.word)) return [parts, directive];
      parts.push(...partsOf(directive, at, depth));
    }
    if (enders.length > 0) fail(file, `this is never closed; end it with $${enders.at(-1)}$`, opening);
    return [parts, undefined];
  }

  /** A block that starts with a line break also loses the one after each of its other keywords. */
  function readBlock(middles: string[], ender: string, at: Place, depth: number): [first: Part[], second: Part[]] {
    const isMultiline = skipLineEnd();
    const [first, next] = readParts([...middles, ender], at, depth + 1);
    if (next?.word === "elseif") return [first, partsOf({ ...next, word: "if" }, at, depth)];
    if (isMultiline) skipLineEnd();
    if (next?.word === ender) return [first, []];
    const [second] = readParts([ender], at, depth + 1);
    if (isMultiline) skipLineEnd();
    return [first, second];
  }

  function partsOf(directive: Directive, at: Place, depth: number): Part[] {
    const { word, subject = "", partial, each, between, pipes = "", variable = "", separator } = directive;
    const loop = (list: string, body: Part, value = ""): Part[] => [
      { kind: "for", reference: referenceOf(list, at), body: [body], separator: [{ kind: "text", value, place: at }] },
    ];
    if (word === "if") {
      const [met, unmet] = readBlock(["elseif", "else"], "endif", at, depth);
      return [{ kind: "if", reference: referenceOf(subject, at), met, unmet }];
    }
    if (word === "for") {
      const [body, separator] = readBlock(["sep"], "endfor", at, depth);
      return [{ kind: "for", reference: referenceOf(subject, at), body, separator }];
    }
    // These two only lay out white space, which means nothing to TeX or a browser.
    if (word === "~" || word === "^") return [];
    if (word) fail(file, `this $${word}$ belongs to no $${/for|sep/.test(word) ? "for" : "if"}(…)$`, at);
    if (partial !== undefined) {
      const part: Part = { kind: "partial", name: partial, pipes: pipesOf(pipes, at), place: at };
      return each === undefined ? [part] : loop(each, part, between);
    }
    if (separator === undefined) return [{ kind: "variable", reference: referenceOf(variable, at) }];
    return loop(variable, { kind: "variable", reference: { path: ["it"], pipes: [] } }, separator);
  }

  return readParts([], here(), 0)[0];
}

/** These parts and all inside them. */
export function* allParts(parts: Part[]): Generator<Part> {
  for (const part of parts) {
    yield part;
    if (part.kind === "if") yield* allParts([...part.met, ...part.unmet]);
    if (part.kind === "for") yield* allParts([...part.body, ...part.separator]);
  }
}
