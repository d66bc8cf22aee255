// Text that is not UTF-8. Detection by statistics is weak on a talk with a few foreign words, so it only chooses among
// the encodings under which the text is spelt most plausibly.
import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";

export const USUAL = "windows-1252";
const LATIN = [USUAL, "windows-1250", "macintosh", "iso-8859-2"];
const MULTIBYTE = ["shift_jis", "gb18030", "big5", "euc-kr", "euc-jp"];
const CANDIDATES = [...LATIN, "windows-1251", "koi8-r", "windows-1253", ...MULTIBYTE];
const SAMPLE_SIZE = 1 << 15;
/** What Windows-1252 has at 0x80 to 0x9F. Some versions of Node decode it as Latin-1, which has controls there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** In text that has one character for each byte. */
const UTF8_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** The letters beyond ASCII of western languages, which one text may well mix, and of eastern ones. */
const WESTERN = "àâæçéèêëîïôœùûü äöüß áéíóúñü áâãàçéêíóôõú àèéìòù æøåé åäöé áðéíóúýþæö";
const EASTERN = "áčďéěíňóřšťúůýž ąćęłńóśźż áéíóöőúüű ăâîşţ čćđšž áäčďéíĺľňóôŕšťúýž";
/** A function, since these take milliseconds to make and most documents never need them. */
const oddPatterns = (): RegExp[] => [
  /[\ufffd\x80-\x9f\p{Co}\p{Cn}\uff61-\uff9f\u2500-\u259f]/gu,
  // Scripts that change within a word, or one ideograph amid Latin letters.
  /[a-z](?=[\p{sc=Cyrl}\p{sc=Grek}])|[\p{sc=Cyrl}\p{sc=Grek}](?=[a-z])/giu,
  /(?<=[a-z])[\p{sc=Han}\p{sc=Hang}](?=[\0-\x7f])|(?<=^|[\0-\x7f])[\p{sc=Han}\p{sc=Hang}](?=[a-z])/giu,
  /(?<=\p{Ll})(?![A-Z])\p{Lu}|(?<=(?![a-z])\p{Ll})[A-Z]/gu,
  /(?<=[\xa1-\u024f]{3})[\xa1-\u024f]/gu,
  // Signs where a letter should be.
  /(?<=\p{L})[\xa1-\xac\xae-\xb3\xb5\xb6\xb8-\xbf×÷‚„†‡•™‰‹›“”√∞≤≥](?=\p{L})|[¤¦¨¬¯¸ˆ˜ƒ˘˙˛˝ˇ˚ı]/gu,
];

export function decodeAs(encoding: string, bytes: string): string {
  if (encoding !== USUAL) return new TextDecoder(encoding).decode(Buffer.from(bytes, "latin1"));
  return bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** The standard name of an encoding, or nothing if it is unknown. */
export function encodingNamed(name: string): string | undefined {
  const label = name
    .replace(/^(mac-?(os-?)?roman|applemac)$/i, "macintosh")
    .replace(/^cp-?932$/i, "sjis")
    .replace(/^cp-?936$/i, "gbk");
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its spaces, line ends and Latin letters. */
export function utf16Order(head: string): "utf-16le" | "utf-16be" | undefined {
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

/** Decodes what is UTF-8 in a line, and gives each other byte to `stray`. */
function aroundStrays(line: string, stray: (byte: string) => string): string {
  return line.replace(UTF8_OR_STRAY, (sequence) => {
    const bytes = Buffer.from(sequence, "latin1");
    return isUtf8(bytes) ? bytes.toString() : sequence.replace(/./gs, stray);
  });
}

/** `bytes` has one character for each byte. Lines in UTF-8 stay so, since a file may have been pasted together. */
export function decodeLegacy(
  bytes: string,
  given: string | undefined,
): { text: string; encoding: string; firstStray: number } {
  const lines = bytes.split(/(?<=[\r\n])/);
  const isValid = (line: string): boolean => isUtf8(Buffer.from(line, "latin1"));
  const isMostlyValid = (line: string): boolean => {
    const found = line.match(UTF8_OR_STRAY) ?? [];
    return 2 * found.filter(({ length }) => length > 1).length > found.length;
  };
  const sample = lines.filter((line) => !isValid(line) && !isMostlyValid(line)).join("");
  const encoding = given ?? detect(sample.slice(0, SAMPLE_SIZE));
  // In these, a short line or a pair of bytes can be UTF-8 by chance.
  const whole = LATIN.includes(encoding) || isMostlyValid(bytes) ? undefined : decodeAs(encoding, bytes);
  const decoded = lines.map((line) =>
    encoding === USUAL || (isMostlyValid(line) && (isValid(line) || !MULTIBYTE.includes(encoding)))
      ? aroundStrays(line, (byte) => decodeAs(encoding, byte))
      : decodeAs(encoding, line),
  );
  const first = lines.findIndex((line) => !isValid(line));
  const column = aroundStrays(lines[first] ?? "", () => "\ufffd").indexOf("\ufffd");
  const text = MULTIBYTE.includes(encoding) && whole?.includes("\ufffd") === false ? whole : decoded.join("");
  return { text, encoding, firstStray: decoded.slice(0, first).join("").length + column };
}

function detect(sample: string): string {
  const oddities = CANDIDATES.map((encoding) => oddityOf(decodeAs(encoding, sample), encoding));
  const least = Math.min(...oddities);
  const plausible = CANDIDATES.filter((_, index) => oddities[index] === least);
  if (plausible.length === 1 || plausible.includes(USUAL)) return plausible[0] ?? USUAL;
  const words = sample.replace(/[\0-\x7f]{12,}/g, " ");
  const ranked = analyse(Buffer.from(words, "latin1")).flatMap(
    ({ name, confidence }) => (confidence > 10 && encodingNamed(name)) || [],
  );
  return ranked.find((name) => plausible.includes(name)) ?? plausible[0] ?? USUAL;
}

function oddityOf(text: string, encoding: string): number {
  const odd = oddPatterns().reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0);
  if (!LATIN.includes(encoding))
    return odd + (encoding === "koi8-r" ? (text.match(/\p{Lu}{3}/gu)?.length ?? 0) / 100 : 0);
  const letters = [...new Set(text.toLowerCase().match(/(?![a-z])\p{sc=Latin}/gu))];
  const alphabets = (encoding === USUAL || encoding === "macintosh" ? WESTERN : EASTERN).split(" ");
  const foreign = Math.min(
    ...alphabets.map((alphabet) => letters.filter((letter) => !alphabet.includes(letter)).length),
  );
  return odd + foreign / 2;
}
