// Tells the stages of the slide on show when a step has changed them. It follows flight.js in one module.

const STAGES = ".lit-canvas:has(> .lit-reel), .lit-alternatives.lit-morph";
const shownIn = (stage) =>
  [...stage.querySelectorAll(":scope > :is(.lit-picture, .lit-turn)")].findLast(
    (child) => !child.closest(".lit-covered, .lit-absent"),
  );

/** The slide and step last seen, and what each of that slide's stages showed. */
let seen = { shown: new Map() };

function follow() {
  const slide = document.querySelector(".reveal:not(.overview) .lit-slide.present");
  if (!slide || document.documentElement.matches(".print-pdf")) return;
  const step = slide.querySelectorAll(".lit-step.visible").length;
  const isSameSlide = slide === seen.slide;
  if (isSameSlide && step === seen.step) return;
  const isBack = isSameSlide
    ? step < seen.step
    : Boolean(seen.slide?.isConnected && slide.compareDocumentPosition(seen.slide) & Node.DOCUMENT_POSITION_FOLLOWING);
  if (!isSameSlide) landAll();
  const shown = new Map([...slide.querySelectorAll(STAGES)].map((stage) => [stage, shownIn(stage)]));
  for (const [stage, to] of shown) {
    const from = seen.shown.get(stage);
    if (from !== to) turn(stage, { from, to, isBack });
  }
  seen = { slide, step, shown };
}

// By the end of the event, steps.js has shown the step. Nothing is painted in between.
for (const name of ["ready", "slidechanged", "fragmentshown", "fragmenthidden"]) {
  document.addEventListener(name, () => queueMicrotask(follow), true);
}
document.addEventListener("overviewshown", landAll, true);
// A click plays an animation again.
document.addEventListener("click", ({ target }) => {
  const stage = !target.closest?.("a") && target.closest?.(".lit-canvas:has(> .lit-reel)");
  const film = stage && filmOf(stage, undefined, shownIn(stage));
  if (film) play(stage, film, false);
});
