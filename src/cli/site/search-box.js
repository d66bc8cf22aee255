// Runs a site's search box. The index is fetched only when a reader turns to it.
const form = document.querySelector(".lit-search");
const [box, list] = form.children;
const source = new URL(form.dataset.index, location.href);
let loading;

const load = () => {
  loading ??= new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src: source, onload, onerror })),
  );
  return loading;
};

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

const itemOf = ({ url, title, heading, excerpt }) =>
  element(
    "li",
    {},
    element(
      "a",
      { href: new URL(url, source) },
      heading ? `${title} › ${heading}` : title,
      element("small", {}, excerpt),
    ),
  );

async function show() {
  const isLoaded = await load().then(Boolean, () => false);
  const found = isLoaded ? window.litSearch(box.value).map(itemOf) : [];
  const excuse = element("li", {}, isLoaded ? "Nothing found" : "The index could not be loaded");
  list.replaceChildren(...(found.length === 0 && box.value.trim() ? [excuse] : found));
}

form.hidden = false;
box.addEventListener("focus", show);
box.addEventListener("input", show);
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await show();
  list.querySelector("a")?.click();
});
addEventListener("click", ({ target }) => target !== box && list.replaceChildren());
form.addEventListener("keydown", (event) => {
  if (event.key === "Escape") list.replaceChildren();
  const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!move) return;
  event.preventDefault();
  const stops = [box, ...list.querySelectorAll("a")];
  stops[stops.indexOf(document.activeElement) + move]?.focus();
});
