"""Runs rules by their keys, through the one way to run."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, fields
from datetime import date

from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.results.result import Result
from ruletrace.evaluator.run import Run, run
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.values.cells import Index
from ruletrace.workbench.bill.reading import name_in_bill


def run_keys(program: Program, keys: Iterable[str], profile: Profile | None = None) -> Run:
    """A cell with no value is marked, not raised. A key that the program lacks is left out."""
    names = {key: name_in_bill(program, key) for key in keys if key in program.rules}
    if all(key == name for key, name in names.items()):
        return run(program, names=list(names), keep_going=True, profile=profile)
    # A run names a result as it was asked for, and a bill's own rule may share its bare name with the one it hides.
    runs = {
        key: run(program, names=[name], keep_going=True, profile=profile) for key, name in names.items() if key != name
    }
    rest = run(program, names=[key for key in names if key not in runs], keep_going=True, profile=profile)
    for key, done in runs.items():
        (rest.results[key],) = done.results.values()
        rest.results[key].name = key
        rest.warnings.extend(done.warnings)
    return rest


@dataclass(eq=False, repr=False)
class _InOnePeriod(Result):
    """One period of a result, which still knows its place there for the sake of its faults."""

    whole: Result | None = None
    axis: int = 0
    place: int = 0

    def problem(self, index: Index) -> Problem:
        assert self.whole is not None
        return self.whole.problem((*index[: self.axis], self.place, *index[self.axis :]))


def on_day(result: Result, day: date) -> Result:
    """A model may make a person's result vary by year even on a fixed day. The day's own year is the one meant."""
    for axis, time in enumerate(result.dimensions):
        places = (
            (n for n in range(len(time)) if time.period(n)[0] <= day <= time.period(n)[1]) if time.is_time else iter(())
        )
        if (place := next(places, None)) is not None:
            rest = tuple(each for each in result.dimensions if each is not time)
            kept = {each.name: getattr(result, each.name) for each in fields(result)}
            kept |= {"dims": tuple(each.name for each in rest), "dimensions": rest}
            kept["numbers"] = result.numbers.take(place, axis)
            kept["states"] = None if result.states is None else result.states.take(place, axis)
            return _InOnePeriod(**kept, whole=result, axis=axis, place=place)
    return result


def cell_of(result: Result) -> str:
    """The id in a trail of a result that has one figure for a case."""
    if not isinstance(result, _InOnePeriod) or result.whole is None:
        return result.name
    time = result.whole.dimensions[result.axis]
    return f"{result.name}/{time.name}={time.label(result.place)}"
