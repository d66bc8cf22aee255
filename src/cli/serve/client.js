// Keeps the page as the server has it. Only what changed is replaced, so the slide, step and scroll position stay.

/** Takes this script out of a page, and gives what the server put on it. */
function takeSettings(page) {
  const script = page.getElementById("lit-preview");
  script.remove();
  return script.dataset;
}

const contentOf = (page) => page.querySelector("body > main, body > .reveal > .slides");
const markupOf = (node) => node.outerHTML ?? node.textContent;
const withMarkup = (node) => [node, markupOf(node)];
/** If any of this changes, only a reload will do. */
const frameOf = (page) =>
  [page.documentElement.lang, page.dir, page.body.childElementCount]
    .concat([...page.querySelectorAll("head > :not(title, meta)")].map(markupOf))
    .concat([...(contentOf(page)?.querySelectorAll("script") ?? [])].map(markupOf))
    .join("\n");

let { version, style } = takeSettings(document);
const frame = frameOf(document);
/** The nodes on show, with the markup that each came as. */
let shown = new Map([...(contentOf(document)?.childNodes ?? [])].map(withMarkup));

/** The page's own script hears of a change on both sides of it, to note its place and to go back there. */
const announce = (name) => document.dispatchEvent(new Event(`lit-diagrams:${name}`));

/** Makes these nodes the content, and moves none that is in place already. */
function show(nodes) {
  const content = contentOf(document);
  announce("before-update");
  shown = new Map(nodes);
  for (const node of [...content.childNodes]) if (!shown.has(node)) node.remove();
  let next = content.firstChild;
  for (const node of shown.keys()) {
    if (node === next) next = next.nextSibling;
    else content.insertBefore(node, next);
  }
  announce("update");
}

function replaceSlides(slides) {
  const old = [...shown.keys()].filter((node) => node.matches?.(".lit-slide"));
  const parse = (markup) => document.createRange().createContextualFragment(markup).firstChild;
  const fresh = new Map(slides.map(([index, markup]) => [old[index], withMarkup(parse(markup))]));
  show([...shown].map((entry) => fresh.get(entry[0]) ?? entry));
}

async function replacePage() {
  const page = new DOMParser().parseFromString(await (await fetch("./")).text(), "text/html");
  ({ version } = takeSettings(page));
  if (!contentOf(document) || frameOf(page) !== frame) {
    announce("before-update");
    return location.reload();
  }
  const spare = new Map();
  for (const [node, markup] of [...shown].reverse())
    (spare.get(markup) ?? spare.set(markup, []).get(markup)).push(node);
  const arrivals = [...contentOf(page).childNodes].map(withMarkup);
  document.title = page.title;
  show(arrivals.map(([node, markup]) => [spare.get(markup)?.pop() ?? node, markup]));
}

async function update(state) {
  if (state.version === version) return;
  if (!state.slides || state.from !== version) return replacePage();
  replaceSlides(state.slides);
  ({ version } = state);
}

const overlay = document.createElement("lit-overlay");
const panel = Object.assign(document.createElement("pre"), { role: "alert" });
overlay
  .attachShadow({ mode: "open" })
  .append(Object.assign(document.createElement("style"), { textContent: style }), panel);

function tell(notice) {
  if (!notice) return overlay.remove();
  Object.assign(panel, { className: notice.kind, textContent: notice.text });
  document.documentElement.append(overlay);
}

let events;
let updating = Promise.resolve();

/** Browsers allow only six connections to a server, so a hidden tab gives its own up. */
function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource("events");
  events.onerror = () => tell({ kind: "busy", text: "the preview has stopped; waiting for it to start again" });
  events.onmessage = ({ data }) => {
    const state = JSON.parse(data);
    tell(state.notice);
    updating = updating.then(() => update(state)).catch(console.error);
  };
}

document.addEventListener("visibilitychange", listen);
// By then a deck has started, and can be told of changes.
addEventListener("load", listen);
