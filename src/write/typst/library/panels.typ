// A block or a callout is tinted with the colour of its title.
#let lit-sign(s, tint, sign) = box(baseline: 0.12em, pdf.artifact(circle(radius: 0.45em, fill: tint, inset: 0pt, place(
  center + horizon,
  text(size: 0.66em, fill: s.card, top-edge: "bounds", bottom-edge: "bounds", sign),
)))) + h(0.4em)

#let lit-block(s, kind, title, sign: none, body) = context {
  let tint = s.at(kind)
  let s = s + (panel: s.inset, width: s.width - 1.4 * lit-size)
  let side = if text.dir == rtl { "right" } else { "left" }
  let bar = (side: ((side): 2pt + tint), top: (top: 1.4pt + tint)).at(lit-design.edge, default: none)
  let inset = (x: 0.75em, top: 0.45em, bottom: 0.55em)
  let size = calc.min(text.size, lit-size)
  block(width: 100%, fill: color.mix((tint, lit-design.tint), (s.card, 100% - lit-design.tint), space: rgb), stroke: bar, inset: inset, {
    set text(fill: s.ink)
    set align(start)
    if title != none {
      show heading: it => block(below: 0.25em, sticky: true, text(size: size, fill: tint, it.body))
      heading(level: 3, outlined: false, numbering: none, if sign != none { lit-sign(s, tint, sign) } + title(s))
    }
    body(s)
  })
}

// A listing under the name of its file.
#let lit-named(s, name, body) = block(width: 100%, {
  let shade(share) = color.mix((s.syntax.ink, share), (s.panel, 100% - share), space: rgb)
  let label = text(font: lit-fonts.mono, size: 0.75em, weight: "regular", ligatures: false, fill: shade(80%), name)
  block(width: 100%, sticky: true, fill: shade(10%), inset: (x: 0.55em, y: 0.17em), align(left, label))
  // A weak space takes the place of the one between blocks.
  v(0pt, weak: true)
  body
})
