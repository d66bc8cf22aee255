// A stage is a figure's canvas or a set of alternatives, and shows one child at a time. The still child is put in
// place at once; a flight is drawn over it and then taken away, so what is left is exactly the still.

// biome-ignore-all lint/correctness/noUnusedVariables: the other scripts for motion follow in the same module.

const EASING = "cubic-bezier(0.45, 0, 0.25, 1)";
const reducesMotion = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** Functions that may start a flight for `(stage, { from, to, isBack })`. The scripts that follow add theirs. */
const pilots = [];
const flights = new Map();

/** Keeps the animations of a flight, and calls `clear` when the first of them ends. */
function fly(stage, animations, clear) {
  land(stage);
  const flight = { animations, clear };
  flights.set(stage, flight);
  animations[0].onfinish = () => flights.get(stage) === flight && land(stage);
}

function land(stage) {
  const flight = flights.get(stage);
  if (!flight) return;
  flights.delete(stage);
  for (const animation of flight.animations) animation.cancel();
  flight.clear();
}

function landAll() {
  for (const stage of flights.keys()) land(stage);
}

/** The stage has just changed from one child to another. Either may be missing. */
function turn(stage, change) {
  const flight = flights.get(stage);
  if (flight?.change && flight.change.from === change.to && flight.change.to === change.from) {
    flight.change = change;
    for (const animation of flight.animations) animation.reverse();
    return;
  }
  land(stage);
  if (reducesMotion()) return;
  for (const pilot of pilots) pilot(stage, change);
  if (flights.has(stage)) flights.get(stage).change = change;
}

document.addEventListener("lit-diagrams:turn", ({ target, detail }) => turn(target, detail), true);
document.addEventListener("lit-diagrams:before-update", landAll);
addEventListener("beforeprint", landAll);
