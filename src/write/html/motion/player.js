// Gives each animation of a page a button and a scrubber, and plays it when it first comes into view. Without this
// script, it shows its last picture. It follows film.js in one module.

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function addPlayer(canvas) {
  const film = () => filmOf(canvas, undefined, canvas.querySelector(".lit-picture:not([hidden])"));
  const clock = () => film() && flights.get(canvas)?.animations[0];
  const button = element("button", { type: "button" });
  const slider = element("input", { type: "range", min: 0, step: 0.01, ariaLabel: "Time in seconds" });
  const status = element("span");

  let request;
  function update() {
    cancelAnimationFrame(request);
    const seconds = film()?.seconds ?? 0;
    const isPlaying = clock()?.playState === "running";
    const time = clock() ? clock().effect.getComputedTiming().progress * seconds : seconds;
    Object.assign(slider, { max: seconds.toFixed(2), value: time, disabled: !seconds });
    Object.assign(button, { ariaLabel: isPlaying ? "Pause" : "Play", disabled: !seconds });
    status.textContent = `${time.toFixed(1)} s`;
    if (isPlaying) request = requestAnimationFrame(update);
  }

  function toggle() {
    if (!clock()) play(canvas, film(), false);
    else if (clock().playState === "running") clock().pause();
    else clock().play();
    update();
  }

  button.onclick = toggle;
  slider.oninput = () => {
    if (slider.valueAsNumber >= Number(slider.max)) land(canvas);
    else {
      const held = clock()?.playState === "paused" ? clock() : play(canvas, film(), false);
      held.pause();
      held.currentTime = slider.valueAsNumber * 1000;
    }
    update();
  };
  canvas.addEventListener("lit-diagrams:turn", update);
  const controls = element("div", { className: "lit-player", role: "group", ariaLabel: "Animation" });
  controls.append(button, slider, status);
  canvas.after(controls);
  update();

  const watcher = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      watcher.disconnect();
      if (film() && !clock() && !reducesMotion()) toggle();
    },
    { rootMargin: "0px 0px -25% 0px" },
  );
  watcher.observe(canvas);
}

function addPlayers() {
  for (const canvas of document.querySelectorAll(".lit-canvas:has(> .lit-reel):not(:has(+ .lit-player))")) {
    if (reelOf(canvas).films.some(({ from }) => from === undefined)) addPlayer(canvas);
  }
}

addPlayers();
document.addEventListener("lit-diagrams:update", addPlayers);
