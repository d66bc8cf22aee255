// What siunitx's commands for numbers and units show, as pieces that prose and formulas each spell in their own way.

export interface Piece {
  /** A `word` is upright, even in a formula. What is `unknown` is the author's TeX. */
  kind: "number" | "sign" | "word" | "space" | "power" | "index" | "unknown";
  text: string;
}

const table = (pairs: string): Map<string, string> =>
  new Map(pairs.split(/\s+/).map((pair) => pair.split("=") as [string, string]));

const PREFIXES = `yocto=y zepto=z atto=a femto=f pico=p nano=n micro=µ milli=m centi=c deci=d deca=da deka=da hecto=h
  kilo=k mega=M giga=G tera=T peta=P exa=E zetta=Z yotta=Y kibi=Ki mebi=Mi gibi=Gi tebi=Ti`;
const UNITS = `metre=m meter=m gram=g kilogram=kg second=s ampere=A kelvin=K mole=mol candela=cd becquerel=Bq coulomb=C
  degreeCelsius=°C celsius=°C farad=F gray=Gy hertz=Hz henry=H joule=J katal=kat lumen=lm lux=lx newton=N ohm=Ω pascal=Pa
  radian=rad siemens=S sievert=Sv steradian=sr tesla=T volt=V watt=W weber=Wb astronomicalunit=au bel=B dalton=Da day=d
  decibel=dB degree=° arcminute=′ arcsecond=″ electronvolt=eV hectare=ha hour=h litre=L liter=L minute=min neper=Np
  tonne=t percent=% %=% angstrom=Å bar=bar barn=b mmHg=mmHg bit=bit byte=B`;
/** Such as `\km` and `\uF`. */
const ABBREVIATION = /^[fpnumcdhkMGT]?(m|g|s|A|K|mol|Hz|N|Pa|ohm|V|Wh?|J|eV|F|H|C|T|l|L|B)$/;
const POWERS_BEFORE: Record<string, string> = { square: "2", cubic: "3" };
const POWERS_AFTER: Record<string, string> = { squared: "2", cubed: "3" };
const UNIT_TOKEN = /\\(tothe|raiseto|of)\s*\{([^{}]*)\}|([_^])\s*(?:\{([^{}]*)\}|(-?\w))|\\([a-zA-Z]+|.)|[^\s{}]/g;
const NUMBER_TOKEN = /(\d*[.,]\d+|\d+)(\(\d+\))?|[eEdD]([+-]?\d+)|\+-|\\[a-zA-Z]+|\\.|[^\s{}]/g;
const SIGNS: Record<string, string> = { "+-": "±", "\\pm": "±", x: "×", "\\times": "×" };
const LEAST_GROUPED = 5;

const piece = (kind: Piece["kind"], text: string): Piece => ({ kind, text });
const SPACE = piece("space", "");
const withMinus = (text: string): string => text.replaceAll("-", "−");

function digitsOf(written: string): Piece[] {
  const [whole = "", fraction] = written.split(/[.,]/);
  const grouped = (digits: string, gap: RegExp): string =>
    digits.length < LEAST_GROUPED ? digits : digits.replace(gap, "$& ");
  const before = grouped([...(whole || "0")].reverse().join(""), /\d{3}(?=\d)/g);
  const text = [...before].reverse().join("") + (fraction ? `.${grouped(fraction, /\d{3}(?=\d)/g)}` : "");
  return text.split(" ").flatMap((group, index) => [...(index > 0 ? [SPACE] : []), piece("number", group)]);
}

function numberOf(written: string): Piece[] {
  const pieces: Piece[] = [];
  for (const [token, digits, uncertainty, exponent] of written.matchAll(NUMBER_TOKEN)) {
    if (digits) pieces.push(...digitsOf(digits), ...(uncertainty ? [piece("number", uncertainty)] : []));
    else if (exponent) {
      if (pieces.some(({ text }) => text === "±")) pieces.splice(0, pieces.length, ...bracketed(pieces));
      if (pieces.some(({ text }) => /\d/.test(text))) pieces.push(piece("sign", "×"));
      pieces.push(piece("number", "10"), piece("power", withMinus(String(Number(exponent)))));
    } else if (Object.hasOwn(SIGNS, token)) pieces.push(piece("sign", String(SIGNS[token])));
    else if (token !== "\\,") pieces.push(piece(token.startsWith("\\") ? "unknown" : "number", withMinus(token)));
  }
  return pieces;
}

const bracketed = (pieces: Piece[]): Piece[] => [piece("number", "("), ...pieces, piece("number", ")")];

interface Factor {
  symbol: Piece[];
  power: string;
  isInverse: boolean;
}

function factorsOf(written: string): Factor[] {
  const [prefixes, units] = [table(PREFIXES), table(UNITS)];
  const factors: Factor[] = [];
  const blank = (): Factor => ({ symbol: [], power: "", isInverse: false });
  let next = blank();
  /** Letters that are typed out join the factor before them, until a full stop or a tie. */
  let isTyping = false;
  const add = (symbol: Piece): void => {
    factors.push({ ...next, symbol: [...next.symbol, symbol] });
    next = blank();
  };
  for (const [token, command, argument = "", script, group, single, name] of written.matchAll(UNIT_TOKEN)) {
    const last = factors.at(-1) ?? blank();
    if (script) last.symbol.push(piece(script === "^" ? "power" : "index", withMinus(group ?? single ?? "")));
    else if (command === "of") last.symbol.push(piece("index", argument));
    else if (command) (command === "tothe" ? last : next).power = argument;
    else if (/^([.~]|\\[,; ]|\\cdot)$/.test(token)) isTyping = false;
    else if (name === undefined || name === "mu") {
      const letter = piece("word", name ? "µ" : token);
      if (isTyping || (token === "/" && factors.length > 0)) last.symbol.push(letter);
      else add(letter);
      isTyping = true;
    } else {
      const joins = last.symbol.at(-1)?.text === "/";
      isTyping = false;
      const short = ABBREVIATION.test(name) ? name.replace(/^u/, "µ").replace("ohm", "Ω") : undefined;
      const symbol = units.get(name) ?? short;
      if (name === "per") next.isInverse = true;
      else if (Object.hasOwn(POWERS_BEFORE, name)) next.power = String(POWERS_BEFORE[name]);
      else if (Object.hasOwn(POWERS_AFTER, name)) last.power = String(POWERS_AFTER[name]);
      else if (prefixes.has(name)) (joins ? last : next).symbol.push(piece("word", String(prefixes.get(name))));
      else if (symbol && joins) last.symbol.push(piece("word", symbol));
      else add(symbol ? piece("word", symbol) : piece("unknown", token));
    }
  }
  return next.symbol.length > 0 ? [...factors, next] : factors;
}

function unitOf(written: string, options: string): Piece[] {
  const factors = factorsOf(written);
  const product = (some: Factor[], isBelow = false): Piece[] =>
    some.flatMap(({ symbol, power, isInverse }, index) => {
      const shown = isInverse && !isBelow ? `-${power || 1}`.replace("--", "") : power;
      return [...(index > 0 ? [SPACE] : []), ...symbol, ...(shown ? [piece("power", withMinus(shown))] : [])];
    });
  const [above, below] = [factors.filter((each) => !each.isInverse), factors.filter((each) => each.isInverse)];
  if (!/per-mode\s*=\s*(symbol|fraction)/.test(options) || above.length === 0 || below.length === 0)
    return product(factors);
  const divisor = product(below, true);
  return [...product(above), piece("word", "/"), ...(below.length > 1 ? bracketed(divisor) : divisor)];
}

function quantityOf(number: string, unit: string, options: string): Piece[] {
  const [value, symbols] = [numberOf(number), unitOf(unit, options)];
  const isAngle = /^[°′″]$/.test(symbols[0]?.text ?? "");
  const isSum = value.some(({ text }) => text === "±") && value[0]?.text !== "(";
  return [...(isSum ? bracketed(value) : value), ...(isAngle || value.length === 0 ? [] : [SPACE]), ...symbols];
}

const angleOf = (written: string): Piece[] =>
  written
    .split(";", 3)
    .flatMap((part, index) => (part.trim() ? [...numberOf(part), piece("word", "°′″".charAt(index))] : []));

function listOf(written: string, show: (number: string) => Piece[]): Piece[] {
  const items = written.split(";");
  const before = (index: number): Piece[] =>
    index > 0 ? [piece("word", index < items.length - 1 ? ", " : " and ")] : [];
  return items.flatMap((item, index) => [...before(index), ...show(item)]);
}

/** `next` reads the command's next argument, and `options` are what stood in its square brackets. */
export type UnitCommand = (next: () => string, options: string) => Piece[];

const TO = piece("word", " to ");
const unit: UnitCommand = (next, options) => unitOf(next(), options);
const quantity: UnitCommand = (next, options) => quantityOf(next(), next(), options);
const range: UnitCommand = (next, options) => {
  const [from, to, symbols] = [next(), next(), next()];
  return [...quantityOf(from, symbols, options), TO, ...quantityOf(to, symbols, options)];
};
const list: UnitCommand = (next, options) => {
  const [numbers, symbols] = [next(), next()];
  return listOf(numbers, (number) => quantityOf(number, symbols, options));
};

export const UNIT_COMMANDS: ReadonlyMap<string, UnitCommand> = new Map<string, UnitCommand>([
  ["num", (next) => numberOf(next())],
  ["numrange", (next) => [...numberOf(next()), TO, ...numberOf(next())]],
  ["numlist", (next) => listOf(next(), numberOf)],
  ["ang", (next) => angleOf(next())],
  ["si", unit],
  ["unit", unit],
  ["SI", quantity],
  ["qty", quantity],
  ["SIrange", range],
  ["qtyrange", range],
  ["SIlist", list],
  ["qtylist", list],
]);
