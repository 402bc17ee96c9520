// The calculation memo. All that it prints arrives as JSON, and is never evaluated: users' text stays text.

#import "look.typ": *
#import "formula.typ": working
#import "working.typ": design-code, subject
#import "audit.typ"
#import "findings.typ"
#import "front.typ"
#import "modes.typ"
#import "record.typ"
#import "review.typ"
#import "summary.typ"
#import "workbook.typ"
#import "writing.typ"

#let memo = json("/memo.json")
#let words = memo.words + (headings: memo.words.headings + memo.writing.words.headings)

// Typst reuses what it laid out for an earlier memo only under the very same set rules. So no rule that reaches the
// pages holds a title, a date or a number: this one is in a block of its own, and `front.running` looks its text up.
#{
  let (year, month, day, hour, minute, second) = memo.time
  set document(
    title: memo.bookmark,
    author: if "author" in memo { memo.author.bookmark } else { () },
    date: datetime(year: year, month: month, day: day, hour: hour, minute: minute, second: second),
  )
}

// With no fallback, the machine's own fonts are never used.
#set text(font: sans, fallback: false, size: 8.5pt, fill: ink, lang: words.language)
#set text(region: "BR") if words.code == "pt-BR"
#set text(spacing: 112%, features: ("cv05",)) // cv05 gives l a tail, to tell it from I.
#set par(leading: 0.6em, linebreaks: "simple")
#set table(stroke: none)
#show math.equation: set text(font: serif, weight: 400, size: 9.3pt)
#show math.equation: set text(top-edge: 0.8em, bottom-edge: -0.22em)

#set page(paper: "a4", margin: (x: 20mm, top: 21mm, bottom: 16.5mm), footer-descent: 22%)

#show heading.where(level: 1): it => block(
  above: 16pt,
  below: 3pt,
  width: 100%,
  inset: (bottom: 5pt),
  stroke: (bottom: 0.7pt + ink),
  sticky: true,
  strongly(size: 11pt, it.body),
)
#show heading.where(level: 2): it => block(above: 14pt, below: 5pt, sticky: true, strongly(size: 9.5pt, it.body))

// The bookmarks have every subject. The contents have only the checks, and only while they fit on a page.
#let subjects(items, outlined: false) = number => for (index, item) in items.enumerate(start: 1) {
  subject(item, number + "." + str(index), words, outlined: outlined)
}

#let are-checks-listed = memo.checks.len() <= 30

#let checks(number) = {
  if memo.checks.any(check => "modes" in check) { block(above: 6pt, sticky: true, caption(words.modes.key)) }
  let with-notes = memo.checks.zip(memo.writing.ofChecks, exact: true).map(((check, notes)) => check + (notes: notes))
  subjects(with-notes, outlined: are-checks-listed)(number)
}

#let description = ("wholeTitle", "description").map(field => memo.at(field, default: "")).filter(text => text != "")

#let basis(_) = {
  working(memo.basis)
  for code in memo.code { design-code(code, words) }
}

// Each part's name, what it lists, and its body. One with nothing to list is left out.
#let present(..parts) = parts.pos().filter(((_, items, _)) => items.len() > 0)

#let appendices = present(
  ("materials", memo.materials, subjects(memo.materials)),
  ("sections", memo.sections, subjects(memo.sections)),
  ("policy", memo.policy, _ => review.policy(memo)),
  ("files", (memo.result,), _ => record.files(memo)),
  ("drawings", memo.writing.drawings, _ => writing.drawings(memo.writing)),
)
#let letters = appendices.enumerate(start: 1).map(((index, (name, ..))) => (name, numbering("A", index))).to-dict()

#let sections = present(
  ("description", description, _ => for text in description { block(above: 8pt, prose(text)) }),
  ("text", memo.writing.ofDesign, _ => writing.notes(memo.writing.ofDesign.first())),
  ("basis", memo.basis + memo.code, basis),
  ("assumptions", memo.assumptions, _ => pad(top: 5pt, enum(spacing: 6pt, ..memo.assumptions.map(prose)))),
  ("values", memo.values, _ => working(memo.values)),
  ("checks", memo.checks, checks),
  ("criteria", if memo.summary.isWhole { () } else { memo.checks }, _ => summary.all-criteria(memo)),
  ("stated", memo.stated, _ => record.stated(memo)),
  ("concessions", memo.concessions, _ => review.concessions(memo.concessions, words)),
  ("misreadings", memo.misreadings, _ => review.concessions(memo.misreadings, words)),
  ("waivers", memo.waivers, _ => modes.waivers(memo)),
  ("findings", memo.findings, _ => findings.list(memo)),
  ("audited", memo.audited, _ => audit.findings(memo.audited.first(), words)),
  ("carried", memo.carried, _ => audit.findings(memo.carried.first(), words) + key(words.audit.carriedKey)),
  ("ownCriteria", memo.ownCriteria, _ => workbook.criteria(memo.ownCriteria.first(), words)),
  ("cellInputs", memo.cellInputs, _ => workbook.inputs(memo.cellInputs)),
  ("cellWorking", memo.cellWorking, _ => workbook.working(memo)),
  ("coverage", memo.coverage, _ => audit.coverage(memo.coverage.first(), words)),
  ("corrections", memo.corrections, _ => workbook.corrections(memo.corrections.first(), words)),
  ("references", memo.writing.references, _ => writing.references(memo.writing)),
  ("signatures", (memo.status,), _ => review.signatures(memo, letters.files)),
)
#let numbers = sections.enumerate(start: 1).map(((index, (name, ..))) => (name, str(index))).to-dict()

// The summary, the parts, and their subheadings in the contents.
#let entries = (
  1 + sections.len() + appendices.len(),
  if are-checks-listed { memo.checks.len() } else { 0 },
  memo.cellInputs.len() + memo.cellWorking.len(),
  memo.writing.drawings.filter(drawing => "path" in drawing).len(),
)

#page(footer: front.running("footer"), front.margins(memo) + front.cover(memo))
#set page(header: front.running("header"), footer: front.running("footer"))

#summary.whole(memo, numbers)
#pagebreak()
#front.contents(words, entries.sum())
#front.revisions(memo)

#for (name, _, body) in sections {
  heading(numbered(numbers.at(name), words.headings.at(name)))
  body(numbers.at(name))
}

#for (name, _, body) in appendices {
  heading(numbered(words.appendix.replace("{letter}", letters.at(name)), words.headings.at(name)))
  body(letters.at(name))
}

#writing.sheets(memo)
