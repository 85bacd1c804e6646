"""The kinds of chart."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ruletrace.reports.charts.build.other_builders import build_flows, build_histogram, build_tornado, build_waterfall
from ruletrace.reports.charts.build.request import Built, Request
from ruletrace.reports.charts.build.series_builders import (
    build_areas,
    build_bars,
    build_breakdown,
    build_fan,
    build_lines,
)


@dataclass(frozen=True)
class Shape:
    """A kind of chart: how it is built, the pieces it holds, and the options it takes beyond the common ones."""

    build: Callable[[Request], Built]
    noun: str
    roles: tuple[str, ...]
    options: tuple[str, ...] = ()


_ALONG = ("along", "colours")
SHAPES = {
    "line": Shape(build_lines, "Line chart", ("series", "reference", "band"), (*_ALONG, "zero", "x_format")),
    "fan": Shape(build_fan, "Fan chart", ("series", "reference", "band"), (*_ALONG, "zero")),
    "area": Shape(build_areas, "Stacked area chart", ("series", "reference"), _ALONG),
    "bar": Shape(build_bars, "Bar chart", ("series", "reference", "item"), (*_ALONG, "stacked", "horizontal")),
    "waterfall": Shape(build_waterfall, "Waterfall chart", ("level", "step"), ("zero",)),
    "breakdown": Shape(build_breakdown, "Ring chart", ("series", "item")),
    "tornado": Shape(build_tornado, "Tornado chart", ("swing",), ("base", "sides")),
    "histogram": Shape(build_histogram, "Histogram", ("series", "reference"), ("bins",)),
    "flow": Shape(build_flows, "Flow diagram", ("flow",)),
}
