// Changes the words of a slide and keeps the rest, which spares the browser from laying out its figures again.

/** Scripts keep state in these, and learn of new ones only when a whole slide is replaced. */
const SCRIPTED = ".fragment, .lit-figure, [data-src], iframe, video, audio";

const isScripted = (node) => node.matches?.(SCRIPTED) || node.querySelector?.(SCRIPTED);

/**
 * Makes `live`, which came as `before`, the same as `after`, by replacing one run of nodes. Says whether that would do.
 * Scripts change classes and styles in the page, so it is only the other two that can be compared.
 */
// biome-ignore lint/correctness/noUnusedVariables: client.js follows in the same module, and calls it.
function retouch(live, before, after) {
  const [old, fresh] = [[...before.childNodes], [...after.childNodes]];
  if (!before.cloneNode().isEqualNode(after.cloneNode()) || live.childNodes.length !== old.length) return false;
  let start = 0;
  while (start < old.length && old[start].isEqualNode(fresh[start])) start++;
  while (old.length > start && fresh.length > start && old.at(-1).isEqualNode(fresh.at(-1))) {
    old.pop();
    fresh.pop();
  }
  const [gone, come] = [old.slice(start), fresh.slice(start)];
  const isWithinOne = gone.length === 1 && come.length === 1 && gone[0].hasChildNodes();
  if (isWithinOne && !gone[0].matches(SCRIPTED) && retouch(live.childNodes[start], gone[0], come[0])) return true;
  if ([...gone, ...come].some(isScripted)) return false;
  const next = live.childNodes[old.length] ?? null;
  for (const node of [...live.childNodes].slice(start, old.length)) node.remove();
  for (const node of come) live.insertBefore(node.cloneNode(true), next);
  return true;
}
