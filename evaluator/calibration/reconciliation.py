"""Sets published figures beside a pack's own, and says whether each claim about them holds."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import inf

import numpy as np

from ruletrace.evaluator.calibration.calibration import Target, reported_targets
from ruletrace.evaluator.calibration.claims import Claims
from ruletrace.evaluator.calibration.pairings import Layout, Pairing, check_names, options_for, pairing_parts
from ruletrace.evaluator.numerics.display import Plain, cell_text, value_text
from ruletrace.evaluator.results.ownership import reported_sections
from ruletrace.evaluator.results.result import Result, evaluate
from ruletrace.evaluator.run import work_out
from ruletrace.evaluator.warnings.gathering import Asked, warnings_about
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, RuleError, error
from ruletrace.graph.syntax.contents import Pack, Section
from ruletrace.graph.syntax.definitions import BASE_SCENARIO
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.values.cells import CLEAN, FAULT
from ruletrace.graph.values.dimensions import Label
from ruletrace.graph.values.scalars import parse_count, parse_number

CLAIMS = ("exact", "fitted", "predicted")
# The claim of a figure that the pack takes as given and only reads back.
INPUT = "input"
NOT_REPRODUCED = "not reproduced"
# Binary arithmetic must not turn a figure that is exactly on its tolerance into a miss.
_SLACK = 1e-12


@dataclass(frozen=True)
class Tolerance:
    """With neither part, the figures must be equal. With both, meeting either is enough."""

    absolute: Fraction | None = None
    relative: Fraction | None = None
    written: str = "equal"

    def __str__(self) -> str:
        return self.written

    def allowance(self, published: float) -> float:
        return max(float(self.absolute or 0), float(self.relative or 0) * abs(published))


@dataclass(frozen=True, eq=False)
class Reconciliation(Pairing):
    name: str
    title: str
    note: str
    claim: str
    tolerance: Tolerance
    known_miss: str
    paths: int | None
    caveat: str = ""

    @property
    def qualification(self) -> str:
        """What must be said wherever the comparison is shown."""
        scenario = f"Under the scenario {self.scenario}." if self.scenario not in (None, BASE_SCENARIO) else ""
        return f"{scenario} {self.caveat}".strip()


@dataclass(frozen=True)
class ComparedCell:
    """Both figures are in the unit of ours. Only numbers have a difference."""

    at: dict[str, Label]
    ours: Plain
    published: Plain
    difference: float | None
    within: bool

    @property
    def relative(self) -> float | None:
        if self.difference is None or not isinstance(self.published, float) or not self.published:
            return None
        return self.difference / abs(self.published)


@dataclass(frozen=True)
class Comparison:
    entry: Reconciliation
    unit: str | None
    cells: tuple[ComparedCell, ...]

    @property
    def reproduced(self) -> bool:
        return all(cell.within for cell in self.cells)

    @property
    def status(self) -> str:
        return self.entry.claim if self.reproduced else NOT_REPRODUCED

    @property
    def as_declared(self) -> bool:
        """A known miss that has stopped missing is as untrue as a claim that has stopped holding."""
        return self.reproduced != bool(self.entry.known_miss)

    @property
    def worst(self) -> ComparedCell:
        """The cell that uses up the most of its tolerance."""

        def strain(cell: ComparedCell) -> tuple[bool, float, float]:
            if cell.difference is None or not isinstance(cell.published, float):
                return not cell.within, 0 if cell.within else inf, 0
            allowance = self.entry.tolerance.allowance(cell.published)
            return not cell.within, abs(cell.difference) / allowance if allowance else 0, abs(cell.difference)

        return max(self.cells, key=strain)


def read_reconciliations(pack: Pack) -> list[Reconciliation]:
    problems, found = Problems(), []
    for section in reported_sections(pack, "reconciliations"):
        with problems.catching(f"reconciliation {section.name.text}"):
            found.append(_read(section))
    problems.raise_errors()
    return found


def _read(section: Section) -> Reconciliation:
    fields = Fields(section.tree, "reconciliation", "a reconciliation")
    absolute, relative = fields.parse("within", _parse_size), fields.parse("within_relative", _parse_size)
    parts = [fields.text("within")] if absolute is not None else []
    parts += [f"{value_text(float(relative * 100))}% of the figure"] if relative is not None else []
    return Reconciliation(
        **pairing_parts(fields),
        name=section.name.text,
        title=fields.text("title", section.name.text),
        note=fields.text("note"),
        claim=fields.choice("claim", (*CLAIMS, INPUT)),
        tolerance=Tolerance(absolute, relative, f"within {' or '.join(parts)}") if parts else Tolerance(),
        known_miss=fields.text("known_miss"),
        paths=fields.parse("paths", parse_count),
        caveat=fields.text("caveat"),
    )


def _parse_size(text: str) -> Fraction:
    if (size := parse_number(text)) < 0:
        raise ValueError("a tolerance cannot be negative")
    return size


def check_reconciliations(pack: Pack, plain: Program | None = None) -> None:
    """Raises whatever can be found without working out the pack's own figures.

    `plain` is the pack under no options, if the caller has it already.
    """
    _runs(pack, read_reconciliations(pack), Options(awaits_bills=True), plain)


def check_claims(pack: Pack) -> list[Problem]:
    """Raises what `check_reconciliations` does, and gives a warning for each entry that claims too much."""
    return _claim_warnings(pack, _runs(pack, read_reconciliations(pack), Options(awaits_bills=True)))


def _claim_warnings(pack: Pack, runs: Sequence[tuple[Program, list[Reconciliation]]]) -> list[Problem]:
    claims = Claims(read_reconciliations(pack), reported_targets(pack))
    return [problem for program, shared in runs for entry in shared for problem in claims.warnings(entry, program)]


def warnings_of(pack: Pack, options: Options, comparisons: Sequence[Comparison]) -> list[Problem]:
    runs = _runs(pack, [each.entry for each in comparisons], options)
    asked = [Asked(program, [entry.ours for entry in shared]) for program, shared in runs]
    # An entry that names a scenario of its own is not what the caller's options were for.
    asked.sort(key=lambda each: each.program.options.scenario != options.scenario)
    return [*warnings_about(*asked), *_claim_warnings(pack, runs)] if asked else []


def reconcile(pack: Pack, options: Options | None = None, names: Sequence[str] | None = None) -> list[Comparison]:
    """The pack's own entries, in order. Those that share a scenario and a number of paths share a run."""
    entries = read_reconciliations(pack)
    check_names(names, [entry.name for entry in entries], "reconciliation")
    entries = [entry for entry in entries if not names or entry.name in names]
    problems, found = Problems(), {}
    for program, shared in _runs(pack, entries, options or Options()):
        wanted = dict.fromkeys(name for entry in shared for name in (entry.ours, entry.published))
        results = work_out(program, list(wanted))
        for entry in shared:
            with problems.catching():
                found[entry] = compare(entry, results)
    problems.raise_errors()
    return [found[entry] for entry in entries]


def _runs(
    pack: Pack, entries: Sequence[Reconciliation], options: Options, plain: Program | None = None
) -> list[tuple[Program, list[Reconciliation]]]:
    targets = reported_targets(pack)
    runs: dict[tuple[str | None, int | None], tuple[Program, list[Reconciliation]]] = {}
    problems = Problems()
    for entry in entries:
        with problems.catching():
            key = (entry.scenario, options.paths or entry.paths)
            if plain and key == (None, None):
                runs.setdefault(key, (plain, []))
            elif key not in runs:
                runs[key] = Program(pack, options_for(pack, entry, entry.paths, options)), []
            program, shared = runs[key]
            layout = Layout.in_program(entry, program)
            _check_tolerance(entry, program)
            for target in targets:
                if _may_be_fitted(entry, target):
                    _check_not_fitted(entry, layout, Layout.in_program(target, program), program)
            shared.append(entry)
    problems.raise_errors()
    return list(runs.values())


def _check_tolerance(entry: Reconciliation, program: Program) -> None:
    kind = program.type_of(entry.ours)
    if kind.kind not in ("number", "any") and entry.tolerance != Tolerance():
        raise error("E202", f"`{entry.ours}` is {kind}, so it cannot have a tolerance", entry.ours_text.span)


def compare(entry: Reconciliation, results: Mapping[str, Result]) -> Comparison:
    """From the results of a run that kept going, since a published table may have gaps."""
    layout = Layout.of_results(entry, results)
    ours, published = results[entry.ours], results[entry.published]
    cells = []
    for index in map(tuple, np.argwhere(layout.present(results))):
        own, other = (result.plain(layout.index_in(result, index)) for result in (ours, published))
        if isinstance(other, float):
            other = other if layout.scale == 1 else float(f"{other * layout.scale:.15g}")
        if isinstance(own, float) and isinstance(other, float):
            slack = _SLACK * max(abs(own), abs(other))
            difference = own - other if abs(own - other) > slack else 0.0
            within = abs(difference) <= entry.tolerance.allowance(other) + slack
            cells.append(ComparedCell(layout.labels(index), own, other, difference, within))
        else:
            cells.append(ComparedCell(layout.labels(index), own, other, None, own == other))
    return Comparison(entry, ours.unit, tuple(cells))


def _may_be_fitted(entry: Reconciliation, target: Target) -> bool:
    same_scenario = (target.scenario or BASE_SCENARIO) == (entry.scenario or BASE_SCENARIO)
    same_figure = target.ours == entry.ours or target.published == entry.published
    return entry.claim not in ("fitted", INPUT) and same_scenario and same_figure


def _check_not_fitted(entry: Reconciliation, claimed: Layout, aimed: Layout, program: Program) -> None:
    shared = [each.name for each in claimed.dimensions if each in aimed.dimensions]
    fitted = {tuple(at[name] for name in shared) for at in published_cells(aimed, program)}
    for at in published_cells(claimed, program):
        if tuple(at[name] for name in shared) in fitted:
            place = f" at {cell_text(at)}" if at else ""
            message = f"`{entry.name}` claims `{entry.ours}`{place} as {entry.claim}, but a calibration is fitted to it"
            marks = (Mark(entry.published_text.span), Mark(aimed.pairing.published_text.span, "fitted here"))
            hint = "write `claim: fitted`, or leave the fitted cells out with `except:`"
            raise RuleError(Problem("E205", message, marks, hint))


def published_cells(layout: Layout, program: Program) -> list[dict[str, Label]]:
    """A figure in a publisher's file that is not to hand still counts."""
    name = layout.pairing.published
    states = layout.states(evaluate(program, [name], keep_going=True)[name])[..., 0]
    return [layout.labels(tuple(index)) for index in np.argwhere(layout.chosen & np.isin(states, (CLEAN, FAULT)))]
