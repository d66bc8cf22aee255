import { isUtf8 } from "node:buffer";
import { refuse } from "../../geometry/arguments.ts";
import { decodeLegacy, encodingNamed, utf16Order } from "../../scene/legacy-encodings.ts";

const MOST_MEGABYTES = 50;
const WORKBOOK_SIGNATURES = ["PK\x03\x04", "\xd0\xcf\x11\xe0"];

/** The file's text, with LF line ends and composed accents. */
export function decodeTable(bytes: Uint8Array, encoding: string | undefined): string {
  if (bytes.length > MOST_MEGABYTES * 1e6) throw new Error(`it is larger than the limit of ${MOST_MEGABYTES} MB`);
  const given =
    encoding === undefined
      ? undefined
      : (encodingNamed(String(encoding)) ?? refuse("encoding", 'one such as "windows-1252"', encoding));
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString("latin1", 0, 4096);
  if (WORKBOOK_SIGNATURES.some((signature) => head.startsWith(signature))) {
    throw new Error("it is a workbook or an archive; save the sheet as CSV");
  }
  const wide = utf16Order(head);
  const text = wide
    ? new TextDecoder(wide).decode(buffer)
    : isUtf8(buffer)
      ? buffer.toString()
      : decodeLegacy(buffer.toString("latin1"), given).text;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what we look for
  if ((text.slice(0, 4096).match(/[\x01-\x08\x0e-\x19]/g)?.length ?? 0) > 8) throw new Error("it is not a text file");
  if (/^\s*(\[\s*[[{]|\{\s*"|<[!?a-z][^>]*>\s*<)/i.test(text.slice(0, 4096)))
    throw new Error("it looks like JSON or HTML, not CSV");
  // biome-ignore lint/suspicious/noControlCharactersInRegex: old exports pad with them
  const unpadded = text.replace(/[\ufeff\0\x1a]/g, "");
  return unpadded.replace(/\r\r\n|\r\n?/g, "\n").normalize("NFC");
}
