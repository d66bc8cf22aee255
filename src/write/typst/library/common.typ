// `s` says where something is set: the step, the colours, the width of the line, and what fitting has settled.
#let lit-start = lit-theme + (step: 1, steps: (1,), width: 345pt, height: 550pt, cap: 385pt, floor: 0pt, code: 1)
#let lit-gap = 0.72em
// Every line is as tall as TeX's, and only what is taller than that pushes lines apart.
#let lit-lines(skip) = (top-edge: 0.7em * skip, bottom-edge: -0.3em * skip)
#let lit-sized(share, body) = text(size: lit-size * share, body)

#let lit-base(body) = {
  set text(size: lit-size, ..lit-lines(1.242))
  set par(leading: 0pt, spacing: 0.56em)
  set block(spacing: lit-gap)
  set smartquote(enabled: false)
  set highlight(fill: lit-theme.mark, top-edge: 0.8em, bottom-edge: -0.25em)
  set list(marker: [], body-indent: 0pt)
  set enum(numbering: _ => none, body-indent: 0pt)
  set table(stroke: none, inset: (x: 0.55em, y: 0.1em))
  set super(typographic: false, size: 0.73em, baseline: -0.5em)
  set sub(typographic: false, size: 0.73em, baseline: 0.25em)
  show super: set text(..lit-lines(0))
  show sub: set text(..lit-lines(0))
  show raw: set text(font: lit-fonts.mono, size: 1.25em, ligatures: false, kerning: false)
  body
}

#let lit-uncover(shows, body) = if shows { body } else { hide(body) }
#let lit-only(shows, body) = if shows { body }
#let lit-anchor(id) = [#metadata(none)#label(id)]
#let lit-mark(number) = context super(str(number))
#let lit-link(colour, target, body) = link(target, if colour == none { body } else { text(fill: colour, body) })
#let lit-measured(s, body) = layout(room => body(s + (width: room.width)))
#let lit-centred(body) = block(width: 100%, align(center, body))
#let lit-scaled(share, body) = if share < 1 { scale(share * 100%, origin: top + left, reflow: true, body) } else { body }

// Shrinks what is wider than the line, or taller than the page.
#let lit-narrow(s, body) = context {
  let (width, height) = measure(body)
  let share = calc.min(s.width / calc.max(width, 1pt), 0.85 * s.height / calc.max(height, 1pt))
  if share < 1 { lit-scaled(share, box(width: width + 0.01pt, body)) } else { body }
}

#let lit-rule(s) = lit-centred(pad(y: 0.5em, line(length: 50%, stroke: 0.6pt + s.rule)))
#let lit-placeholder(s, body) = box(stroke: 0.4pt + s.rule, inset: 0.4em, baseline: 0.4em, text(size: 0.91em, fill: s.muted, body))
#let lit-quote(body) = block(grid(columns: (1.6em, 1fr), [], body))
#let lit-term(s, body) = block(above: 0.56em, below: 0pt, sticky: true, strong(text(fill: s.label, body)))
#let lit-description(body) = block(above: 0pt, below: 0.56em, grid(columns: (1.6em, 1fr), [], body))

// An item's label stands in its first line, so that the two share a baseline and are uncovered together.
#let lit-label(s, body) = h(-3.5em) + box(width: 3em, baseline: 0.3726em, align(end, text(fill: s.label, body))) + h(0.5em)
#let lit-dot(filled) = context box(baseline: -0.11em, inset: (x: 0.06em), circle(
  radius: 0.18em,
  ..if filled { (fill: text.fill, stroke: none) } else { (stroke: 0.04em + text.fill) },
)) + sym.zws
#let lit-list(kind, indent, spacing, nested, ..items) = block(spacing: if nested { spacing * 1em } else { 0.56em }, kind(
  indent: indent * 1em,
  spacing: spacing * 1em,
  tight: false,
  ..items,
))

// `draw` takes a width. `natural` is the size at which the picture is drawn if there is room, and gives its shape.
#let lit-picture(s, natural, width: auto, height: auto, claim: 1, draw) = context {
  let resolve(length, whole) = if type(length) == ratio { length * whole } else { length.to-absolute() }
  let (own-width, own-height) = natural.map(side => calc.max(side.to-absolute(), 0.01pt))
  let widest = if width != auto { resolve(width, s.width) } else if height != auto { s.width } else { own-width }
  let tallest = calc.min(s.height, claim * calc.max(s.cap, s.floor))
  if height != auto { tallest = calc.min(tallest, resolve(height, s.height)) }
  let side = calc.max(0.01pt, calc.min(widest, s.width - 0.01pt, tallest * (own-width / own-height)))
  let size = (width: side, height: side * (own-height / own-width))
  box(..size, draw(size))
}
// Arguments that are passed on whole keep their place, so a damaged file is reported at the author's line.
#let lit-image(s, alt: none, natural: auto, width: auto, height: auto, claim: 1, ..source) = context {
  let own = measure(image(..source))
  let shape = if natural == auto { 1 } else if type(natural) == length { natural / own.width } else { natural }
  let draw(size) = image(..source, alt: alt, fit: "stretch", ..size)
  lit-picture(s, (own.width * shape, own.height * shape), width: width, height: height, claim: claim, draw)
}
// A page of the file of figures. The areas of its links are shares of its size.
#let lit-figure(s, page, natural, alt: none, links: (), ..sizes) = lit-picture(s, natural, ..sizes, size => {
  if page != none { image(lit-figures, page: page, alt: alt, fit: "stretch", ..size) }
  for (url, x, y, width, height) in links { place(top + left, dx: x, dy: y, link(url, box(width: width, height: height))) }
})
#let lit-symbol(body) = box(baseline: 50% - 0.3em, body)

#let lit-columns(s, ..columns) = lit-measured(s, s => {
  let parts = columns.pos()
  let cell(part) = grid.cell(align: part.align + start, (part.body)(s + (width: part.share * s.width)))
  let spare = (1 - parts.map(part => part.share).sum()) / calc.max(1, parts.len() - 1)
  align(center, grid(columns: parts.map(part => part.share * s.width), column-gutter: spare * s.width, ..parts.map(cell)))
})
// The figures of a column share what its text leaves, at the step where that is most.
#let lit-column(share, align, figures, body) = (share: share, align: align, body: s => {
  if figures == 0 or s.cap >= s.height { return body(s) }
  let bare(step) = measure(width: s.width, body(s + (step: step, cap: 0pt, floor: 0pt))).height
  body(s + (cap: (s.cap - calc.max(..s.steps.map(bare))) / figures))
})

#let lit-table(s, columns, header, ..cells) = {
  let rule(width) = table.hline(stroke: width + s.ink)
  let count = columns.len()
  let rows = calc.div-euclid(cells.pos().len() + header.len(), count)
  let first = calc.div-euclid(header.len(), count)
  table(
    columns: columns.map(column => if column == auto { auto } else { column * s.width }),
    inset: (_, y) => (x: 0.55em, top: if y <= first { 0.35em } else { 0.1em }, bottom: if y == first - 1 or y == rows - 1 { 0.3em } else { 0.1em }),
    ..cells.named(),
    ..if first > 0 { (table.header(rule(0.08em), ..header.map(strong), rule(0.05em)),) } else { (rule(0.08em),) },
    ..cells.pos(),
    rule(0.08em),
  )
}

// Our fonts have no small capitals.
#let lit-small-capitals(body) = {
  show regex("\p{Ll}+"): it => text(size: 0.8em, upper(it))
  body
}
