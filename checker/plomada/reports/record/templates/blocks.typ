// The blocks of blocks.py, set for paper.
#import "formula.typ": formula, inline

#let (ink, grey, hairline, pale, navy) = ("1f2933", "56626e", "d5dae0", "f4f6f8", "1f3a5f").map(rgb)
#let (red, amber, blue, green, violet) = ("b3261e", "8a5300", "1b5a9e", "1c6b3c", "6a3d9a").map(rgb)
#let tones = (
  fail: red, error: amber, missing: amber, warning: amber, assumed: amber, review: blue, borrowed: blue,
  pass: green, not_applicable: grey, ruling: violet, overlay: violet,
)
#let margin = (left: 19mm, right: 13mm, top: 14mm, bottom: 18mm)
#let (full-width, least-share, heading-and-caption) = (165mm, 0.68, 23mm)  // of a drawing
#let tint(tone) = tones.at(tone).lighten(91%)
#let mono = "DejaVu Sans Mono"
#let small(body) = text(0.88em, grey, body)
#let code(words) = text(font: mono, 6.3pt, grey, tracking: -0.12pt, words.replace(".", ".\u{200b}"))
#let target(anchor) = if anchor != "" [#metadata(none)#label(anchor)]
#let linked(body, anchor) = if anchor == "" { body } else { link(label(anchor), body) }

#let badge(it, weight: "bold", size: 8.3pt) = box(
  fill: tint(it.tone), inset: (x: 3pt), outset: (y: 2.2pt), radius: 1.5pt,
  text(size, tones.at(it.tone), weight: weight, text(font: mono, it.sign) + if it.text != "" { " " + it.text }),
)
#let marks(all) = for it in all { " " + badge(it, weight: "regular", size: 7.2pt) }

#let bar(it) = box({
  let length = 17mm
  box(width: length, height: 5.5pt, fill: rgb("e3e7eb"), {
    place(left, rect(width: length * it.share, height: 5.5pt, fill: tones.at(it.tone)))
    place(left, dx: length * it.limit, dy: -1.5pt, line(angle: 90deg, length: 8.5pt, stroke: 0.6pt + ink))
  })
  h(4pt)
  if it.tone == "fail" { text(red, strong(it.text)) } else { it.text }
})

#let paragraph(it) = {
  let body = if it.lead != "" { text(weight: "semibold", it.lead + ": ") } + it.text
  par(if it.quiet { small(body) } else { body })
}

#let cell(it, column) = {
  let first = {
    target(it.anchor)
    linked(if column.look == "code" { code(it.text) } else if it.strong { strong(it.text) } else { it.text }, it.link)
    formula(it.formula)
    if it.badge != none { badge(it.badge) }
    if it.bar != none { bar(it.bar) }
  }
  let lines = it.notes.filter(note => note != "").map(small)
  (if it.text != "" or it.badge != none or lines == () { (first,) } + lines).join(linebreak())
}

#let tabular(it, size: 8.6pt, padding: 3pt) = block(
  above: if it.tight { 5pt } else { 7pt }, below: if it.tight { 6pt } else { 8pt }, breakable: it.rows.len() > if it.tight and it.caption != "" { 16 } else { 4 }, {
  set text(size)
  set par(leading: 0.42em)
  set table.cell(breakable: false)
  table(
    columns: it.columns.map(column => if column.share == 0 { auto } else { column.share * 1fr }),
    align: it.columns.map(column => if column.look == "number" { right } else { left }),
    stroke: (_, _) => (bottom: 0.4pt + hairline),
    fill: (_, y) => if y == 0 { pale },
    inset: if it.tight { (x: 2.5pt, y: 2.4pt) } else { (x: 4pt, y: padding) },
    table.header(..it.columns.map(column => text(weight: "semibold", column.title))),
    ..it.rows.map(row => row.zip(it.columns).map(pair => cell(..pair))).flatten(),
  )
  if it.caption != "" { block(above: 4pt, small(it.caption)) }
})

#let datum(it) = {
  let named = it.formula.len() > 1
  if named { formula(it.formula) + h(0.5em) + small(it.title) } else { small(it.title + ": ") + formula(it.formula) }
  marks(it.marks)
}

#let step(it, words) = block(
  breakable: it.table != none and it.table.rows.len() > 12, above: 0pt, below: 0pt, inset: (y: 3pt),
  stroke: (top: 0.3pt + hairline),
  grid(
    columns: (7mm, 43mm, 1fr, auto), column-gutter: (0pt, 6pt, 4pt),
    small(it.number) + target(it.anchor),
    par(leading: 0.38em, small(it.title) + marks(it.marks)),
    {
      set par(spacing: 4.5pt)
      for test in it.tests { par(small(words.since + ": " + formula(test))) }
      if it.formula != () { par(formula(it.formula) + if it.badge != none { h(1em) + badge(it.badge) }) }
      if it.table != none { tabular(it.table, size: 8pt, padding: 2.2pt) }
      for note in it.notes { small(paragraph(note)) }
    },
    text(7pt, grey, it.citation),
  ),
)

#let calculation(it, words) = {
  set text(9pt)
  if it.title != "" { block(sticky: true, above: 7pt, below: 5pt, text(navy, weight: "semibold", it.title) + marks(it.marks)) }
  let near = it.data.filter(datum => datum.near)
  if near != () {
    block(sticky: true, breakable: near.len() > 24, above: 4pt, below: 3pt, fill: pale, inset: (y: 3.5pt), width: 100%, text(8.4pt, grid(
      columns: (9mm, 1fr, 1fr), column-gutter: (0pt, 8pt), row-gutter: 4pt,
      grid.cell(rowspan: calc.ceil(near.len() / 2), h(2pt) + text(7pt, grey, words.data)),
      ..near.map(datum),
    )))
  }
  let named = it.recalled.filter(recall => recall.formula != ())
  if named != () {
    let cited(recall) = formula(recall.formula) + sym.space.nobreak + linked(small(recall.number), recall.anchor)
    block(sticky: true, above: 5pt, below: 4pt, small(words.earlier + ": ") + text(8.4pt, named.map(cited).join("; ")))
  }
  for line in it.lines { step(line, words) }
}

#let stated(it) = {
  if it.title != "" { small(it.title) + " " }
  inline(it.formula)
  if it.marks != "" { " " + small(it.marks) }
}

#let listing(it) = {
  set text(9pt)
  set par(leading: 0.42em)
  grid(
    columns: (31mm, 1fr), column-gutter: 5pt, inset: (y: 2.6pt), stroke: (bottom: 0.3pt + hairline),
    ..it.groups.map(((title, all)) => (text(8.6pt, weight: "semibold", title), all.map(stated).join("; "))).flatten(),
  )
}

#let worked(it) = {
  let named = small(it.title + if it.marks != "" { " " + it.marks } + ":")
  if it.table == none {
    block(breakable: false, spacing: 0.56em, par(hanging-indent: 1em, named + " " + inline(it.formula)))
  } else {
    block(sticky: true, spacing: 4.6pt, named + " " + inline(it.formula))
    tabular(it.table, size: 8pt)
  }
}

#let working(it) = {
  set text(9pt)
  set par(leading: 0.42em, spacing: 0.56em)
  if it.givens != () { block(sticky: it.split != 0, spacing: 0.56em, par(it.givens.map(stated).join("; ") + ".")) }
  let lines = it.lines.map(worked)
  if it.split == 0 { lines.join() } else {
    block(breakable: false, above: 5pt, below: 8pt, stroke: (top: 0.3pt + hairline), inset: (top: 4pt), grid(columns: (1fr, 1fr), column-gutter: 6mm, lines.slice(0, it.split).join(), lines.slice(it.split).join()))
  }
}

#let solved(it) = {
  block(sticky: true, width: 100%, above: 8pt, below: 5pt, inset: (top: 4pt), stroke: (top: 0.5pt + navy), {
    set par(leading: 0.42em)
    target(it.anchor) + text(navy, strong(it.title)) + h(5pt) + small(it.clause)
    if it.about != "" { linebreak() + text(9pt, small(it.about)) }
  })
  working(it.working)
  block(width: 100%, breakable: false, spacing: 4pt, inset: 3.5pt, fill: pale, text(9pt, grid(
    columns: (1fr, auto), column-gutter: 5pt, align: horizon, it.conclusions.map(inline).join(linebreak()), badge(it.badge),
  )))
}

#let notice(it) = block(width: 100%, fill: tint("warning"), stroke: (left: 4pt + amber), inset: (x: 12pt, y: 7pt), spacing: 8pt, {
  set par(spacing: 0.6em)
  par(text(amber, strong(it.title)))
  for line in it.lines { paragraph(line) }
})

#let banner(it) = block(
  width: 100%, fill: tint(it.badge.tone), stroke: (left: 4pt + tones.at(it.badge.tone)), inset: (x: 12pt, y: 8pt),
  above: 10pt, below: 8pt,
  {
    let verdict = text(font: mono, it.badge.sign) + " " + it.badge.text
    par(text(grey, it.label) + h(8pt) + text(16pt, tones.at(it.badge.tone), strong(verdict)))
    par(it.text)
    par(it.counts.map(badge).join(" "))
  },
)

#let observation(it) = block(above: 9pt, breakable: it.lines.len() > 6, grid(
  columns: (8mm, 1fr),
  strong(str(it.number) + "."),
  {
    set par(spacing: 5pt)
    block(sticky: true, below: 5pt, grid(
      columns: (1fr, auto), column-gutter: 6pt,
      linked(strong(it.title), it.link) + h(6pt) + small(it.citation), badge(it.badge),
    ))
    for line in it.lines { paragraph(line) }
  },
))

#let check-heading(it) = block(
  sticky: true, width: 100%, above: 7pt, below: 5pt, inset: (x: 6pt, y: 4pt),
  stroke: (left: 2.5pt + tones.at(it.badge.tone), rest: 0.4pt + hairline),
  grid(
    columns: (1fr, auto, auto), column-gutter: 8pt, align: horizon,
    target(it.anchor) + strong(it.title) + h(6pt) + small(it.result),
    if it.bar != none { text(8.6pt, bar(it.bar)) },
    badge(it.badge),
  ),
)

#let signatures(it) = block(breakable: false, above: 12pt, {
  par(small(it.statement))
  v(8pt)
  let blank(name, room) = block(
    width: 100%, height: room, inset: (bottom: 2pt), stroke: (bottom: 0.5pt), spacing: 0pt, align(bottom, small(name)),
  )
  let (signature, ..others) = it.blanks
  let lines = others.map(name => blank(name, 7mm)).join()
  let halves = if it.roles.len() == 1 { (strong(it.roles.first()) + blank(signature, 21mm), lines) } else {
    it.roles.map(role => strong(role) + blank(signature, 16mm) + lines)
  }
  grid(columns: (1fr, 1fr), column-gutter: 8%, align: bottom, ..halves)
})

#let bullets(lines) = if lines.len() < 12 { list(..lines) } else {
  let half = calc.ceil(lines.len() / 2)
  set text(8.8pt)
  grid(columns: (1fr, 1fr), column-gutter: 12pt, list(..lines.slice(0, half)), list(..lines.slice(half)))
}

#let facts(it) = grid(
  columns: (auto, 1fr), column-gutter: 10pt, row-gutter: 6pt,
  ..it.pairs.map(((name, value)) => (
    text(grey, name), if value == "" { box(width: 80mm, height: 9pt, stroke: (bottom: 0.4pt + grey)) } else { value },
  )).flatten(),
)

#let drawing(it, width) = block(width: 100%, breakable: false, above: 10pt, align(center, {
  image(bytes(it.svg), format: "svg", width: width, alt: it.caption)
  small(it.caption)
}))

// It shrinks to the room that is left on the page, as long as its labels stay legible.
#let titled-drawing(title, it) = {
  block(height: 0pt, spacing: 0pt, [#metadata(none)<room>])
  heading(level: title.level + 1, title.text)
  context {
    let top = query(selector(<room>).before(here())).last().location().position().y
    let room = page.height - margin.bottom - top - heading-and-caption
    let share = room / measure(image(bytes(it.svg), format: "svg", width: full-width)).height
    drawing(it, full-width * if share < least-share { 1 } else { calc.min(share, 1) })
  }
}

#let blocks(all, words) = for (previous, it, next) in ((none,) + all).zip(all, all.slice(calc.min(1, all.len())) + (none,)) {
  let kind = it.at("is")
  if kind == "Heading" and next != none and next.at("is") == "Figure" { titled-drawing(it, next) }
  else if kind == "Heading" { heading(level: it.level + 1, it.text) }
  else if kind == "Paragraph" { block(sticky: next != none and next.at("is") in ("Table", "Signatures"), paragraph(it)) }
  else if kind == "Bullets" { bullets(it.lines) }
  else if kind == "Facts" { facts(it) }
  else if kind == "Banner" { banner(it) }
  else if kind == "Observation" { observation(it) }
  // A signature never stands alone on its sheet.
  else if kind == "Table" and next != none and next.at("is") == "Signatures" { block(sticky: true, tabular(it)) }
  else if kind == "Table" { tabular(it) }
  else if kind == "Figure" { if previous == none or previous.at("is") != "Heading" { drawing(it, full-width) } }
  else if kind == "Calculation" { calculation(it, words) }
  else if kind == "Checks" { blocks(it.blocks, words) }
  else if kind == "Check" { check-heading(it) + pad(left: 6pt, text(9.3pt, blocks(it.blocks, words))) }
  else if kind == "Listing" { listing(it) }
  else if kind == "Working" { working(it) }
  else if kind == "Solved" { solved(it) + text(9pt, blocks(it.blocks, words)) }
  else if kind == "Notice" { notice(it) }
  else if kind == "Columns" { if it.blocks != () { block(above: 13pt, columns(2, gutter: 6mm, { set par(leading: 0.42em); text(9.3pt, blocks(it.blocks, words)) })) } }
  else if kind == "Signatures" { signatures(it) }
  else { panic("no such block: " + kind) }
}
