"""Tables: rows and columns of figures, lined up by label."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from string import ascii_lowercase

from ruletrace.graph.support.diagnostics import error, nearest
from ruletrace.graph.values.cells import NOT_APPLICABLE
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.units import Unit
from ruletrace.reports.document.parts import Captioned
from ruletrace.reports.figures import Figure, Shown
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.reports.text.markup import Element, Part, Stash, plain_text, words
from ruletrace.reports.text.number_formats import DASH, Format, parse_format, unit_heading

STYLES = ("", "total", "subtotal")
MOST_CELLS = 20_000


@dataclass(eq=False)
class Row:
    """`cells[0]` is the row's label. A row of style `heading` has nothing else."""

    cells: list[Element]
    style: str = ""
    indent: int = 0


@dataclass(eq=False)
class Table(Captioned):
    """`groups` spans the headings, as (text, columns). `text_columns` are set to the left."""

    headings: list[Element] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    groups: list[tuple[Element, int]] = field(default_factory=list)
    notes: list[Element] = field(default_factory=list)
    text_columns: frozenset[int] = frozenset()
    compact: bool = False

    noun = "Table"

    def contents(self) -> Iterator[object]:
        yield from (self.title, *(text for text, _ in self.groups), *self.headings)
        yield from (cell for row in self.rows for cell in row.cells)
        yield from self.notes


@dataclass
class Line(Part):
    """What `row`, `column` and `heading` give, before the table lines them up."""

    kind: str
    label: object
    values: Sequence[object] = ()
    format: str | None = None
    style: str = ""
    indent: int = 0
    note: object = None
    # The figure that this line is one slice of, so that all its lines show the same places.
    whole: Figure | None = None


def line(kind: str, arguments: Sequence[object], format: str | None, style: str, indent: int, note: object) -> Line:
    if style not in STYLES:
        raise error("E308", f"`{style}` is not a style of {kind}", hint=nearest(str(style), STYLES[1:]))
    if format is not None:
        parse_format(format)
    label, values = split_label(arguments, kind)
    spread = [one for value in values for one in (value if isinstance(value, list) else [value])]
    return Line(kind, label, spread, format, style, max(0, min(3, int(indent))), note)


def split_label(arguments: Sequence[object], needed_by: str) -> tuple[object, Sequence[object]]:
    """The label, which is None if the first argument is a figure, and the rest."""
    if not arguments:
        raise error("E308", f"`{needed_by}` needs something to show")
    return (None, arguments) if isinstance(arguments[0], Figure | Shown) else (arguments[0], arguments[1:])


def capitalised(label: object) -> object:
    return label.title[:1].upper() + label.title[1:] if isinstance(label, Coordinate) else label


def note_lines(note: object, stash: Stash) -> list[Element]:
    return [stash.inline(one) for one in (note if isinstance(note, list | tuple) else [note]) if one]


class TableBuilder:
    def __init__(self, stash: Stash, format: str | None, along: str | None) -> None:
        self.stash = stash
        self.format = None if format is None else parse_format(format)
        self.along = along
        self.lettered: dict[str, Element] = {}
        self.scales: dict[object, Figure] = {}
        self.units: set[Unit] = set()

    def build(self, table: Table, lines: list[Line], headings: Sequence[object] | None, corner: object) -> Table:
        lines = [one for given in lines for one in self._expanded(given)]
        columns = [one for one in lines if one.kind == "column"]
        rows = [one for one in lines if one.kind != "column"]
        if not lines:
            raise error("E308", "this table has no rows or columns")
        if columns:
            slots = self._slots(columns)
            found = [self._label(column) for column in columns]
            filled = [self._cells(column, slots) for column in columns]
            for position, (_, coordinate) in enumerate(slots):
                label = words(str(capitalised(coordinate or "")))
                table.rows.append(Row([label, *(cells[position] for cells in filled)]))
            table.rows += [self._row(row, self._slots([row])) for row in rows]
        else:
            slots = self._slots(rows)
            found = [words(str(capitalised(coordinate or ""))) for _, coordinate in slots]
            table.rows = [self._row(row, slots) for row in rows]
        if corner is None:
            corner = unit_heading(next(iter(self.units))) if len(self.units) == 1 and not self.format else ""
        table.headings = [self.stash.inline(corner), *found]
        if headings is not None:
            self._head(table, headings)
        _check_widths(table)
        table.notes = [*self.lettered.values(), *table.notes]
        table.text_columns = frozenset(c for c in range(1, len(table.headings)) if _is_prose(table, c))
        return table

    def _expanded(self, given: Line) -> list[Line]:
        """A rule with two dimensions left gives a line for each label of the one that the table does not run along."""
        wide = next((v for v in given.values if isinstance(v, Figure) and len(v.free) > 1), None)
        if wide is None:
            return [given]
        if len(wide.free) > 2:
            message = f"a table has two dimensions, but `{wide.sheet.name}` varies by {', '.join(wide.dims)}"
            raise error("E308", message, hint=f"choose with `.at({wide.dims[-1]}=...)`")
        along = wide.axis(self.along) if self.along else _default_axis(wide, given.kind)
        other = next(dimension for dimension in wide.free if dimension is not along)
        headed = given.label is not None and given.kind == "row"
        lines = [Line("heading", given.label, note=given.note)] if headed else []
        for coordinate in wide.coordinates(other):
            values = [
                v.at(**{other.name: coordinate}) if isinstance(v, Figure) and other.name in v.dims else v
                for v in given.values
            ]
            label = capitalised(coordinate)
            if given.label is not None and not headed:
                label = f"{given.label}: {coordinate}"
            note = None if headed else given.note
            lines.append(Line(given.kind, label, values, given.format, given.style, given.indent + headed, note, wide))
        return lines

    def _slots(self, lines: list[Line]) -> list[tuple[int, Coordinate | None]]:
        """The places along the lines: every label of lone series, or else the places of the longest line."""
        series = [one.values[0] for one in lines if _is_lone_series(one) and isinstance(one.values[0], Figure)]
        if series:
            for other in series:
                if other.axis().name != series[0].axis().name:
                    first = f"`{series[0].sheet.name}` runs along {series[0].axis().name}"
                    raise error("E308", f"{first}, but `{other.sheet.name}` runs along {other.axis().name}")
            orders = [figure.coordinates(figure.axis()) for figure in series]
            union = list({c.label: c for order in orders for c in order}.values())
            if any(order != orders[0] for order in orders):
                union.sort(key=rank)
            return list(enumerate(union))
        longest = max(([*self._spread(one)] for one in lines), key=len)
        return [(position, coordinate) for position, (coordinate, _) in enumerate(longest)]

    def _spread(self, given: Line) -> Iterator[tuple[Coordinate | None, object]]:
        for value in given.values:
            if isinstance(value, Figure) and value.free:
                yield from ((cell.label, cell) for cell in value)
            else:
                yield None, value

    def _row(self, row: Line, slots: list[tuple[int, Coordinate | None]]) -> Row:
        if row.kind == "heading":
            return Row([self._label(row)], "heading")
        return Row([self._label(row), *self._cells(row, slots)], row.style, row.indent)

    def _cells(self, given: Line, slots: list[tuple[int, Coordinate | None]]) -> list[Element]:
        figures = [value for value in given.values if isinstance(value, Figure)]
        formats = {id(figure.sheet): self._format(given, figure) for figure in figures}
        spread = list(self._spread(given))
        if _is_lone_series(given):
            by_label = {coordinate.label: cell for coordinate, cell in spread if coordinate}
            values = [by_label.get(coordinate.label) if coordinate else None for _, coordinate in slots]
        else:
            values = [value for _, value in spread]
        return [self._cell(value, formats) for value in values]

    def _format(self, given: Line, figure: Figure) -> Format:
        chosen = self.format if given.format is None else parse_format(given.format)
        unit = figure.sheet.unit
        if chosen is None:
            self.units.add(unit)
            whole = given.whole if given.whole is not None and given.whole.sheet is figure.sheet else figure
            return whole.automatic(with_unit=len(given.values) > 1)
        if chosen.scale is None and given.format is None:
            first = self.scales.setdefault(unit.powers, figure)
            if first.sheet.unit.scale != unit.scale:
                message = f"`{first.sheet.name}` is in {first.sheet.unit}, but `{figure.sheet.name}` is in {unit}"
                raise error("E305", message, hint='name one scale in the table\'s format, such as "0 [million]"')
        return chosen

    def _cell(self, value: object, formats: dict[int, Format]) -> Element:
        if isinstance(value, Figure):
            return words(value.shown(formats[id(value.sheet)]) if value.exists or _is_none(value) else DASH)
        return words() if value is None else self.stash.inline(value)

    def _label(self, given: Line) -> Element:
        figures = [v.figure if isinstance(v, Shown) else v for v in given.values if isinstance(v, Figure | Shown)]
        label = self.stash.inline(capitalised(figures[0].title if given.label is None else given.label))
        if given.label is None and given.format is None and not self.format and len(given.values) == 1:
            label.children += [f" ({unit})" for unit in [unit_heading(figures[0].sheet.unit)] if unit]
        for note in note_lines(given.note, self.stash):
            letter = Element("sup", [ascii_lowercase[len(self.lettered) % 26]])
            kept = self.lettered.setdefault(plain_text(note), words(letter, " ", note))
            label.children += ["\u202f", kept.children[0]]
        return label

    def _head(self, table: Table, headings: Sequence[object]) -> None:
        if not isinstance(headings, list | tuple):
            raise error("E308", "`headings` must be a list")
        pairs = [tuple(one) if isinstance(one, list | tuple) else ("", one) for one in headings]
        if any(len(pair) != 2 for pair in pairs):
            raise error("E308", 'a heading is text, or a pair such as ("Group", "Heading")')
        table.headings[1:] = [self.stash.inline(capitalised(heading)) for _, heading in pairs]
        if any(group != "" for group, _ in pairs):
            runs = groupby(group for group, _ in pairs)
            table.groups = [(words(), 1), *((self.stash.inline(group), len(list(run))) for group, run in runs)]


def _default_axis(figure: Figure, kind: str) -> Dimension:
    time = [dimension for dimension in figure.free if dimension.calendar]
    return time[0] if time else figure.free[-1 if kind == "row" else 0]


def rank(coordinate: Coordinate) -> float:
    points = coordinate.dimension.points
    return float(points[coordinate.position]) if points else coordinate.position


def _is_lone_series(given: Line) -> bool:
    return len(given.values) == 1 and isinstance(given.values[0], Figure) and bool(given.values[0].free)


def _is_none(cell: Figure) -> bool:
    return cell.cells.state(cell.index) == NOT_APPLICABLE


def _is_prose(table: Table, column: int) -> bool:
    cells = [row.cells[column] for row in table.rows if row.style != "heading"]
    texts = [text for text in map(plain_text, cells) if text not in ("", DASH)]
    is_words = bool(texts) and all(text[0].isalpha() for text in texts)
    return is_words or any(sum(len(child) for child in cell.children if isinstance(child, str)) > 24 for cell in cells)


def _check_widths(table: Table) -> None:
    width = len(table.headings) - 1
    for row in table.rows:
        if row.style != "heading" and len(row.cells) - 1 != width:
            message = f"the row `{plain_text(row.cells[0])}` fills {len(row.cells) - 1} of {width} columns"
            raise error("E308", message, hint="`none` leaves a cell blank")
    if width * len(table.rows) > MOST_CELLS:
        raise error("E308", f"this table has over {MOST_CELLS:,} cells", hint="narrow it with `between` or `every`")
