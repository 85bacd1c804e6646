"""Chooses the results that lie nearest to a change and are fit to be shown as a small table."""

from __future__ import annotations

from collections.abc import Iterable
from math import prod

from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.support.walks import reversed_edges, walk
from ruletrace.graph.syntax import tree
from ruletrace.graph.syntax.definitions import LAW_DATE, Dated, Draw, Input, Solve, formulas_of
from ruletrace.graph.syntax.tree import WhatIf
from ruletrace.workbench.bill.snapshot import supplied_facts
from ruletrace.workbench.views.dependence import resting_on

_MOST_LOOKED_AT, _MOST_TRIED, _MOST_DATED, _MOST_CELLS, _ASIDE = 250, 14, 4, 400, 4


def _about_a_stand_in(program: Program) -> set[str]:
    """One person's results, where a model has put an average in that person's place and not yet added them up."""
    pack, users = program.pack, reversed_edges(program.reach.uses, program.reach.read_by)
    supplied = [change for home in pack.folders for change in supplied_facts(pack, home)]
    models = {change.origin: change for change in supplied}.values()

    def before_the_model(name: str) -> list[str]:
        rules = (program.rules[each] for each in users[name] if each in program.rules)
        return [rule.name for rule in rules if not any(model.is_by(rule.pack) for model in models)]

    return set(walk((change.name for change in supplied), before_the_model))


class Nearest:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._needed = needed = program.reach.beneath(program.outputs)
        drawn = [name for name, rule in program.rules.items() if isinstance(rule.body, Draw)]
        self._simulated = resting_on(program, drawn)
        # A solve, or a comparison with another law or simulation, may cost many runs that the main results do not need.
        dear = [name for name in program.rules if name not in needed and self._needs_other_runs(name)]
        self._left_out = {*resting_on(program, dear), *program.outputs, *_about_a_stand_in(program)}
        self._verdicts: dict[str, bool] = {}

    def to(self, changed: Iterable[str]) -> list[str]:
        """Nearest first. The main results are left out, since they are shown anyway."""
        above = resting_on(self.program, changed)
        # A step on the way to a main result says more than an aside that is as near.
        ranks = {name: steps + (0 if name in self._needed else _ASIDE) for name, steps in above.items() if steps}
        rules = self.program.rules
        names = sorted(ranks.keys() & rules.keys(), key=lambda name: (ranks[name], name))
        # A dozen limits may follow one, and would leave no room for what they all lead to.
        surplus = [name for name in names if isinstance(rules[name].body, Dated)][_MOST_DATED:]
        found: list[str] = []
        for name in [each for each in names if each not in surplus][:_MOST_LOOKED_AT]:
            if name not in self._verdicts:
                self._verdicts[name] = name not in self._left_out and self._stands_alone(name)
            if self._verdicts[name]:
                found.append(name)
            if len(found) == _MOST_TRIED:
                break
        return found

    def _needs_other_runs(self, name: str) -> bool:
        bodies = self.program.reach.bodies.get(name, ())
        parts = (part for body in bodies for formula in formulas_of(body) for part in tree.walk(formula))
        calls = (part for part in parts if isinstance(part, WhatIf) and part.rule.name != name)
        return any(isinstance(body, Solve) for body in bodies) or any(map(self._is_another_run, calls))

    def _is_another_run(self, call: WhatIf) -> bool:
        callee = self.program.rules.get(call.rule.name)
        return bool(call.settings or call.choices or (callee and not callee.takes and callee.name in self._simulated))

    def _stands_alone(self, name: str) -> bool:
        program = self.program
        if program.rules[name].needs_values:
            return False
        try:
            dimensions = [program.all_dimensions[each] for each in program.node(name).dims]
        except RuleError:
            return False
        if any(each.kind in ("paths", "records") for each in dimensions) or prod(map(len, dimensions)) > _MOST_CELLS:
            return False
        bodies = (program.world.layers(each)[-1].body for each in program.inputs_reached([name]) - {LAW_DATE})
        return not any(isinstance(body, Input) and body.default is None for body in bodies)
