const pixels = (name) => Number.parseFloat(getComputedStyle(document.documentElement).getPropertyValue(name));

Reveal.initialize({
  width: pixels("--lit-slide-width"),
  height: pixels("--lit-slide-height"),
  margin: 0,
  minScale: 0.05,
  maxScale: 10,
  center: false,
  hash: true,
  controls: matchMedia("(pointer: coarse)").matches,
  transition: "none",
  backgroundTransition: "none",
  // A narrow screen would otherwise turn the deck into a scrolling page.
  scrollActivationWidth: 0,
  pdfMaxPagesPerSlide: 1,
  plugins: [RevealNotes],
});

// The live preview says this when it has replaced some slides. The same slide stays on show, at the same step.
document.addEventListener("lit-diagrams:update", () => {
  const { id } = Reveal.getCurrentSlide();
  const slides = Reveal.getHorizontalSlides();
  const named = id ? slides.findIndex((slide) => slide.id === id) : -1;
  const index = named >= 0 ? named : Math.min(Reveal.getIndices().h, slides.length - 1);
  const fragment = Reveal.getCurrentSlide().querySelectorAll(".fragment.visible").length - 1;
  Reveal.sync();
  Reveal.slide(index, 0, Math.min(fragment, slides[index].querySelectorAll(".fragment").length - 1));
});
