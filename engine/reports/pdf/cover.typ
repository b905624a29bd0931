// The page that is signed.

#import "blocks.typ": *

#let stamp(given) = (
  grid.cell(
    stroke: 1.2pt + verdict-styles.at(given.look).first(),
    inset: (x: 10pt, y: 8pt),
    {
      text(13pt, upper(verdict(given.look, word: given.text)))
      if given.note != "" {
        linebreak() + text(11pt, verdict-styles.at(given.look).first(), weight: "semibold", given.note)
      }
    },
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

#let listed(given, most) = {
  let items = given.items.slice(0, calc.min(most, given.items.len()))
  let left = given.count - items.len()
  if left > 0 {
    items.push(if items == () { "See " } else { "And " + str(left) + " more, in " } + given.rest + ".")
  }
  block(sticky: true, above: 1.2em, below: 0.6em, overline-label(given.title + " (" + str(given.count) + ")"))
  text(9pt, list(marker: [–], ..items))
}

#let page-with(report, most) = {
  overline-label("Calculation report")
  block(above: 1.2em, below: 1.8em, text(26pt, weight: "semibold", report.vessel))
  grid(
    columns: (auto, 1fr),
    column-gutter: 12pt,
    row-gutter: 8pt,
    align: horizon,
    ..report.stamps.map(stamp).join(),
  )
  v(2mm)
  grid(
    columns: (auto, 1fr),
    column-gutter: 12pt,
    row-gutter: 7pt,
    ..report.particulars.map(((label, words)) => (text(muted, label), words)).join(),
    text(muted)[Digest], text(font: "DejaVu Sans Mono", 7.5pt, report.digest),
    [], text(8.5pt, muted, report.no-signature),
  )
  for listing in report.listings { listed(listing, most) }
  show-block((kind: "paragraph", tone: "caution", text: report.disclaimer))
  block(breakable: false, above: 6mm, signatures)
}

// The lists are cut until the signatures fit on the same page as the verdict.
#let cover(report) = layout(room => {
  let most = calc.max(0, ..report.listings.map(listing => listing.items.len()))
  while most > 0 and measure(page-with(report, most), width: room.width).height > room.height {
    most -= 1
  }
  page-with(report, most)
})
