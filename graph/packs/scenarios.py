"""Finds a scenario and reads it, with those that it is based on."""

from __future__ import annotations

import os
from pathlib import Path

from ruletrace.graph.packs.bodies import Setting
from ruletrace.graph.packs.dimensions import read_dimensions
from ruletrace.graph.packs.folders import SCENARIOS
from ruletrace.graph.packs.packs import check_format, load_further_packs, read_file
from ruletrace.graph.packs.rules import defined_twice, read_changes, read_examples, read_rules
from ruletrace.graph.support.diagnostics import CallError, Mark, Problem, Problems, Source, Span, error, nearest
from ruletrace.graph.syntax.definitions import BASE_SCENARIO, Pack, Scenario
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.syntax.yaml_tree import Tree, read_tree
from ruletrace.graph.values.scalars import parse_date


def load_scenario(
    pack: Pack, name: str, problems: Problems, asked_at: Span | None = None, held: Source | None = None
) -> Scenario:
    """By name, or by its file's path. `asked_at` is the place in a rule file that names it, if any.

    `held` is the text of one that no file holds. It is read as if it were among the pack's own scenarios.
    """
    scenario = Scenario(name if held or name in pack.scenario_files else Path(name).stem)
    sources: list[Source] = []
    chain: list[tuple[Path, Fields]] = []
    seen: set[str] = set()
    folder = Path() if asked_at is None else None
    wanted = name
    if held:
        sources.append(held)
        fields = _fields_of(read_tree(held, problems), held, problems)
        chain.append((pack.folder / SCENARIOS / "held.yaml", fields))
        wanted, folder = fields.text("based_on", BASE_SCENARIO), None
        asked_at = fields["based_on"].span if "based_on" in fields else None
    while wanted != BASE_SCENARIO:
        path = _find(pack, wanted, folder, asked_at)
        if (real := os.path.realpath(path)) in seen:
            raise error("E019", f"the scenario `{wanted}` is based on itself", asked_at)
        seen.add(real)
        fields = _fields_of(read_file(path, sources, problems), sources[-1], problems)
        chain.append((path, fields))
        wanted, folder = fields.text("based_on", BASE_SCENARIO), path.parent
        if path in pack.scenario_files.values():
            # A pack's scenario may be based on another of its scenarios, but not on any file on the machine.
            wanted, folder = wanted.removesuffix(".yaml").removesuffix(".yml"), None
        asked_at = fields["based_on"].span if "based_on" in fields else None
    found = Problems()
    for path, fields in reversed(chain):
        home = _home(pack, path)
        further = load_further_packs(pack, fields.texts("uses"), home)
        scenario.dimensions |= {name: new for name, new in further.dimensions.items() if name not in pack.dimensions}
        scenario.rules |= further.rules
        scenario.changes += tuple(further.changes)
        sources += further.sources
        scenario.routes += tuple(further.routes)
        _fold_in(
            scenario, fields, Setting(pack.name, home, found), name if held and fields is chain[0][1] else path.stem
        )
    for rule in scenario.rules.values():
        if rule.name in pack.rules:
            found.add(defined_twice(rule.name, rule.span, pack.rules[rule.name].span))
    found.raise_errors()
    problems.add(*found)
    if chain:
        scenario.examples = tuple(read_examples(chain[0][1], Setting(pack.name, pack.folder, problems), name))
    scenario.sources = tuple(sources)
    return scenario


def _fields_of(tree: Tree, source: Source, problems: Problems) -> Fields:
    check_format(tree)
    fields = Fields(tree, "scenario", "a scenario")
    if not fields.pairs.keys:
        problems.add(
            Problem("W010", f"{Path(source.name).name} is empty, so it changes nothing", (Mark(Span(source)),))
        )
    return fields


def _find(pack: Pack, name: str, folder: Path | None, asked_at: Span | None) -> Path:
    if name in pack.scenario_files:
        return pack.scenario_files[name]
    for suffix in ("", ".yaml", ".yml") if folder else ():
        if folder and os.path.isfile(folder / f"{name}{suffix}"):  # noqa: PTH113 - Path.is_file raises on a long name
            return folder / f"{name}{suffix}"
    hint = nearest(name, [BASE_SCENARIO, *pack.scenario_files])
    if asked_at is None:
        raise CallError(f"`{name}` is neither a scenario of {pack.name} nor a file; {hint}")
    raise error("E019", f"there is no scenario `{name}`", asked_at, hint)


def _home(pack: Pack, path: Path) -> Path:
    """Where a scenario's tables start: at the pack that holds it, or else beside it."""
    holders = [folder for folder in pack.folders.values() if path.resolve().is_relative_to(folder.resolve())]
    return holders[0] if holders else path.parent


def _fold_in(scenario: Scenario, fields: Fields, setting: Setting, name: str) -> None:
    scenario.title, scenario.note = fields.text("title", name), fields.text("note")
    scenario.law_as_of = fields.parse("law_as_of", parse_date) or scenario.law_as_of
    scenario.without += tuple(fields.texts("without"))
    scenario.dimensions |= read_dimensions(fields, setting.problems)
    read_rules(fields, setting, scenario.rules, set())
    scenario.changes += tuple(read_changes(fields, setting, f"scenario {name}", by_pack=False))
