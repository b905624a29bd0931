// The report. Its content comes as JSON, and is only ever shown as text.

#import "blocks.typ": *
#import "cover.typ": cover

#let report = json(bytes(sys.inputs.report))
#let entries = report.sections.map(section => 1 + section.sections.len()).sum()

// With no date, the same inputs give the same bytes.
#set document(title: report.vessel + ": calculation report", date: none)
#set text(font: "Libertinus Serif", size: 10pt, fill: ink, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: 0.55em, spacing: 0.95em)
#set page(
  paper: "a4",
  margin: (x: 18mm, top: 24mm, bottom: 22mm),
  header: context if here().page() > 1 {
    set text(8.5pt, muted)
    let letters = report.vessel.clusters()
    if letters.len() > 70 { letters.slice(0, 70).join() + "…" } else { report.vessel }
    h(1fr)
    [Calculation report]
  },
  footer: context {
    set text(8.5pt, muted)
    [Digest #text(font: "DejaVu Sans Mono", 7pt, report.digest.slice(0, 16))]
    h(1fr)
    counter(page).display((page, all) => [Page #page of #all], both: true)
  },
)
#set heading(numbering: "1.1")
#show heading: given => block(
  sticky: true,
  width: 100%,
  above: (2.6em, 1.9em, 1.7em).at(given.level - 1),
  below: 0.9em,
  inset: (bottom: if given.level == 1 { 6pt } else { 0pt }),
  stroke: if given.level == 1 { (bottom: 0.6pt + ink) },
  {
    set text((15pt, 12pt, 10.5pt).at(given.level - 1), weight: "semibold")
    text(muted, weight: "regular", counter(heading).display("1.1"))
    h(0.7em)
    given.body
  },
)
#show outline.entry.where(level: 1): set block(above: 0.9em)
#set outline.entry(fill: text(muted, repeat(gap: 0.3em)[.]))

#cover(report)
#block(breakable: entries > 40, above: 9mm, {
  block(sticky: true, overline-label("Contents"))
  outline(title: none, depth: 2)
})

#pagebreak()
#for section in report.sections {
  heading(level: 1, section.title)
  if section.verdict != none {
    let beside = if section.beside != "" { ", " + section.beside }
    block(sticky: true, text(11pt, verdict(section.verdict) + beside))
  }
  section.blocks.map(show-block).join()
  for part in section.sections {
    heading(level: 2, part.title)
    part.blocks.map(show-block).join()
  }
}
