// A document of blocks.py on A4 sheets. It arrives as JSON, so that none of its text is read as markup.
#import "blocks.typ": blocks, grey, hairline, ink, margin, navy, target

#let it = json(bytes(sys.inputs.document))

#set document(title: it.title + " · " + it.kind, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, fill: ink, lang: it.language)
#set par(leading: 0.52em, spacing: 0.7em)
#show math.equation: set text(font: "New Computer Modern Math")
#show heading: set text(navy)
#show heading.where(level: 1): set text(20pt)
#show heading.where(level: 1): set block(above: 8pt, below: 10pt)
#show heading.where(level: 2): set text(13pt)
#show heading.where(level: 2): set block(width: 100%, above: 13pt, below: 6pt, inset: (bottom: 4pt), stroke: (bottom: 0.9pt + navy))
#show heading.where(level: 3): set text(10.5pt)
#show heading.where(level: 3): set block(above: 9pt, below: 5pt)

#for part in it.parts {
  let name = part.title.clusters()
  let footer = context {
    set text(8pt, grey)
    line(length: 100%, stroke: 0.4pt + hairline)
    it.kind + " · " + name.slice(0, calc.min(name.len(), 80)).join()
    h(1fr)
    (it.words.page, str(here().page()), it.words.of, str(counter(page).final().first())).join(" ")
  }
  page(paper: "a4", margin: margin, footer: footer, {
    if it.letterhead.len() > 0 {
      block(width: 100%, below: 12pt, inset: (bottom: 7pt), stroke: (bottom: 0.9pt + navy), align(center, {
        text(13pt, navy, weight: "bold", it.letterhead.first())
        for own in it.letterhead.slice(1) { linebreak(); text(9.5pt, navy, own) }
      }))
    }
    text(8.5pt, grey, tracking: 0.6pt, upper(it.kind) + h(1fr) + upper(it.tool))
    target(part.anchor)
    heading(level: 1, part.title)
    blocks(part.blocks, it.words)
  })
}
