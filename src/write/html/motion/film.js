// Plays the films of a figure, which `film.ts` describes. It follows flight.js in one module.

const reels = new WeakMap();
const VALUE = /#[\da-f]{6}|-?[\d.]+(?:e[-+]?\d+)?/g;

function reelOf(canvas) {
  const template = canvas.querySelector(":scope > .lit-reel");
  if (template && !reels.has(canvas)) reels.set(canvas, JSON.parse(template.content.textContent));
  return reels.get(canvas);
}

/** Two values of an attribute differ only in their numbers and colours. */
function between(first, second, t) {
  const targets = second.match(VALUE);
  let next = 0;
  return first.replace(VALUE, (value) => {
    const target = targets[next++];
    if (!value.startsWith("#")) return Number(value) + (target - value) * t;
    const channel = (colour, at) => Number.parseInt(colour.slice(at, at + 2), 16);
    return `rgb(${[1, 3, 5].map((at) => Math.round(channel(value, at) * (1 - t) + channel(target, at) * t))})`;
  });
}

/** Gives a function that makes `screen` show the film at a share of its length. */
function projector(screen, { shots }, tags) {
  const lastFrame = shots.at(-1).start + shots.at(-1).frames - 1;
  let shown;
  let elements;
  return (progress) => {
    const frame = progress * lastFrame;
    const shot = shots.findLast(({ start }) => start <= frame + 1e-9);
    if (shot !== shown) {
      shown = shot;
      screen.innerHTML = shot.markup.map((index) => tags[index]).join("");
      elements = screen.querySelectorAll("*");
    }
    for (const [element, name, values] of shot.changes) {
      const place = Math.min(1, Math.max(0, (frame - shot.start) / (shot.frames - 1))) * (values.length - 1);
      const index = Math.min(Math.floor(place), values.length - 2);
      elements[element].setAttribute(name, between(values[index], values[index + 1], place - index));
    }
  };
}

/** Gives the animation that is the film's clock. */
function play(canvas, film, isBack) {
  const screen = Object.assign(document.createElement("div"), { className: "lit-film", ariaHidden: "true" });
  const show = projector(screen, film, reelOf(canvas).tags);
  const clock = screen.animate([], {
    duration: film.seconds * 1000,
    easing: film.from === undefined ? "linear" : EASING,
    direction: isBack ? "reverse" : "normal",
    fill: "both",
  });
  let request;
  let drawn;
  const draw = () => {
    const { progress } = clock.effect.getComputedTiming();
    if (progress !== drawn && progress !== null) show(progress);
    drawn = progress;
    request = requestAnimationFrame(draw);
  };
  fly(canvas, [clock], () => {
    cancelAnimationFrame(request);
    screen.remove();
  });
  canvas.append(screen);
  draw();
  return clock;
}

const indexIn = (canvas, picture) => [...canvas.children].indexOf(picture);

/** The film that leads to a picture, from another or as its own animation. */
function filmOf(canvas, from, to) {
  const [start, end] = [indexIn(canvas, from), indexIn(canvas, to)];
  return reelOf(canvas)?.films.find((film) => film.to === end && (film.from ?? start) === start);
}

pilots.push((stage, { from, to, isBack }) => {
  const film = isBack ? filmOf(stage, to, from) : filmOf(stage, from, to);
  if (film) play(stage, film, isBack);
});
