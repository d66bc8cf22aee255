// Keeps the page as the server has it. Only what changed is replaced, so the slide, step and scroll position stay.

/** Takes this script out of a page, and gives what the server put on it. */
function takeSettings(page) {
  const script = page.getElementById("lit-preview");
  script.remove();
  return script.dataset;
}

const contentOf = (page) => page.querySelector("body > main, body > .reveal > .slides");
const markupOf = (node) => node.outerHTML ?? node.textContent;
/** If any of this changes, only a reload will do. */
const frameOf = (page) =>
  [page.documentElement.lang, page.dir, page.body.childElementCount]
    .concat([...page.querySelectorAll("head > :not(title, meta)")].map(markupOf))
    .concat([...(contentOf(page)?.querySelectorAll("script") ?? [])].map(markupOf))
    .join("\n");

let { version, style } = takeSettings(document);
const frame = frameOf(document);
/** The nodes on show, with the markup that each came as. */
let shown = new Map([...(contentOf(document)?.childNodes ?? [])].map((node) => [node, markupOf(node)]));

async function update() {
  const page = new DOMParser().parseFromString(await (await fetch("./")).text(), "text/html");
  ({ version } = takeSettings(page));
  const content = contentOf(document);
  // The page's own script hears of the change on both sides of it, to note its place and to go back there.
  document.dispatchEvent(new Event("lit-diagrams:before-update"));
  if (!content || frameOf(page) !== frame) return location.reload();

  const spare = new Map();
  for (const [node, markup] of [...shown].reverse())
    (spare.get(markup) ?? spare.set(markup, []).get(markup)).push(node);
  const arrivals = [...contentOf(page).childNodes].map((node) => [node, markupOf(node)]);
  shown = new Map(arrivals.map(([node, markup]) => [spare.get(markup)?.pop() ?? node, markup]));
  document.title = page.title;
  for (const node of [...content.childNodes]) if (!shown.has(node)) node.remove();
  let next = content.firstChild;
  for (const node of shown.keys()) {
    if (node === next) next = next.nextSibling;
    else content.insertBefore(node, next);
  }
  document.dispatchEvent(new Event("lit-diagrams:update"));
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
    updating = updating.then(() => state.version !== version && update()).catch(console.error);
  };
}

document.addEventListener("visibilitychange", listen);
// By then a deck has started, and can be told of changes.
addEventListener("load", listen);
