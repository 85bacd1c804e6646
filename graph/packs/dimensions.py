"""Reads the `dimensions:` of a pack or a scenario."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from typing import cast

from ruletrace.graph.packs.rules import check_name
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, error
from ruletrace.graph.syntax.tokens import NAME
from ruletrace.graph.syntax.yaml_fields import Fields, as_text, parsed
from ruletrace.graph.syntax.yaml_tree import Items, Pairs, Text, Tree
from ruletrace.graph.values.calendars import CALENDAR_YEARS, CALENDARS, TAX_YEARS, years_from
from ruletrace.graph.values.dimensions import Dimension, DimensionKind
from ruletrace.graph.values.groups import UNNAMED, Groups
from ruletrace.graph.values.scalars import parse_date, parse_whole
from ruletrace.graph.values.units import PURE, parse_unit

LONGEST_DIMENSION = 100_000_000
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]{1,14})?")
_ISO_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")


def read_dimensions(fields: Fields, problems: Problems, pattern: str = NAME) -> dict[str, Dimension]:
    dimensions = {}
    for name, tree in fields.entries("dimensions"):
        with problems.catching():
            check_name(name, "dimension", pattern)
            dimensions[name.text] = replace(_read(name.text, tree), span=name.span)
    return dimensions


def check_one_of_each(dimensions: Mapping[str, Dimension], problems: Problems) -> None:
    times = [dimension for dimension in dimensions.values() if dimension.is_time]
    paths = [dimension for dimension in dimensions.values() if dimension.kind == "paths"]
    for what, found in (("time", times), ("paths", paths)):
        if len(found) > 1:
            marks = tuple(Mark(dimension.span) for dimension in found if dimension.span)
            hint = "give them the same name, or make one a plain range of numbers"
            problems.add(Problem("E014", f"a pack has at most one {what} dimension", marks, hint))


def _read(name: str, tree: Tree) -> Dimension:
    if isinstance(tree, Items):
        return _listed(name, tree)
    fields = Fields(tree, "rules#dimension", "a dimension")
    kind = fields.choice("kind", (*CALENDARS, "fiscal_year", "paths", "clauses", "groups"))
    if kind == "paths":
        keys = {"kind", "count", "seed"}
        count = parsed(fields.located("count"), parse_whole)
        dimension = Dimension(name, "paths", range(1, count + 1), seed=fields.parse("seed", parse_whole) or 0)
    elif kind == "groups":
        keys, of = {"kind", "of"}, fields.located("of")
        if "unit" in fields:
            raise error("E014", "groups have the unit of their input", fields["unit"].span)
        dimension = Groups(name, "labels", names=(UNNAMED,), of=of.text, of_span=of.span, is_unnamed=True)
    elif kind == "clauses":
        keys = {"kind"}
        dimension = Dimension(name, "numbers", range(1, 2), of_clauses=True)
    elif "labels" in fields:
        keys = {"labels"}
        dimension = _listed(name, fields["labels"])
    elif kind:
        keys = {"kind", "from", "to", *(["starts"] if kind == "fiscal_year" else [])}
        dimension = _periods(name, kind, fields)
    else:
        keys = {"from", "to", "step"}
        dimension = Dimension(name, "numbers", _range(fields, parse_whole))
    for key, written in fields.pairs.keys.items():
        if key not in {*keys, "unit", "title", "note"}:
            raise error("E014", f"`{key}` does not belong in this kind of dimension", written.span)
    if not (dimension.names or dimension.points) or dimension.points[LONGEST_DIMENSION:]:
        raise error("E014", f"a dimension needs from 1 to {LONGEST_DIMENSION:,} coordinates", tree.span)
    return replace(dimension, unit=fields.parse("unit", parse_unit) or PURE, title=fields.text("title"))


def _periods(name: str, kind: str, fields: Fields) -> Dimension:
    calendar = CALENDARS.get(kind) or parsed(fields.located("starts"), years_from)
    kind = {TAX_YEARS: "tax_year", CALENDAR_YEARS: "calendar_year"}.get(calendar, kind)
    periods = _range(fields, calendar.parse)
    if not 1 < periods[0] // calendar.per_year <= periods[-1] // calendar.per_year < 9998:
        raise error("E014", "years must lie between 2 and 9997", fields.span)
    return Dimension(name, cast(DimensionKind, kind), periods, calendar=calendar)


def _range(fields: Fields, parse: Callable[[str], int]) -> range:
    first, last = (parsed(fields.located(key), parse) for key in ("from", "to"))
    step = fields.parse("step", parse_whole) if "step" in fields else 1
    if last < first:
        raise error("E014", "this dimension ends before it starts", fields["to"].span)
    if not step or step < 0 or (last - first) % step:
        raise error("E014", "the step must lead from `from` to `to` exactly", fields["step"].span)
    return range(first, last + 1, step)


def _listed(name: str, tree: Tree) -> Dimension:
    titles: dict[str, str] = {}
    labels: list[Text] = []
    if isinstance(tree, Pairs):
        labels = list(tree.keys.values())
        titles = {label: as_text(title, "a label's title").text for label, title in tree.values.items()}
    elif isinstance(tree, Items):
        labels = [as_text(item, "a label") for item in tree.items]
    if not labels:
        raise error("E014", "a dimension needs a list of at least one label", tree.span)
    seen: set[str] = set()
    for label in labels:
        if label.text in seen:
            raise error("E014", f"the label `{label.text}` is listed twice", label.span)
        seen.add(label.text)
    points: tuple[int | Fraction, ...] = ()
    kind: DimensionKind = "numbers"
    if all(_PLAIN_NUMBER.fullmatch(label.text) and not label.quoted for label in labels):
        points = tuple(Fraction(label.text) for label in labels)
    elif all(_ISO_DATE.fullmatch(label.text) for label in labels):
        points, kind = tuple(parsed(label, parse_date).toordinal() for label in labels), "dates"
    if points and all(earlier < later for earlier, later in pairwise(points)):
        return Dimension(name, kind, points, titles=titles)
    return Dimension(name, "labels", names=tuple(label.text for label in labels), titles=titles)
