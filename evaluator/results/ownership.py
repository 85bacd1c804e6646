"""What a pack itself says. The tests and claims of a pack that it uses describe that pack, before it was amended."""

from __future__ import annotations

from collections.abc import Iterator

from ruletrace.graph.packs.names import reporters
from ruletrace.graph.syntax.contents import Pack, Section
from ruletrace.graph.syntax.definitions import Change, Rule


def own_sections(pack: Pack, heading: str) -> list[Section]:
    return [section for section in pack.sections.get(heading, ()) if section.pack == pack.name]


def reported_sections(pack: Pack, heading: str) -> list[Section]:
    """With those that come with an inherited report. One of the pack's own replaces any of the same name."""
    names = {folder.resolve(): name for name, folder in pack.folders.items()}
    found = own_sections(pack, heading)
    for home in (each.folder for each in reporters(pack.namespace)[1:] if each.folder):
        replaced = {section.name.text for section in found}
        inherited = (section for section in pack.sections.get(heading, ()) if section.pack == names[home.resolve()])
        found = [*(section for section in inherited if section.name.text not in replaced), *found]
    return found


def own_scenarios(pack: Pack) -> list[str]:
    return [name for name, path in pack.scenario_files.items() if path.is_relative_to(pack.folder / "scenarios")]


def own_rules_and_changes(pack: Pack) -> Iterator[Rule | Change]:
    yield from (rule for rule in pack.rules.values() if rule.pack == pack.name)
    yield from pack.own_changes
