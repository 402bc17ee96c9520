// Draws lines of working. Their brackets and their breaks are decided before they come here.

#import "look.typ": *

#let operators = ("+": $+$, "−": $-$, "·": $dot.op$, "×": $times$, "/": $thin slash thin$, ",": $,$, ";": $;$)

#let one-letter = regex("^[A-Za-zα-ω]$")

#let draw(piece) = {
  let kind = piece.kind
  if kind == "quantity" or kind == "mark" {
    math.class("normal", piece.text)
  } else if kind == "operator" {
    operators.at(piece.text).body
  } else if kind == "equals" {
    $=$.body
  } else if kind == "symbol" {
    let base = if piece.base.contains(one-letter) [#symbol(piece.base)] else { text(piece.base) }
    if "subscript" in piece { math.attach(base, br: piece.subscript) } else { base }
  } else if kind == "result" {
    text(font: sans, size: 8.2pt, weight: 600, piece.text)
  } else if kind == "row" {
    piece.items.map(draw).join()
  } else if kind == "fraction" {
    math.frac(draw(piece.numerator), draw(piece.denominator))
  } else if kind == "power" {
    math.attach(draw(piece.base), tr: draw(piece.exponent))
  } else if kind == "root" {
    math.sqrt(draw(piece.inner))
  } else if kind == "bars" {
    math.abs(draw(piece.inner))
  } else {
    $(#draw(piece.inner))$.body
  }
}

#let symbol-alone(piece) = math.equation(
  alt: (piece.base, piece.at("subscript", default: none)).join(" "),
  draw(piece),
)

#let equation(line) = {
  let lead = if "lead" in line { draw(line.lead) }
  for (index, row) in line.rows.enumerate() {
    let opening = if index == 0 { lead } else {
      // The unseen lead lines the equals signs up, and lets a row begin with an operator.
      math.class("normal", hide(lead) + h(if row.pieces.first().kind == "equals" { 0em } else { 1.2em }))
    }
    let set-row = math.equation(alt: row.alt, math.display(opening + row.pieces.map(draw).join()))
    // With no leading to reach into, a formula takes its full height, and never less than a line.
    set par(leading: 0pt)
    if line.rows.len() > 1 { block(above: 3pt, below: 0pt, set-row) } else {
      // A grid lays each cell out twice, to measure it and to place it. Typst remembers a `par` in between.
      par(set-row + if "remark" in line and line.isRemarkBeside { h(10pt) + quietly(line.remark) })
    }
  }
  if "remark" in line and not line.isRemarkBeside { block(above: 4pt, inset: (bottom: 1pt), quietly(line.remark)) }
}

#let label-width = 128pt

// Typst never parts so few lines. Forbidding it as well would have the formula laid out anew for its row's height.
#let holds-together(line) = (
  line.rows.len() == 1 and ("remark" not in line or line.isRemarkBeside) and line.at("label", default: "").len() <= 40
)

#let cells(line, span: 1) = {
  let cell = grid.cell.with(breakable: line.tall or holds-together(line))
  (cell(quietly(line.at("label", default: ""))), cell(colspan: span, equation(line)))
}

#let ruled = grid.with(
  align: horizon,
  inset: (x, _) => (y: 2.3pt, right: if calc.even(x) { 6pt } else { 0pt }),
  stroke: (bottom: hairline),
)

// One run of text: each change of style costs memory, tens of thousands of times over.
#let plainly(line) = {
  if "label" in line { line.label + ": " }
  line.working
  if "remark" in line { ". " + line.remark }
}

// Two short lines in a row stand abreast.
#let abreast(lines) = {
  let index = 0
  while index < lines.len() {
    let pair = lines.slice(index, calc.min(index + 2, lines.len()))
    let is-pair = pair.len() == 2 and pair.all(line => line.narrow)
    if is-pair { pair.map(cells).flatten() } else { cells(pair.first(), span: 3) }
    index += if is-pair { 2 } else { 1 }
  }
}

#let typeset(lines, half) = block(spacing: 0pt, if half {
  ruled(columns: (label-width, 1fr), ..lines.map(cells).flatten())
} else { ruled(columns: (label-width, 1fr) * 2, ..abreast(lines)) })

#let working(lines, half: false) = if lines.len() > 0 {
  if "rows" in lines.first() { typeset(lines, half) } else {
    block(spacing: 0pt, inset: (y: 4pt), lines.chunks(50).map(some => par(spacing: 0.6em, prose(some.map(plainly).join("\n")))).join())
  }
}
