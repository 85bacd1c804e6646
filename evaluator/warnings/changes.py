"""A word for each change that does nothing to the results shown, does it twice or outlasts its end, with the reason."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from datetime import date
from itertools import pairwise

from ruletrace.graph.linking.dependencies import change_days, expiry
from ruletrace.graph.linking.law_versions import Layer
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, some_of
from ruletrace.graph.syntax import tree
from ruletrace.graph.syntax.definitions import BASELINE, LAW_DATE, Change, Dated, Supplied, formulas_of
from ruletrace.graph.values.cells import GAP

_MOST_MARKED = 3

Place = tuple[str, str, int]


def place_of(change: Change) -> Place:
    """The same for one change in two runs, each of which reads its scenario afresh."""
    return change.name, change.span.source.name, change.span.start


def watched_changes(program: Program) -> list[Change]:
    """Those that this run's user asked for. A pack's own change is watched only if the pack has no use for it."""
    world = program.world
    asked = [*program.bills.changes, *program.scenario.changes]
    found = [change for change in asked if not change.by_pack]
    own = program.pack.own_changes
    if own:
        starts = [*program.outputs, *(name for name, rule in program.rules.items() if rule.pack == program.pack.name)]
        read = program.reach.beneath(starts)
        found += [each for each in own if each.name not in read or _hider(each, own) or _is_too_late(program, each)]
    made = [change for change in found if change in world.changes.get(change.name, ()) and world.makes(change)]
    return [change for change in made if change.name != LAW_DATE]


def idle_changes(
    program: Program, watched: Sequence[Change], used: Collection[Place], reached: Collection[str]
) -> Iterator[Problem]:
    """`reached` names the rules beneath the results, whether or not a change to one is used."""
    told = {mark.span for problem in program.warnings for mark in problem.marks if problem.code == "W011"}
    unread = []
    for change in watched:
        if change.span in told:
            continue
        if place_of(change) in used:
            yield from _beneath_records(program, change)
            continue
        if hider := _hider(change, program.world.changes[change.name]):
            if not _overrides(program, hider, change):
                yield _hidden(change, hider)
        elif change.name in reached and (_is_too_late(program, change) or _is_too_early(program, change)):
            yield _out_of_time(program, change)
        else:
            unread.append(change)
    if unread:
        names = list(dict.fromkeys(f"`{change.name}`" for change in unread))
        what = "change" if len(unread) == 1 else "changes"
        message = f"no result shown rests on the {what} to {some_of(names)}"
        hint = "these results do not read it on the days that it covers, or they replace it with a what-if"
        yield Problem("W022", message, tuple(Mark(change.span) for change in unread[:_MOST_MARKED]), hint)


def _beneath_records(program: Program, change: Change) -> Iterator[Problem]:
    """A column is laid over every change to its input, which then shows only through the blank cells."""
    made = program.world.changes[change.name]
    for column in made[made.index(change) + 1 :]:
        if not isinstance(column.body, Supplied):
            continue
        cells = column.body.cells
        blanks = 0 if cells.states is None else int((cells.states == GAP).sum())
        if not blanks:
            outcome = "does nothing, because every record gives its own value"
        elif blanks < cells.values.size and Layer(change.body, change).reads_beneath:
            outcome = f"applies only where its column is blank, which is {blanks:,} of {cells.values.size:,} records"
        else:
            # A plain value is meant as the default.
            continue
        hint = f"change a rule that reads `{change.name}`, or use --set, where `baseline` is each record's own value"
        yield Problem("W024", f"this change to `{change.name}` {outcome}", (Mark(change.span),), hint)


def repeated_settings(program: Program) -> Iterator[Problem]:
    for setting in program.settings:
        if hider := _hider(setting, program.settings):
            yield _hidden(setting, hider)


def changes_made_twice(program: Program, names: Sequence[str]) -> Iterator[Problem]:
    """A change may start from its own rule without some Act. That what-if already holds every later change."""
    for name, changes in program.world.changes.items():
        starts = [(place, call) for place, change in enumerate(changes) for call in _without_an_act(change)]
        by_name = [(place, call) for place, call in starts if not call.of_baseline]
        if not by_name:
            continue
        last = by_name[-1][0]
        left_out = {call.settings["without"].value for place, call in starts if place >= last}
        for later in changes[last + 1 :]:
            builds_on_it = Layer(later.body, later).reads_beneath and not isinstance(later.body, Supplied)
            if builds_on_it and later.act not in left_out and name in program.rules_reached(names):
                message = f"this change to `{name}` counts twice, as an earlier change starts from figures that hold it"
                marks = [Mark(call.span, "this starts from them") for _, call in by_name]
                hint = "; ".join(dict.fromkeys(_from_baseline(call) for _, call in by_name))
                yield Problem("W025", message, (Mark(later.span, "this is made twice"), *marks), hint)


def _from_baseline(call: tree.WhatIf) -> str:
    return f"write `{BASELINE}{call.text.removeprefix(call.rule.text)}` in place of `{call.text}`"


def changes_outlasted(program: Program, used: Collection[Place]) -> Iterator[Problem]:
    """A rule that is projected from its own last value carries on from the one that a bill gave it for a time."""
    if program.world.changes.get(LAW_DATE):
        # Results for given days need not read any after the change has ended.
        return
    found = [each for each in program.bills.changes if place_of(each) in used and _is_carried_on(program, each)]
    if found:
        names = some_of(dict.fromkeys(f"`{change.name}`" for change in found))
        message = f"later years of {names} are projected from the bill's figure, so the change outlasts its last day"
        hint = (
            "if it is meant to be temporary, give the change an `act`, "
            'and from the next day add one with the formula `baseline(without = "that_act")`'
        )
        yield Problem("W026", message, tuple(Mark(change.span) for change in found[:_MOST_MARKED]), hint)


def _is_carried_on(program: Program, change: Change) -> bool:
    time, (own, *laid_over) = program.time, program.world.layers(change.name)
    if not (time and change.until and isinstance(body := own.body, Dated) and body.entries and body.thereafter):
        return False
    if not tree.mentions(body.thereafter, change.name):
        return False
    # The day whose value stands for a period, and so is the base of the next.
    end = 0 if program.rules[change.name].within_period == "start" else 1
    days = [time.period(position)[end] for position in range(len(time))]
    for day, next_day in pairwise(days):
        if Layer(change.body, change).applies_on(day) and next_day > change.until:
            later = [each for each in laid_over if each.change and each.change.start and each.change.start > day]
            later += [each for each in laid_over if each.change and _leaves_out(each.change, change.act)]
            return next_day >= expiry(body) and not any(each.applies_on(next_day) for each in later)
    return False


def _leaves_out(change: Change, act: str) -> bool:
    return any(call.settings["without"].value == act for call in _without_an_act(change))


def _without_an_act(change: Change) -> Iterator[tree.WhatIf]:
    for part in (part for formula in formulas_of(change.body) for part in tree.walk(formula)):
        if isinstance(part, tree.WhatIf) and part.rule.name == change.name and "without" in part.settings:
            yield part


def _hider(change: Change, in_order: Sequence[Change]) -> Change | None:
    """A later change that replaces this one, if on every one of its days there is such a change."""
    same = [each for each in in_order if each.name == change.name]
    later = [Layer(each.body, each) for each in same[same.index(change) + 1 :]]
    replacing = [layer for layer in later if not layer.reads_beneath]
    turning = {date.min, *(day for each in same for day in change_days(each))}
    hider = None
    for day in sorted(filter(Layer(change.body, change).applies_on, turning)):
        hider = next((layer.change for layer in replacing if layer.applies_on(day)), None)
        if hider is None:
            return None
    return hider


def _overrides(program: Program, later: Change, earlier: Change) -> bool:
    """A scenario is based on another, and a run is made of a pack, in order to replace parts of it."""
    if earlier.by_pack:
        return later.origin != earlier.origin
    return later.origin != earlier.origin and {later, earlier} <= set(program.scenario.changes)


def _hidden(change: Change, hider: Change) -> Problem:
    message = f"this change to `{change.name}` does nothing, because a later one replaces it on all of its days"
    marks = (Mark(change.span, "this is hidden"), Mark(hider.span, "by this"))
    hint = "changes are made in the order written: list them by starting date, or build on one with `baseline`"
    return Problem("W024", message, marks, hint)


def _is_too_late(program: Program, change: Change) -> bool:
    time = program.time
    return bool(time and change.start and change.start > time.period(len(time) - 1)[1])


def _is_too_early(program: Program, change: Change) -> bool:
    return bool(program.time and change.until and change.until < program.time.period(0)[0])


def _out_of_time(program: Program, change: Change) -> Problem:
    time = program.time
    assert time is not None
    if _is_too_late(program, change):
        when = f"starts on {change.start}, after the last period, {time.label(len(time) - 1)}"
    else:
        when = f"ends on {change.until}, before the first period, {time.label(0)}"
    message = f"this change to `{change.name}` does nothing, because it {when}"
    return Problem("W023", message, (Mark(change.span),), f"correct its dates, or lengthen `{time.name}`")
