"""Which files of a pack's folder are read, in the same order on every system."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path

from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, Source, Span, error
from ruletrace.graph.support.links import collapsed
from ruletrace.graph.syntax.definitions import BASE_SCENARIO
from ruletrace.graph.syntax.yaml_tree import read_source

MANIFEST = "pack.yaml"
SCENARIOS = "scenarios"
REPORTS = "reports"
TEMPLATE = "report.html.j2"
_YAML = (".yaml", ".yml")
_SCENARIO_KEY = re.compile(r"^(?:title|based_on|changes|law_as_of|without|uses|dimensions) *:", re.MULTILINE)
_SHARE = "share rules with `uses:`"


def inside(path: Path, folder: Path) -> Path:
    if not Path(os.path.realpath(path)).is_relative_to(folder.resolve()):
        raise error("E001", "this is a link to a file outside its pack", _place(path), _SHARE)
    return path


def rule_files(folder: Path, problems: Problems) -> list[Path]:
    """Every YAML file but the manifest, outside `scenarios/`, hidden folders and packs of their own."""
    found: list[Path] = []
    for here, folders, files in _walk(folder):
        for name in list(folders):
            if here == folder and name.lower() == SCENARIOS:
                # Its changes must never be taken for the pack's own, whether or not this system minds case.
                folders.remove(name)
                if not _is_same(here / name, here / SCENARIOS):
                    found += _among_misnamed_scenarios(here / name, folder, problems)
            elif name.startswith(".") or (here / name / MANIFEST).exists():
                folders.remove(name)
            elif (here / name).is_symlink():
                raise error("E001", "a pack cannot hold a link to a folder", _place(here / name), _SHARE)
        found += _yaml_among(here, files, problems)
    others = (path for path in found if path.name.lower() != MANIFEST or not _is_same(path, folder / MANIFEST))
    return sorted(others, key=Path.as_posix)


def _among_misnamed_scenarios(misnamed: Path, folder: Path, problems: Problems) -> list[Path]:
    """In format 1 a folder such as `Scenarios` may hold rule files, but not what looks like a scenario."""
    top = inside(misnamed, folder)
    paths = [inside(path, folder) for here, _, files in _walk(top) for path in _yaml_among(here, files, problems)]
    plain = [path for path in paths if not _SCENARIO_KEY.search(read_source(path, _place(path).source.name).text)]
    problems.add(*(_unread(path, f"rename its folder `{SCENARIOS}`") for path in paths if path not in plain))
    return plain


def scenario_files(folder: Path, problems: Problems) -> dict[str, Path]:
    """By name, which is the path from `scenarios/` without its extension."""
    top, found = inside(folder / SCENARIOS, folder), dict[str, Path]()
    paths = [path for here, _, files in _walk(top) for path in _yaml_among(here, files, problems)]
    for path in sorted(paths, key=lambda path: path.parts):
        name = path.relative_to(top).with_suffix("").as_posix()
        if name == BASE_SCENARIO:
            problems.add(_unread(path, f"`{BASE_SCENARIO}` means no scenario, so give it another name"))
        elif name in found:
            problems.add(_unread(found[name], f"{path.name} has the same name, so rename or delete one"))
        with problems.catching():
            found[name] = inside(path, folder)
    return found


def _walk(folder: Path) -> Iterator[tuple[Path, list[str], list[str]]]:
    def refuse(failure: OSError) -> None:
        raise error("E001", f"cannot look in this folder: {failure.strerror}", _place(Path(failure.filename)))

    if os.path.isdir(folder):  # noqa: PTH112 - Path.is_dir raises where it may not look
        for parent, folders, files in os.walk(folder, onerror=refuse):
            folders.sort()
            yield Path(parent), folders, sorted(files)


def _yaml_among(here: Path, files: list[str], problems: Problems) -> Iterator[Path]:
    for name in files:
        if name.startswith((".", "~$")):
            continue
        if name.lower().endswith(_YAML):
            yield here / name
        elif name.lower().removesuffix(".txt").endswith(_YAML):
            problems.add(_unread(here / name, "take `.txt` off its name; Notepad adds it, and Explorer may hide it"))


def _is_same(one: Path, other: Path) -> bool:
    return one == other or (one.exists() and other.exists() and one.samefile(other))


def _unread(path: Path, hint: str) -> Problem:
    return Problem("W010", f"{path.name} is not read", (Mark(_place(path)),), hint)


def _place(path: Path) -> Span:
    return Span(Source(collapsed(path).as_posix()))
