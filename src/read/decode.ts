import { isUtf8 } from "node:buffer";
import type { VFile } from "vfile";
import { fail, rememberSource, warn } from "../document/messages.ts";
import type { Place } from "../document/place.ts";
import { LIMITS, SIZE_LIMIT_TEXT } from "./limits.ts";

declare module "vfile" {
  interface DataMap {
    /** What each of `sources` was decoded from, unless that was UTF-16. */
    sourceBytes: globalThis.Map<string, Uint8Array>;
  }
}

/** What Windows-1252 has at 0x80 to 0x9F. Some versions of Node decode it as Latin-1, which has controls there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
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
  const { text: decoded, firstLegacy } = wide ? { text: new TextDecoder(wide).decode(buffer) } : decodeNarrow(buffer);
  // DOS editors end a file with Ctrl-Z, and interrupted copies pad it with zeros.
  let end = decoded.length;
  while (end > 0 && "\0\x1a".includes(decoded.charAt(end - 1))) end--;
  const text = cleanText(decoded.slice(0, end));
  if (isBinary(text) || (end === 0 && decoded.length > 1)) refuse("this is a binary file, not plain text");
  rememberSource(file, name, text);
  file.data.sourceBytes ??= new Map();
  if (!wide) file.data.sourceBytes.set(name, bytes);
  if (firstLegacy !== undefined) {
    const reason = "this file is not valid UTF-8, so it is read as Windows-1252; save it as UTF-8";
    warn(file, reason, placeAfter(cleanText(decoded.slice(0, firstLegacy)), name)).ruleId = "encoding";
  }
  return text;
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its spaces, line ends and Latin letters. */
function utf16Order(head: string): "utf-16le" | "utf-16be" | undefined {
  if (head.startsWith("\xff\xfe")) return "utf-16le";
  if (head.startsWith("\xfe\xff")) return "utf-16be";
  let little = 0;
  let big = 0;
  for (let index = 0; index + 1 < head.length; index += 2) {
    if (head[index] !== "\0" && head[index + 1] === "\0") little++;
    if (head[index] === "\0" && head[index + 1] !== "\0") big++;
  }
  if (Math.max(little, big) <= Math.max(head.length / 40, 4 * Math.min(little, big))) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

/** Decides line by line, so that one line pasted from an old file does not spoil the accents of the others. */
function decodeNarrow(buffer: Buffer): { text: string; firstLegacy?: number } {
  if (isUtf8(buffer)) return { text: buffer.toString() };
  let text = "";
  let firstLegacy: number | undefined;
  const bytes = buffer.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  for (const line of bytes.split(/(?<=[\r\n])/)) {
    const lineBytes = Buffer.from(line, "latin1");
    if (isUtf8(lineBytes)) text += lineBytes.toString();
    else {
      firstLegacy ??= text.length + line.search(/[\x80-\xff]/);
      text += decodeWindows1252(line);
    }
  }
  return { text, firstLegacy };
}

/** From text that has one character for each byte. */
export const decodeWindows1252 = (latin1: string): string =>
  latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));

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
