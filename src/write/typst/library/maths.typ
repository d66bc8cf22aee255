// A formula is a picture in the colour of the text, over unseen characters that can be searched for and copied.
// Its lengths are in ems, and its picture has a margin for letters that lean out.
#let lit-drawn(s, part, width) = {
  let margin = lit-formulas.margin
  let unseen = text(size: calc.min(1, part.width / calc.max(0.7 * part.text.clusters().len(), 0.01)) * 1em, fill: rgb(0, 0, 0, 0), dir: ltr, top-edge: "baseline", bottom-edge: "baseline", part.text)
  // It is at least as tall as a line, or one that holds nothing else would close up.
  let (above, below) = (calc.max(0.84, part.height - part.depth), calc.max(0.36, part.depth))
  box(width: width * 1em, height: (above + below) * 1em, baseline: below * 1em, {
    place(bottom + left, dx: (width - part.width) / 2 * 1em, dy: -below * 1em, box(width: 1000em, align(left, unseen)))
    place(top + left, dx: -margin * 1em, dy: (above + part.depth - part.height - margin) * 1em, pdf.artifact(context {
      // MathJax draws \alert in the colour that it has on white.
      let svg = part.svg.replace("#c2410c", s.alert.to-hex()).replace("currentColor", text.fill.to-hex())
      svg = svg.replace("{inner}", str(width * lit-formulas.em)).replace("{outer}", str((width + 2 * margin) * lit-formulas.em))
      box(width: (width + 2 * margin) * 1em, height: (part.height + 2 * margin) * 1em, image(bytes(svg), format: "svg", width: 100%, height: 100%, fit: "stretch"))
    }))
  })
}
#let lit-formula(tex, body) = {
  show math.equation: it => it.body
  math.equation(alt: tex, body)
}
#let lit-at-most(s, width, body) = context text(size: calc.min(1, s.width / calc.max(width * text.size, 1pt)) * 1em, body)

// A long formula comes in parts, between which the line can break.
#let lit-maths(s, index, tex) = {
  let parts = lit-formulas.all.at(index)
  let widest = calc.max(..parts.map(part => part.width))
  let drawn = parts.map(part => lit-drawn(s, part, part.width)).join(sym.zws)
  if parts.len() > 1 { drawn = sym.lrm + drawn + sym.lrm }
  lit-formula(tex, if widest < 4 { drawn } else { lit-at-most(s, widest, drawn) })
}
// A formula with numbers is as wide as the line.
#let lit-display(s, index, tex) = lit-centred(lit-measured(s, s => {
  let part = lit-formulas.all.at(index).first()
  let width = if part.stretches { calc.max(part.width, s.width / text.size) } else { part.width }
  let share = calc.min(1, 0.85 * s.height / calc.max(part.height * text.size, 1pt))
  lit-formula(tex, text(size: share * 1em, lit-at-most(s, width, lit-drawn(s, part, width))))
}))
