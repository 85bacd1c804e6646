"""Finds a pack and reads it, with the packs that it uses."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from ruletrace.graph.packs.bodies import Setting
from ruletrace.graph.packs.dimensions import read_dimensions
from ruletrace.graph.packs.folders import MANIFEST as MANIFEST
from ruletrace.graph.packs.folders import REPORTS, SCENARIOS, TEMPLATE, inside, rule_files, scenario_files
from ruletrace.graph.packs.joining import Part, join
from ruletrace.graph.packs.names import Names, reached_from
from ruletrace.graph.packs.qualifying import Qualifier
from ruletrace.graph.packs.rules import check_name, read_changes, read_examples, read_rules, rivals_in
from ruletrace.graph.packs.sources import read_register
from ruletrace.graph.support.diagnostics import CallError, Problems, RuleError, Source, error, nearest
from ruletrace.graph.support.gc_pause import without_collection
from ruletrace.graph.support.links import collapsed
from ruletrace.graph.syntax.contents import Namespace, Pack, Section
from ruletrace.graph.syntax.yaml_fields import Fields, as_text
from ruletrace.graph.syntax.yaml_tree import Items, Pairs, Text, Tree, read_source, read_tree
from ruletrace.graph.values.scalars import parse_boolean, parse_date
from ruletrace.schemas import schema

FORMAT = "1"
_DEEPEST_USE = 100


@cache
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
    pack = Pack(folder.resolve().name, folder)
    reader = _Reader(pack)
    pack.namespace = reader.read(folder, ())
    if reader.incomplete:
        reader.problems.raise_errors()
    found = Problems()
    join(reader.parts, pack.namespace, pack, found)
    qualifier = Qualifier(Names(pack.namespace, found), pack.rules)
    pack.outputs = tuple(map(qualifier.text, pack.outputs))
    reader.problems.add(*found)
    if found.errors:
        reader.problems.raise_errors()
    pack.problems = list(reader.problems)
    return pack


def load_further_packs(beneath: Pack, file: Fields, folder: Path) -> Pack:
    """What a scenario's `uses:` brings that is not `beneath` it already. The namespace holds just those uses."""
    pack = Pack(beneath.name, beneath.folder)
    reader = _Reader(pack)
    reader.seen = {each.folder.resolve(): each for each in reached_from(beneath.namespace) if each.folder}
    pack.namespace.uses = reader.uses(file, folder, (folder.resolve() / SCENARIOS,))
    reader.problems.raise_errors()
    join(
        reader.parts, Namespace("", uses={"": beneath.namespace, **pack.namespace.uses}), pack, reader.problems, beneath
    )
    reader.problems.raise_errors()
    pack.problems = [problem for problem in reader.problems if problem.code in ("W012", "W013", "W016")]
    return pack


def name_for(folder: Path) -> str:
    """The folder's name, as a formula can write it."""
    name = folder.resolve().name if folder.name in ("", "..") else folder.name
    return re.sub(r"[^A-Za-z0-9_]|^(?=[0-9])", "_", name) or "_"


def uses_in(file: Tree) -> Iterator[tuple[Text, Text | None]]:
    """Each pack that a manifest or a scenario uses, as written, with the name that `as` gives it."""
    uses = file.values.get("uses") if isinstance(file, Pairs) else None
    for tree in uses.items if isinstance(uses, Items) else [uses] if uses else []:
        if isinstance(tree, Pairs):
            fields = Fields(tree, "pack#use", "a used pack")
            yield fields.located("pack"), fields.located("as") if "as" in fields else None
        else:
            yield as_text(tree, "an item of `uses`"), None


class _Reader:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.problems = Problems()
        self.seen: dict[Path, Namespace] = {}
        self.parts: list[Part] = []
        # With a file or a dimension unread, every use of its names would be a false error.
        self.incomplete = False

    def fail(self, raised: RuleError) -> None:
        self.problems.add(*raised.problems)
        self.incomplete = True

    def read(self, folder: Path, users: tuple[Path, ...]) -> Namespace:
        namespace = Namespace(name_for(folder), folder, folder.resolve().parent == shipped_folder())
        self.seen[folder.resolve()], part = namespace, Part(namespace)
        try:
            tree = read_file(inside(folder / MANIFEST, folder), self.pack.sources, self.problems)
            check_format(tree)
            manifest = Fields(tree, "pack", MANIFEST)
            namespace.uses = self.uses(manifest, folder, (*users, folder.resolve()))
            name = folder.resolve().name
            if users and (name in self.pack.folders or name == self.pack.name):
                name = shown_path(folder)
            self.pack.folders[name] = folder
            self.describe(manifest, part, is_top=not users)
            paths = rule_files(folder, self.problems)
            part.scenario_files = scenario_files(folder, self.problems)
        except RuleError as raised:
            self.fail(raised)
            return namespace
        files = [manifest]
        for path in paths:
            try:
                files.append(
                    Fields(read_file(inside(path, folder), self.pack.sources, self.problems), "rules", "a rule file")
                )
            except RuleError as raised:
                self.fail(raised)
        for rivals in (*(used.rivals for used in namespace.uses.values()), *map(rivals_in, files)):
            namespace.rivals |= rivals
        registers = (used.register for used in namespace.uses.values())
        namespace.register = read_register(files, registers, self.problems)
        for file in files:
            file.span.source.rivals, file.span.source.has_register = namespace.rivals, namespace.register.is_own
            try:
                self.take(file, Setting(name, folder, self.problems, namespace.calendar, namespace.register), part)
            except RuleError as raised:
                self.fail(raised)
        namespace.has_changes = bool(part.changes)
        self.parts.append(part)
        return namespace

    def uses(self, file: Fields, folder: Path, users: tuple[Path, ...]) -> dict[str, Namespace]:
        """By the name that the user gives each. Two whose folders are named alike are numbered."""
        named: dict[str, Namespace] = {}
        by_folder: dict[str, dict[Namespace, None]] = {}
        names: dict[Namespace, str | None] = {}
        for written, alias in uses_in(file.pairs):
            target = self.find(written, folder, users)
            used = self.seen.get(target.resolve()) or self.read(target, users)
            if names.setdefault(used, given := alias.text if alias else None) != given:
                message = f"`{written.text}` is used under two names, but a run holds one copy of a pack"
                raise error("E027", message, written.span, "use it once, and vary it with a what-if")
            if alias:
                check_name(alias, "pack")
                if named.setdefault(alias.text, used) is not used or alias.text in by_folder:
                    raise error("E027", f"two packs are both named `{alias.text}`", alias.span, "rename one")
            elif named.get(name := name_for(target), used) is not used:
                raise error("E027", f"two packs are both named `{name}`", written.span, "rename one")
            else:
                by_folder.setdefault(name, {})[used] = None
        for name, alike in by_folder.items():
            named |= {f"{name}_{n}" if len(alike) > 1 else name: used for n, used in enumerate(alike, 1)}
        return named

    def find(self, used: Text, folder: Path, users: tuple[Path, ...]) -> Path:
        shipped = shipped_packs()
        target = shipped.get(used.text, folder / used.text.replace("\\", "/"))
        if not os.path.isfile(target / MANIFEST):  # noqa: PTH113
            hint = "name a shipped pack, or give the path from this pack's folder; " + nearest(used.text, shipped)
            raise error("E018", f"there is no pack `{used.text}`", used.span, hint)
        if target.resolve() in users or len(users) > _DEEPEST_USE:
            raise error("E018", f"`{used.text}` is used by a pack that it uses itself", used.span)
        self.pack.routes.append(target)
        return target

    def describe(self, manifest: Fields, part: Part, is_top: bool) -> None:
        part.dimensions = read_dimensions(manifest, self.problems)
        declared = [each.calendar for each in part.dimensions.values() if each.calendar]
        inherited = [used.calendar for used in reversed(part.namespace.uses.values()) if used.calendar]
        part.namespace.calendar = max(declared or inherited, key=lambda calendar: calendar.months, default=None)
        self.incomplete |= len(part.dimensions) < len(manifest.entries("dimensions"))
        law_as_of = part.namespace.law_as_of = manifest.parse("law_as_of", parse_date)
        if "report" in manifest:
            part.namespace.report = _reporter(manifest.located("report"), part.namespace)
        if is_top:
            self.pack.title, self.pack.note = manifest.text("title", self.pack.name), manifest.text("note")
            self.pack.projects_law = bool(manifest.parse("projects_law", parse_boolean))
            self.pack.amended_to = manifest.parse("amended_to", parse_date)
            self.pack.law_as_of, self.pack.outputs = law_as_of, tuple(manifest.texts("outputs"))

    def take(self, file: Fields, setting: Setting, part: Part) -> None:
        read_rules(file, setting, part.rules, part.unreadable)
        part.changes += read_changes(file, setting, f"pack {setting.pack}", by_pack=True)
        part.examples += read_examples(file, setting)
        for section in schema("rules")["properties"]:
            if section not in ("rules", "changes", "examples", "instruments"):
                items = [Section(name, tree, setting.pack) for name, tree in file.entries(section)]
                part.sections.setdefault(section, []).extend(items)


def _reporter(named: Text, user: Namespace) -> Namespace:
    used = {name: each for name, each in reversed(list(Names(user, Problems()).packs())) if each is not user}
    if named.text not in used:
        hint = nearest(named.text, sorted(used)) or "list it under `uses` as well"
        raise error("E033", f"`report` names `{named.text}`, which this pack does not use", named.span, hint)
    found = used[named.text]
    if not (found.report or (found.folder and (found.folder / REPORTS / TEMPLATE).is_file())):
        raise error("E033", f"`{named.text}` has no report to inherit", named.span, f"it lacks {REPORTS}/{TEMPLATE}")
    if found.folder and not found.report:
        named.span.source.requires += (found.folder / REPORTS / TEMPLATE,)
    return found
