import { isUtf8 } from "node:buffer";
import { STRAY_BYTE, STRAY_BYTES } from "../../document/latex-syntax.ts";
import { decodeAs, decodeLegacy, USUAL } from "../../scene/legacy-encodings.ts";
import { cleanText } from "../decode.ts";

/** By inputenc's names. Any other is taken for Windows-1252, which has all of Latin-1. */
const ENCODINGS: Record<string, string> = {
  latin2: "iso-8859-2",
  latin3: "iso-8859-3",
  latin4: "iso-8859-4",
  latin5: "iso-8859-9",
  latin9: "iso-8859-15",
  cp1250: "windows-1250",
  cp1251: "windows-1251",
  cp1257: "windows-1257",
  "koi8-r": "koi8-r",
  applemac: "macintosh",
};

/** Text from which exactly these bytes can be had again. */
export function exactText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer)) return buffer.toString();
  return buffer.toString("latin1").replace(/^\xef\xbb\xbf|[^\r\n]+/g, (line) => {
    const lineBytes = Buffer.from(line, "latin1");
    if (isUtf8(lineBytes)) return lineBytes.toString();
    return line.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(STRAY_BYTES + byte.charCodeAt(0)));
  });
}

/** What a part of the exact text means, in a document with this input encoding, or else in that `guessed` for its file. */
export function meaningOf(exact: string, encoding = "", guessed = USUAL): string {
  const declared = Object.hasOwn(ENCODINGS, encoding) ? ENCODINGS[encoding] : encoding && USUAL;
  const decoded = exact.replace(/[^\r\n]+/g, (line) => {
    if (line.search(STRAY_BYTE) < 0) return line;
    const bytes = line.replace(STRAY_BYTE, (stray) => String.fromCharCode(stray.charCodeAt(0) - STRAY_BYTES));
    return declared ? decodeAs(declared, bytes) : decodeLegacy(bytes, guessed).text;
  });
  return cleanText(decoded);
}
