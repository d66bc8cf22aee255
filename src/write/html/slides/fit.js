// Sizes a slide's body as the beamer deck does: figures give way first, down to a floor; then code shrinks; then
// everything does. The sizes hold for all of the slide's steps, so nothing jumps. `FITTING` is that of fitting.ts.

const FIGURE_FLOOR = 0.3;
const SMALLEST_ZOOM = 0.1;

// biome-ignore lint/correctness/noUnusedVariables: steps.js follows in the same module, and calls it.
function fitSlide(slide, states) {
  const room = slide.querySelector(".lit-room");
  const needed = () => [...room.children].reduce((height, part) => height + part.offsetHeight, 0);
  const fits = () =>
    states.every((enter) => {
      enter();
      return needed() <= room.clientHeight;
    });

  /** Gives a variable the largest value with which the slide fits, and says whether there was one. */
  function maximise(element, name, least, most, unit = "") {
    const attempt = (value) => {
      element.style.setProperty(name, value + unit);
      return fits();
    };
    if (attempt(most)) return true;
    if (!attempt(least)) return false;
    let [low, high] = [least, most];
    while (high - low > most / 200) {
      const middle = (low + high) / 2;
      if (attempt(middle)) low = middle;
      else high = middle;
    }
    return attempt(low);
  }

  for (const element of [room, ...room.querySelectorAll(".lit-column, .lit-wide")]) {
    for (const name of ["--lit-cap", "--lit-code-scale", "--lit-zoom", "--lit-most"])
      element.style.removeProperty(name);
  }
  for (const enter of states) {
    enter();
    for (const element of room.querySelectorAll(".lit-wide")) narrow(element);
  }
  if (slide.matches(".allowframebreaks")) return;
  const height = room.clientHeight;
  const floor = (height * FIGURE_FLOOR) / Math.max(1, room.querySelectorAll(".lit-canvas").length / 2);
  if (!maximise(room, "--lit-cap", floor, height, "px") && !maximise(room, "--lit-code-scale", FITTING.code, 1)) {
    maximise(room, "--lit-zoom", SMALLEST_ZOOM, 1);
  }

  // One column may be full while a figure in another still has room.
  const cap = Number.parseFloat(room.style.getPropertyValue("--lit-cap"));
  for (const column of room.querySelectorAll(".lit-column:has(.lit-canvas)"))
    maximise(column, "--lit-cap", cap, height, "px");
}

/** Shrinks the type of a listing, a table or a formula that is wider than its line. */
function narrow(element) {
  if (element.scrollWidth <= element.clientWidth) return;
  const size = Number.parseFloat(getComputedStyle(element).fontSize);
  element.style.setProperty("--lit-most", `${(0.99 * size * element.clientWidth) / element.scrollWidth}px`);
}
