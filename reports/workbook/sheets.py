"""Writes rows and cells. Text is only ever written as text, so nothing from a pack or a file can run as a formula."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.numerics.display import unit_text
from ruletrace.graph.program import Program
from ruletrace.graph.wording.rule_text import body_text, change_text, one_line
from ruletrace.graph.wording.titles import title_of
from ruletrace.reports.text.characters import printable
from ruletrace.reports.text.markup import is_web_address
from ruletrace.reports.workbook.book import Block, Book, Slot, time_across
from ruletrace.reports.workbook.layout import FIRST_ROW, LABELS, NOTES, Columns, Row
from ruletrace.reports.workbook.terms import ERRORS, serial

# What a spreadsheet will hold.
_LONGEST_URL, _MOST_LINKS = 2_000, 65_000
Shown = float | bool | str
STYLES: dict[str, dict[str, object]] = {
    "text": {},
    "rule": {},
    "link": {"font_color": "#1F3A5F", "underline": 1, "indent": 1},
    "title": {"bold": True, "font_size": 14},
    "column": {"bold": True, "bg_color": "#1F3A5F", "font_color": "#FFFFFF"},
    "period": {"bold": True, "bg_color": "#1F3A5F", "font_color": "#FFFFFF", "align": "right"},
    "heading": {"bold": True, "bg_color": "#DDE5EE"},
    "faint": {"font_color": "#666666"},
    "note": {"font_color": "#666666", "indent": 1},
    "wrapped": {"text_wrap": True, "valign": "top"},
    "working": {"font_color": "#666666", "italic": True},
    "input": {"font_color": "#0000FF", "bg_color": "#FFF9DB"},
    "ignored": {"font_color": "#0000FF", "bg_color": "#FFD9B3"},
    "pasted": {"font_color": "#7A2E00", "bg_color": "#FFD9B3"},
}
# What a check shows until the spreadsheet program has itself worked it out.
UNCHECKED = "not yet recalculated"
_LONGEST_TEXT = 32_000
_PICTURES = {"date": "yyyy-mm-dd", "label": "General", "boolean": '"TRUE";"TRUE";"FALSE"'}
# A period is held as its number, so that formulas can move it.
_PERIOD_NUMBERS = {"month": "12 × year + month − 1", "quarter": "4 × year + quarter − 1"}


@dataclass
class Pen:
    """One workbook, with its formats made as they are needed."""

    workbook: Any
    program: Program
    book: Book

    def __post_init__(self) -> None:
        self.columns = Columns.of(self.program)
        self._formats: dict[tuple[str, str], Any] = {}

    def format(self, style: str, number: str = "") -> Any:
        if (style, number) not in self._formats:
            extra = {"num_format": number, "align": "right"} if number else {}
            self._formats[style, number] = self.workbook.add_format({**STYLES[style], **extra})
        return self._formats[style, number]

    def text(self, sheet: Any, row: int, column: int, text: str, style: str = "text") -> None:
        if text:
            sheet.write_string(row, column, _as_text(printable(text)), self.format(style))

    def start(self, sheet: Any, title: str, remark: str) -> None:
        """The title, the column headings and the widths that the sheets of rules share."""
        self.text(sheet, 0, 0, title, "title")
        self.text(sheet, 1, 0, remark, "faint")
        columns, time = self.columns, time_across(self.program)
        for start, headings, widths in ((0, LABELS, (32, 50, 36, 13)), (columns.notes, NOTES, (13, 64, 64, 48))):
            for column, (heading, width) in enumerate(zip(headings, widths, strict=True), start):
                self.text(sheet, FIRST_ROW - 1, column, ("  " if start else "") + heading, "column")
                sheet.set_column(column, column, width)
        for column, heading in enumerate(["Value", *(time.labels if time else ())], columns.value):
            self.text(sheet, FIRST_ROW - 1, column, str(heading), "period")
        sheet.set_column(columns.value, columns.value + columns.periods, 15)
        sheet.freeze_panes(FIRST_ROW, 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(FIRST_ROW - 1)

    def rows(self, sheet: Any, rows: list[Row]) -> None:
        for number, row in enumerate(rows, FIRST_ROW):
            if (block := row.block) is None:
                sheet.set_row(number, None, self.format("heading"))
                self.text(sheet, number, 0, row.text, "heading")
                continue
            if row.is_first:
                picture = self._picture(block)
            self.labels(sheet, number, block, row.text, row.is_first)
            for column, slot in row.slots.items():
                self.cell(sheet, number, column, slot, picture)

    def labels(self, sheet: Any, number: int, block: Block, at: str, is_first: bool) -> None:
        rule, is_own = block.rule, block.role in ("rule", "input")
        style = "text" if is_own and is_first else "pasted" if block.role == "pasted" else "faint"
        title = title_of(rule) if is_own else block.remark
        unit = (
            unit_text(kind := self.program.findings.rules[rule]) or _PERIOD_NUMBERS.get(kind.kind)
            if is_own
            else (f"× {float(block.scale):,g}" if block.scale != 1 else "")
        )
        # A space keeps long text from running over the empty cells beside it.
        for column, text in enumerate((rule.name, title, at or " ", unit or " ")):
            self.text(sheet, number, column, text, style)
        if is_first and block.role != "working":
            notes, url = self._notes(block)
            if is_web_address(url) and len(url) <= _LONGEST_URL and sheet.hlink_count < _MOST_LINKS:
                sheet.write_url(number, self.columns.notes + NOTES.index("Source"), url)
            for column, text in enumerate(notes, self.columns.notes):
                self.text(sheet, number, column, text or " ", "link" if url and text == notes[1] else "note")

    def _notes(self, block: Block) -> tuple[tuple[str, ...], str]:
        """The texts under NOTES, and the address of the source."""
        rule, instance = block.rule, block.instance
        basis, source, span, written = block.basis, block.source, block.span, ""
        if block.ignored_by:
            written = f"A pasted value in {block.ignored_by} rests on this, and will not follow it."
        elif instance and instance.given_at and instance.given_by:
            giver = instance.given_by.rule
            basis, source, span, written = (
                giver.basis,
                giver.source,
                instance.given_at.span,
                one_line(instance.given_at),
            )
        elif instance:
            basis, source, span = rule.basis, rule.source, rule.span
            layers = instance.layers
            written = "; ".join(change_text(each.change) if each.change else body_text(each.body) for each in layers)
            if (top := layers[-1]).change and top.always_applies:
                basis = top.change.shown_basis
                source, span = top.change.source, top.change.span
        cite = source.cite + (" (unverified)" if source.verified is False else "") if source else ""
        place = f"{span.source.name}, line {span.line}" if span and span.source.path else ""
        return (basis, cite, written.replace("\n", "; "), place), source.url if source else ""

    def _picture(self, block: Block) -> str:
        """The format of a rule's numbers, if it has one of its own."""
        unit = self.program.findings.rules[block.rule].unit
        if block.role not in ("rule", "input"):
            return ""
        if self.program.is_percentage(block.rule.name):
            return "0.00##%"
        return "#,##0.00" if unit and unit.currency else ""

    def shown(self, slot: Slot) -> Shown:
        """The engine's value, as the cell would hold it."""
        value = slot.value()
        if isinstance(value, Trouble):
            return ERRORS[value.state]
        if isinstance(value, str):
            return value
        if slot.kind == "label":
            return self.program.labels[int(value)]
        if slot.kind == "boolean":
            return bool(value)
        return float(serial(value) if slot.kind == "date" else value / slot.block.scale)

    def cell(self, sheet: Any, row: int, column: int, slot: Slot, picture: str) -> None:
        shown = self.shown(slot)
        is_whole = isinstance(shown, float) and shown.is_integer()
        picture = _PICTURES.get(slot.kind) or picture or ("General" if is_whole else "#,##0.00####")
        style = self.format("ignored" if slot.block.ignored_by else slot.block.role, picture)
        if slot.formula is None or (slot.formula.literal and not slot.formula.state):
            self.value(sheet, row, column, slot, style)
        else:
            formula = self.book.resolved(slot.formula.text, sheet.name)
            self.formula(sheet, row, column, formula, style, shown)

    def formula(self, sheet: Any, row: int, column: int, formula: str, style: Any, shown: Shown) -> None:
        # XlsxWriter escapes control characters in a string, but not in a formula's stored value.
        stored = printable(shown[:_LONGEST_TEXT]) if isinstance(shown, str) else shown
        sheet.write_formula(row, column, f"={formula}", style, stored)

    def value(self, sheet: Any, row: int, column: int, slot: Slot, style: Any) -> None:
        shown = self.shown(slot)
        if isinstance(shown, bool):
            sheet.write_boolean(row, column, shown, style)
        elif isinstance(shown, float):
            sheet.write_number(row, column, shown, style)
        elif shown in ERRORS.values() and isinstance(slot.value(), Trouble):
            sheet.write_formula(row, column, f"={shown}", style, shown)
        else:
            sheet.write_string(row, column, _as_text(shown), style)


def _as_text(text: str) -> str:
    # XlsxWriter takes a string that is wrapped in <r> and </r> for ready-made XML.
    return text[:_LONGEST_TEXT] + (" " if text.startswith("<r>") and text.endswith("</r>") else "")
