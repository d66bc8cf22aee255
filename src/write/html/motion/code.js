// Moves the tokens that two alternatives' listings share, and fades all else. It follows flight.js in one module.

const CODE_MILLISECONDS = 700;
/** Longer listings only fade. */
const MOST_TOKENS = 1500;
const TOKEN = /[\p{L}\p{N}\p{M}_$]+|\p{RI}{2}|\S(?:[\p{M}\p{EMod}]|\u200d\S)*/gu;

/** Each word and sign that shows in a listing, with its look and its place as `locate` gives it. */
function tokensOf(listing, locate) {
  const tokens = [];
  const range = document.createRange();
  const walker = document.createTreeWalker(listing, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const { visibility, color, fontSize, fontFamily, fontStyle, fontWeight } = getComputedStyle(node.parentElement);
    if (visibility !== "visible") continue;
    for (const { 0: text, index } of node.data.matchAll(TOKEN)) {
      range.setStart(node, index);
      range.setEnd(node, index + text.length);
      const { left, top, height } = locate(range);
      const look = { left, top, lineHeight: height, color, fontSize };
      tokens.push({ text, look, face: { fontFamily, fontStyle, fontWeight } });
    }
  }
  return tokens;
}

/** Every longest run of tokens that both lists have. The longest come first, and of equals those that keep their column. */
function sharedRuns(before, after) {
  const runs = [];
  const same = (i, j) => before[i] !== undefined && before[i].text === after[j]?.text;
  for (let i = 0; i < before.length; i++) {
    for (let j = 0; j < after.length; j++) {
      if (!same(i, j) || same(i - 1, j - 1)) continue;
      let length = 1;
      while (same(i + length, j + length)) length++;
      runs.push({ i, j, length });
    }
  }
  const sideways = ({ i, j }) =>
    Math.abs(Number.parseInt(before[i].look.left, 10) - Number.parseInt(after[j].look.left, 10));
  return runs.sort(
    (a, b) => b.length - a.length || sideways(a) - sideways(b) || Math.abs(a.i - a.j) - Math.abs(b.i - b.j),
  );
}

/** For each token of `after`, the index of the one in `before` that it was. A stretch with a word may come from anywhere. */
function origins(before, after) {
  const from = after.map(() => undefined);
  const taken = new Set();
  const runs = sharedRuns(before, after);
  const claim = (accepts) => {
    for (const { i, j, length } of runs) {
      for (let start = 0, end = 0; start < length; start = end + 1) {
        for (end = start; end < length && !taken.has(i + end) && from[j + end] === undefined; ) end++;
        if (end === start || !accepts(i + start, j + start, end - start)) continue;
        for (let k = start; k < end; k++) {
          from[j + k] = i + k;
          taken.add(i + k);
        }
      }
    }
  };
  const hasWord = (j, length) => after.slice(j, j + length).some(({ text }) => /[\p{L}\p{N}]/u.test(text));
  // Signs alone stay only if they keep their order, or brackets would fly all over.
  const keepsOrder = (i, j) =>
    (from.findLast((origin, at) => at < j && origin !== undefined) ?? -1) < i &&
    i < (from.find((origin, at) => at > j && origin !== undefined) ?? before.length);
  claim((_, j, length) => length > 2 && hasWord(j, length));
  claim((i, j, length) => hasWord(j, length) && keepsOrder(i, j));
  claim((_, j, length) => hasWord(j, length));
  claim(keepsOrder);
  return from;
}

function morphCode(stage, first, second, isBack) {
  const timing = {
    duration: CODE_MILLISECONDS,
    easing: EASING,
    direction: isBack ? "reverse" : "normal",
    fill: "both",
  };
  const going = [{ opacity: 1 }, { opacity: 0, offset: 0.3 }, { opacity: 0 }];
  const coming = [{ opacity: 0 }, { opacity: 0, offset: 0.8 }, { opacity: 1 }];
  const fade = (child, opacity) => child.animate({ opacity, visibility: ["visible", "visible"] }, timing);
  const animations = [fade(first, [1, 0]), fade(second, [0, 1])];
  const frame = stage.getBoundingClientRect();
  // reveal.js scales its slides.
  const scale = frame.width / Number.parseFloat(getComputedStyle(stage).width);
  const locate = (thing) => {
    const { left, top, width, height } = thing.getBoundingClientRect();
    const lengths = { left: left - frame.left, top: top - frame.top, width, height };
    return Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length / scale}px`]));
  };
  const layer = () => Object.assign(document.createElement("div"), { className: "lit-ghosts", ariaHidden: "true" });
  const [panels, words] = [layer(), layer()];
  const ghost = (parent, textContent, style, keyframes) => {
    const element = parent.appendChild(Object.assign(document.createElement("span"), { textContent }));
    Object.assign(element.style, style);
    animations.push(element.animate(keyframes, timing));
  };

  // Poly code is pictures, which only fade.
  const [olds, news] = [first, second].map((each) => [...each.querySelectorAll("pre:not(:has(.lit-cell))")]);
  const pairs = olds
    .slice(0, news.length)
    .map((old, index) => [old, news[index]].map((listing) => ({ listing, tokens: tokensOf(listing, locate) })))
    .filter((pair) => pair.every(({ tokens }) => tokens.length <= MOST_TOKENS));
  for (const pair of pairs) {
    const grounds = pair.map(({ listing }) => {
      const { backgroundColor, borderRadius } = getComputedStyle(listing);
      return { ...locate(listing), backgroundColor, borderRadius };
    });
    ghost(panels, "", {}, grounds);
    const [before, after] = pair.map(({ tokens }) => tokens);
    const from = origins(before, after);
    const kept = new Set(from);
    for (const [index, { text, look, face }] of before.entries()) {
      if (!kept.has(index)) ghost(words, text, { ...look, ...face }, going);
    }
    for (const [index, { text, look, face }] of after.entries()) {
      ghost(words, text, { ...look, ...face }, from[index] === undefined ? coming : [before[from[index]].look, look]);
    }
  }
  const listings = pairs.flat().map(({ listing }) => listing);
  fly(stage, animations, () => {
    for (const listing of listings) listing.classList.remove("lit-in-flight");
    for (const each of [panels, words]) each.remove();
  });
  for (const listing of listings) listing.classList.add("lit-in-flight");
  stage.prepend(panels);
  stage.append(words);
}

pilots.push((stage, { from, to, isBack }) => {
  if (!from || !to || !stage.matches(".lit-alternatives.lit-morph")) return;
  if (isBack) morphCode(stage, to, from, true);
  else morphCode(stage, from, to, false);
});
