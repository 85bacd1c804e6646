"""Finds a pack and reads it, with the packs that it uses."""

from __future__ import annotations

import os
from pathlib import Path

from ruletrace.graph.packs.bodies import Setting
from ruletrace.graph.packs.dimensions import read_dimensions
from ruletrace.graph.packs.folders import MANIFEST as MANIFEST
from ruletrace.graph.packs.folders import SCENARIOS, inside, rule_files, scenario_files
from ruletrace.graph.packs.rules import read_changes, read_examples, read_rules
from ruletrace.graph.support.diagnostics import CallError, Problems, RuleError, Source, Span, error, nearest
from ruletrace.graph.support.gc_pause import without_collection
from ruletrace.graph.support.links import collapsed
from ruletrace.graph.syntax.definitions import Pack, Section
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.syntax.yaml_tree import Pairs, Text, Tree, read_source, read_tree
from ruletrace.graph.values.scalars import parse_boolean, parse_date
from ruletrace.schemas import schema

FORMAT = "1"
_DEEPEST_USE = 100


def shipped_folder() -> Path:
    from ruletrace import rules

    return Path(rules.__file__).resolve().parent


def shipped_packs() -> dict[str, Path]:
    return {manifest.parent.name: manifest.parent for manifest in sorted(shipped_folder().glob(f"*/{MANIFEST}"))}


def find_pack(name: str | os.PathLike[str]) -> Path:
    """A folder that holds a pack, or else a shipped pack of that name."""
    path, shipped = Path(name), shipped_packs()
    if path.name == MANIFEST and os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises on an overlong name
        return path.parent
    if os.path.isfile(path / MANIFEST):  # noqa: PTH113
        return path
    if str(name) in shipped:
        return shipped[str(name)]
    hint = "`ruletrace new DIR` starts a pack" if os.path.isdir(path) else nearest(str(name), shipped)  # noqa: PTH112
    raise CallError(f"`{name}` is neither a shipped pack nor a folder with a {MANIFEST}; {hint}")


def shown_path(path: Path) -> str:
    """How messages and trails name a file. A shipped file's name does not depend on where it is installed."""
    resolved = Path(os.path.realpath(path))  # Path.resolve raises on a link to itself.
    if resolved.is_relative_to(shipped_folder()):
        return f"rules/{resolved.relative_to(shipped_folder()).as_posix()}"
    return collapsed(path).as_posix()


def read_file(path: Path, sources: list[Source], problems: Problems) -> Tree:
    source = read_source(path, shown_path(path))
    sources.append(source)
    return read_tree(source, problems)


def check_format(tree: Tree) -> None:
    """Comes before any other check, since a later format may have keys that this one does not."""
    written = tree.values.get("format") if isinstance(tree, Pairs) else None
    if written is not None and not (isinstance(written, Text) and written.text == FORMAT):
        hint = "a later format needs a later release of ruletrace"
        raise error("E017", f"this release reads format {FORMAT} only", written.span, hint)


@without_collection()
def load_pack(name: str | os.PathLike[str]) -> Pack:
    """Raises if a whole file cannot be read. Lesser errors wait in `problems`, to be reported with the rest."""
    folder = find_pack(name)
    reader = _Reader(Pack(folder.resolve().name, folder))
    reader.read(folder, ())
    if reader.incomplete:
        reader.problems.raise_errors()
    reader.pack.problems = list(reader.problems)
    return reader.pack


def load_further_packs(pack: Pack, names: list[Text], folder: Path) -> Pack:
    """What a scenario's `uses:` brings that the pack does not have already."""
    reader = _Reader(Pack(pack.name, pack.folder))
    reader.seen = {known.resolve() for known in pack.folders.values()}
    for name in names:
        reader.use(name, folder, (folder.resolve() / SCENARIOS,))
    reader.problems.raise_errors()
    return reader.pack


class _Reader:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.problems = Problems()
        self.seen: set[Path] = set()
        self.first_changes: dict[tuple[str, str], Span] = {}
        # With a file or a dimension unread, every use of its names would be a false error.
        self.incomplete = False

    def fail(self, raised: RuleError) -> None:
        self.problems.add(*raised.problems)
        self.incomplete = True

    def read(self, folder: Path, users: tuple[Path, ...]) -> None:
        self.seen.add(folder.resolve())
        try:
            tree = read_file(inside(folder / MANIFEST, folder), self.pack.sources, self.problems)
            check_format(tree)
            manifest = Fields(tree, "pack", MANIFEST)
            for used in manifest.texts("uses"):
                self.use(used, folder, (*users, folder.resolve()))
            name = folder.resolve().name
            if users and (name in self.pack.folders or name == self.pack.name):
                name = shown_path(folder)
            self.pack.folders[name] = folder
            self.describe(manifest, is_top=not users)
            paths = rule_files(folder, self.problems)
            self.pack.scenario_files |= scenario_files(folder, self.problems)
        except RuleError as raised:
            self.fail(raised)
            return
        setting = Setting(name, folder, self.problems)
        for path in [None, *paths]:
            try:
                tree = read_file(inside(path, folder), self.pack.sources, self.problems) if path else tree
                self.take(Fields(tree, "rules", "a rule file") if path else manifest, setting)
            except RuleError as raised:
                self.fail(raised)

    def use(self, used: Text, folder: Path, users: tuple[Path, ...]) -> None:
        shipped = shipped_packs()
        target = shipped.get(used.text, folder / used.text.replace("\\", "/"))
        if not os.path.isfile(target / MANIFEST):  # noqa: PTH113
            hint = "name a shipped pack, or give the path from this pack's folder; " + nearest(used.text, shipped)
            raise error("E018", f"there is no pack `{used.text}`", used.span, hint)
        if target.resolve() in users or len(users) > _DEEPEST_USE:
            raise error("E018", f"`{used.text}` is used by a pack that it uses itself", used.span)
        self.pack.routes.append(target)
        if target.resolve() not in self.seen:
            self.read(target, users)

    def describe(self, manifest: Fields, is_top: bool) -> None:
        dimensions = read_dimensions(manifest, self.problems)
        self.incomplete |= len(dimensions) < len(manifest.entries("dimensions"))
        # The using pack's dimensions win, and come first in the declared order.
        self.pack.dimensions = dimensions | {k: v for k, v in self.pack.dimensions.items() if k not in dimensions}
        law_as_of = manifest.parse("law_as_of", parse_date)
        if is_top:
            self.pack.title, self.pack.note = manifest.text("title", self.pack.name), manifest.text("note")
            self.pack.projects_law = bool(manifest.parse("projects_law", parse_boolean))
            self.pack.law_as_of, self.pack.outputs = law_as_of, tuple(manifest.texts("outputs"))

    def take(self, file: Fields, setting: Setting) -> None:
        pack = self.pack
        read_rules(file, setting, pack.rules, pack.unreadable)
        origin = f"pack {setting.pack}"
        for change in list(read_changes(file, setting, origin, by_pack=True)):
            first = self.first_changes.setdefault((change.name, origin), change.span)
            if first.source is not change.span.source:
                hint = f"list both under one name, in order; the other is at {first}"
                message = f"this pack changes `{change.name}` in two files"
                self.problems.add(*error("E016", message, change.span, hint).problems)
            pack.changes.append(change)
        pack.examples += read_examples(file, setting)
        for section in schema("rules")["properties"]:
            if section not in ("rules", "changes", "examples"):
                items = [Section(name, tree, setting.pack) for name, tree in file.entries(section)]
                pack.sections.setdefault(section, []).extend(items)
