"""Matplotlib set up in the report's style, and its output made fit to put inline."""

from __future__ import annotations

import math
import re
import textwrap
import warnings
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.ticker import Formatter, MaxNLocator

from ruletrace.reports.charts.draw.layout import fit
from ruletrace.reports.charts.draw.plot import WIDTH, Drawing, Plot, Point, Target
from ruletrace.reports.charts.draw.svg_output import SvgOutput
from ruletrace.reports.text.number_formats import Format

INK, RULE, GRID = "#1d1d1b", "#6f777b", "#dfe2e4"
HEIGHT, FONT_SIZE, LINE = 232.0, 9.0, 11.0
_CHARACTER = 5.2
_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "font.family": "DejaVu Sans",
    "font.size": FONT_SIZE,
    "text.parse_math": False,
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": RULE,
    "axes.axisbelow": True,
    "axes.titley": 1.0,
    **{f"axes.spines.{side}": False for side in ("top", "right", "left")},
    **{f"{axis}tick.color": RULE for axis in "xy"},
    **{f"{axis}tick.labelcolor": INK for axis in "xy"},
    "ytick.major.size": 0,
    "grid.color": GRID,
    "legend.frameon": False,
}
_FONTS = "font-family: Arial, 'Liberation Sans', Helvetica, 'DejaVu Sans', sans-serif"


class _Ticks(Formatter):
    """Ticks in a report format, with no places if all are whole, and otherwise enough to state them exactly."""

    def __init__(self, format: Format) -> None:
        self.format = replace(format, optional_places=0, words="")

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format.text(x)

    def format_ticks(self, values: list[float]) -> list[str]:
        step = abs(values[1] - values[0]) if len(values) > 1 else 1
        needed = next((p for p in range(12) if all(abs(round(v, p) - v) < step * 1e-6 for v in values)), 12)
        chosen = replace(self.format, places=needed and max(needed, self.format.places))
        return [chosen.text(value) for value in values]


class Canvas:
    def __init__(self, width: float) -> None:
        self.width, self.is_narrow = width, width < WIDTH
        self.figure = Figure(figsize=(width / 72, HEIGHT / 72), dpi=72)
        self._output = SvgOutput(self.figure)
        self.axes = self.figure.add_subplot()
        self.height = HEIGHT
        self._keys: list[tuple[Artist, str]] = []
        self._targets: list[tuple[tuple[float, float, float, float], str, object]] = []

    def resize(self, height: float) -> None:
        self.height = height
        self.figure.set_figheight(height / 72)

    def key(self, artist: Artist, label: str) -> None:
        self._keys.append((artist, label))

    def target(self, point: Point, label: str, corners: tuple[float, float, float, float] | None = None) -> None:
        """Lets a click open a point's cell: between two corners, or else close to the point."""
        if point.cell is not None:
            tip = f"{', '.join(dict.fromkeys(filter(None, (label, point.name))))}: {point.text}"
            self._targets.append((corners or (point.x, point.y, point.x, point.y), tip, point.cell))

    def scale(self, axis: Axis, format: Format, title: str = "", grid: bool = True, whole: bool = False) -> None:
        bins = 3 if self.is_narrow and axis is self.axes.xaxis else 7 if grid else 8
        axis.set_major_locator(MaxNLocator(bins, steps=[1, 2, 5, 10], integer=whole or not format.separated))
        axis.set_major_formatter(_Ticks(format))
        axis.set_label_text(textwrap.fill(title, 30) if self.is_narrow and axis is self.axes.xaxis else title)
        axis.grid(grid)
        if grid and axis is self.axes.yaxis:
            self._reach_a_tick()

    def _reach_a_tick(self) -> None:
        """A line well above the highest tick cannot be read off, so the axis runs on to the next."""
        low, high = self.axes.get_ylim()
        ticks = self.axes.yaxis.get_majorticklocs()
        if len(ticks) > 2 and self.axes.dataLim.y1 > ticks[-2] + (ticks[-1] - ticks[-2]) / 3:
            self.axes.set_yticks([tick for tick in ticks if tick >= low])
            self.axes.set_ylim(low, max(high, ticks[-1]))

    def x_axis(self, plot: Plot) -> None:
        if plot.x_format:
            self.scale(self.axes.xaxis, plot.x_format, plot.x_title, grid=False)
        elif plot.ticks and not plot.ordered:
            self.names_below(plot.ticks, plot.x_title)
        else:
            ticks = _thinned(plot.ticks or _date_ticks(*self.axes.get_xlim()), self.width)
            self.axes.set_xticks([place for place, _ in ticks], [name for _, name in ticks])
            self.axes.set_xlabel(plot.x_title)

    def names_below(self, ticks: Sequence[tuple[float, str]], title: str = "") -> None:
        room = int((self.width - 50) / len(ticks) / (_CHARACTER - 0.3))
        if max((len(word) for _, name in ticks for word in name.split()), default=0) > room:
            names = [textwrap.shorten(name, 24 if self.is_narrow else 36, placeholder="…") for _, name in ticks]
            self.axes.set_xticks(
                [place for place, _ in ticks],
                names,
                rotation=55 if self.is_narrow else 40,
                ha="right",
                rotation_mode="anchor",
            )
            self.axes.set_xlabel(title)
            self.resize(self.height + 50)
            return
        self.axes.set_xticks([])
        wrapped = [(place, textwrap.wrap(name, max(1, room))) for place, name in ticks]
        for place, lines in wrapped:
            drop = -6 - LINE * len(lines) / 2
            self.write(lines, (place, 0), (0, drop), ha="center", xycoords=("data", "axes fraction"))
        depth = LINE * max(len(lines) for _, lines in wrapped)
        self.axes.set_xlabel(title, labelpad=depth + 10)
        self.resize(self.height + depth - LINE)

    def names_beside(self, names: Sequence[str], bars_each: int = 1) -> None:
        """Names for rows 0, 1, 2 and so on, from the top."""
        wrapped = [textwrap.wrap(name, 18 if self.is_narrow else 36) for name in names]
        row = max(12.0 * bars_each + 10, LINE * max(map(len, wrapped), default=1) + 6)
        self.resize(60 + row * len(names))
        self.axes.set_yticks([])
        self.axes.set_ylim(len(names) - 0.5, -0.5)
        for place, lines in enumerate(wrapped):
            self.write(lines, (0, place), (-6, 0), ha="right", xycoords=("axes fraction", "data"))

    def write(self, lines: Sequence[str], at: tuple[float, float], shift: tuple[float, float], **style: Any) -> None:
        # Line by line, since only single lines keep their alignment when the browser's font differs from ours.
        for number, text in enumerate(lines):
            offset = (shift[0], shift[1] + LINE * ((len(lines) - 1) / 2 - number))
            self.axes.annotate(
                text, at, offset, textcoords="offset points", va="center", annotation_clip=False, **style
            )

    def finish(self) -> Drawing:
        legend = self._legend()
        for axis in (self.axes.xaxis, self.axes.yaxis):
            if not axis.get_label_text():
                # Finding a place for a label measures every tick, even if the label is empty.
                axis.set_label_coords(0, 0)
        if self.axes.axison:
            fit(self.axes, legend, self._output.get_renderer())
        for background in (self.figure.patch, self.axes.patch):
            background.set_visible(False)
        body = self._output.text().partition("</metadata>")[2].rpartition("</svg>")[0]
        body = re.sub(r"<defs>\s*<style.*?</style>\s*</defs>", "", body, count=1, flags=re.DOTALL)
        body = re.sub(r'<g id="[^"]*"', "<g", body).replace("font-family: 'DejaVu Sans'", _FONTS)
        body = re.sub(r' transform="rotate\(-0 [^"]*"', "", body)
        body = re.sub(r"<(?:path|use|rect) [^>]*>", _compact, re.sub(r">\s+<", "><", body))
        return Drawing(self.width, self.height, body.strip(), tuple(self._placed(*target) for target in self._targets))

    def _legend(self) -> Legend | None:
        if not self._keys:
            return None
        artists = [artist for artist, _ in self._keys]
        labels = [textwrap.fill(text, 44 if self.is_narrow else 84) for _, text in self._keys]
        widths = [_CHARACTER * max(map(len, label.split("\n"))) + 44 for label in labels]
        columns = len(labels) if sum(widths) < self.width else max(1, int(self.width / max(widths)))
        rows = math.ceil(len(labels) / columns)
        self.resize(self.height + 14 * rows + LINE * sum(label.count("\n") for label in labels))
        columns = math.ceil(len(labels) / rows)
        return self.figure.legend(artists, labels, loc="lower center", ncols=columns, handlelength=2.4)

    def _placed(self, corners: tuple[float, float, float, float], tip: str, cell: object) -> Target:
        (x0, y0), (x1, y1) = self.axes.transData.transform([corners[:2], corners[2:]])
        width, height = max(abs(x1 - x0), 8), max(abs(y1 - y0), 8)
        return Target(((x0 + x1 - width) / 2, self.height - (y0 + y1 + height) / 2, width, height), tip, cell)


def draw(painter: Callable[[Canvas, Plot], None], plot: Plot, salt: str, width: float = WIDTH) -> Drawing:
    """`salt` keeps the ids inside one chart apart from those of another, and the same from run to run."""
    style: dict[Any, Any] = {**_users_settings_undone(), **_STYLE, "svg.hashsalt": salt}
    with matplotlib.rc_context(style), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # The reader's fonts draw the text, not ours.
        canvas = Canvas(width)
        painter(canvas, plot)
        return canvas.finish()


def _users_settings_undone() -> dict[str, Any]:
    """Merely to read `backend` would choose one."""
    defaults, settings = matplotlib.rcParamsDefault, matplotlib.rcParams
    return {name: defaults[name] for name in defaults if name != "backend" and settings[name] != defaults[name]}


def _compact(tag: re.Match[str]) -> str:
    return re.sub(r"(?<=\d\.\d\d)\d+", "", re.sub(r"\s+", " ", tag[0]))


def _thinned(ticks: Sequence[tuple[float, str]], width: float) -> Sequence[tuple[float, str]]:
    """As many ticks as have room, on round numbers where the labels are numbers."""
    if len(ticks) < 2:
        return ticks
    room = (_CHARACTER * max(len(name) for _, name in ticks) + 12) / (width - 70) * (ticks[-1][0] - ticks[0][0])
    for kept in _rounder(ticks):
        if len(kept) > 1 and all(abs(kept[n + 1][0] - kept[n][0]) >= abs(room) for n in range(len(kept) - 1)):
            return kept
    kept = [ticks[0]]
    for tick in ticks[1:]:
        kept += [tick] if abs(tick[0] - kept[-1][0]) >= abs(room) else []
    return kept


def _rounder(ticks: Sequence[tuple[float, str]]) -> Iterator[Sequence[tuple[float, str]]]:
    """Ever fewer of the ticks: months and quarters that start a part of the year, and then round years or numbers."""
    yield ticks
    for starts in ("Jan|Apr|Jul|Oct", "Jan|Jul|Q1|Q3", "Jan|Q1"):
        yield [tick for tick in ticks if re.fullmatch(rf"({starts}) \d{{4}}|\d{{4}} ({starts})", tick[1])]
    for step in (2, 5, 10, 20, 50, 100, 500, 1000):
        yield [tick for tick in ticks if _is_round(tick[1], step)]


def _is_round(name: str, step: int) -> bool:
    number = re.fullmatch(r"(?:Jan )?([0-9]+)(?:-[0-9]{2}| Q1)?", name)
    return number is not None and int(number[1]) % step == 0


def _date_ticks(low: float, high: float) -> list[tuple[float, str]]:
    start, end = (date.fromordinal(min(max(1, int(day)), date.max.toordinal())) for day in (low, high))
    years = range(start.year, end.year + 1)
    if high - low > 1100:
        days = [(date(year, 1, 1), str(year)) for year in years]
    elif high - low > 90:
        days = [(date(year, month, 1), f"{year}-{month:02d}") for year in years for month in range(1, 13)]
    else:
        days = [(day, day.isoformat()) for day in map(date.fromordinal, range(start.toordinal(), end.toordinal() + 1))]
    return [(day.toordinal(), name) for day, name in days if low <= day.toordinal() <= high]
