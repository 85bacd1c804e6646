// Lays out the report that pdf.py describes in JSON. A pack's text arrives as data, never as Typst code.
#let report = json(bytes(sys.inputs.report))
#let (accent, quiet, faint, shade) = ("#12436d", "#505a5f", "#dfe2e4", "#f1f4f7").map(rgb)
#let gutter = 13mm

#set document(title: report.title, date: none)
#set text(font: "DejaVu Sans", size: 9.2pt, lang: "en", region: "gb", fill: rgb("#1d1d1b"), hyphenate: false)
#set par(leading: 0.72em, spacing: 1.25em)
#set list(indent: gutter, spacing: 0.9em)
#set enum(indent: gutter, spacing: 0.9em)
#set footnote.entry(separator: line(length: 30%, stroke: 0.4pt + quiet), indent: 0pt, clearance: 1.6em)
#show footnote.entry: set text(7.4pt, fill: quiet, weight: "regular")
#show raw: set text(font: "DejaVu Sans Mono")
#show regex("\\b\\d{4}-\\d{2}\\b"): box
#set heading(numbering: none)
#show heading: set text(fill: accent)
#show heading.where(level: 2): it => block(above: 1.7em, below: 0.9em, sticky: true, text(11.5pt, it.body))
#show heading.where(level: 3): it => block(above: 1.5em, below: 0.9em, sticky: true, text(9.6pt, fill: black, it.body))
#show heading.where(level: 1): it => {
  pagebreak(weak: true)
  set text(15pt)
  block(width: 100%, below: 17pt, inset: (bottom: 7pt), stroke: (bottom: 1.2pt + accent), if it.numbering == none { it.body } else {
    let number = (it.numbering)()
    context grid(columns: (calc.max(gutter, measure(number).width + 7pt), 1fr), number, it.body)
  })
}

#let anchor(name) = if name != "" [#metadata(none)#label(name)]
#let small(body) = block(above: 0.7em, below: 0pt, text(7.4pt, fill: quiet, body))
#let caption(body) = block(sticky: true, below: 0.8em, text(fill: accent, weight: "bold", body))
#let shaded(body, breakable: true) = block(width: 100%, fill: shade, stroke: (left: 2.5pt + accent), inset: 11pt, breakable: breakable, body)

#let maths(tree) = {
  let (tag, ..inside) = tree
  if tag == "place" { return maths(inside.at(1)) }
  if tag in ("mi", "mn", "mtext", "mo") {
    let word = inside.at(0, default: "")
    let plain(style) = text(font: "DejaVu Sans", size: 8.6pt, style: style, word)
    return if tag == "mtext" { box(plain("italic")) } else if tag != "mo" { box(plain("normal")) }
      else if word.contains(regex("^[a-z]")) { h(0.4em) + box(plain("italic")) + h(0.4em) }
      else if word in "()|{}∑∏" { symbol(word) }
      else { h(if word == "," { 0em } else { 0.25em }) + box(plain("normal")) + h(0.25em) }
  }
  if tag == "mrow" and inside.len() == 2 and inside.at(1).at(0) == "mtable" {
    return math.cases(gap: 0.7em, ..inside.at(1).slice(1).map(row => math.display(maths(row.at(1))) + $&$.body + h(1em) + math.display(maths(row.at(2)))))
  }
  let parts = inside.map(maths)
  if tag == "mfrac" { math.display(math.frac(..parts)) }
  else if tag == "msup" { math.attach(parts.at(0), tr: parts.at(1)) }
  else if tag == "msub" { math.attach(parts.at(0), br: parts.at(1)) }
  else if tag == "msqrt" { math.sqrt(parts.join()) }
  else if inside.len() == 3 and inside.at(0) in (("mo", "("), ("mo", "|")) { math.lr(parts.join()) }
  else { parts.join() }
}

#let draw(node) = {
  if type(node) == str { return node }
  if type(node) == array { return node.map(draw).join() }
  let (tag, body) = (node.tag, draw(node.at("body", default: ())))
  let mark = anchor(node.at("anchor", default: ""))
  let notes = node.at("notes", default: ()).map(note => small(draw(note))).join()
  if tag == "h1" { heading(level: 1, numbering: (..) => node.number, body); mark }
  else if tag == "h2" { heading(level: 2, body); mark }
  else if tag == "h3" { heading(level: 3, outlined: false, body); mark }
  else if tag == "p" and node.number != "" { grid(columns: (gutter, 1fr), mark + text(fill: quiet, node.number), par(body)) }
  else if tag == "p" { par(mark + body) }
  else if tag == "ul" { list(..node.items.map(item => { set list(indent: 0pt); draw(item) })) }
  else if tag == "ol" { enum(..node.items.map(item => { set list(indent: 0pt); draw(item) })) }
  else if tag == "aside" { set list(indent: 0pt); shaded(mark + body) }
  else if tag == "em" { emph(body) }
  else if tag == "strong" { strong(body) }
  else if tag == "code" { text(font: "DejaVu Sans Mono", size: 0.88em, fill: quiet, body) }
  else if tag == "sub" { sub(typographic: false, body) }
  else if tag == "sup" { super(typographic: false, body) }
  else if tag == "ins" { text(fill: rgb("#00703c"), underline(body)) }
  else if tag == "del" { text(fill: rgb("#942514"), strike(body)) }
  else if tag == "br" { linebreak() }
  else if tag == "small" { text(fill: quiet, weight: "regular", body) }
  else if tag == "flag" { text(fill: rgb("#942514"), weight: "bold", body) }
  else if tag == "footnote" { footnote(body) }
  else if tag == "a" and node.href != "" { link(node.href, text(fill: accent, underline(body))) }
  else if tag == "link" { link(label(node.to), body) }
  else if tag == "key" { link(label(node.to), sym.wj + super(typographic: false, size: 0.58em, text(fill: accent, weight: "regular", sym.space.nobreak.narrow + body))) }
  else if tag == "mark" { sym.wj + super(typographic: false, size: 0.66em, text(fill: rgb("#942514"), weight: "regular", sym.space.nobreak.narrow + body)) }
  else if tag == "chart" {
    block(breakable: false, width: 100%, above: 1.9em, below: 1.9em, {
      caption(mark + body)
      layout(size => image(bytes(node.svg), format: "svg", alt: node.alt, width: calc.min(size.width, 215mm * node.aspect)))
      notes
    })
  } else if tag == "display" {
    shaded(breakable: node.breakable, {
      set par(leading: 1em)
      strong(body)
      for clauses in node.lines {
        block(above: 1.1em, layout(size => for (count, (words, parts)) in clauses.enumerate() {
          if count > 0 { h(0.3em) + " " }
          if words != "" { emph(text(fill: quiet, words)) + sym.wj + h(0.6em) }
          for part in parts {
            let piece = box(text(top-edge: "bounds", bottom-edge: "bounds", math.equation(maths(part))))
            let width = measure(piece).width
            if width > size.width { box(scale(size.width / width * 100%, reflow: true, box(width: width + 1pt, piece))) } else { piece }
            sym.zws
          }
        }))
      }
      if notes != none { v(0.4em) + notes }
    })
  } else if tag == "table" {
    let count = node.headings.len()
    let white-bold(body) = text(fill: white, weight: "bold", draw(body))
    let head = node.groups.map(((body, span)) => table.cell(colspan: span, fill: accent, align: center + bottom,
      stroke: (bottom: if body != () { 0.4pt + white } else { none }), white-bold(body)))
    head += node.headings.enumerate().map(((x, body)) => table.cell(fill: accent, stroke: none,
      align: bottom + if x in node.left { left } else { right }, white-bold(body)))
    let cells = node.rows.map(row => if row.style == "heading" {
      (table.header(level: 2, repeat: false, table.cell(colspan: count, fill: shade, text(fill: accent, weight: "bold", draw(row.cells.at(0))))),)
    } else {
      let rule = (total: (y: 0.6pt + black), subtotal: (top: 0.5pt + quiet)).at(row.style, default: (:))
      row.cells.enumerate().map(((x, body)) => table.cell(stroke: rule, breakable: false,
        pad(left: if x == 0 { row.indent * 1em } else { 0em }, if row.style == "total" { strong(draw(body)) } else if row.style == "subtotal" { emph(draw(body)) } else { draw(body) })))
    }).flatten()
    // As a footer, the notes of a long table are never left alone on a page.
    let foot = if node.breakable and notes != none { (table.footer(repeat: false,
      table.cell(colspan: count, align: left, stroke: (bottom: none), inset: (x: 0pt, top: 0.8em, bottom: 0pt), notes)),) } else { () }
    block(breakable: node.breakable, width: 100%, above: 1.9em, below: 1.9em, {
      caption(mark + body)
      block(spacing: 0pt, sticky: not node.breakable, {
        set text(node.size * 1pt)
        set par(leading: 0.55em)
        table(columns: node.widths.map(width => width * 1fr),
          // Words set to the left need more room beside figures set to the right.
          inset: (x, _) => (left: if x > 0 and x in node.left and x - 1 not in node.left { 1.6em } else { 0.45em }, right: 0.45em, y: 0.55em),
          align: (x, _) => if x in node.left { left } else { right }, stroke: (x: none, top: none, bottom: 0.4pt + faint),
          table.header(..head), ..cells, ..foot)
      })
      if foot == () { notes }
    })
  } else if tag == "rule" {
    set text(7.2pt)
    set par(leading: 0.55em, spacing: 0.65em)
    block(width: 100%, above: if node.number == "R1" { 12pt } else { 0pt }, below: 0pt, inset: (y: 4.5pt),
      stroke: (top: 0.4pt + faint), breakable: node.breakable,
      grid(columns: (gutter, 1fr), mark + text(fill: accent, weight: "bold", node.number), body))
  } else { body }
}

#page(margin: (x: 25mm, top: 70mm, bottom: 30mm), background: place(top, rect(width: 100%, height: 9mm, fill: accent)), {
  text(24pt, fill: accent, weight: "bold", par(leading: 0.5em, report.title))
  v(3mm)
  if report.subtitle != "" { par(text(13pt, fill: quiet, report.subtitle)) }
  v(1fr)
  block(stroke: (left: 2.5pt + accent), inset: (left: 11pt, y: 3pt), report.statement)
  v(6mm)
  set text(8.4pt)
  grid(columns: 2, column-gutter: 6mm, row-gutter: 0.9em, ..report.facts.map(((name, value)) => (text(fill: quiet, name), value)).flatten())
})

#set page(margin: (x: 21mm, top: 24mm, bottom: 23mm), header: text(7.4pt, fill: quiet, report.title),
  footer: context text(7.4pt, fill: quiet, report.footer + h(1fr) + counter(page).display()))
#show outline.entry.where(level: 1): set text(weight: "bold")
#show outline.entry.where(level: 1): set block(above: 1.3em)
#set outline.entry(fill: repeat(text(fill: quiet, weight: "regular", "."), gap: 0.25em))
#outline(title: "Contents", depth: 2, indent: 6mm)
#draw(report.body)
