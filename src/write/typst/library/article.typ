#let lit-article(indent: false, stretch: 1, body) = {
  show: lit-base
  set text(..lit-lines(1.242 * stretch))
  set par(justify: true, ..if indent { (first-line-indent: 1.5em, spacing: 0pt) } else { (spacing: 0.62em) })
  show heading: set par(justify: false)
  show heading: set text(hyphenate: false)
  show heading: it => {
    let (share, above, below) = ((1.315, 1.5, 0.7), (1.096, 1.3, 0.5)).at(it.level - 1, default: (1, 1.2, 0.4))
    set text(size: share * lit-size)
    let number = if it.numbering != none { counter(heading).display(it.numbering) + h(1em) }
    block(above: above * lit-size, below: below * lit-size, sticky: true, number + it.body)
  }
  show title: it => it.body
  show table: set par(justify: false)
  show figure.where(kind: table): set figure.caption(position: top)
  show figure.where(kind: table): set block(breakable: true)
  show figure.where(kind: raw): set figure.caption(position: top)
  show figure.where(kind: raw): set block(breakable: true)
  show figure.caption: it => block(sticky: it.position == top, it)
  set footnote.entry(indent: 1em, gap: 0.3em)
  show footnote.entry: it => lit-sized(0.82, it)
  show outline: it => {
    show super: none
    it
  }
  show outline.entry: set block(spacing: 0pt)
  show outline.entry: set text(fill: lit-theme.toc) if lit-theme.toc != none
  show outline.entry.where(level: 1): it => if it.element.func() != heading { it } else {
    set block(above: 0.7em)
    strong(link(it.element.location(), it.indented(it.prefix(), it.body() + h(1fr) + it.page())))
  }
  body
}

#let lit-title-block(name, subtitle, authors, institutes, date) = place(top + center, float: true, scope: "parent", clearance: 1.5em, {
  set par(justify: false)
  set text(hyphenate: false)
  v(2em)
  block(title(lit-sized(1.578, text(weight: "regular", name))))
  if subtitle != none { block(lit-sized(1.096, subtitle)) }
  if authors.len() > 0 { block(above: 1.5em, lit-sized(1.096, authors.map(box).join(h(2em, weak: true) + sym.zws))) }
  for institute in institutes { block(spacing: 0.3em, lit-sized(0.913, institute)) }
  if date != none { block(above: 1em, lit-sized(1.096, date)) }
})
#let lit-abstract(name, body) = lit-sized(0.913, pad(x: 2.5em, y: 0.5em, lit-centred(strong(name)) + body))
// A footnote whose mark stands in a title, which the contents may repeat.
#let lit-unmarked(note) = place({
  show footnote: none
  note
})
