// The pieces of notation.py, as mathematics. Their text is data, and is never evaluated.

#let relations = ("=", "→", "≤", "≥", "<", ">", "≠", "∈")
#let gap(sign) = if sign in relations or sign.match(regex("^\p{L}")) != none { 0.32em } else { 0.18em }

#let piece(it) = {
  let parts = it.parts.map(piece)
  if it.kind == "letter" { math.italic(symbol(it.text)) }
  else if it.kind == "upright" { math.upright(text(it.text)) }
  else if it.kind == "words" { text(font: "Libertinus Serif", it.text) }
  else if it.kind == "name" { text(font: "Libertinus Serif", style: "italic", it.text) }
  else if it.kind == "sign" { h(gap(it.text)) + math.class("normal", math.upright(text(it.text))) + h(gap(it.text)) }
  else if it.kind == "row" { parts.join() }
  else if it.kind == "fenced" { math.lr(symbol(it.text.first()) + parts.first() + symbol(it.text.last())) }
  else if it.kind == "sub" { math.attach(parts.first(), br: parts.last()) }
  else if it.kind == "sup" { math.attach(parts.first(), tr: parts.last()) }
  else if it.kind == "fraction" { math.frac(..parts) }
  else { math.sqrt(parts.first()) }
}

#let is-tall(it) = it.kind in ("fraction", "root", "sup") or it.parts.any(is-tall)

// A line may break before a sign, after a separator, and within words.
#let formula(pieces) = {
  for it in pieces {
    if it.kind == "words" { it.text } else if it.kind == "name" { emph(it.text) } else if it.kind == "break" { linebreak() } else {
      if it.kind == "sign" { sym.zws } else { sym.wj }
      let set-out = math.equation(math.display(piece(it)))
      box(if is-tall(it) { text(top-edge: "bounds", bottom-edge: "bounds", set-out) } else { set-out })
      if it.text == "; " { sym.zws } else if it.kind == "sign" { sym.wj }
    }
  }
}

// The same pieces as running text, for a formula that has no fraction bar.
#let run(it) = {
  let parts = it.parts.map(run)
  if it.kind in ("letter", "name") { emph(it.text) }
  else if it.kind == "upright" { if it.text.len() > 22 or it.text.ends-with(" ") { it.text } else { box(it.text) } }
  else if it.kind == "words" { it.text }
  else if it.kind == "sign" {
    if it.text in ("·", "/") { h(0.1em) + it.text + h(0.1em) + sym.zws } else { " " + it.text + sym.space.nobreak }
  }
  else if it.kind == "row" { parts.join() }
  else if it.kind == "fenced" { it.text.first() + sym.wj + parts.first() + sym.wj + it.text.last() }
  else if it.kind == "sub" { parts.first() + sym.wj + sub(typographic: false, size: 0.72em, baseline: 0.22em, parts.last()) }
  else if it.kind == "sup" { parts.first() + sym.wj + super(typographic: false, size: 0.72em, parts.last()) }
  else if it.kind == "root" { "√(" + parts.first() + ")" }
  else { panic("no such piece in a line: " + it.kind) }
}
#let inline(pieces) = pieces.map(run).join()
