const variable = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
const pixels = (name) => Number.parseFloat(variable(name));

Reveal.initialize({
  width: pixels("--lit-slide-width"),
  height: pixels("--lit-slide-height"),
  margin: 0,
  minScale: 0.05,
  maxScale: 10,
  center: false,
  hash: true,
  controls: matchMedia("(pointer: coarse)").matches,
  transition: variable("--lit-transition") || "none",
  backgroundTransition: variable("--lit-background-transition") || "none",
  transitionSpeed: variable("--lit-transition-speed") || "default",
  // A narrow screen would otherwise turn the deck into a scrolling page.
  scrollActivationWidth: 0,
  pdfMaxPagesPerSlide: 1,
  plugins: [RevealNotes],
});

// The live preview says these when it replaces slides. The same slide stays on show, at the same step.
let place;
document.addEventListener("lit-diagrams:before-update", () => {
  place = { ...Reveal.getIndices(), slide: Reveal.getCurrentSlide(), all: Reveal.getHorizontalSlides() };
  // The page may be reloaded, and reveal.js updates the address only once a second.
  history.replaceState(null, "", `#${Reveal.getSlidePath()}`);
});
document.addEventListener("lit-diagrams:update", () => {
  const { h, f = -1, slide, all } = place;
  const slides = Reveal.getHorizontalSlides();
  const same = slides.findIndex((other) => other === slide || (other.id && other.id === slide.id));
  const index = same >= 0 ? same : Math.min(h, slides.length - 1);
  // A whole sync builds every slide's background again, which is needless while all are plain and none has come or gone.
  const hasBackground = (each) => Object.keys(each.dataset).some((key) => key.startsWith("background"));
  if (slides.length !== all.length || [...slides, ...all].some(hasBackground)) Reveal.sync();
  else for (const each of slides) if (!all.includes(each)) Reveal.syncFragments(each);
  Reveal.slide(index, 0, Math.min(f, slides[index].querySelectorAll(".fragment").length - 1));
});
