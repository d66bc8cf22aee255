// Sizes a slide's body as the beamer deck does: figures give way first, down to a floor; then code shrinks; then
// everything does. The sizes hold for all of the slide's steps, so nothing jumps. `FITTING` is that of fitting.ts.

const FIGURE_FLOOR = 0.3;
const SMALLEST_ZOOM = 0.1;
const WIDE = '.lit-wide, pre:not([class*="lit-"])';

// biome-ignore lint/correctness/noUnusedVariables: steps.js follows in the same module, and calls it.
function fitSlide(slide, states) {
  const room = slide.querySelector(".lit-room");
  const current = (name) => Number.parseFloat(room.style.getPropertyValue(name) || 1);
  const needed = () => current("--lit-scale") * [...room.children].reduce((sum, part) => sum + part.offsetHeight, 0);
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

  for (const element of [room, ...room.querySelectorAll(`.lit-column, ${WIDE}`)]) {
    for (const name of ["--lit-cap", "--lit-code-scale", "--lit-zoom", "--lit-scale", "--lit-most"])
      element.style.removeProperty(name);
  }
  for (const enter of states) {
    enter();
    for (const element of room.querySelectorAll(WIDE)) narrow(element);
  }
  if (slide.matches(".allowframebreaks")) return;
  const height = room.clientHeight;
  const floor = (height * FIGURE_FLOOR) / Math.max(1, room.querySelectorAll(".lit-canvas").length / 2);
  const capFigures = (isForced) => {
    room.classList.toggle("lit-crowded", isForced);
    return maximise(room, "--lit-cap", floor, height, "px");
  };
  if (!capFigures(false) && !capFigures(true) && !maximise(room, "--lit-code-scale", FITTING.code, 1)) {
    // What the author has sized in pixels does not follow the type, and then the body is scaled as a whole.
    maximise(room, "--lit-scale", SMALLEST_ZOOM, 1);
    const scale = current("--lit-scale");
    room.style.removeProperty("--lit-scale");
    maximise(room, "--lit-zoom", SMALLEST_ZOOM, 1);
    if (current("--lit-zoom") < 0.9 * scale) {
      room.style.removeProperty("--lit-zoom");
      room.style.setProperty("--lit-scale", scale);
    }
  }

  // One column may be full while a figure in another still has room.
  const cap = current("--lit-cap");
  for (const column of room.querySelectorAll(".lit-column:has(.lit-canvas)"))
    maximise(column, "--lit-cap", cap, height, "px");
  for (const element of room.querySelectorAll('[style*="absolute"]')) keepOnSlide(element, slide);
}

/** What is taken out of the flow and given no place starts where the body does, which may be too low for it. */
function keepOnSlide(element, slide) {
  if (element.style.top || element.style.bottom || element.style.inset) return;
  element.style.translate = "";
  const [own, whole] = [element.getBoundingClientRect(), slide.getBoundingClientRect()];
  const excess = Math.min(own.bottom - whole.bottom, own.top - whole.top);
  if (excess > 0) element.style.translate = `0 ${(-100 * excess) / own.height}%`;
}

/** Shrinks the type of a listing, a table or a formula that is wider than its line. */
function narrow(element) {
  if (element.scrollWidth <= element.clientWidth) return;
  const size = Number.parseFloat(getComputedStyle(element).fontSize);
  element.style.setProperty("--lit-most", `${(0.99 * size * element.clientWidth) / element.scrollWidth}px`);
}
