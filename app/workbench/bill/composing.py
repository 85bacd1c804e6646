"""Puts a draft's amendments together as one bill, in the order in which they take effect."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any

from ruletrace.graph.linking.options import BillText
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.syntax.definitions import BASELINE, Dated, formulas_of
from ruletrace.graph.syntax.tree import mentions
from ruletrace.graph.wording.titles import long_date, title_of
from ruletrace.workbench.bill.drafts import Amendment, Draft, Item, name_from
from ruletrace.workbench.editing.yaml_edits import as_yaml
from ruletrace.workbench.views.dependence import acts_in, equivalents

STARTING_POINT = "The bill starts from the figures without it, so that a later year does not build on its changes."
_DEEDS = {"exception": "a new exception", "formula": "a new formula", "table": "new figures"}


@dataclass(frozen=True)
class Bill:
    """`items` are those of a rule file. `numbers` gives the clause of each amendment that changes a rule, by its id."""

    name: str
    title: str
    items: Sequence[Item]
    numbers: dict[int, int]

    @cached_property
    def text(self) -> str:
        """Its file. That cannot hold an invariant, nor an example under another scenario."""
        held = [
            item
            for item in self.items
            if item.section in ("changes", "rules") or (item.section == "examples" and "scenario" not in item.body)
        ]
        return as_yaml({"title": self.title, **sections_of(held)})

    @property
    def given(self) -> tuple[BillText]:
        return (BillText(self.name, self.text),)


@dataclass(frozen=True)
class _Step:
    """What one amendment does to one rule."""

    amendment: Amendment
    body: dict[str, Any]

    @property
    def start(self) -> str:
        return str(self.body.get("from", ""))

    @property
    def is_rise(self) -> bool:
        return self.amendment.kind == "value" and "formula" in self.body

    @property
    def ceases(self) -> bool:
        return self.body.get("value") == "ceased"

    @property
    def replaces_for_good(self) -> bool:
        return "until" not in self.body and not re.search(rf"\b{BASELINE}\b", self.body.get("formula", ""))


def sections_of(items: Iterable[Item]) -> dict[str, dict[str, Any]]:
    """Several changes to one rule become a list, in order."""
    sections: dict[str, dict[str, Any]] = {}
    for item in items:
        section = sections.setdefault(item.section, {})
        earlier = section.get(item.name)
        listed = earlier if isinstance(earlier, list) else [earlier]
        section[item.name] = item.body if earlier is None else [*listed, item.body]
    return sections


def bill_of(draft: Draft, law: Program) -> Bill:
    """`law` is the pack under no scenario, since a bill is the same under all of them."""
    drafted: dict[str, list[_Step]] = {}
    for amendment in draft.amendments:
        for change in amendment.changes:
            drafted.setdefault(change.name, []).append(_Step(amendment, change.body))
    stacks = {name: _in_order(steps) for name, steps in drafted.items()}
    # The engine numbers clauses as their titles first appear.
    numbers: dict[int, int] = {}
    for step in (step for steps in stacks.values() for step in steps):
        numbers.setdefault(step.amendment.id, len(numbers) + 1)
    added = {item.name: item.body for item in draft.clauses if item.section == "rules"}
    keys = {name: key for name in stacks if name not in added and (key := _key(law, name))}
    titles = {name: title_of(law.rules[key]) for name, key in keys.items()}
    headings = _headings(draft, titles | {name: body.get("title", name) for name, body in added.items()})
    raised = {keys[name] for name in keys if any(step.is_rise for step in stacks[name])}
    items = [item for item in draft.clauses if item.section == "rules"]
    for name, steps in stacks.items():
        bodies = [
            {**step.body, "title": headings[step.amendment.id], "note": f"Made by {draft.title}."} for step in steps
        ]
        if name in keys and (act := _act_for(draft, law, keys[name], steps, raised)):
            if not steps[0].replaces_for_good or steps[0].start > min(step.start for step in steps):
                first = min(steps, key=lambda step: numbers[step.amendment.id])
                bodies.insert(0, _starting_point(act, bodies[steps.index(first)], steps))
            bodies = [{**body, "act": act} for body in bodies]
        items += [Item("changes", name, body) for body in bodies]
    items += [item for item in draft.clauses if item.section in ("examples", "invariants")]
    return Bill(draft.name, draft.title, items, numbers)


def _key(law: Program, name: str) -> str | None:
    """None if the pack no longer has the rule, which reading the bill will report."""
    try:
        key = law.key_of(name)
    except RuleError:
        return None
    return key if key in law.rules else None


def _in_order(steps: list[_Step]) -> list[_Step]:
    """By commencement, then as drafted. An exception qualifies whatever the rule says, until the rule is ended."""
    by_start = sorted(steps, key=lambda step: (step.start, step.amendment.kind != "table"))
    ordered: list[_Step] = []
    exceptions: list[_Step] = []
    for step in by_start:
        if step.amendment.kind == "exception":
            exceptions.append(step)
            continue
        if step.ceases and "until" not in step.body:
            ordered, exceptions = [*ordered, *exceptions], []
        ordered.append(step)
    pauses = [step for step in ordered if step.ceases and "until" in step.body and exceptions]
    return [*(step for step in ordered if step not in pauses), *exceptions, *pauses]


def commencing_with(draft: Draft, amendment: Amendment) -> Amendment | None:
    """The last amendment drafted before this one whose order with it matters, and is not settled by their dates."""

    def places(each: Amendment) -> set[tuple[str, str, bool]]:
        changes = () if each.kind == "table" else each.changes
        return {(change.name, change.body.get("from", ""), each.kind == "exception") for change in changes}

    earlier = draft.amendments[: draft.amendments.index(amendment)]
    return next((each for each in reversed(earlier) if places(each) & places(amendment)), None)


def _headings(draft: Draft, titles: dict[str, str]) -> dict[int, str]:
    """Each clause has its own, since changes that share a title are one clause."""
    headings: dict[int, str] = {}
    for amendment in draft.amendments:
        for change in amendment.changes[:1]:
            day = f" from {long_date(date.fromisoformat(change.body['from']))}" if "from" in change.body else ""
            subject = _subject([titles.get(each.name, each.name) for each in amendment.changes])
            stem = heading = f"{subject}: {_deed(_Step(amendment, change.body))}{day}"
            count = 1
            while heading in headings.values():
                count += 1
                heading = f"{stem} ({count})"
            headings[amendment.id] = heading
    return headings


def _subject(titles: Sequence[str]) -> str:
    """The weekly and the annual form of a limit are, together, just the limit."""
    stems = {title.rpartition(", ")[0] for title in titles}
    return (len(set(titles)) > 1 and len(stems) == 1 and stems.pop()) or titles[0]


def _deed(step: _Step) -> str:
    if step.is_rise:
        return "raised" if step.body["formula"].startswith(f"{BASELINE} +") else "lowered"
    return "ended" if step.ceases else _DEEDS.get(step.amendment.kind, "a new value")


def _act_for(draft: Draft, law: Program, key: str, steps: list[_Step], raised: set[str]) -> str | None:
    """An Act by which to leave these changes out, if the rule would otherwise make them again in each later year.

    A weekly figure that is projected from an annual one shares its Act, or a rise in both would count twice.
    """
    if law.rules[key].takes:
        return None
    bodies = [law.rules[key].body, *(change.body for change in law.pack.changes if change.name == key)]
    family = {key, *(rule.name for rule in equivalents(law, key))}
    if any(isinstance(body, Dated) and body.thereafter for body in bodies):
        read = law.reach.beneath(law.reach.read_by(key))
        repeats = key in read or (key in raised and bool(read & family & raised))
    else:
        reads_itself = any(mentions(formula, key) for body in bodies for formula in formulas_of(body))
        repeats = reads_itself and all(step.is_rise for step in steps)
    return name_from(f"{draft.name[:25]} {min(family)}", acts_in(law)) if repeats else None


def _starting_point(act: str, first: dict[str, Any], steps: list[_Step]) -> dict[str, Any]:
    start = min(step.start for step in steps)
    about = {key: first[key] for key in ("title", "basis", "source") if key in first}
    dates = {"from": start} if start else {}
    return {**about, "note": STARTING_POINT, **dates, "formula": f'{BASELINE}(without = "{act}")'}


def as_once_applied(draft: Draft) -> Bill:
    """A draft of format 1, whose changes were made just as they are written, as one clause."""
    return Bill(draft.name, draft.title, draft.clauses, {each.id: 1 for each in draft.amendments if each.changes})
