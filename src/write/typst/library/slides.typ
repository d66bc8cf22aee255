#let lit-margin = 8mm
#let lit-foot = 4.5mm + 4pt + if lit-has-footers { 1.5mm } else { 0mm }
#let s = lit-start + (width: lit-paper.width - 2 * lit-margin, height: lit-paper.height - lit-foot)
#let s = s + (cap: s.height)

#let lit-deck(body) = {
  show: lit-base
  set page(..lit-paper, margin: (x: lit-margin, y: 0pt), numbering: "1", footer: none)
  set text(fill: lit-theme.ink, hyphenate: false)
  show heading: it => it.body
  show title: it => it.body
  set footnote.entry(separator: none, indent: 0pt, gap: 0pt, clearance: 0.6em)
  show footnote.entry: it => lit-sized(0.73, it)
  body
}

#let lit-large(s, share, body) = lit-sized(share, text(fill: s.heading, weight: lit-design.weight, body))
#let lit-heading(s, level, share, body) = heading(level: level, outlined: false, bookmarked: s.step == 1, lit-large(s, share, body))
#let lit-accent(s) = block(above: 0.9em, below: 1em, rect(width: 14mm, height: 1.6pt, fill: s.accent))
#let lit-part(gap, share, colour, body) = block(above: gap * lit-size, below: 0pt, lit-sized(share, text(fill: colour, body)))
#let lit-caption(s, body, above: false) = block(width: 100%, sticky: above, spacing: lit-gap, align(center, lit-sized(0.82, text(fill: s.muted, body))))
#let lit-aside(s, body) = lit-sized(0.73, block(spacing: 0pt, text(fill: s.muted, body)))
#let lit-note(number, body) = lit-sized(0.73, block(spacing: 0pt, grid(columns: (0.9em, 1fr), align(end, sym.zws + lit-mark(number) + h(0.17em)), body)))

// The largest value from `low` to `high` at which `fits` holds, or else `low`.
#let lit-search(low, high, fits) = {
  for _ in range(lit-fitting.rounds) {
    let middle = (low + high) / 2
    if fits(middle) { low = middle } else { high = middle }
  }
  low
}

// Figures give way first, down to a floor; then code shrinks; then everything does. The sizes hold for every step.
#let lit-fit(s, room, figures, body, notes) = {
  let zoomed(s) = s + (width: s.width / s.zoom)
  let tallest(s, part) = s.zoom * calc.max(..s.steps.map(step => measure(width: s.width / s.zoom, part(zoomed(s) + (step: step))).height))
  let sized(s) = s + (body: tallest(s, body), notes: if notes == none { 0pt } else { tallest(s, notes) + 0.6 * lit-size * s.zoom })
  let spare(s) = room - s.body - s.notes
  let scaled(s, share) = s + (code: calc.max(share, lit-fitting.code), zoom: calc.min(1, share / lit-fitting.code))
  let whole = sized(s + (zoom: 1))
  if spare(whole) >= 0pt { return whole }
  let least = if figures == 0 { whole } else { sized(whole + (cap: 0pt, floor: room * lit-fitting.floor / ((100 - lit-fitting.floor) * figures + lit-fitting.floor))) }
  if spare(least) < 0pt {
    least = sized(scaled(least, lit-search(lit-fitting.least, 1, share => spare(sized(scaled(least, share))) >= 0pt)))
  }
  if figures == 0 { return least }
  // Giving the figures all that is spare is right at once for most frames.
  let guess = sized(least + (cap: least.floor + spare(least) / figures / least.zoom - 0.01pt))
  // If there was next to nothing to give, the frame may be full of a column of text, and its figures have room beside that.
  let slack = lit-fitting.slack * 1pt
  if spare(guess) >= 0pt and spare(guess) < slack and spare(least) >= slack { return guess }
  let low = if spare(guess) >= 0pt { guess.cap } else { 0pt }
  sized(least + (cap: lit-search(low, room / least.zoom, cap => spare(sized(least + (cap: cap))) >= 0pt)))
}

// `words` is a function of `s`, since on a band they have other colours.
#let lit-title(s, words) = {
  let style = lit-design.title
  let shape = if style == "band" {
    (fill: s.band, outset: (x: lit-margin), inset: (top: 2.8mm + 0.25em, bottom: 2.2mm + 0.25em))
  } else {
    (inset: (top: 4mm + 0.25em, bottom: 1mm + 0.25em), stroke: if style == "ruled" { (bottom: 0.5pt + s.rule) })
  }
  let on-band = if style == "band" { (heading: s.title, alert: s.title, link: none, url: none) }
  block(width: 100%, spacing: 0pt, ..shape, align(lit-design.align, words(s + on-band)))
}
#let lit-logo-room(plain) = if plain or lit-logo == none { 0pt } else { calc.min(measure(lit-logo(s)).height, s.height / 4) + 2mm }

// `size` is a way to fit the picture, or its sides as shares of the slide's.
#let lit-backdrop(draw, size: "cover", at: (50%, 50%), opacity: 100%, s) = context {
  let (width, height) = lit-paper
  if size == "cover" and at == (50%, 50%) { place(top + left, draw(..lit-paper, fit: size)) } else {
    let own = measure(draw())
    let shares = if type(size) == str { (width / own.width, height / own.height) } else {
      size.zip((width / own.width, height / own.height)).map(((side, share)) => if side == auto { auto } else { side / 100% * share })
    }
    let (x, y) = if size == "cover" { (calc.max(..shares),) * 2 } else if size == "contain" { (calc.min(..shares),) * 2 } else {
      shares.map(share => if share == auto { shares.find(other => other != auto) } else { share })
    }
    let (wide, tall) = (x * own.width, y * own.height)
    place(top + left, dx: at.first() * (width - wide), dy: at.last() * (height - tall), box(width: wide, height: tall, draw(width: 100%, height: 100%, fit: "stretch")))
  }
  if opacity < 100% { place(top + left, rect(..lit-paper, fill: s.paper.transparentize(opacity))) }
}
// Between words and a picture that may be dark or busy.
#let lit-backing(s) = s.paper.transparentize(12%)

// What stands behind a slide, and in its corner.
#let lit-sheet(s, plain, picture, footer, cover: false) = (
  fill: s.paper,
  background: {
    let picture = if picture == auto { lit-background } else { picture }
    if picture != none { picture(s) } else {
      for (colour, x, y, width, height) in if cover { lit-design.cover.ornaments } else { lit-design.ornaments } {
        place(top + left, dx: x, dy: y, rect(width: width, height: height, fill: s.at(colour)))
      }
    }
  },
  foreground: if not plain {
    place(top + left, box(..lit-paper, {
      if lit-logo != none { place(bottom + right, dx: -1mm, dy: -lit-foot - 1mm, lit-logo(s)) }
      let small(body) = lit-sized(0.73, text(fill: s.muted, ..lit-lines(0), body))
      if lit-numbers != none { place(bottom + right, dx: -4mm, dy: -2.5mm, small(context counter(page).display(lit-numbers, both: lit-numbers != "1"))) }
      if footer != none {
        // The line has its usual depth, so that a formula in it does not lift it.
        let line = lit-narrow(s + (width: s.width - 8mm), small(text(..lit-lines(1.242), footer(s))))
        place(bottom + left, dx: lit-margin, dy: -2.5mm + 0.272 * lit-size, box(width: s.width, align(if lit-design.align == center { center } else { left }, line)))
      }
      if lit-design.progress {
        place(bottom + left, context rect(width: lit-paper.width * counter(page).get().first() / calc.max(1, counter(page).final().first()), height: 0.6mm, fill: s.brand))
      }
    }))
  },
)

#let lit-spoken(s, spoken) = block(width: lit-paper.width, height: lit-paper.height, inset: lit-margin, fill: lit-theme.paper, {
  let words = block(width: s.width, text(fill: lit-theme.ink, lit-sized(0.91, spoken(s + lit-theme))))
  lit-narrow(s, words)
})

// A page for each step. `measured` are the steps at which something takes or gives up room.
#let lit-frame(
  title: none, steps: 1, measured: (1,), figures: 0, notes: none, spoken: none, marks: none, top: 0.4,
  plain: false, counted: true, cover: false, colours: none, picture: auto, footer: none, backed-title: false, backed: false, body,
) = context {
  let s = s + (steps: measured) + colours
  set text(fill: s.ink)
  set highlight(fill: s.mark)
  let head(s) = if title != none { lit-title(s, s => lit-heading(s, 2, lit-design.size, title(s))) }
  let above = calc.max(..measured.map(step => measure(width: s.width, head(s + (step: step))).height))
  let bottom = if plain { lit-paper.height - lit-size } else { s.height } - lit-logo-room(plain)
  let room = calc.max(lit-size, bottom - above - 0.6 * lit-size)
  let fit = lit-fit(s, room, figures, body, notes)
  // Even the least size may be too large.
  let squeeze = calc.min(1, room / calc.max(fit.body + fit.notes, 1pt))
  let put(y, s, part) = place(std.top + center, dy: y, lit-scaled(fit.zoom * squeeze, block(width: s.width / fit.zoom, {
    set align(if cover { lit-design.align } else { start })
    part(s + (width: s.width / fit.zoom))
  })))
  let sheet = lit-sheet(s, plain, picture, footer, cover: cover)
  for step in range(1, steps + 1) {
    let now = fit + (step: step)
    let uncounted = counter(page).update(number => number - 1)
    if lit-speaker != "only" {
      let beside = if lit-speaker == "beside" { (width: 2 * lit-paper.width, margin: (left: lit-margin, right: lit-paper.width + lit-margin, y: 0pt)) }
      page(..sheet, ..beside, header: if step > 1 or not counted { uncounted }, {
        if step == 1 { marks }
        if backed-title { place(std.top + left, dx: -lit-margin, rect(width: lit-paper.width, height: above, fill: lit-backing(s))) }
        head(now)
        let y = above + top * (bottom - above - squeeze * (fit.body + fit.notes))
        if backed { place(std.top, dy: y, block(width: 100%, height: squeeze * fit.body, outset: (x: 3mm, y: 1.5mm), radius: 1mm, fill: lit-backing(s))) }
        put(y, now, body)
        if notes != none { put(bottom - squeeze * (fit.notes - 0.6 * lit-size * fit.zoom), now, notes) }
        if beside != none and spoken != none { place(std.top + left, dx: lit-paper.width - lit-margin, lit-spoken(now, spoken)) }
      })
    } else if step == 1 { marks }
    if lit-speaker in ("after", "only") and spoken != none { page(margin: 0pt, header: uncounted, lit-spoken(now, spoken)) }
  }
}

// A frame that runs over as many slides as it needs.
#let lit-long-frame(title: none, again: none, marks: none, plain: false, colours: none, picture: auto, footer: none, notes: none, spoken: none, top: 0.4, ..rest, body) = context {
  let s = s + colours
  set text(fill: s.ink)
  set highlight(fill: s.mark)
  let repeated = if title != none { lit-title(s, s => lit-large(s, lit-design.size, again(s) + [ (cont.)])) }
  // Other titles have room under their words, but a band or a rule ends at its edge.
  let clearance = if lit-design.title in ("band", "ruled") { 0.6 * lit-size } else { 0pt }
  let above = calc.max(measure(width: s.width, repeated).height + clearance, lit-size)
  let below = lit-foot + lit-logo-room(plain) + 0.6 * lit-size
  let room = lit-paper.height - above - below
  let part = counter("lit-part")
  let header = part.step() + context if part.get().first() > 1 { align(std.top, repeated) }
  page(..lit-sheet(s, plain, picture, footer), margin: (top: above, bottom: below), header: header, header-ascent: 0pt, {
    marks
    if title != none { place(std.top, dy: -above, lit-title(s, s => lit-heading(s, 2, lit-design.size, title(s)))) }
    body(s + (height: room, cap: 0.85 * room))
    if notes != none { v(1fr) + block(above: 0.6em, notes(s)) }
    part.update(0)
  })
  if lit-speaker != none and spoken != none { page(margin: 0pt, header: counter(page).update(number => number - 1), lit-spoken(s, spoken)) }
}

#let lit-section(s, level, parent, body) = {
  v(2em)
  if parent != none { block(below: 0.5em, text(fill: s.accent, parent)) }
  block(spacing: 0pt, lit-heading(s, level, if level == 1 { lit-design.cover.size } else { 1.315 }, body))
  lit-accent(s)
}
#let lit-entry(s, number, target, body) = block(above: if number == none { 0.2em } else { 1.2em }, below: 0pt, grid(
  columns: (if number == none { 3.2em } else { 2em }, 1fr),
  if number != none { align(end, strong(text(fill: s.accent, str(number))) + h(0.9em)) },
  link(target, text(fill: if number == none { s.ink } else { s.heading }, body)),
))
// A section that has no page.
#let lit-bookmark(level, body) = place(hide(heading(level: level, outlined: false, bookmarked: true, body)))

#let lit-title-page(s, name, subtitle, authors, institutes, date, graphic) = {
  v(2em)
  block(spacing: 0pt, title(lit-large(s, lit-design.cover.size, name)))
  if subtitle != none { lit-part(0.5, 1.096, s.muted, subtitle) }
  lit-accent(s)
  if authors.len() > 0 { lit-part(0, 1, s.ink, authors.map(box).join(h(1.4em, weak: true) + sym.zws)) }
  if institutes.len() > 0 { lit-part(0.4, 0.82, s.muted, institutes.join(linebreak())) }
  if date != none { lit-part(0.4, 0.82, s.muted, date) }
  if graphic != none { block(above: 1em, graphic(s)) }
}
