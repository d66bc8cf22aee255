/** One graph of a fence, as Graphviz is to read it. */
export interface GraphSource {
  readonly text: string;
  /** The line of the fence on which the text starts, from 0. */
  readonly firstLine: number;
}

/** Of the fonts whose widths Graphviz knows, this is nearest to our sans. The author's own settings follow, and win. */
const DEFAULTS = ["graph", "node", "edge"].map((kind) => `${kind}[fontname=Helvetica];`).join("");

/** The document has been decoded already, whatever a graph says of the file that it came from. */
const withoutCharset = (text: string): string =>
  text.replace(/"(?:[^"\\]|\\[\s\S])*"|\bcharset(?=\s*=)/g, (found) => (found === "charset" ? "_charset" : found));

const TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|#.*|"(?:[^"\\]|\\[\s\S])*"?|\S/y;

/** Splits a fence into its graphs, because Graphviz would read the first and ignore all that follows. */
export function graphsIn(fence: string): GraphSource[] {
  const graphs: GraphSource[] = [];
  let [start, firstLine, depth, angles] = [0, 0, 0, 0];
  let body: number | undefined;
  let isEmpty = true;
  const finish = (end: number): void => {
    const text = body ? fence.slice(start, body) + DEFAULTS + fence.slice(body, end) : fence.slice(start, end);
    graphs.push({ text: withoutCharset(text), firstLine });
    [start, firstLine, body, isEmpty] = [end, firstLine + text.split("\n").length - 1, undefined, true];
  };
  for (let at = 0; at < fence.length; ) {
    TOKEN.lastIndex = at;
    // Between the angle brackets of an HTML label, quotes and slashes are plain characters.
    const token = (angles === 0 && TOKEN.exec(fence)?.[0]) || fence.charAt(at);
    at += token.length;
    isEmpty &&= /^(\s|#|\/[/*])/.test(token);
    if (token === "<") angles++;
    else if (angles > 0) angles -= Number(token === ">");
    else if (token === "{" && depth++ === 0) body = at;
    else if (token === "}" && --depth === 0) finish(at);
  }
  if (!isEmpty) finish(fence.length);
  return graphs;
}
