// Keeps the page as the server has it. Only what changed is replaced, so the slide, step and scroll position stay,
// unless that would leave an edit out of sight.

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
function show(nodes, edited) {
  const content = contentOf(document);
  const fresh = nodes.map(([node]) => node).filter((node) => node.nodeType === Node.ELEMENT_NODE && !shown.has(node));
  announce("before-update");
  shown = new Map(nodes);
  for (const node of [...content.childNodes]) if (!shown.has(node)) node.remove();
  let next = content.firstChild;
  for (const node of shown.keys()) {
    if (node === next) next = next.nextSibling;
    else content.insertBefore(node, next);
  }
  announce("update");
  if (edited && fresh.length > 0) (content.matches(".slides") ? goToEdit : scrollToEdit)(fresh, edited);
}

/** An edit that does not show on its own slide, as of hidden code or of data, is followed to where it does show. */
function goToEdit(fresh, edited) {
  const own = edited.map((id) => document.getElementById(id)?.closest(".lit-slide"));
  const changedItself = own.filter((slide) => fresh.includes(slide));
  const slides = changedItself.length > 0 ? changedItself : fresh;
  const index = Reveal.getHorizontalSlides().indexOf(slides[0]);
  if (index < 0 || slides.includes(Reveal.getCurrentSlide())) return;
  // At its last step, where most of it shows.
  Reveal.slide(index, 0, slides[0].querySelectorAll(".fragment").length - 1);
}

function scrollToEdit(fresh) {
  const isInSight = (node) => {
    const { top, bottom } = node.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  };
  if (!fresh.some(isInSight)) fresh[0].scrollIntoView({ block: "center" });
}

const parse = (markup) => document.createRange().createContextualFragment(markup).firstChild;

/** The slides that have been retouched, as they would be with no script at work in them. */
const pristine = new WeakMap();

/** The usual edit: of words on the slide that is on show. */
function retouchSlide(slide, markup) {
  if (slide !== Reveal.getCurrentSlide()) return false;
  const after = parse(markup);
  if (!retouch(slide, pristine.get(slide) ?? parse(shown.get(slide)), after)) return false;
  pristine.set(slide, after);
  shown.set(slide, markupOf(after));
  slide.dispatchEvent(new Event("lit-diagrams:retouch", { bubbles: true }));
  return true;
}

function replaceSlides(slides, edited) {
  const old = [...shown.keys()].filter((node) => node.matches?.(".lit-slide"));
  if (slides.length === 1 && retouchSlide(old[slides[0][0]], slides[0][1])) return;
  const fresh = new Map(slides.map(([index, markup]) => [old[index], withMarkup(parse(markup))]));
  show(
    [...shown].map((entry) => fresh.get(entry[0]) ?? entry),
    edited,
  );
}

async function replacePage(edited) {
  const page = new DOMParser().parseFromString(await (await fetch("./")).text(), "text/html");
  ({ version } = takeSettings(page));
  if (!contentOf(document) || frameOf(page) !== frame) {
    announce("before-update");
    if (edited?.length && !edited.includes(window.Reveal?.getCurrentSlide()?.id))
      history.replaceState(null, "", `#/${encodeURIComponent(edited[0])}`);
    return location.reload();
  }
  const spare = new Map();
  for (const [node, markup] of [...shown].reverse())
    (spare.get(markup) ?? spare.set(markup, []).get(markup)).push(node);
  const arrivals = [...contentOf(page).childNodes].map(withMarkup);
  document.title = page.title;
  show(
    arrivals.map(([node, markup]) => [spare.get(markup)?.pop() ?? node, markup]),
    edited,
  );
}

async function update(state) {
  if (state.version === version) return;
  if (!state.slides || state.from !== version) return replacePage(state.edited);
  replaceSlides(state.slides, state.edited);
  ({ version } = state);
}

const element = (name, properties) => Object.assign(document.createElement(name), properties);
const overlay = element("lit-overlay");
const panel = element("pre", { role: "alert" });
const [summary, list] = [element("summary"), element("pre")];
// It is folded at first, and stays as the author leaves it.
const drawer = element("details", { role: "status" });
drawer.append(summary, list);
overlay.attachShadow({ mode: "open" }).append(element("style", { textContent: style }), panel, drawer);

function tell(notice, warnings = []) {
  if (!notice && warnings.length === 0) return overlay.remove();
  Object.assign(panel, { hidden: !notice, className: notice?.kind ?? "", textContent: notice?.text ?? "" });
  drawer.hidden = warnings.length === 0 || notice !== undefined;
  const first = warnings[0]?.split("\n")[0].replace("warning: ", "");
  summary.replaceChildren(
    warnings.length === 1 ? "1 warning" : `${warnings.length} warnings`,
    element("span", { textContent: first }),
  );
  list.textContent = warnings.join("").trimEnd();
  if (!overlay.isConnected) document.documentElement.append(overlay);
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
    tell(state.notice, state.warnings);
    updating = updating.then(() => update(state)).catch(console.error);
  };
}

document.addEventListener("visibilitychange", listen);
// By then a deck has started, and can be told of changes.
addEventListener("load", listen);
