// The few changes that raw TeX undergoes. None adds or removes a line.

/** A comment, an escaped character or verbatim text, all of which stay as they are. */
const LITERAL = String.raw`%.*|\\[^a-zA-Z]|\\(?:verb|lstinline)\*?(?<bar>[^a-zA-Z*]).*?\k<bar>|\\begin\{(?<verbatim>\w*[vV]erbatim\*?|lstlisting|minted|comment)\}[^]*?\\end\{\k<verbatim>\}`;
const BOX_EDGE = String.raw`\\(?<edge>begin|end)\{(?:tabular|tikzpicture)\}`;
const WHOLE_BOX = String.raw`(?<box>\\(?:includegraphics\*?|mbox|fbox)(?:<[^<>]*>)?(?:\[[^\]]*\])?\{(?:[^{}\\%]|\\[^%]|\{[^{}%]*\})*\})`;
/** Signs that the author means to go past the margins. */
const BEYOND_THE_LINE = /\\(paperwidth|paperheight|makebox)\b|\\hspace\*?\{-|background/;

/** Makes each outermost table, picture and box shrink if it is wider than the line. */
export function withinLine(tex: string): string {
  if (BEYOND_THE_LINE.test(tex)) return tex;
  let depth = 0;
  const wrapped = tex.replace(new RegExp(`${LITERAL}|${BOX_EDGE}|${WHOLE_BOX}`, "g"), (match, ...rest) => {
    const { edge, box } = rest.at(-1);
    if (edge === "begin") return depth++ === 0 ? `\\litwithin${match}` : match;
    if (edge === "end") return --depth === 0 ? `${match}\\litwithinend{}` : match;
    const black = /^\\includegraphics(?!.*\.(png|jpe?g)\}$)/is.test(match) ? "\\litblack" : "";
    return box && depth === 0 ? `\\litwithin${black}${match}\\litwithinend{}` : match;
  });
  // An environment may open in one piece of raw TeX and close in another.
  return depth === 0 ? wrapped : tex;
}

const BEAMER_COMMANDS =
  "only|uncover|(?:in)?visible|action|structure|alert|alt|temporal|onslide|pause|note|column|againframe|" +
  "frame(?:break|title|subtitle)|beamer[a-z]*button|setbeamer(?:covered|color|font)";
const BEAMER_ENVIRONMENTS =
  "(?:alert|example)?block|[a-z]+env|overprint|overlayarea|columns|proof|theorem|lemma|corollary|definition|example|fact";
const TAKE_OVERLAYS = `${BEAMER_COMMANDS}|item|text[a-z]+|emph|color|includegraphics|footnote|label|hyper[a-z]+`;
const OVERLAY = String.raw`<[-+.,\w|@: ()]*>`;

export const usesBeamer = (tex: string): boolean =>
  new RegExp(String.raw`\\(?:${BEAMER_COMMANDS})(?![a-zA-Z])|\\begin\{(?:${BEAMER_ENVIRONMENTS})\}`).test(tex);

/** Takes out overlay arguments, so that everything shows, as in beamer's handouts. */
export function withoutOverlays(tex: string): string {
  const owner = String.raw`(?<owner>\\(?:${TAKE_OVERLAYS})|\\begin\{[a-z]+\}(?:\{[^{}]*\})?)`;
  const pattern = new RegExp(String.raw`${LITERAL}|${owner}(?:${OVERLAY}|\[${OVERLAY}\])(?<letter>[a-zA-Z]?)`, "g");
  return tex.replace(pattern, (match, ...rest) => {
    const { owner, letter } = rest.at(-1);
    return owner ? `${owner}${letter && ` ${letter}`}` : match;
  });
}
