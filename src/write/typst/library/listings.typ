// Keeps the columns of code aligned around a character from another font.
#let lit-cell(cells, body) = context {
  let width = cells * measure[x].width
  box(width: width, baseline: 0.36em, align(center, lit-narrow(lit-start + (width: width), body)))
}
#let lit-line(shows: true, stressed: false, dimmed: false, number: none, body) = (
  shows: shows, stressed: stressed, dimmed: dimmed, number: number, body: body,
)

// `width` is that of the longest line, in characters or as a length.
#let lit-listing(s, width, digits: 0, output: false, ..lines) = layout(room => {
  let lit-code = s.syntax
  let lit-token(kind, body) = text(..lit-code.tokens.at(kind), body)
  let font = (font: lit-fonts.mono, ligatures: false, kerning: false, hyphenate: false, dir: ltr, weight: "regular", style: "normal")
  let size = if text.size == lit-size { 0.913 * lit-size } else { text.size }
  let cell = measure(text(..font, size: size)[x]).width
  let inset = calc.min(0.6 * size, 0.04 * room.width)
  let gutter = if digits > 0 { (digits + 2) * cell } else { 0pt }
  let widest = if type(width) == length { width.em * size } else { width * cell }
  let share = calc.max(0.01, calc.min(s.code, (room.width - 2 * inset) / (widest + gutter + 0.1pt)))
  set text(..font, ..lit-lines(1.2), size: share * size, fill: if output { s.ink } else { lit-code.ink })
  set par(justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  set align(left)
  let row(line) = block(width: 100%, spacing: 0pt, inset: (x: inset), breakable: false, fill: if line.shows and line.stressed { lit-code.stress }, {
    let number = if line.number != none { place(pdf.artifact(box(width: share * digits * cell, align(right, text(fill: lit-code.dim, str(line.number)))))) }
    let code = if line.dimmed { text(fill: lit-code.dim, (line.body)((_, body) => body)) } else { (line.body)(lit-token) }
    if line.shows { number }
    // Too wide a box, so that no line wraps.
    pad(left: share * gutter, right: -room.width, if line.shows { sym.zws + code } else { sym.zws })
  })
  block(
    width: 100%,
    inset: (top: 0.4em, bottom: 0.35em),
    ..if output { (stroke: (left: 1.2pt + s.dim)) } else { (fill: s.panel) },
    lines.pos().map(row).join(),
  )
})
