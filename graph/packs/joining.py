"""Joins packs that have been read one by one, giving each rule, dimension and scenario its key.

A key is the bare name if that is what the top pack means by it, and otherwise `pack.name`.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path

from ruletrace.graph.packs.names import Names, Wanted, reached_from
from ruletrace.graph.packs.qualifying import Qualifier
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, Source, Span
from ruletrace.graph.syntax.contents import Example, Namespace, Pack, Section
from ruletrace.graph.syntax.definitions import Change, Draw, Rule
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.groups import Groups


@dataclass(eq=False)
class Part:
    """What one pack says itself, under the names that it wrote."""

    namespace: Namespace
    dimensions: dict[str, Dimension] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    unreadable: set[str] = field(default_factory=set)
    changes: list[Change] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)
    sections: dict[str, list[Section]] = field(default_factory=dict)
    scenario_files: dict[str, Path] = field(default_factory=dict)


def join(parts: Sequence[Part], top: Namespace, pack: Pack, problems: Problems, beneath: Pack | None = None) -> None:
    """Fills `pack` with the parts, of which used ones come first. Whatever is `beneath` keeps its keys."""
    _name_packs(parts, top)
    for part in parts:
        namespace = part.namespace
        namespace.rules = {name: f"{namespace.name}.{name}" for name in (*part.rules, *part.unreadable)}
        namespace.places = dict.fromkeys(part.unreadable, Span(Source(namespace.name)))
        namespace.places |= {name: dimension.span for name, dimension in part.dimensions.items() if dimension.span}
        namespace.places |= {name: rule.span for name, rule in part.rules.items()}
    dimensions = _share_dimensions(parts, top, beneath.dimensions if beneath else {}, problems)
    bare = _bare_keys(parts, top)
    for part in parts:
        for keys in (part.namespace.rules, part.namespace.dimensions):
            keys.update({name: bare.get(key, key) for name, key in keys.items()})
    pack.dimensions = {bare.get(key, key): replace(each, name=bare.get(key, key)) for key, each in dimensions.items()}
    for part in parts:
        for name, rule in part.rules.items():
            rule.name = part.namespace.rules[name]
            pack.rules[rule.name] = rule
        pack.unreadable |= {part.namespace.rules[name] for name in part.unreadable}
    _join_scenarios(parts if beneath is None else (), pack)
    rules = {**(beneath.rules if beneath else {}), **pack.rules}
    keep_streams_apart(pack.rules, rules)
    for part in parts:
        problems.add(*hidden_by(part.namespace))
        qualifier = Qualifier(Names(part.namespace, problems), rules)
        _take(part, qualifier, pack, problems)
        for name, declared in part.dimensions.items():
            key = part.namespace.dimensions[name]
            if key in pack.dimensions and pack.dimensions[key].span is declared.span:
                pack.dimensions[key] = qualifier.dimension(pack.dimensions[key])


def _name_packs(parts: Sequence[Part], top: Namespace) -> None:
    """Each takes the name that its nearest user gives it, and no two take the same."""
    unnamed = {part.namespace for part in parts}
    taken = {each.name for each in reached_from(top) if each not in unnamed}
    for wanted, namespace in list(Names(top, Problems()).packs()):
        if namespace in unnamed:
            unnamed.remove(namespace)
            spares = (f"{wanted}_{number}" for number in count(2))
            namespace.name = wanted if wanted not in taken else next(each for each in spares if each not in taken)
            taken.add(namespace.name)


def _share_dimensions(
    parts: Sequence[Part], top: Namespace, beneath: Mapping[str, Dimension], problems: Problems
) -> dict[str, Dimension]:
    """The dimensions by qualified key, a using pack's first."""
    declarers: dict[str, list[Part]] = defaultdict(list)
    for part in reversed(parts):
        for name in part.dimensions:
            declarers[name].append(part)
    reaches = {part: reached_from(part.namespace) for part in parts}
    found: dict[str, Dimension] = {}
    for name, latest_first in declarers.items():
        kept: dict[str, tuple[Dimension, Namespace]] = {}
        for earlier in (each for each in reached_from(top) if each.dimensions.get(name) in beneath):
            kept.setdefault(earlier.dimensions[name], (beneath[earlier.dimensions[name]], earlier))
        for part in latest_first:
            own, dimension = part.namespace, part.dimensions[name]
            users = (other.namespace for other in latest_first if other is not part and own in reaches[other])
            if user := next(users, None):
                own.dimensions[name] = user.dimensions[name]
                continue
            key = next((key for key, (other, _) in kept.items() if _are_one(dimension, other)), None)
            if key is None:
                key = f"{own.name}.{name}"
                kept[key], found[key] = (dimension, own), dimension
            elif not _are_equal(dimension, kept[key][0]) and not beneath:
                problems.add(_overruled(name, dimension, own, *kept[key]))
            own.dimensions[name] = key
    return found


def _are_equal(one: Dimension, other: Dimension) -> bool:
    """Two packs' groups may each be of an input of their own, whatever it is called."""
    return replace(one, name=other.name) == other and not isinstance(one, Groups)


def _are_one(one: Dimension, other: Dimension) -> bool:
    """A run has one time dimension, and one of paths."""
    return _are_equal(one, other) or (one.is_time and other.is_time) or one.kind == other.kind == "paths"


def _overruled(name: str, lost: Dimension, loser: Namespace, won: Dimension, winner: Namespace) -> Problem:
    message = (
        f"{loser.name} and {winner.name} declare `{name}` differently, "
        f"so both run on {winner.name}'s, which is {won.describe()}"
    )
    marks = tuple(Mark(each.span, each.describe()) for each in (won, lost) if each.span)
    return Problem("W014", message, marks, f"declare `{name}` in your own pack, to say which you want")


def _bare_keys(parts: Sequence[Part], top: Namespace) -> dict[str, str]:
    fresh = {part.namespace for part in parts}
    settled = (each for each in reached_from(top) if each not in fresh)
    taken = {key for each in settled for key in (*each.rules.values(), *each.dimensions.values())}
    names, bare = Names(top, Problems()), {}
    for name in {name for each in fresh for name in (*each.rules, *each.dimensions)} - taken:
        if (meaning := names.winner(name, "rule or dimension")) and meaning.key not in taken:
            bare[meaning.key] = name
            # One pack that gives a rule and a dimension the same name is told so by checking.
            bare[meaning.home.dimensions.get(name, meaning.key)] = name
    return bare


def _join_scenarios(parts: Sequence[Part], pack: Pack) -> None:
    """A using pack's scenario replaces a used one's of that name. Packs side by side each keep their own."""
    reaches = {part: reached_from(part.namespace) for part in parts}
    holders: dict[str, list[Part]] = defaultdict(list)
    for part in parts:
        pack.scenario_files |= part.scenario_files
        for name in part.scenario_files:
            holders[name] = [*(each for each in holders[name] if each.namespace not in reaches[part]), part]
    for name, rivals in holders.items():
        if len(rivals) > 1:
            keys = pack.rival_scenarios[name] = [f"{part.namespace.name}.{name}" for part in rivals]
            for key, part in zip(keys, rivals, strict=True):
                pack.scenario_files[key] = part.scenario_files[name]
            for part in parts:
                used = [key for key, rival in zip(keys, rivals, strict=True) if rival.namespace in reaches[part]]
                users = [key for key, rival in zip(keys, rivals, strict=True) if part.namespace in reaches[rival]]
                if len(used or users) == 1:
                    part.namespace.scenarios[name] = (used or users)[0]


def keep_streams_apart(fresh: Mapping[str, Rule], every: Mapping[str, Rule]) -> None:
    """Two draws that merely share a name must not share their numbers."""
    streams = Counter(rule.body.stream for rule in every.values() if isinstance(rule.body, Draw))
    for rule in fresh.values():
        if isinstance(draw := rule.body, Draw) and not draw.names_its_stream and streams[draw.stream] > 1:
            draw.stream = rule.name


def hidden_by(namespace: Namespace) -> Iterator[Problem]:
    """A warning for each name that the pack defines although a pack that it uses has it."""
    names = Names(namespace, Problems())
    for name in dict.fromkeys([*namespace.rules, *namespace.dimensions] if namespace.uses else ()):
        wanted: Wanted = "rule or dimension" if name in namespace.rules else "rule"
        found = (meaning for used in namespace.uses.values() for meaning in names.meanings(name, wanted, used))
        if other := next(found, None):
            theirs = names.written(name, other)
            message = f"`{name}` is also defined in {other.home.name}, which goes on using its own, `{theirs}`"
            marks = (Mark(namespace.places[name]), Mark(other.home.places[name], f"{other.home.name}'s"))
            hint = "choose another name, to keep the two apart"
            if name in namespace.rules and name in other.home.rules:
                hint = "if you meant to amend that rule, move yours under `changes:`; if not, choose another name"
            yield Problem("W012", message, marks, hint)


def _take(part: Part, qualifier: Qualifier, pack: Pack, problems: Problems) -> None:
    for rule in part.rules.values():
        qualifier.rule(rule)
    first_changes: dict[str, Span] = {}
    for change in part.changes:
        qualifier.change(change)
        first = first_changes.setdefault(change.name, change.span)
        if first.source is not change.span.source:
            hint = f"list both under one name, in order; the other is at {first}"
            problems.add(Problem("E016", f"this pack changes `{change.name}` in two files", (Mark(change.span),), hint))
    for example in part.examples:
        qualifier.example(example)
    pack.changes += part.changes
    pack.examples += part.examples
    for heading, sections in part.sections.items():
        for section in sections:
            qualifier.section(heading, section)
        pack.sections.setdefault(heading, []).extend(sections)
