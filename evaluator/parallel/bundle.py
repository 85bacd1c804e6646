"""A run's files and options, packed so that a worker needs no copy of the user's pack."""

from __future__ import annotations

import os
import re
import shutil
import sys
import tempfile
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from hashlib import sha256
from pathlib import Path, PurePosixPath
from typing import cast

from ruletrace.graph.cache.packs import program_of
from ruletrace.graph.cache.store import code_digest, hashed, shelf_for
from ruletrace.graph.input_files import paths_followed
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack, shipped_folder
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, Problem, Source
from ruletrace.graph.support.links import steps_along
from ruletrace.graph.syntax.contents import Pack

_SCRATCH = "ruletrace-worker-"


class _LastTask(threading.local):
    """A sweep's points nearly all share one pack, which takes longer to read than a small point takes to run."""

    identity = ""
    folder: Path
    pack: Pack


_last = _LastTask()


@dataclass(frozen=True)
class Bundle:
    """Files keep their absolute paths beneath a scratch folder, so relative `uses:` and tables still resolve.
    `links` gives the target of each link on the way to them, and `folders` those that a path only passes through.

    Every path is held as text, since a worker's system may be unable to make the sender's kind of `Path`.
    """

    pack: str
    files: Mapping[str, bytes]
    options: Options
    release: str
    records_file: str | None
    data_folder: str | None
    links: Mapping[str, str]
    folders: tuple[str, ...]

    @classmethod
    def of(cls, program: Program, with_records: bool = True) -> Bundle:
        def shipped(path: Path) -> bool:
            return path.resolve().is_relative_to(shipped_folder())

        pack, options = program.pack, program.options
        left_behind = None if with_records or not program.records else program.records.path
        options = options if with_records else replace(options, records=None)
        # Rules travel as they were loaded, even if their files have been edited since.
        loaded = {source.path: source.text.encode() for source in program.sources if source.path}
        own = [path for path in paths_followed(program) if not shipped(path) and path is not left_behind]
        files = {_mirrored(path): loaded[path] if path in loaded else path.read_bytes() for path in own}
        # An example's records and an inherited template need only be there, so they travel empty.
        required = [path for source in program.sources for path in source.requires if not shipped(path)]
        files = dict.fromkeys(map(_mirrored, required), b"") | files
        routes = [*own, *required, *program.routes]
        steps = {step: real for route in routes if not shipped(route) for step, real in steps_along(route)}
        links = {_mirrored_link(step): _mirrored(real) for step, real in steps.items() if step != real}
        folders = tuple(sorted({_mirrored(real) for real in steps.values() if real.is_dir()}))
        is_file = program.scenario.sources and options.scenario not in pack.scenario_files
        records_file = _mirrored(options.records) if isinstance(options.records, str | os.PathLike) else None
        data_folder = _mirrored(options.data_folder) if options.data_folder else None
        options = replace(
            options,
            scenario=_as_named(program.scenario.sources[0].path or Path()) if is_file else options.scenario,
            bills=tuple(_as_named(bill.path) if bill.path else bill.given for bill in program.bills),
            records=None if records_file else options.records,
            data_folder=None,
            workers=1,
            cluster=None,
            # A worker cannot tell that the cache lies inside the user's pack.
            reuse=options.reuse and shelf_for("values", pack.folders.values()) is not None,
        )
        name = pack.name if shipped(pack.folder) else _mirrored(pack.folder)
        return cls(name, files, options, release(), records_file, data_folder, links, folders)

    @contextmanager
    def opened(self) -> Iterator[Program]:
        if self.release != release():
            raise CallError("a worker has a different release of ruletrace; install the same one everywhere")
        with _scratch_folder() as root:
            options = self.options
            self._unpack(root)
            if self.data_folder:
                (root / self.data_folder).mkdir(parents=True, exist_ok=True)
            options = replace(
                options,
                scenario=options.scenario and self._found(options.scenario, root),
                bills=tuple(self._found(bill, root) if isinstance(bill, str) else bill for bill in options.bills),
                records=root / self.records_file if self.records_file else options.records,
                data_folder=root / self.data_folder if self.data_folder else None,
            )
            is_own = self.pack in self.folders
            identity = hashed(root, self.pack, self._contents)
            if _last.identity != identity:
                _last.pack = load_pack(root / self.pack) if is_own else _shipped(self.pack)
                _last.identity = identity
            yield Program(_last.pack, options)

    def _found(self, name: str, root: Path) -> str:
        """A scenario or a bill, which is named either by the pack or by its file."""
        return str(root / name) if name in self.files or name in self.links else name

    def _unpack(self, root: Path) -> None:
        for name in self.folders:
            (root / name).mkdir(parents=True, exist_ok=True)
        for name, content in self.files.items():
            (root / name).write_bytes(content)
        for name, target in self.links.items():
            if sys.platform == "win32":
                raise CallError("a worker on Windows cannot follow this run's links; name the real folders instead")
            (root / name).symlink_to(root / target)

    @property
    def digest(self) -> str:
        """Alters with any file, option or release that could alter a result."""
        return hashed(self.pack, self._contents, self.options, self.release, self.records_file, self.data_folder)

    @property
    def _contents(self) -> list[tuple[str, str]]:
        return [*((name, sha256(content).hexdigest()) for name, content in self.files.items()), *self.links.items()]


def _shipped(name: str) -> Pack:
    return program_of(shipped_folder() / name, Options(awaits_bills=True)).pack


def at_home(problem: Problem) -> Problem:
    """A problem found in the unpacked files, with their names put back to the user's own."""
    scratch = f"{re.escape(Path(tempfile.gettempdir()).resolve().as_posix())}/{_SCRATCH}"
    unpacked = re.compile(rf"{scratch}\w+/(?:root|(?P<drive>[A-Za-z])(?=/))?")

    def restored(text: str) -> str:
        return unpacked.sub(lambda found: f"{found['drive']}:" if found["drive"] else "", text)

    @cache
    def moved(source: Source) -> Source:
        name = restored(source.name)
        return Source(name, source.text, cast(Path, PurePosixPath(name)) if source.path else None)

    marks = [replace(mark, span=replace(mark.span, source=moved(mark.span.source))) for mark in problem.marks]
    return replace(problem, message=restored(problem.message), hint=restored(problem.hint), marks=tuple(marks))


@contextmanager
def _scratch_folder() -> Iterator[Path]:
    """Where the last task's was, if that is still free, so that the pack read from there still serves."""
    try:
        _last.folder.mkdir(0o700)
    except (AttributeError, OSError):
        _last.folder = Path(tempfile.mkdtemp(prefix=_SCRATCH)).resolve()
    try:
        yield _last.folder
    finally:
        shutil.rmtree(_last.folder, ignore_errors=True)


def _mirrored(path: str | os.PathLike[str]) -> str:
    """Where a file really is, as a path beneath the scratch folder."""
    steps = [real for _, real in steps_along(Path(path))]
    return _mirrored_link(steps[-1] if steps else Path(path))


def _as_named(path: Path) -> str:
    """A file that may itself be a link. What it names is found from the link's folder."""
    return f"{_mirrored(path.parent)}/{path.name}"


def _mirrored_link(path: Path) -> str:
    anchor, *parts = path.parts
    return "/".join(["".join(filter(str.isalnum, anchor)) or "root", *parts])


def release() -> str:
    """A hash of the engine and the shipped packs, wherever they are installed."""
    return "".join(map(code_digest, ("graph", "evaluator", "rules")))
