"""The points of a sweep, and the options of a run at each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product

from ruletrace.graph.linking.options import Options
from ruletrace.graph.support.diagnostics import CallError
from ruletrace.graph.values.scalars import parse_date

# A value for each name that is varied: a rule, `scenario` or `law_as_of`.
Point = dict[str, str]


def points_of(varied: Mapping[str, Sequence[str]]) -> list[Point]:
    """Every combination, with the last name varying quickest."""
    return [dict(zip(varied, values, strict=True)) for values in product(*varied.values())]


def options_at(options: Options, point: Point) -> Options:
    settings = dict(point)
    try:
        law_as_of = parse_date(settings.pop("law_as_of")) if "law_as_of" in settings else options.law_as_of
    except ValueError as reason:
        raise CallError(str(reason)) from None
    scenario = settings.pop("scenario", options.scenario)
    return replace(options, scenario=scenario, law_as_of=law_as_of, settings=(*options.settings, *settings.items()))


def point_text(point: Point) -> str:
    return ", ".join(f"{name} = {value}" for name, value in point.items())
