const TOKEN = /\s*(\\[a-zA-Z]+|\\?[^\s}])/uy;

/** The index after the `{…}` or `[…]` that starts at `start`, if it is closed. */
export function groupEnd(text: string, start: number): number | undefined {
  const closer = text[start] === "[" ? "]" : "}";
  let depth = 0;
  for (let index = start + 1; index < text.length; index++) {
    const character = text[index];
    if (character === closer && depth === 0) return index + 1;
    if (character === "\\") index++;
    else if (character === "{") depth++;
    else if (character === "}" && --depth < 0) return undefined;
  }
  return undefined;
}

/** What TeX would take as the next argument: a group without its braces, or else one token. */
export function argumentAt(tex: string, start: number): { value: string; end: number } | undefined {
  TOKEN.lastIndex = start;
  const token = TOKEN.exec(tex)?.[1];
  const after = TOKEN.lastIndex;
  if (token !== "{") return token === undefined ? undefined : { value: token, end: after };
  const end = groupEnd(tex, after - 1);
  return end === undefined ? undefined : { value: tex.slice(after, end - 1), end };
}

export const withoutComments = (tex: string): string => tex.replace(/(\\.)|%.*/g, "$1");

/** Whether a letter would run into the control word before it. */
export const runsTogether = (first: string, second: string): boolean =>
  /^[a-z]/i.test(second) && /\\[a-z]+$/i.test(first.slice(-64));
