"""The Python API."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from numbers import Number
from pathlib import Path
from typing import Any

import numpy as np

from ruletrace.evaluator.kept_plans.store import KeptPlans
from ruletrace.evaluator.results.result import Result, raise_faults
from ruletrace.evaluator.trail.output import trail_as_data
from ruletrace.evaluator.trail.tracer import Tracer
from ruletrace.evaluator.warnings.gathering import warnings_about_cell
from ruletrace.graph.cache.checks import checked
from ruletrace.graph.cache.packs import program_of
from ruletrace.graph.data.tables import table_cells
from ruletrace.graph.linking.options import BillText, Options
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, Problem, nearest, warnings_as_data
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.values.dimensions import Label
from ruletrace.graph.values.scalars import parse_date

_KEYWORDS = ("scenario", "set", "law_as_of", "paths", "seed", "workers", "cluster", "records", "map", "data", "bills")


class RuleWarning(UserWarning):
    """What the command line would print as a warning."""


class _Results(dict[str, Result]):
    """A result is listed under its bare name if that is enough, but is found under the name asked for as well."""

    def __init__(self, results: Mapping[str, Result], keys: Mapping[str, str]) -> None:
        super().__init__(results)
        self._keys = {asked: key for asked, key in keys.items() if key in results}

    def __missing__(self, name: str) -> Result:
        return self[self._keys[name]]


class Model:
    """A pack that has been read and checked. No run alters it.

    Runs take the command line's options as keywords.
    """

    def __init__(self, pack: Pack) -> None:
        self._pack, self._plans = pack, KeptPlans(pack)
        program = checked(Program(pack, Options(awaits_bills=True)))
        _warn(program.warnings)
        self._told_on_loading = {warning.identity for warning in program.warnings}
        # A pack from the cache has not read its tables, and a model must not see a later edit to them.
        for table in program.table_files():
            if not table.layout:
                table_cells(table, program.dimensions)
        self.title = pack.title
        self.outputs = tuple(program.outputs)
        self.rules = tuple(pack.rules)
        self.scenarios = tuple(pack.scenario_files)

    def __repr__(self) -> str:
        return f"Model({self._pack.name!r}, {len(self.rules)} rules)"

    def run(
        self, rules: str | Sequence[str] | None = None, *, keep_going: bool = False, **options: Any
    ) -> dict[str, Result]:
        """Results by rule name. With `keep_going`, a faulty cell is marked in `faulty` and raises nothing."""
        names = [rules] if isinstance(rules, str) else None if rules is None else list(rules)
        done = self._plans.run(options_of(options), names)
        _warn(warning for warning in done.warnings if warning.identity not in self._told_on_loading)
        if not keep_going:
            raise_faults(done.results)
        return _Results(done.results, {name: done.program.key_of(name) for name in names or ()})

    def explain(
        self, rule: str, at: Mapping[str, Label] | None = None, *, depth: int = 3, **options: Any
    ) -> dict[str, Any]:
        """The trail of one cell, as `explain --format json` prints it."""
        tracer = Tracer(self._program(options))
        cell = tracer.cell(*tracer.program.keys_of_cell(rule, at or {}))
        place = dict(zip(tracer.dims(cell.node), cell.index, strict=True))
        found = warnings_about_cell(tracer.program, cell.node, place)
        _warn(warning for warning in found if warning.identity not in self._told_on_loading)
        return trail_as_data(tracer, cell, depth) | warnings_as_data(found)

    def _program(self, keywords: Mapping[str, Any]) -> Program:
        return Program(self._pack, options_of(keywords))


def load(pack: str | os.PathLike[str]) -> Model:
    """A shipped pack by name, or the pack in a folder. Raises RuleError with every static error in it."""
    return Model(program_of(pack, Options(awaits_bills=True)).pack)


def options_of(keywords: Mapping[str, Any]) -> Options:
    for keyword in keywords:
        if keyword not in _KEYWORDS:
            raise TypeError(f"there is no option `{keyword}`; {nearest(keyword, _KEYWORDS)}")
    given = {keyword: value for keyword, value in keywords.items() if value is not None}
    try:
        law_as_of = parse_date(_as_text(given["law_as_of"])) if "law_as_of" in given else None
    except ValueError as reason:
        raise CallError(str(reason)) from None
    return Options(
        scenario=os.fspath(given["scenario"]) if "scenario" in given else None,
        settings=tuple((name, _as_text(value)) for name, value in _pairs(given.get("set", {}))),
        law_as_of=law_as_of,
        paths=given.get("paths"),
        seed=given.get("seed"),
        workers=max(1, given.get("workers", 1)),
        cluster=given.get("cluster"),
        records=given.get("records"),
        column_map=dict(_pairs(given.get("map", {}))),
        data_folder=Path(given["data"]) if "data" in given else None,
        bills=_bills(given.get("bills", ())),
    )


def _bills(given: Any) -> tuple[str | BillText, ...]:
    bills = given if isinstance(given, list | tuple) else [given]
    if not all(isinstance(bill, str | os.PathLike | BillText) for bill in bills):
        raise CallError("`bills` takes the path of a file, or a list of them")
    return tuple(bill if isinstance(bill, BillText) else os.fspath(bill) for bill in bills)


def _pairs(given: Mapping[str, Any] | Iterable[str]) -> list[tuple[str, Any]]:
    if isinstance(given, Mapping):
        return list(given.items())
    texts = [given] if isinstance(given, str) else list(given)
    if not all("=" in text for text in texts):
        raise CallError("give a mapping of names to values, or a list of NAME=VALUE")
    return [(name.strip(), value.strip()) for name, _, value in (text.partition("=") for text in texts)]


def _as_text(value: object) -> str:
    if value is None:
        return "none"
    if isinstance(value, datetime):
        value = value.date()
    if not isinstance(value, str | date | Number | np.generic):
        raise CallError(f"a {type(value).__name__} is not a value or a formula; give arrays through `records`")
    return str(value)


def _warn(problems: Iterable[Problem]) -> None:
    for problem in dict.fromkeys(problems):
        warnings.warn(str(problem), RuleWarning, stacklevel=3)
