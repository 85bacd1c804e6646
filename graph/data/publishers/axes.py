"""Pairs the fields of a layout with a table's dimensions and options."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ruletrace.graph.data.publishers.layout import Fields, Layout, text_of
from ruletrace.graph.data.spreadsheets.dates import MONTH_NUMBERS
from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.syntax.definitions import TableFile
from ruletrace.graph.values.dimensions import Dimension

_DECIMAL = re.compile(r"[0-9]+\.?[0-9]*")
_AGE_GROUP = re.compile(r"([0-9]+) ?(?:\+|and over|- ?[0-9]+)")
_SYNONYMS = {"males": "male", "females": "female", "persons": "total"} | {
    name: str(number) for name, number in MONTH_NUMBERS.items()
}


@dataclass
class Axis:
    """A field runs along a dimension, or is held at one value. `wanted` gives the position of each key."""

    field: str
    wanted: dict[str, int]
    dimension: Dimension | None = None
    groups_at_first_age: bool = False

    def position(self, written: str) -> int | None:
        key = normalised(written)
        if self.groups_at_first_age and key not in self.wanted and (group := _AGE_GROUP.fullmatch(key)):
            key = group[1]
        return self.wanted.get(key)


def normalised(text: str) -> str:
    """One spelling for each key: `Males` is `male`, `March` is `3`, and a month as a fraction of a year is rounded."""
    key = text_of(text).casefold()
    return f"{float(key):.6g}" if _DECIMAL.fullmatch(key) else _SYNONYMS.get(key, key)


def pair_axes(table: TableFile, layout: Layout, dimensions: Sequence[Dimension]) -> list[Axis]:
    """One axis for each field, in the layout's order."""
    for fields in layout.keyed_by:
        axes = [axis for field in fields if (axis := _axis(field, table, dimensions))]
        used = sorted(axis.dimension.name for axis in axes if axis.dimension is not None)
        spare_options = set(table.options) & set(all_fields(layout)) - set(fields)
        if len(axes) == len(fields) and used == sorted(each.name for each in dimensions) and not spare_options:
            return axes
    choices = "; or ".join(", ".join(fields) for fields in layout.keyed_by)
    raise error(
        "E602",
        f"this table's dimensions and options do not match the fields of {layout.title}",
        table.span,
        hint=f"the fields are {choices}. Under `options`, give each one a dimension of `by` or a single value",
    )


def all_fields(layout: Layout) -> Fields:
    return tuple(dict.fromkeys(field for fields in layout.keyed_by for field in fields))


def _axis(field: str, table: TableFile, dimensions: Sequence[Dimension]) -> Axis | None:
    groups = field == "age" and table.options.get("grouped_ages") == "first_age"
    option = table.options.get(field)
    if option is None:
        free = [dimension for dimension in dimensions if dimension.bare_name not in table.options.values()]
        found = [dimension for dimension in free if _suggests(dimension, field)]
    else:
        found = [dimension for dimension in dimensions if option in (dimension.name, dimension.bare_name)]
        if not found:
            return Axis(field, {normalised(option): 0}, None, groups)
    if len(found) != 1:
        return None
    labels = found[0].points if found[0].is_time else found[0].labels
    return Axis(field, {normalised(str(label)): at for at, label in enumerate(labels)}, found[0], groups)


def _suggests(dimension: Dimension, field: str) -> bool:
    if dimension.kind == "dates":
        return field == "date"
    return field in dimension.bare_name.split("_")
