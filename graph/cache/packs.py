"""Keeps each pack as read and checked, until any file behind it alters by a byte."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from hashlib import file_digest, sha256
from pathlib import Path

from ruletrace.graph.cache.store import Shelf, hashed, key_of, shelf_for
from ruletrace.graph.limits import lies_within, limit, path_within
from ruletrace.graph.linking.options import Options
from ruletrace.graph.linking.pack_checks import checked_packs
from ruletrace.graph.packs.folders import SCENARIOS
from ruletrace.graph.packs.packs import find_pack, load_pack, shipped_folder, shipped_packs
from ruletrace.graph.program import Program
from ruletrace.graph.support.gc_pause import without_collection
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import TableFile

# A hash of each pack's folder, and of each table, by its path as the reader was given it.
Digests = dict[Path, str]
# The size of the buffer that `file_digest` clears for each file.
_SMALL_BYTES = 2**18


@without_collection()
def program_of(name: str | os.PathLike[str], options: Options | None = None) -> Program:
    """As `Program(load_pack(name), options)`."""
    folder, options = find_pack(name), options or Options()
    shelf = shelf_for("packs", [folder])
    if shelf is None:
        return Program(load_pack(folder), options)
    # A pack names its files as they were given, and what checking finds depends on the dimensions.
    key = key_of(folder, folder.resolve(), shipped_folder(), options.scenario, options.paths, options.bills)
    watched = shelf.get(key) or [folder, *shipped_packs().values()]
    before = _digests(watched)
    if _is_apart(shelf, watched) and (kept := shelf.get(key_of(key, before))):
        pack, checked_packs[pack] = kept
        return Program(pack, options)
    pack = load_pack(folder)
    before |= _digests(tables := _tables(pack))
    program = Program(pack, options)
    watched = [*pack.folders.values(), *tables]
    after = _digests(watched)
    # A file that was edited as it was read, or first seen then, waits for the next run.
    is_steady = all(before.get(path) == digest for path, digest in after.items())
    if _is_apart(shelf, watched):
        shelf.put([(key, watched), *([(key_of(key, after), (pack, checked_packs[pack]))] if is_steady else [])])
    return program


def _is_apart(shelf: Shelf, paths: Iterable[Path]) -> bool:
    return not any(lies_within(shelf.folder, path) for path in paths)


def _tables(pack: Pack) -> list[Path]:
    """Those that checking reads."""
    bodies = [*(rule.body for rule in pack.rules.values()), *(change.body for change in pack.changes)]
    tables = [body for body in bodies if isinstance(body, TableFile)]
    paths = (path_within(table.path, table.folder) for table in tables if not table.layout)
    return [path for path in dict.fromkeys(paths) if path]


def _digests(paths: Iterable[Path]) -> Digests:
    found = {}
    for path in paths:
        facts = [*_in_folder(path)] if os.path.isdir(path) else _of_file(path, "sheet_bytes")  # noqa: PTH112
        found[path] = hashed(os.path.realpath(path), facts)
    return found


def _in_folder(folder: Path) -> Iterator[tuple[str, str]]:
    """Whatever reading a pack can notice: each YAML file, and each link."""
    waiting = [os.fspath(folder)]
    for parent in waiting:
        entries = []
        with suppress(OSError), os.scandir(parent) as listing:
            entries = sorted(listing, key=lambda entry: entry.name)
        for entry in entries:
            is_link = entry.is_symlink()
            is_hidden = entry.name.startswith(".") and not Path(parent).is_relative_to(folder / SCENARIOS)
            if is_link:
                yield entry.path, os.path.realpath(entry.path)
            elif entry.is_dir() and not is_hidden:
                waiting.append(entry.path)
            is_yaml = entry.name.lower().removesuffix(".txt").endswith((".yaml", ".yml"))
            if is_yaml and (not is_link or lies_within(Path(entry), folder)):
                yield entry.path, _of_file(entry, "file_bytes")


def _of_file(path: Path | os.DirEntry[str], size_limit: str) -> str:
    with suppress(OSError):
        if path.is_file() and (size := path.stat().st_size) <= limit(size_limit):
            with open(path, "rb", buffering=0) as file:  # noqa: PTH123 - a Path for each file is slow
                return (sha256(file.read()) if size < _SMALL_BYTES else file_digest(file, "sha256")).hexdigest()
    return ""
