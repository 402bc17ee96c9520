// The cover, the contents and the revisions, and what heads and foots every page.

#import "look.typ": *

#let stamp(memo, size: 7pt) = {
  let tone = if memo.status != "approved" { "warn" } else if memo.conclusion.tone == "audited" { "audited" } else { "pass" }
  let word = text(size: size, tracking: 0.4pt, status(tone, upper(memo.words.status.at(memo.status))))
  box(fill: tones.at(tone).wash, stroke: 0.6pt + tones.at(tone).ink, radius: 2pt, inset: (x: 0.8 * size, y: 0.55 * size), word)
}

// As large as fits, in its own proportions. Needs a context.
#let logo(memo, width, height) = {
  let picture = image.with(memo.logo, alt: memo.words.logo)
  let wide = measure(picture(height: height)).width
  if wide > width { picture(width: width) } else { picture(height: height) }
}

#let header(memo) = grid(
  columns: (auto, 1fr, auto),
  align: horizon,
  if "logo" in memo { pad(right: 8pt, context logo(memo, 64pt, 18pt)) },
  pad(right: 12pt, {
    if "runningOffice" in memo [#strongly(size: 7.5pt, memo.runningOffice) \ ]
    quietly(memo.runningTitle)
  }),
  stamp(memo),
)

#let footer(memo) = caption({
  prose(memo.reference)
  h(1fr)
  context memo.words.page.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().first()))
})

// `margins` declares the header and the footer once, and `running` prints either.
#let margins(memo) = [#metadata((header: header(memo), footer: footer(memo)))<margins>]
#let running(part) = context for found in query(<margins>) { found.value.at(part) }

#let title-block(cells) = table(
  columns: (1fr,) * 6,
  inset: (x: 8pt, y: 9pt),
  stroke: hairline,
  table.hline(stroke: 1.2pt + accent),
  ..cells.map(cell => table.cell(colspan: cell.span, {
    caption(cell.label)
    for line in cell.lines {
      block(above: 7pt, {
        text(size: if line.value.len() > 90 { 8pt } else { 10pt }, prose(line.value))
        if "detail" in line [\ #quietly(line.detail)]
      })
    }
  })),
)

#let proof(memo) = block(above: 16pt, grid(
  columns: (60pt, 1fr),
  column-gutter: 14pt,
  align: horizon,
  image(bytes(memo.proof.svg), format: "svg", width: 60pt, alt: memo.words.proof.heading),
  [#strongly(memo.words.proof.heading) \ #quietly(memo.words.proof.how) \ #link(memo.proof.text, text(size: 7.5pt, fill: accent, memo.proof.text))],
))

#let cover(memo) = {
  if "logo" in memo or "office" in memo {
    block(width: 100%, inset: (bottom: 14pt), stroke: (bottom: 0.7pt + ink), grid(
      columns: (auto, 1fr),
      align: (left + horizon, horizon + if "logo" in memo { right } else { left }),
      if "logo" in memo { pad(right: 18pt, context logo(memo, 170pt, 54pt)) },
      if "office" in memo { strongly(size: if memo.office.len() > 70 { 10pt } else { 14pt }, memo.office) },
    ))
  }
  v(2fr)
  block(below: 16pt, strongly(size: 10pt, fill: accent, tracking: 0.6pt, upper(memo.words.memo)))
  let size = if memo.title.len() > 160 { 14pt } else if memo.title.len() > 80 { 20pt } else { 25pt }
  block(below: 20pt, par(leading: 0.45 * size, strongly(size: size, tracking: -0.012 * size, memo.title)))
  block({
    stamp(memo, size: 9pt)
    if "copy" in memo { h(10pt) + box(inset: (y: 0.55 * 9pt), strongly(size: 9pt, fill: muted, memo.copy.name)) }
  })
  v(3fr)
  title-block(memo.titleBlock)
  if "proof" in memo { proof(memo) }
}

// Typst lays a memo out until its page numbers settle, and knows no heading the first time. With room kept for the
// entries expected, they settle in two rounds. A wrong count costs a third round, and changes nothing in print.
#let contents(words, expected) = {
  let row(level, body) = block(spacing: 0pt, inset: (left: (level - 1) * 13pt, y: 3.2pt), body)
  heading(outlined: false, bookmarked: true, words.headings.contents)
  show outline.entry: entry => row(entry.level, link(
    entry.element.location(),
    [#entry.element.body #box(width: 1fr, inset: (x: 3pt), line(length: 100%, stroke: (paint: muted, thickness: 0.5pt, dash: "dotted"))) #entry.page()],
  ))
  block(above: 6pt, context if query(<margins>) == () { row(1, [0]) * expected } else { outline(title: none) })
}

#let revisions(memo) = if memo.revisions.len() > 0 {
  let (words, fields) = (memo.words.revisions, memo.words.titleBlock)
  heading(outlined: false, bookmarked: true, memo.words.headings.revisions)
  listing(
    columns: (22pt, auto, 1fr, 1fr, auto, 124pt),
    heads: (words.letter, fields.date, fields.author, fields.approvers, words.approved, words.status),
    memo.revisions.map(row => (strongly(row.letter), row.date, row.author, row.approvers, row.approved, if row.isThis { strongly(row.status) } else { row.status })),
  )
}
