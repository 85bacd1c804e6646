"""A table with repeating header rows, fitted to the page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from docx.oxml.ns import qn

from ruletrace.reports.document.tables import Row, Table
from ruletrace.reports.text.characters import printable
from ruletrace.reports.text.markup import Element, plain_text
from ruletrace.reports.writers.table_fitting import fitted, is_long
from ruletrace.reports.writers.word.inline import Inline
from ruletrace.reports.writers.word.styles import ACCENT, QUIET, SHADE, WIDTH
from ruletrace.reports.writers.word.wordml import Look, Xml, add, add_paragraph

# The type size that `fitted` gives a table that needs no squeezing.
_ROOMY = 8.0
_INDENT = 200


class TableWriter:
    def __init__(self, inline: Inline, table: Table) -> None:
        self.inline, self.table = inline, table
        size, shares = fitted(table)
        self.widths = [round(WIDTH * share / sum(shares)) for share in shares]
        self.style = "TableText" if size >= _ROOMY else "TableTextSmall"
        self.is_short = not is_long(table, size, shares)

    def write(self, parent: Xml) -> None:
        table, element = self.table, add(parent, "tbl")
        properties = add(element, "tblPr")
        add(properties, "tblStyle", val="ReportTable")
        add(properties, "tblW", w=sum(self.widths), type="dxa")
        add(properties, "tblLayout", type="fixed")
        add(properties, "tblLook", val="04A0", firstRow=1, firstColumn=1)
        add(properties, "tblCaption", val=printable(plain_text(table.title))[:255])
        grid = add(element, "tblGrid")
        for width in self.widths:
            add(grid, "gridCol", w=width)
        if table.groups:
            self._header(element, table.groups, centred=True)
        self._header(element, [(heading, 1) for heading in table.headings], centred=False)
        for row in table.rows:
            self._row(element, row)

    def _header(self, element: Xml, cells: Sequence[tuple[Element, int]], centred: bool) -> None:
        row, column = _new_row(element, is_header=True), 0
        for text, span in cells:
            cell = self._cell(row, column, span, fill=ACCENT)
            paragraph = add_paragraph(cell, self.style, "center" if centred else self._side(column), True)
            self.inline.write(paragraph, text, Look(bold=True))
            for run in paragraph.iter(qn("w:rPr")):
                later = [each for each in run if each.tag == qn("w:vertAlign")]
                add(run, "color", val="FFFFFF")
                run.extend(later)
            column += span

    def _row(self, element: Xml, row: Row) -> None:
        line = _new_row(element)
        if row.style == "heading":
            paragraph = add_paragraph(self._cell(line, 0, len(self.widths), fill=SHADE), self.style, "", True)
            self.inline.write(paragraph, row.cells[0], Look(bold=True))
            return
        look = Look(bold=row.style == "total", italic=row.style == "subtotal")
        keep = self.is_short and (row is not self.table.rows[-1] or bool(self.table.notes))
        for column, text in enumerate(row.cells):
            cell = self._cell(line, column, 1, ruled=bool(row.style))
            is_indented = row.indent and not column
            paragraph = add_paragraph(cell, self.style, "" if is_indented else self._side(column), keep)
            if is_indented:
                add(paragraph[0], "ind", left=_INDENT * row.indent)
            # An underline on every number of a table would only clutter it.
            self.inline.write(paragraph, text, replace(look, style="Number") if self._side(column) else look)

    def _side(self, column: int) -> str:
        return "" if not column or column in self.table.text_columns else "right"

    def _cell(self, row: Xml, column: int, span: int, fill: str = "", ruled: bool = False) -> Xml:
        cell = add(row, "tc")
        properties = add(cell, "tcPr")
        add(properties, "tcW", w=sum(self.widths[column : column + span]), type="dxa")
        if span > 1:
            add(properties, "gridSpan", val=span)
        if ruled:
            add(add(properties, "tcBorders"), "top", val="single", sz=6, color=QUIET)
        if fill:
            add(properties, "shd", val="clear", color="auto", fill=fill)
            add(properties, "vAlign", val="bottom")
        return cell


def _new_row(table: Xml, is_header: bool = False) -> Xml:
    row = add(table, "tr")
    properties = add(row, "trPr")
    add(properties, "cantSplit")
    if is_header:
        add(properties, "tblHeader")
    return row
