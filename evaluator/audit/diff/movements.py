"""Which results a set of differences can reach, and how far each cell moves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ruletrace.evaluator.audit.diff.differences import Difference
from ruletrace.evaluator.audit.diff.pairing import PairedCells
from ruletrace.evaluator.audit.provenance.dependants import rules_read
from ruletrace.evaluator.numerics.display import Plain
from ruletrace.evaluator.results.result import Result
from ruletrace.evaluator.run import run
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.values.cells import GAP, Index
from ruletrace.graph.values.dimensions import Label

FAULT = "a fault"
# Reordering a sum alters its last bits.
TOLERANCE = 1e-12


@dataclass(frozen=True)
class Move:
    at: dict[str, Label]
    old: Plain
    new: Plain

    @property
    def change(self) -> float | None:
        return self.new - self.old if isinstance(self.old, float) and isinstance(self.new, float) else None


@dataclass
class Movement:
    """`moves` are the largest of the `moved` cells, in order. `reached_by` names the changed rules beneath it."""

    name: str
    unit: str | None
    reached_by: list[str]
    compared: int = 0
    moved: int = 0
    moves: list[Move] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)


def movements(
    old: Program, new: Program, differences: Sequence[Difference], names: Sequence[str], most: int
) -> list[Movement]:
    """Every named rule is run on both sides, whether or not a difference seems to reach it."""
    changed = list(dict.fromkeys(rule for difference in differences for rule in difference.rules))
    runs = [run(each, names=[name for name in names if name in each.rules], keep_going=True) for each in (old, new)]
    before, after = (each.results for each in runs)
    found = []
    for name in names:
        reached = set[str]().union(*(rules_read(each, name) for each in (old, new) if name in each.rules))
        movement = Movement(name, (after.get(name) or before[name]).unit, [rule for rule in changed if rule in reached])
        if name not in before or name not in after:
            movement.remarks.append(f"only the {'new' if name in after else 'old'} version has it")
        elif set(before[name].dims) != set(after[name].dims):
            one, other = (" and ".join(each[name].dims) or "nothing" for each in (before, after))
            movement.remarks.append(f"it was by {one}, and is now by {other}, so its cells cannot be paired")
        else:
            units = [each.type_of(name).unit for each in (old, new)]
            is_alike = units[0] and units[1] and units[0].suits(units[1])
            ratio = float(units[0].scale / units[1].scale) if is_alike and units[0] and units[1] else 1.0
            if before[name].unit != after[name].unit and not is_alike:
                movement.remarks.append(f"the old figures are in {before[name].unit or 'no unit'}")
            _compare(movement, before[name], after[name], ratio, most)
        movement.warnings = runs[1].warnings if name in after else runs[0].warnings
        found.append(movement)
    return found


def _compare(movement: Movement, old: Result, new: Result, ratio: float, most: int) -> None:
    paired = PairedCells(old.dimensions, new.dimensions)
    for name, count in paired.partly_shared().items():
        movement.remarks.append(f"only the {count:,} values of {name} that both have are compared")
    sides = list(enumerate((old, new)))
    lacks = [paired.aligned(side, each.faulty * 2 + each.not_applicable) for side, each in sides]
    if old.kind == new.kind == "number":
        one, other = paired.aligned(0, old.numbers) * ratio, paired.aligned(1, new.numbers)
        size = np.abs(other - one)
        size = np.where(size > TOLERANCE * np.maximum(np.abs(one), np.abs(other)), size, 0)
    else:
        one, other = (paired.aligned(side, np.asarray(each.values).astype(str)) for side, each in sides)
        size = np.where(one != other, 1.0, 0.0)
    size = np.where(lacks[0] != lacks[1], np.inf, np.where(lacks[0], 0, size))
    movement.compared, movement.moved = size.size, int(np.count_nonzero(size))
    if faults := int(np.count_nonzero((lacks[0] == 2) & (lacks[1] == 2))):
        movement.remarks.append(f"{faults:,} of its {size.size:,} cells are faults on both sides")
    for flat in sorted(np.argsort(-size.ravel(), kind="stable")[: min(most, movement.moved)]):
        before, after = (_plain(each, paired.index(side, flat)) for side, each in sides)
        movement.moves.append(Move(paired.labels(flat), before * ratio if isinstance(before, float) else before, after))


def _plain(result: Result, index: Index) -> Plain:
    return FAULT if result.states is not None and result.states[index] >= GAP else result.plain(index)
