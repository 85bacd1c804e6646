"""Finds a scenario and reads it, with those that it is based on."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

from ruletrace.graph.packs.bodies import Setting
from ruletrace.graph.packs.folders import SCENARIOS, scenario_files
from ruletrace.graph.packs.names import reached_from
from ruletrace.graph.packs.packs import check_format, read_file
from ruletrace.graph.packs.rules import read_examples
from ruletrace.graph.packs.scenario_layers import ScenarioLayers
from ruletrace.graph.support.diagnostics import CallError, Mark, Problem, Problems, Source, Span, error, nearest
from ruletrace.graph.syntax.contents import Namespace, Pack, Scenario
from ruletrace.graph.syntax.definitions import BASE_SCENARIO
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.syntax.yaml_tree import Pairs, Tree, read_tree


def load_scenario(
    pack: Pack,
    name: str,
    problems: Problems,
    asked_at: Span | None = None,
    held: Source | None = None,
    bills: Scenario | None = None,
    kind: str = "scenario",
) -> Scenario:
    """By name, or by its file's path. `asked_at` is the place in a rule file that names it, if any.

    `held` is the text of one that no file holds. It is read as if it were among the pack's own scenarios.
    `bills` holds the names of the bills beneath it, and `kind` says whether it is one itself.
    """
    if rivals := pack.rival_scenarios.get(name):
        message = f"more than one pack has a scenario `{name}`, and `{rivals[-1]}` is taken"
        marks = (Mark(asked_at),) if asked_at else ()
        problems.add(Problem("W015", message, marks, f"write {' or '.join(rivals)}"))
    scenario = Scenario(name if held or name in pack.scenario_files else Path(name).stem)
    sources: list[Source] = []
    chain: list[tuple[Path, Fields]] = []
    seen: set[str] = set()
    folder = Path() if asked_at is None else None
    wanted = name
    if held:
        sources.append(held)
        fields = _fields_of(read_tree(held, problems), held, problems, kind)
        chain.append((pack.folder / SCENARIOS / "held.yaml", fields))
        wanted, folder = fields.text("based_on", BASE_SCENARIO), None
        asked_at = fields["based_on"].span if "based_on" in fields else None
    while wanted != BASE_SCENARIO:
        path = _find(pack, wanted, folder, asked_at)
        if (real := os.path.realpath(path)) in seen:
            raise error("E019", f"the scenario `{wanted}` is based on itself", asked_at)
        seen.add(real)
        problems.add(*_displaced(pack, wanted, path, asked_at))
        fields = _fields_of(read_file(path, sources, problems), sources[-1], problems, kind)
        chain.append((path, fields))
        wanted, folder = fields.text("based_on", BASE_SCENARIO), path.parent
        if path in pack.scenario_files.values():
            # A pack's scenario may be based on another of its scenarios, but not on any file on the machine.
            wanted, folder = wanted.removesuffix(".yaml").removesuffix(".yml"), None
            wanted = (_holder(pack, path) or pack.namespace).scenarios.get(wanted, wanted)
        asked_at = fields["based_on"].span if "based_on" in fields else None
    found = Problems()
    layers = ScenarioLayers(pack, scenario, bills, kind, found)
    for path, fields in reversed(chain):
        holder = _holder(pack, path)
        setting = Setting(pack.name, (holder and holder.folder) or path.parent, found)
        qualifier = layers.add(fields, setting, holder, name if held and fields is chain[0][1] else path.stem)
    found.raise_errors()
    problems.add(*found)
    if chain:
        home = (holder and holder.folder) or pack.folder
        scenario.examples = tuple(read_examples(chain[0][1], Setting(pack.name, home, problems), name))
        for example in scenario.examples:
            qualifier.example(example)
        problems.add(*found)
    scenario.sources = (*sources, *scenario.sources)
    return scenario


def _fields_of(tree: Tree, source: Source, problems: Problems, kind: str) -> Fields:
    check_format(tree)

    def advice(key: str) -> str:
        inner = tree.values[key] if isinstance(tree, Pairs) else None
        is_a_change = isinstance(inner, Pairs) and ("value" in inner.keys or "formula" in inner.keys)
        return "to amend a rule, put it under `changes:`" if is_a_change else ""

    fields = Fields(tree, "scenario", f"a {kind}", advice)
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


def _displaced(pack: Pack, name: str, taken: Path, asked_at: Span | None) -> Iterator[Problem]:
    """A warning if a used pack names a scenario of its own, and gets that of a pack which uses it."""
    asker = asked_at.source.path if asked_at else None
    home = _holder(pack, asker) if asker and name not in pack.rival_scenarios else None
    giver = _holder(pack, taken) if home else None
    if not (asked_at and home and home.folder and giver) or giver is home or home not in reached_from(giver):
        return
    if name in scenario_files(home.folder, Problems()):
        message = f"`{home.name}` asks for its scenario `{name}`, and gets that of `{giver.name}`, which replaces it"
        yield Problem(
            "W015", message, (Mark(asked_at),), f"if that is not meant, rename {taken.name} in `{giver.name}`"
        )


def _holder(pack: Pack, path: Path) -> Namespace | None:
    """The innermost pack that holds a scenario. Its tables start there, and its names are that pack's."""
    folders = {each.folder.resolve(): each for each in reached_from(pack.namespace) if each.folder}
    return next((folders[folder] for folder in path.resolve().parents if folder in folders), None)
