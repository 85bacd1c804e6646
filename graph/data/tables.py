"""A table's cells, whether it is inline or in a file. Each is read once for a given set of dimensions."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from math import prod
from pathlib import Path
from weakref import WeakKeyDictionary

import numpy as np

from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, RuleError, error, nearest
from ruletrace.graph.syntax.definitions import Body, InlineTable, TableFile
from ruletrace.graph.syntax.yaml_fields import parsed
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.cells import FAULT, Cells, Index
from ruletrace.graph.values.dimensions import MOST_DIMENSIONS, Dimension
from ruletrace.graph.values.groups import Groups
from ruletrace.graph.values.percent import Written
from ruletrace.graph.values.scalars import Kind, Scalar, kind_of_period, parse_as, parse_scalar
from ruletrace.graph.values.units import Unit, clash_of_sign

_read: WeakKeyDictionary[InlineTable | TableFile, dict[object, Cells]] = WeakKeyDictionary()


def dimensions_named(names: Sequence[Text], dimensions: Mapping[str, Dimension]) -> tuple[Dimension, ...]:
    for position, name in enumerate(names):
        if name.text not in dimensions:
            raise error("E031", f"there is no dimension `{name.text}`", name.span, nearest(name.text, dimensions))
        if any(name.text == earlier.text for earlier in names[:position]):
            raise error("E031", f"`{name.text}` is named twice", name.span)
    return tuple(dimensions[name.text] for name in names)


def enforce_table_cells(bodies: Iterable[Body], dimensions: Mapping[str, Dimension]) -> None:
    """Checking holds every table at once, with a cell for each coordinate however few are written."""
    count = 0
    for body in bodies:
        if isinstance(body, InlineTable) or (isinstance(body, TableFile) and not body.layout):
            count += prod(len(dimensions[name]) for name in {name.text for name in body.by} if name in dimensions)
            enforce("cells", count, body.span)


def table_cells(
    table: InlineTable | TableFile, dimensions: Mapping[str, Dimension], data_folder: Path | None = None
) -> Cells:
    """Only a publisher's file is looked for in `data_folder`."""
    by = dimensions_named(table.by, dimensions)
    data_folder = data_folder if isinstance(table, TableFile) and table.layout else None
    known = _read.setdefault(table, {})
    if (by, data_folder) not in known:
        if len(by) > MOST_DIMENSIONS:
            raise error("E052", f"a table cannot have more than {MOST_DIMENSIONS} dimensions", table.span)
        enforce("cells", prod(map(len, by)), table.span)
        known[by, data_folder] = _inline(table, by) if isinstance(table, InlineTable) else _file(table, by, data_folder)
    return known[by, data_folder]


def table_warnings(table: TableFile, dimensions: Mapping[str, Dimension], unit: Unit | None) -> Iterator[Problem]:
    cells = table_cells(table, dimensions)
    yield from cells.warnings
    if cells.pound_sign and clash_of_sign("£", unit):
        hint = "if that is right, leave out the £; if not, convert the column"
        yield Problem("W103", f"this amount in £ is read in {unit}", (Mark(cells.pound_sign),), hint)


def _file(table: TableFile, by: tuple[Dimension, ...], data_folder: Path | None) -> Cells:
    from ruletrace.graph.data.table_reader import read_table_file

    try:
        return read_table_file(replace(table, data_folder=data_folder), by)
    except RuleError as raised:
        if not table.layout:
            raise
        # A publisher's file need not be there unless a result rests on it.
        reason = "; ".join(filter(None, (raised.problems[0].message, raised.problems[0].hint)))
        shape = tuple(len(dimension) for dimension in by)
        states = np.full(shape, FAULT, np.uint8)
        return Cells(tuple(d.name for d in by), "number", np.ones(shape), states, reason=lambda index: reason)


def _inline(table: InlineTable, by: tuple[Dimension, ...]) -> Cells:
    problems = Problems()
    written: dict[Index, Text] = {}
    scalars: dict[Index, Scalar] = {}
    kinds: dict[Kind, Text] = {}
    # Among other months, 2011-12 is December.
    has_months = any(kind_of_period(text.text) == "month" for _, text in table.rows if len(text.text) == len("2030-01"))
    for labels, text in table.rows:
        with problems.catching():
            positions = [position_of_label(label, dimension) for label, dimension in zip(labels, by, strict=True)]
            if not text.text.strip():
                continue
            is_month = has_months and kind_of_period(text.text, "month") == "month"
            scalar = parse_as(text.text, "month") if is_month else parsed(text, parse_scalar)
            if scalar.value is not None:
                kinds.setdefault(scalar.kind, text)
            index = tuple(position for position in positions if position is not None)
            if index in written:
                raise error("E006", "this cell of the table is given twice", labels[-1].span)
            if len(index) == len(by):
                written[index], scalars[index] = text, scalar
    if len(kinds) > 1:
        (first, _), (second, text), *_ = kinds.items()
        message = (
            f"`{text.text}` is a {second.replace('_', ' ')}, but this table starts with a {first.replace('_', ' ')}"
        )
        problems.add(*error("E009", message, text.span, "leave a cell blank for a gap").problems)
    problems.raise_errors()
    cells = Cells.of(tuple(d.name for d in by), tuple(map(len, by)), next(iter(kinds), "number"), scalars)
    numbers = [
        Written(written[index].text, scalar.value, written[index].span)
        for index, scalar in scalars.items()
        if scalar.kind == "number" and isinstance(scalar.value, Fraction)
    ]
    signed = [each for each in numbers if "%" in each.text]
    cells.percent_sign = max(signed, key=lambda each: bool(each.value), default=None)
    cells.bare_above_one = next((each for each in numbers if abs(each.value) > 1 and "%" not in each.text), None)
    places = {index: text.span for index, text in written.items()}
    cells.place = lambda index: f"{places[index].source.name}, line {places[index].line}" if index in places else ""
    return cells


def position_of_label(label: Text, dimension: Dimension) -> int | None:
    """None for a year or a number beyond the dimension, which is ignored."""
    if isinstance(dimension, Groups) and dimension.is_boolean:
        return dimension.position(label.text)
    if dimension.kind != "labels":
        return dimension.position_of_point(parsed(label, dimension.point))
    if (position := dimension.position(label.text)) is None and not isinstance(dimension, Groups):
        hint = nearest(label.text, dimension.names)
        raise error("E032", f"`{label.text}` is not a label of `{dimension.name}`", label.span, hint)
    return position
