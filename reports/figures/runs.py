"""The runs behind one report: its own, and one for each other scenario or law date that it shows."""

from __future__ import annotations

import shlex
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from math import prod
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.parallel.grids import options_at, points_of
from ruletrace.evaluator.results.result import Result, raise_faults
from ruletrace.evaluator.trail.tracer import Cell, Tracer
from ruletrace.evaluator.warnings.declared import conditions_to_run_alongside
from ruletrace.evaluator.warnings.gathering import Asked, warnings_about
from ruletrace.graph.limits import enforce
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.names import alters_its_report
from ruletrace.graph.packs.packs import shipped_folder
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, Problem, RuleError, error, nearest
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import BASE_SCENARIO, LAW_DATE, Body
from ruletrace.graph.values.cells import Cells
from ruletrace.graph.values.dimensions import Label
from ruletrace.graph.values.scalars import Kind
from ruletrace.graph.values.units import PURE
from ruletrace.graph.wording.titles import title_of
from ruletrace.reports.figures import Figure, Sheet, Variant
from ruletrace.reports.figures.scope import TemplateScope
from ruletrace.reports.figures.sweeps import stacked, swept_sheet
from ruletrace.reports.text.markup import Stash

OWN = Variant()
_PLACEHOLDER_DAY = 730_120


class Runs:
    """Values are asked for one by one, but a run is dear, so a template is first rehearsed on placeholders.

    `catch_up` then works out all that was asked for, in one run for each variant.
    """

    def __init__(self, pack: Pack, options: Options) -> None:
        self.pack, self.options = pack, options
        self.stash = Stash()
        self.program = Program(pack, options)
        self.scope = TemplateScope(self.program)
        self.programs = {OWN: self.program}
        self.rules, self.dimensions = self.program.rules, self.program.dimensions
        self.paths = next((each for each in self.dimensions.values() if each.kind == "paths"), None)
        self.settings = _settings_of(options)
        self.is_shipped = pack.folder.resolve().parent == shipped_folder()
        self.scenario_is_file = options.scenario not in (None, BASE_SCENARIO, *pack.scenario_files)
        self.scenario = None if self.program.scenario.name == BASE_SCENARIO else self.program.scenario.name
        every = len(self.program.bills.clauses)
        # How many of the bills' clauses are in force in the report's own run.
        self.clauses = every if options.clauses is None else min(options.clauses, every)
        self.changed = bool(self.scenario or options.bills or options.settings or options.law_as_of)
        self.alters_its_report = alters_its_report(pack.namespace)
        self.changed |= self.alters_its_report
        self._sheets: dict[tuple[Variant, str], Sheet] = {}
        self._unchanged: dict[str | None, Program] = {}
        self._found: dict[tuple[Variant, str], tuple[Result, Tracer]] = {}
        self._wanted: defaultdict[Variant, dict[str, None]] = defaultdict(dict)
        self._cells: dict[Sheet, Cells] = {}
        self._file_names: dict[Path, str] = {}
        labelled = (each for each in self.dimensions.values() if not each.of_clauses)
        self._titles = {label: title for each in labelled for label, title in each.titles.items()}

    @property
    def rehearsing(self) -> bool:
        return bool(self._wanted)

    def figure(self, name: str, asked: Variant = OWN) -> Figure:
        if asked.swept and (asked, name) not in self._sheets:
            self._sheets[asked, name] = self._swept(name, asked)
        if (asked, name) not in self._sheets:
            is_own = asked.scenario == (self.options.scenario or BASE_SCENARIO)
            variant = asked._replace(scenario=None) if is_own else asked
            if variant.clauses is not None and min(variant.clauses, len(self.program.bills.clauses)) == self.clauses:
                variant = variant._replace(clauses=None)
            program = self._program(variant)
            if name not in program.rules:
                raise error("E302", f"there is no rule `{name}`", hint=nearest(name, program.rules))
            dims = program.node(name).dims | self._usual_dims(name, asked)
            dimensions = tuple(each for each in program.dimensions.values() if each.name in dims)
            rule, unit = program.rules[name], program.type_of(name).unit or PURE
            percent = program.is_percentage(name)
            self._sheets[asked, name] = Sheet(self, name, variant, title_of(rule), unit, dimensions, percent)
        return Figure(self._sheets[asked, name])

    def _swept(self, name: str, asked: Variant) -> Sheet:
        varied = dict(asked.swept)
        enforce("report_runs", prod(map(len, varied.values())), None)
        variants = [asked._replace(point=(*asked.point, *point.items()), swept=()) for point in points_of(varied)]
        sheet = swept_sheet(asked, [self.figure(name, variant).sheet for variant in variants])
        enforce("cells", prod(map(len, sheet.dimensions)), None)
        return sheet

    def _usual_dims(self, name: str, asked: Variant) -> frozenset[str]:
        """A change may put one value in place of a series. The template still sees the series that it expects."""
        if asked.day or not (
            self.settings
            or self.program.bills.replace_a_rule
            or asked.point
            or (self.scenario and asked.scenario is None)
        ):
            return frozenset()
        if asked.scenario not in self._unchanged:
            options = Options(scenario=asked.scenario, data_folder=self.options.data_folder, awaits_bills=True)
            is_shared = not (self.settings or self.options.bills) and self.options.records is None
            self._unchanged[asked.scenario] = (
                self._program(Variant(BASE_SCENARIO)) if is_shared else Program(self.pack, options)
            )
        program = self._unchanged[asked.scenario]
        return program.node(name).dims if name in program.rules else frozenset()

    def _program(self, variant: Variant) -> Program:
        if variant not in self.programs:
            enforce("report_runs", len(self.programs) + 1, None)
            options = self.options
            if variant.scenario is not None:
                self._check_scenario(variant.scenario)
                options = replace(options, scenario=variant.scenario)
            if variant.day:
                options = replace(options, settings=(*options.settings, (LAW_DATE, variant.day)))
            if variant.paths:
                options = replace(options, paths=variant.paths)
            if variant.clauses is not None:
                options = replace(options, clauses=variant.clauses if options.bills else None)
            if "scenario" in (point := dict(variant.point)):
                self._check_scenario(point["scenario"])
            try:
                self.programs[variant] = Program(self.pack, options_at(options, point))
            except CallError as wrong:
                raise error("E302", str(wrong)) from None
        return self.programs[variant]

    def _check_scenario(self, name: str) -> None:
        if name not in (known := [BASE_SCENARIO, *self.pack.scenario_files]):
            raise error("E302", f"there is no scenario `{name}`", hint=nearest(name, known))

    def cells(self, sheet: Sheet) -> Cells:
        if sheet in self._cells:
            return self._cells[sheet]
        if sheet.points:
            cells = stacked(sheet, [self.cells(point) for point in sheet.points])
            return self._cells.setdefault(sheet, cells) if self.is_known(sheet) else cells
        kind, dims = self._kind(sheet), tuple(dimension.name for dimension in sheet.dimensions)
        shape = [len(dimension) for dimension in sheet.dimensions]
        if not self.is_known(sheet):
            self._wanted[sheet.variant][sheet.name] = None
            filler = np.float64({"date": _PLACEHOLDER_DAY, "label": 0}.get(kind, 1))
            return Cells(dims, kind, np.broadcast_to(filler, shape), labels=("",))
        result = self.result(sheet)
        axes = [result.dims.index(name) for name in dims if name in result.dims]
        sizes = [size if name in result.dims else 1 for name, size in zip(dims, shape, strict=True)]

        def spread(array: NDArray[Any]) -> NDArray[Any]:
            return np.broadcast_to(np.transpose(array, axes).reshape(sizes), shape)

        states = None if result.states is None else spread(result.states)
        return self._cells.setdefault(sheet, Cells(dims, kind, spread(result.numbers), states, tuple(result.labels)))

    def is_known(self, sheet: Sheet) -> bool:
        return all((each.variant, each.name) in self._found for each in sheet.points or [sheet])

    def variant_run(self, name: str, scenario: str) -> Variant | None:
        """The variant under which the rule has been worked out for that scenario, if it has."""
        variant = OWN if scenario == (self.options.scenario or BASE_SCENARIO) else Variant(scenario)
        return variant if (variant, name) in self._found else None

    def _kind(self, sheet: Sheet) -> Kind:
        kind = self.programs[sheet.variant].type_of(sheet.name).kind
        return "number" if kind == "any" else kind

    def catch_up(self, likely: Iterable[str] = ()) -> None:
        """`likely` names rules that a branch not yet taken may ask for. They join the first run of the report's own."""
        batches, self._wanted = self._wanted, defaultdict(dict)
        for variant, names in batches.items():
            is_first = variant == OWN and not any(found == OWN for found, _ in self._found)
            extra = [name for name in likely if is_first and name not in names and self._is_small(name)]
            if is_first:
                conditions = conditions_to_run_alongside(self.program, names)
                extra += [name for name in conditions if name not in (*names, *extra)]
            try:
                self._run(variant, [*names, *extra])
            except RuleError:
                if not extra:
                    raise
                self._run(variant, list(names))

    def _is_small(self, name: str) -> bool:
        """A rule by path may be named only for its title, and is too large to work out on the chance."""
        return name in self.rules and not (self.paths and self.paths.name in self.program.node(name).dims)

    def _run(self, variant: Variant, names: list[str]) -> None:
        tracer = Tracer(self.programs[variant], names, deep=False)
        for name, result in tracer.results(names).items():
            self._found[variant, name] = result, tracer

    def warnings(self) -> list[Problem]:
        """About every rule whose values have been read, in any run."""
        names: dict[Variant, dict[str, None]] = {OWN: {}}
        for sheet in self._cells:
            if not sheet.points:
                names.setdefault(sheet.variant, {})[sheet.name] = None
        asked = []
        for variant, read in names.items():
            known = {name: result for (each, name), (result, _) in self._found.items() if each == variant}
            asked.append(Asked(self.programs[variant], list(read), varied=dict(variant.point), known=known))
        return warnings_about(*asked)

    def result(self, sheet: Sheet) -> Result:
        return self._found[sheet.variant, sheet.name][0]

    def refuse_faults(self, sheets: Iterable[Sheet]) -> None:
        raise_faults({sheet.name: self.result(sheet) for sheet in sheets})

    def traced(self, figure: Figure) -> tuple[Tracer, Cell]:
        tracer = self._found[figure.sheet.variant, figure.sheet.name][1]
        return tracer, tracer.cell(figure.sheet.name, figure.address)

    def fault(self, sheet: Sheet, at: Mapping[str, Label]) -> RuleError:
        result = self.result(sheet)
        return RuleError(result.problem(result.index(at)))

    def is_projected(self, figure: Figure) -> bool:
        if not self.is_known(figure.sheet):
            return False
        tracer, cell = self.traced(figure)
        return "projected" in tracer.explain(cell).details

    def source_of(self, figure: Figure) -> str:
        """That of the dated entry, case or change that gave the cell, or else the rule's."""
        if not self.is_known(figure.sheet):
            return ""
        tracer, cell = self.traced(figure)
        source = tracer.explain(cell).source
        return source.cite if source else ""

    def label_title(self, label: str) -> str:
        return self._titles.get(label) or label.replace("_", " ")

    def scenario_title(self, name: str | None) -> str:
        if name is None or name == self.options.scenario:
            return self.program.scenario.title if self.scenario else ""
        try:
            self._check_scenario(name)
            return self._program(Variant(name)).scenario.title
        except CallError as wrong:
            raise error("E302", str(wrong)) from None

    def body_of(self, name: str, variant: Variant = OWN) -> Body:
        """The body that this run uses: the last that replaces the rule on every date, or else the rule's own."""
        return self._program(variant._replace(swept=())).world.layers(name)[0].body

    def arguments(self, variant: Variant = OWN) -> str:
        """The options that repeat a run. Files go by their names alone, so that a report is the same anywhere."""
        options = self.programs[variant].options
        is_file = self.scenario_is_file and options.scenario == self.options.scenario
        scenario = Path(options.scenario).name if options.scenario and is_file else options.scenario
        given: list[tuple[str, object]] = [("--bill", bill.argument) for bill in self.program.bills]
        given += [("--clauses", options.clauses), ("--scenario", scenario)]
        given += [("--set", f"{name}={value}") for name, value in _settings_of(options)]
        given += [("--law-as-of", options.law_as_of), ("--paths", options.paths), ("--seed", options.seed)]
        given += [("--records", None if options.records is None else Path(options.records).name)]
        given += [("--map", f"{name}={column}") for name, column in options.column_map.items()]
        given += [("--data", "DIR" if options.data_folder else None)]
        return shlex.join(word for flag, value in given if value is not None for word in (flag, str(value)))

    def file_name(self, path: Path) -> str:
        """A file by its pack and its path there, or else by its name alone."""
        if path not in self._file_names:
            self._file_names[path] = self._name_of(path.resolve())
        return self._file_names[path]

    def _name_of(self, path: Path) -> str:
        if path.is_relative_to(shipped_folder()):
            return path.relative_to(shipped_folder()).as_posix()
        homes = list(filter(path.is_relative_to, (folder.resolve() for folder in self.pack.folders.values())))
        home = max(homes, key=lambda home: len(home.parts), default=None)
        return f"{home.name}/{path.relative_to(home).as_posix()}" if home else path.name


def _settings_of(options: Options) -> list[tuple[str, str]]:
    return [(str(getattr(name, "text", name)), str(getattr(value, "text", value))) for name, value in options.settings]
