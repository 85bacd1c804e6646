"""What each clause moves, on top of those before it, and what the whole bill does to the main results."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.results.result import Result
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.linking.law_versions import Layer
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import Dated
from ruletrace.graph.wording.titles import long_date, title_of
from ruletrace.reports.text.lists import listed
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.bill.wording import Provision
from ruletrace.workbench.previewing.before_after import Comparison, new_faults
from ruletrace.workbench.previewing.nearest import Nearest
from ruletrace.workbench.previewing.running import run_keys
from ruletrace.workbench.views.dependence import equivalents, resting_on
from ruletrace.workbench.views.prose import warnings_in_words

_MOST_NAMED = 4
# Given how many clauses a run has in force and how many there are, it gives a watcher of that run.
Watcher = Callable[[int, int], Profile | None]


@dataclass
class ClauseEffect:
    """`nearest` and `outputs` hold only what moves. `why_still` is given if no main result does."""

    provision: Provision
    amended: list[Comparison]
    nearest: list[Comparison]
    outputs: list[Comparison]
    why_still: str = ""
    # The titles of the nearest results, if none of them moves.
    unmoved: list[str] = field(default_factory=list)


@dataclass
class Effects:
    program: Program
    clauses: list[ClauseEffect] = field(default_factory=list)
    new_rules: list[Comparison] = field(default_factory=list)
    outputs: list[Comparison] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    uses_paths: bool = False

    @property
    def comparisons(self) -> list[Comparison]:
        by_clause = [each for clause in self.clauses for each in (*clause.amended, *clause.nearest)]
        return [*self.outputs, *self.new_rules, *by_clause]


def effects_of(snapshot: Snapshot, paths: int | None, watch: Watcher = lambda count, of: None) -> Effects:
    program = snapshot.program(True, paths)
    clauses, finder = [each for each in snapshot.provisions if each.number], Nearest(program)
    near = [finder.to(each.rules) for each in clauses]
    changed = [name for name in snapshot.contents.touched if not program.rules[name].needs_values]
    outputs = [name for name in snapshot.program(False, paths).outputs if not program.rules[name].needs_values]
    names = list(dict.fromkeys([*outputs, *changed, *(name for names in near for name in names)]))
    results: list[Mapping[str, Result]] = []
    for count in range(len(clauses)):
        earlier = snapshot.program(True, paths, clauses=count)
        results.append(run_keys(earlier, names, watch(count, len(clauses))).results)
    whole = run_keys(program, names, watch(len(clauses), len(clauses)))
    results.append(whole.results)

    effects = Effects(program, warnings=warnings_in_words(whole.warnings), uses_paths=_reads_paths(program, names))
    for number, (provision, nearest) in enumerate(zip(clauses, near, strict=True), 1):
        old, new = results[number - 1], results[number]
        compared = {name: Comparison(program, old[name], new[name], number) for name in names}
        effects.clauses.append(_clause_effect(program, provision, compared, nearest, outputs))
    compared = {name: Comparison(program, results[0][name], whole.results[name]) for name in names}
    effects.outputs = [compared[name] for name in outputs]
    added = [rule.name for rule in snapshot.contents.rules if rule.name in changed]
    effects.new_rules = [each for name in added if (each := Comparison(program, None, whole.results[name])).has_values]
    # A rule that the bill ends is meant to have no value. Whatever still needs it is told.
    ended = {change.name for each in clauses for change in each.changes if isinstance(change.body, Dated)}
    effects.faults = new_faults(each for name, each in compared.items() if name in outputs or name not in ended)
    effects.doubts = [doubt for name in (*changed, *outputs) for doubt in compared[name].doubts(name in changed)]
    effects.doubts = list(dict.fromkeys(effects.doubts))
    return effects


def _clause_effect(
    program: Program, provision: Provision, compared: Mapping[str, Comparison], near: list[str], outputs: list[str]
) -> ClauseEffect:
    amended = [compared[name] for name in provision.rules if name in compared and compared[name].has_figures]
    nearest: list[Comparison] = []
    for each in (compared[name] for name in near):
        if each.has_moved and each.has_figures and not any(map(each.is_like, (*amended, *nearest))):
            nearest.append(each)
    needed = program.reach.beneath(outputs)
    nearest.sort(key=lambda each: (any(map(each.follows, amended)), _is_on_a_grid(each), each.name not in needed))
    effect = ClauseEffect(provision, amended, nearest, [compared[name] for name in outputs if compared[name].has_moved])
    if not nearest:
        effect.unmoved = [compared[name].title for name in near if compared[name].has_values][:_MOST_NAMED]
    if not effect.outputs:
        effect.why_still = _why_still(program, effect, outputs)
    return effect


def _is_on_a_grid(comparison: Comparison) -> bool:
    """Numbered bands and ages are a model's working, where years and named labels are its results."""
    return any(not each.is_time and each.kind != "labels" for each in comparison.dimensions)


def _why_still(program: Program, effect: ClauseEffect, outputs: list[str]) -> str:
    changes, time = effect.provision.changes, program.time
    in_force = {layer.change for name in effect.provision.rules for layer in program.world.layers(name)}
    replaced = {change.name for change in program.scenario.changes if not Layer(change.body, change).reads_beneath}
    start, until = changes[0].start, changes[0].until
    if time and start and start > time.period(len(time) - 1)[1]:
        return f"it starts on {long_date(start)}, after the last period shown, {time.label(len(time) - 1)}"
    if time and until and until < time.period(0)[0]:
        return f"it ends on {long_date(until)}, before the first period shown, {time.label(0)}"
    if replaced >= set(effect.provision.rules) and not in_force.intersection(changes):
        return "the scenario that you are using replaces the rule"
    if effect.amended and not any(each.has_moved for each in effect.amended):
        return "the rule gives the same figures with it as without it, on these assumptions"
    rules = effect.provision.rules
    others = [each for each in equivalents(program, rules[0]) if each.name not in rules]
    needed = program.reach.beneath(outputs)
    if read := [each for each in others if each.name in needed]:
        titles = listed([f"“{title_of(each)}”" for each in read])
        return f"it leaves {titles} as before. To reach everyone, give the clause an amount for each"
    if not resting_on(program, rules).keys() & set(outputs):
        return "none of them rests on what it changes"
    return "they rest on what it changes, but not in any case or period in which it makes a difference"


def _reads_paths(program: Program, names: list[str]) -> bool:
    paths = {name for name, each in program.dimensions.items() if each.kind == "paths"}
    return bool(paths) and any(node.dims & paths for node in cone(program.nodes(names)))
