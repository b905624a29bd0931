// The page that is signed.

#import "blocks.typ": *

#let stamp(given) = (
  grid.cell(
    stroke: 1.2pt + marks.at(given.look).first(),
    inset: (x: 10pt, y: 8pt),
    text(13pt, upper(verdict(given.look, word: given.text))),
  ),
  text(11pt, given.remark),
)

#let signatures = table(
  columns: (auto, 3fr, 2fr, 4fr),
  rows: (auto, 11mm),
  align: bottom,
  inset: (x: 0pt, y: 4pt),
  column-gutter: 10pt,
  stroke: (x, y) => if x > 0 and y > 0 { (bottom: 0.5pt + ink) },
  [], ..("Name", "Date", "Signature").map(overline-label),
  ..("Prepared", "Checked", "Approved").map(role => (role, [], [], [])).join(),
)

#let cover(book) = {
  overline-label("Calculation report")
  block(above: 1.2em, below: 1.8em, text(26pt, weight: "semibold", book.vessel))
  grid(
    columns: (auto, 1fr),
    column-gutter: 12pt,
    row-gutter: 8pt,
    align: horizon,
    ..book.stamps.map(stamp).join(),
  )
  v(2mm)
  grid(
    columns: (auto, 1fr),
    column-gutter: 12pt,
    row-gutter: 7pt,
    ..book.particulars.map(((label, words)) => (text(muted, label), words)).join(),
    text(muted)[Digest], text(font: "DejaVu Sans Mono", 7.5pt, book.digest),
    [], text(8.5pt, muted, book.no-signature),
  )
  show-block((kind: "paragraph", tone: "caution", text: book.disclaimer))
  block(breakable: false, above: 6mm, signatures)
}
