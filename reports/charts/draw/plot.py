"""What a chart shows, as plain numbers and text that are ready to draw."""

from __future__ import annotations

from dataclasses import dataclass, field

from ruletrace.reports.text.characters import printable
from ruletrace.reports.text.number_formats import Format

# In points: on a page, and on a phone.
WIDTH, PHONE_WIDTH = 520.0, 290.0

# After Okabe and Ito's palette for colour-blind readers, with the blue darkened to suit the page.
COLOURS = {
    "blue": "#12436d",
    "orange": "#e69f00",
    "green": "#009e73",
    "red": "#c0430a",
    "sky": "#56b4e9",
    "purple": "#cc79a7",
    "grey": "#767676",
    "yellow": "#f0e442",
    "amber": "#e69f00",
}
SEQUENCE = tuple(dict.fromkeys(COLOURS.values()))


@dataclass(frozen=True)
class Point:
    """`name` says where it lies, `text` is its value in words, and `cell` is what a click on it opens."""

    name: str
    x: float
    y: float
    text: str = ""
    cell: object = None


@dataclass
class Trace:
    """A series, a reference line, a band (`points` below, `upper` above) or one of a chart's single items."""

    role: str
    label: str
    points: list[Point]
    upper: list[Point] = field(default_factory=list)
    style: str = ""
    colour: str = ""
    point_labels: bool = False
    ends: tuple[str, str] = ("", "")


@dataclass
class Plot:
    """`ticks` names places on the x axis. Without them it is a scale in `x_format`, or else of dates."""

    traces: list[Trace]
    format: Format
    ticks: list[tuple[float, str]] = field(default_factory=list)
    ordered: bool = True
    x_format: Format | None = None
    x_title: str = ""
    y_title: str = ""
    zero: bool = True
    stacked: bool = False
    horizontal: bool = False
    sides: tuple[str, str] = ("Lower", "Higher")

    def of(self, *roles: str) -> list[Trace]:
        return [trace for trace in self.traces if trace.role in roles]


@dataclass(frozen=True)
class Target:
    """A part of a drawing that can be clicked, in the SVG's own coordinates."""

    box: tuple[float, float, float, float]
    tip: str
    cell: object


@dataclass(frozen=True)
class Drawing:
    """`body` is what lies inside the `<svg>` element."""

    width: float
    height: float
    body: str
    targets: tuple[Target, ...] = ()

    def svg(self, attributes: str = "", before: str = "", after: str = "") -> str:
        spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
        box = f'viewBox="0 0 {self.width:g} {self.height:g}" stroke-linejoin="round"'
        return printable(f"<svg {spaces} {box}{attributes}>{before}{self.body}{after}</svg>")
