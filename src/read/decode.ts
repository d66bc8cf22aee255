import { isUtf8 } from "node:buffer";
import type { VFile } from "vfile";
import { fail, rememberSource, warn } from "../document/messages.ts";
import type { Place } from "../document/place.ts";
import { decodeLegacy, utf16Order } from "../scene/legacy-encodings.ts";
import { LIMITS, SIZE_LIMIT_TEXT } from "./limits.ts";

declare module "vfile" {
  interface DataMap {
    /** What each of `sources` was decoded from, unless that was UTF-16. */
    sourceBytes: globalThis.Map<string, Uint8Array>;
    /** @internal The encoding of those files that are not UTF-8, if it is not to be guessed. */
    encoding: string | undefined;
    /** @internal What each of those was read as, by its name. */
    encodings: globalThis.Map<string, string>;
  }
}

const SAMPLE_SIZE = 4096;
const BINARY_KINDS: [signature: string, kind: string][] = [
  ["%PDF-", "a PDF file"],
  ["PK\x03\x04", "a zip archive or an office document"],
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["{\\rtf", "rich text (RTF)"],
];

/** Text as the readers expect it: no byte-order mark, LF line ends, composed accents. */
export const cleanText = (text: string): string =>
  text
    .replace(/^\ufeff+/gm, "")
    .replace(/\r\r\n|\r\n?/g, "\n")
    .normalize("NFC");

/** The clean text of the file that messages call `name`. It is remembered in `file`, where messages go too. */
export function decodeSource(bytes: Uint8Array, name: string, file: VFile): string {
  const refuse = (reason: string): never => fail(file, reason, { file: name, line: 1, column: 1 });
  if (bytes.length > LIMITS.bytes) refuse(`the file is larger than the limit of ${SIZE_LIMIT_TEXT}`);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString("latin1", 0, SAMPLE_SIZE);
  const kind = BINARY_KINDS.find(([signature]) => head.startsWith(signature))?.[1];
  if (kind) refuse(`this is ${kind}, not plain text`);
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(head)) refuse("this file is in UTF-32; save it as UTF-8");

  const wide = utf16Order(head);
  const legacy = wide || isUtf8(buffer) ? undefined : decodeLegacy(buffer.toString("latin1"), file.data.encoding);
  const decoded = legacy?.text ?? (wide ? new TextDecoder(wide).decode(buffer) : buffer.toString());
  // DOS editors end a file with Ctrl-Z, and interrupted copies pad it with zeros.
  let end = decoded.length;
  while (end > 0 && "\0\x1a".includes(decoded.charAt(end - 1))) end--;
  const text = cleanText(decoded.slice(0, end));
  if (isBinary(text) || (end === 0 && decoded.length > 1)) refuse("this is a binary file, not plain text");
  rememberSource(file, name, text);
  file.data.sourceBytes ??= new Map();
  if (!wide) file.data.sourceBytes.set(name, bytes);
  if (legacy) file.data.encodings = new Map(file.data.encodings).set(name, legacy.encoding);
  if (legacy && !file.data.encoding) {
    const encoding = legacy.encoding.replace("windows", "Windows").replace("macintosh", "MacRoman");
    const reason = `this file is not valid UTF-8, so it is read as ${encoding}; save it as UTF-8, or give --encoding`;
    warn(file, reason, placeAfter(cleanText(decoded.slice(0, legacy.firstStray)), name)).ruleId = "encoding";
  }
  return text;
}

/** Text can hold a stray control character, or the escapes of a pasted terminal session, but not many others. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what we look for
  const controls = sample.match(/[\0-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return sample.includes("\0") ? controls > sample.length / 50 : controls > Math.max(32, sample.length / 20);
}

function placeAfter(text: string, name: string): Place {
  return { file: name, line: text.split("\n").length, column: text.length - text.lastIndexOf("\n") };
}
