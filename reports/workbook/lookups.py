"""Looks for a value that an input can alter in a working column: of dates, coordinates or permitted values."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from ruletrace.graph.checking.types import coordinate_type
from ruletrace.graph.ir.nodes import LimitNode, LookupNode, Node, PositionNode
from ruletrace.reports.workbook.book import first_of
from ruletrace.reports.workbook.placing import Placer
from ruletrace.reports.workbook.terms import Term, converted, literal


def _column(placer: Placer, node: Node, remark: str, values: Sequence[Fraction], kind: str, like: Term) -> str:
    if node not in placer.columns:
        terms = [converted(placer.value_term(node, value, kind), like.kind, like.scale) for value in values]
        placer.columns[node] = placer.listed(node, {}, remark, terms, [partial(Fraction, value) for value in values])
    return placer.columns[node]


def changes_by(placer: Placer, node: LookupNode, day: Term) -> Term:
    """How many of the days on which some law changes have come by that day."""
    column = _column(placer, node, "day on which it changes", [*map(Fraction, node.detail)], "date", day)
    return Term(f"SUMPRODUCT(--({column}<={day:2}))", may_lack=day.may_lack)


def is_permitted(placer: Placer, node: LimitNode, value: Term, kind: str) -> Term:
    column = _column(placer, node, "permitted value", node.detail.one_of, kind, value)
    matches = f"EXACT({column},{value})" if kind == "label" else f"({column}={value:2})"
    return Term(f"(SUMPRODUCT(--{matches})>0)", "boolean")


def position_of(placer: Placer, node: PositionNode, coordinate: Term) -> Term:
    """Where a coordinate lies on its dimension, from 0. One that is not on it is a fault, and never `none`."""
    axis = node.detail
    dimension, kind = axis.dimension, coordinate_type(axis.dimension).kind
    if kind not in ("label", "date"):
        coordinate = converted(coordinate, "number", dimension.unit.scale)
    if isinstance(points := dimension.points, range) and points.step == 1 and kind != "date":
        whole, first = f"ROUND({coordinate},9)", literal(Fraction(points[0]))
        test = f"AND({whole}=ROUND({coordinate},0),{whole}>={first:2},{whole}<={literal(Fraction(points[-1])):2})"
        return Term(f"IF({test},{whole}-{first:3},#NUM!)", may_lack=coordinate.may_lack)
    column = _column(placer, node, "coordinate", [*map(axis.value, range(len(dimension)))], kind, coordinate)
    if kind == "label":
        # MATCH would take no notice of capitals, and would read * and ? as wildcards.
        place = f"SUMPRODUCT(EXACT({column},{coordinate})*(ROW({column})-ROW({first_of(column)})+1))"
        return Term(f"IF({place}=0,#NUM!,{place}-1)", may_lack=coordinate.may_lack)
    found = f"IFERROR(MATCH(ROUND({coordinate},9),{column},0)-1,#NUM!)"
    return Term(f"IF(ISERROR({coordinate}),{coordinate},{found})", may_lack=coordinate.may_lack)
