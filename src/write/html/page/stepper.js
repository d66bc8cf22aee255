// Gives each figure with steps, and each set of alternatives, its controls. Without this script, they show their last step.
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function addStepper(figure, firstStep) {
  const stage = figure.firstElementChild;
  const pictures = [...stage.querySelectorAll(":scope > :is(.lit-picture, .lit-turn)")];
  const count = pictures.length;
  const slider = element("input", { type: "range", min: 1, max: count, ariaLabel: "Step" });
  const status = element("output");
  const show = (step) => {
    const [from, to] = [pictures.find(({ hidden }) => !hidden), pictures[step - 1]];
    for (const [index, picture] of pictures.entries()) picture.hidden = index + 1 !== step;
    slider.value = step;
    status.value = `${step} / ${count}`;
    // The scripts for motion listen for this.
    const detail = { from, to, isBack: pictures.indexOf(from) === step };
    if (from !== to) stage.dispatchEvent(new CustomEvent("lit-diagrams:turn", { detail }));
  };
  // The buttons go round, so that from the last step, where a reader finds the figure, "next" starts it again.
  const button = (textContent, ariaLabel, move) => {
    const onclick = () => show(((slider.valueAsNumber - 1 + move + count) % count) + 1);
    return element("button", { type: "button", textContent, ariaLabel, onclick });
  };
  slider.oninput = () => show(slider.valueAsNumber);
  const controls = element("div", {
    className: "lit-stepper",
    role: "group",
    ariaLabel: stage.matches(".lit-canvas") ? "Steps of the figure" : "Steps",
  });
  controls.append(button("‹", "Previous step", -1), slider, button("›", "Next step", 1), status);
  figure.append(controls);
  show(Math.min(firstStep, count));
}

const figures = () => [...document.querySelectorAll(".lit-stepped")];
/** Where the reader had stepped back to in each figure, before the live preview replaced some of them. */
let earlierSteps = [];

function addSteppers() {
  for (const [index, figure] of figures().entries()) {
    if (!figure.querySelector(":scope > .lit-stepper"))
      addStepper(figure, earlierSteps[index] ?? Number.POSITIVE_INFINITY);
  }
}

addSteppers();
document.addEventListener("lit-diagrams:before-update", () => {
  const sliders = figures().map((figure) => figure.querySelector(":scope > .lit-stepper > input"));
  earlierSteps = sliders.map(({ value, max }) => (value === max ? undefined : Number(value)));
});
document.addEventListener("lit-diagrams:update", addSteppers);
