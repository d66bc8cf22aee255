// Shows each slide as it is at its current step. It follows fit.js in one module.

/** The attribute that names some steps, the class that it governs, and whether that class is on at those steps. */
const RULES = [
  ["uncover", "lit-covered", false],
  ["only", "lit-absent", false],
  ["stressed", "lit-stressed", true],
  ["dimmed", "lit-dimmed", true],
];

/** Reads beamer's notation, as in `1,3-4,6-`. */
const rangesOf = (steps) =>
  steps.split(",").map((range) => {
    const [from, to = from] = range.split("-");
    return [Number(from), to === "" ? Number.POSITIVE_INFINITY : Number(to)];
  });

function showStep(slide, step) {
  for (const [key, className, isOnThen] of RULES) {
    for (const element of slide.querySelectorAll(`[data-${key}]`)) {
      const holds = rangesOf(element.dataset[key]).some(([from, to]) => from <= step && step <= to);
      element.classList.toggle(className, holds === isOnThen);
    }
  }
}

/** The first step, and each at which something takes or gives up room. */
function stepsToMeasure(slide) {
  const last = slide.querySelectorAll(".lit-step").length + 1;
  const ranges = [...slide.querySelectorAll("[data-only]:not(.lit-picture)")].flatMap(({ dataset }) =>
    rangesOf(dataset.only),
  );
  return [...new Set([1, ...ranges.flatMap(([from, to]) => [from, to + 1])])].filter(
    (step) => step >= 1 && step <= last,
  );
}

let fitted = new WeakSet();

function update(slide) {
  if (!fitted.has(slide) && slide.querySelector(".lit-room").offsetWidth > 0) {
    fitted.add(slide);
    const steps = stepsToMeasure(slide);
    fitSlide(
      slide,
      steps.map((step) => () => showStep(slide, step)),
    );
  }
  showStep(slide, slide.querySelectorAll(".lit-step.visible").length + 1);
}

/** A fragment whose effect reveal.js draws names its step by an index, so the steps beside it need theirs. */
function numberSteps() {
  for (const slide of document.querySelectorAll(".lit-slide:has(.fragment[data-fragment-index]:not(.lit-step))")) {
    for (const [index, step] of slide.querySelectorAll(".lit-step").entries()) step.dataset.fragmentIndex ??= index;
  }
}

function updateShown() {
  const shown = "section.lit-slide:is(.present, .overview *, .pdf-page *)";
  for (const slide of document.querySelectorAll(shown)) update(slide);
}

function fitAgain() {
  fitted = new WeakSet();
  updateShown();
}

for (const name of ["ready", "slidechanged", "fragmentshown", "fragmenthidden", "overviewshown", "pdf-ready", "sync"]) {
  document.addEventListener(name, updateShown, true);
}
// The live preview says this when it has changed a slide in place. Fitting seldom changes anything, and can wait a frame.
document.addEventListener("lit-diagrams:retouch", () => {
  updateShown();
  requestAnimationFrame(() => setTimeout(fitAgain));
});
// Fonts and remote pictures change the layout when they come.
document.fonts.addEventListener("loadingdone", fitAgain);
document.addEventListener("load", ({ target }) => target.matches?.("img:not(.lit-canvas)") && fitAgain(), true);
document.addEventListener("lit-diagrams:update", numberSteps);
numberSteps();
updateShown();
