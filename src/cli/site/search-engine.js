// Follows MiniSearch and the site's `sections`, in the script that search.ts writes.

/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const wordsOf = (text) =>
  text.match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{M}\p{N}_])+/gu) ??
  [];

const index = new MiniSearch({
  fields: ["title", "heading", "text"],
  tokenize: wordsOf,
  processTerm: (word) =>
    word
      .toLowerCase()
      .normalize("NFD")
      .replace(/[\u0300-\u036f]/g, ""),
  searchOptions: { prefix: true, combineWith: "AND", boost: { heading: 4, title: 2 } },
});
index.addAll(sections.map((section, id) => ({ ...section, id })));

window.litSearch = (query) => {
  const exact = index.search(query);
  const found = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.25 });
  return found.slice(0, 12).map(({ id, terms }) => {
    const { text, ...section } = sections[id];
    const start = text.lastIndexOf(" ", text.toLowerCase().indexOf(terms[0]) - 40) + 1;
    const cut = (isCut) => (isCut ? "\u2026" : "");
    return { ...section, excerpt: cut(start > 0) + text.slice(start, start + 140) + cut(start + 140 < text.length) };
  });
};
