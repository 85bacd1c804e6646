"""The report of a pack that has no template: its outputs, each shown as suits its shape."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, product

from markupsafe import escape

from ruletrace.graph.syntax.definitions import Formula
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.wording.rule_text import formula_lines
from ruletrace.graph.wording.titles import dimension_title
from ruletrace.reports.figures import Figure
from ruletrace.reports.templates.vocabulary import Vocabulary
from ruletrace.reports.text.number_formats import unit_heading

_MOST_ROWS, _MOST_COLUMNS, _MOST_TABLES, _MOST_SERIES, _SAMPLE = 120, 8, 6, 6, 5


def outputs_report(vocabulary: Vocabulary) -> str:
    runs = vocabulary.runs
    figures = [runs.figure(name) for name in runs.program.outputs]
    for figure in figures:
        runs.cells(figure.sheet)
    if runs.rehearsing:
        return ""
    runs.refuse_faults([figure.sheet for figure in figures])
    parts = ["<h1>Results</h1>", f"<p>{escape(runs.pack.note)}</p>" if runs.pack.note else ""]
    if single := [figure for figure in figures if not figure.free]:
        rows = "".join(vocabulary.exhibits.row(figure.title, figure.shown()) for figure in single)
        parts.append(vocabulary.exhibits.table("Single figures", headings=["Value"], caller=lambda: rows))
    for figure in figures:
        if figure.free:
            parts += _section(vocabulary, figure)
    worked = [figure for figure in figures if _is_worked_out(vocabulary, figure)]
    if worked:
        parts += ["<h1>How they are worked out</h1>", *map(vocabulary.formula, worked)]
    return "".join(parts)


def _is_worked_out(vocabulary: Vocabulary, figure: Figure) -> bool:
    body = vocabulary.runs.body_of(figure.sheet.name)
    return any(formula.children for _, formula in formula_lines(body)) or (
        isinstance(body, Formula) and bool(figure.free)
    )


def _section(vocabulary: Vocabulary, figure: Figure) -> Iterator[str]:
    yield f"<h2>{escape(figure.title)}</h2>"
    if note := vocabulary.runs.rules[figure.sheet.name].note:
        yield f"<p>{escape(note)}</p>"
    is_drawn = figure.cells.kind == "number" and bool(figure.numbers())
    paths = next((dimension for dimension in figure.free if dimension.kind == "paths"), None)
    if paths and len(figure.free) == 1 and is_drawn:
        yield vocabulary.exhibits.chart("histogram", f"{figure.title} over {len(paths):,} paths", figure)
    figure, cuts = _cut(figure)
    outer = sorted(figure.free, key=lambda dimension: (not dimension.calendar, -len(figure.coordinates(dimension))))[2:]
    slices = list(product(*(figure.coordinates(dimension) for dimension in outer)))
    if len(slices) > _MOST_TABLES:
        cuts.append(f"the first {_MOST_TABLES} of {len(slices):,} tables")
    if cuts:
        command = f"ruletrace run {vocabulary.runs.pack.name} --show {figure.sheet.name} {vocabulary.runs.arguments()}"
        yield f"<p>This shows {escape(' and '.join(cuts))}. For all, run <code>{escape(command.strip())}</code>.</p>"
    for coordinates in islice(slices, _MOST_TABLES):
        part = figure.at(**{coordinate.dimension.name: coordinate for coordinate in coordinates})
        title = ", ".join([figure.title, *(coordinate.title for coordinate in coordinates)])
        down = max(part.free, key=lambda dimension: (len(part.coordinates(dimension)), dimension.is_time))
        if is_drawn and part.numbers():
            yield _chart(vocabulary, title, part, down)
        corner = unit_heading(figure.sheet.unit) if len(part.free) > 1 else dimension_title(down)
        yield vocabulary.exhibits.table(title, part, down=down.name, corner=corner)


def _cut(figure: Figure) -> tuple[Figure, list[str]]:
    """As much as a page can hold, and what was left out."""
    cuts = []
    longest = max(figure.free, key=lambda dimension: (dimension.kind != "paths", len(dimension)))
    for dimension in figure.free:
        most = _SAMPLE if dimension.kind == "paths" else _MOST_ROWS if dimension is longest else _MOST_COLUMNS
        if len(dimension) > most:
            figure = figure.at(**{dimension.name: figure.coordinates(dimension)[:most]})
            cuts.append(f"the first {most} of {len(dimension):,} values of {dimension.name}")
    return figure, cuts


def _chart(vocabulary: Vocabulary, title: str, figure: Figure, longest: Dimension) -> str:
    along = next((dimension for dimension in figure.free if dimension.calendar), longest)
    count = len(figure.coordinates(along))
    series = [len(figure.coordinates(dimension)) for dimension in figure.free if dimension is not along]
    if along.kind in ("paths", "records") or count < 2 or max(series, default=1) > _MOST_SERIES:
        return ""
    if along.names:
        return vocabulary.exhibits.chart("bar", title, figure, along=along.name, horizontal=True) if count <= 30 else ""
    return vocabulary.exhibits.chart("line", title, figure, along=along.name)
