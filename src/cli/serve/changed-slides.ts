const SLIDE = /(<section class="lit-slide[\s\S]*?<\/section>)/;

/** A slide's index, and its new markup. */
export type ChangedSlide = [number, string];

/**
 * The slides that differ between two versions of a deck, if nothing else does. That is the usual edit, and it spares
 * the browser from reading the whole deck again.
 */
export function changedSlides(before: string, after: string): ChangedSlide[] | undefined {
  const [old, parts] = [before.split(SLIDE), after.split(SLIDE)];
  if (old.length !== parts.length) return undefined;
  const changed: ChangedSlide[] = [];
  for (const [index, part] of parts.entries()) {
    if (part === old[index]) continue;
    // The author's own sections would have ended the match early, and scripts run only when a page loads.
    if (index % 2 === 0 || /.<(section|script)/is.test(`${part.slice(1)} ${old[index]?.slice(1)}`)) return undefined;
    changed.push([(index - 1) / 2, part]);
  }
  return changed;
}
