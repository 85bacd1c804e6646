"""Finds a publisher's file, checks that it is the one meant, and reads it in its layout."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from fnmatch import fnmatchcase
from pathlib import Path

from ruletrace.graph.data.publishers import (
    bank_of_england,
    hmd,
    obr_economy,
    ons_life_tables,
    ons_payroll,
    ons_projections,
    ons_time_series,
)
from ruletrace.graph.data.publishers.axes import all_fields, pair_axes
from ruletrace.graph.data.publishers.layout import Fields, Layout, LayoutError, Publication, text_of
from ruletrace.graph.data.publishers.placing import place_figures, unmatched
from ruletrace.graph.data.spreadsheets.grids import DamagedWorkbook
from ruletrace.graph.limits import enforce, lies_within, path_within
from ruletrace.graph.support.diagnostics import RuleError, Source, Span, error, nearest
from ruletrace.graph.syntax.definitions import TableFile
from ruletrace.graph.values.cells import Cells
from ruletrace.graph.values.dimensions import Dimension

LAYOUTS = {
    "boe_yield_curve": bank_of_england.YIELD_CURVE,
    "hmd_1x1": hmd.PERIOD_1X1,
    "obr_economy": obr_economy.ECONOMY_TABLES,
    "ons_life_table": ons_life_tables.LIFE_TABLE,
    "ons_payroll": ons_payroll.PAYROLL_STATISTICS,
    "ons_population_projection": ons_projections.POPULATION_PROJECTION,
    "ons_time_series": ons_time_series.TIME_SERIES,
}
_COMMON_OPTIONS = ("also_named", "heading", "if_missing")
_CHOICES = {"grouped_ages": ("leave_out", "first_age"), "if_missing": ("fault", "gaps")}


def read_published(table: TableFile, dimensions: Sequence[Dimension]) -> Cells:
    """The cells of a table that has a `layout`. `dimensions` are those of its `by`, in order."""
    layout = _layout(table)
    axes = pair_axes(table, layout, dimensions)
    fields = tuple(axis.field for axis in axes)
    path = _locate(table, layout, fields)
    if path is None:
        if table.options.get("if_missing") != "gaps":
            raise _missing(table)
        return place_figures(f"{table.path}, which was not supplied", Publication("", []), axes, dimensions)
    publication = _read(table, layout, path, fields)
    if not _has_heading(table, publication):
        raise error(
            "E605",
            f"{path.name} is not the file that this table needs: its heading lacks `{table.options['heading']}`",
            table.span,
            hint=f"its heading is `{publication.heading[:200]}`. {table.obtain}".rstrip(". "),
        )
    if missing := unmatched(publication, axes):
        raise error("E606", f"{path.name} has no figures for {missing[0]}", table.span, hint=f"it has {missing[1]}")
    with _reported(table, layout, path):
        return place_figures(path.name, publication, axes, dimensions)


def locate_published(table: TableFile, dimensions: Sequence[Dimension]) -> Path:
    """The file that `read_published` reads."""
    layout = _layout(table)
    path = _locate(table, layout, tuple(axis.field for axis in pair_axes(table, layout, dimensions)))
    if path is None:
        raise _missing(table)
    return path


def _layout(table: TableFile) -> Layout:
    layout = LAYOUTS.get(table.layout)
    if layout is None:
        raise error("E601", f"there is no layout `{table.layout}`", table.span, nearest(table.layout, LAYOUTS))
    known = (*all_fields(layout), *layout.settings, *_COMMON_OPTIONS)
    for option in table.options:
        if option not in known:
            raise error("E601", f"layout `{table.layout}` has no option `{option}`", table.span, nearest(option, known))
    for option, choices in _CHOICES.items():
        if (chosen := table.options.get(option, choices[0])) not in choices:
            raise error("E601", f"`{option}` cannot be `{chosen}`", table.span, nearest(chosen, choices))
    return layout


def _locate(table: TableFile, layout: Layout, fields: Fields) -> Path | None:
    for folder in filter(None, (table.data_folder, table.folder)):
        if not (path := path_within(table.path, folder)):
            hint = "copy the file into that folder, or give the folder where it lies with --data"
            raise error("E107", f"`{table.path}` leads outside {folder}", table.span, hint)
        if os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
            return path
    found = _otherwise_named(table)
    if len(found) > 1:
        # ONS names every download series-DDMMYY.csv, so only the heading tells them apart.
        found = [path for path in found if _is_meant(table, layout, path, fields)] or found[:1]
    if len(found) > 1:
        names = " and ".join(path.name for path in found)
        raise error("E607", f"{names} could each be this table", table.span, f"name the one you mean {table.path}")
    return found[0] if found else None


def _otherwise_named(table: TableFile) -> list[Path]:
    if table.data_folder is None or not table.data_folder.is_dir():
        return []
    patterns = [pattern.strip().casefold() for pattern in table.options.get("also_named", "").split("|")]
    listed = sorted(table.data_folder.glob("*"), key=Path.as_posix)
    files = [path for path in listed if lies_within(path, table.data_folder) and path.is_file()]
    return [path for path in files if any(fnmatchcase(path.name.casefold(), pattern) for pattern in patterns)]


def _is_meant(table: TableFile, layout: Layout, path: Path, fields: Fields) -> bool:
    with suppress(RuleError):
        return _has_heading(table, _read(table, layout, path, fields))
    return False


def _missing(table: TableFile) -> RuleError:
    offered = f"{table.obtain.rstrip('. ')}. " if table.obtain else ""
    if table.data_folder is None:
        message, remedy = f"this table needs the publisher's file {table.path}", "Give its folder with --data DIR"
    else:
        message, remedy = f"there is no {table.path} in {table.data_folder}", "Save it in that folder"
    if patterns := table.options.get("also_named"):
        remedy += f"; it may also be named {' or '.join(pattern.strip() for pattern in patterns.split('|'))}"
    return error("E603", message, table.span, hint=offered + remedy)


def _read(table: TableFile, layout: Layout, path: Path, fields: Fields) -> Publication:
    with _reported(table, layout, path):
        enforce("sheet_bytes", path.stat().st_size, Span(Source(path.name)))
        publication = layout.read(path, fields, {**layout.settings, **table.options})
        if not publication.figures:
            raise LayoutError("it holds no figures")
        return publication


def _has_heading(table: TableFile, publication: Publication) -> bool:
    wanted = text_of(table.options.get("heading", ""))
    return not wanted or bool(re.search(rf"(?<!\w){re.escape(wanted)}(?!\w)", publication.heading, re.IGNORECASE))


@contextmanager
def _reported(table: TableFile, layout: Layout, path: Path) -> Iterator[None]:
    try:
        yield
    except (LayoutError, DamagedWorkbook, UnicodeDecodeError, OSError) as reason:
        said = f"it {reason}" if isinstance(reason, DamagedWorkbook) else getattr(reason, "strerror", reason)
        hint = f"use the file as it was downloaded. {table.obtain}".rstrip(". ")
        raise error("E604", f"{path.name} cannot be read as {layout.title}: {said}", table.span, hint) from None
