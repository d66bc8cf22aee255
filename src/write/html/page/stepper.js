// Gives each figure with steps its controls. Without this script, such a figure shows its last step.
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function addStepper(figure) {
  const pictures = [...figure.querySelectorAll(".lit-picture")];
  const count = pictures.length;
  const slider = element("input", { type: "range", min: 1, max: count, ariaLabel: "Step" });
  const status = element("output");
  const show = (step) => {
    for (const [index, picture] of pictures.entries()) picture.hidden = index + 1 !== step;
    slider.value = step;
    status.value = `${step} / ${count}`;
  };
  // The buttons go round, so that from the last step, where a reader finds the figure, "next" starts it again.
  const button = (textContent, ariaLabel, move) => {
    const onclick = () => show(((slider.valueAsNumber - 1 + move + count) % count) + 1);
    return element("button", { type: "button", textContent, ariaLabel, onclick });
  };
  slider.oninput = () => show(slider.valueAsNumber);
  const controls = element("div", { className: "lit-stepper", role: "group", ariaLabel: "Steps of the figure" });
  controls.append(button("‹", "Previous step", -1), slider, button("›", "Next step", 1), status);
  figure.append(controls);
  show(count);
}

function addSteppers() {
  for (const figure of document.querySelectorAll(".lit-stepped")) {
    if (!figure.querySelector(".lit-stepper")) addStepper(figure);
  }
}

addSteppers();
// The live preview says this when it has replaced some content.
document.addEventListener("lit-diagrams:update", addSteppers);
