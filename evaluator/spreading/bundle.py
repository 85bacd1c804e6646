"""A run's files and options, packed so that a worker needs no copy of the user's pack."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from hashlib import sha256
from pathlib import Path

from ruletrace.graph.inputs import absolute, files_read
from ruletrace.graph.options import Options
from ruletrace.graph.problems import CallError, Problem
from ruletrace.graph.program import Program
from ruletrace.graph.reading.packs import load_pack, shipped_folder

_SCRATCH = "ruletrace-worker-"


@dataclass(frozen=True)
class Bundle:
    """Files keep their absolute paths beneath a scratch folder, so relative `uses:` and tables still resolve."""

    pack: str
    files: Mapping[str, bytes]
    options: Options
    release: str

    @classmethod
    def of(cls, program: Program) -> Bundle:
        def shipped(path: Path) -> bool:
            return path.resolve().is_relative_to(shipped_folder())

        pack, options = program.pack, program.options
        # Rules travel as they were loaded, even if their files have been edited since.
        loaded = {absolute(source.path): source.text.encode() for source in program.sources if source.path}
        own = (path for path in files_read(program) if not shipped(path))
        files = {_mirrored(path): loaded[path] if path in loaded else path.read_bytes() for path in own}
        is_file = program.scenario.sources and options.scenario not in pack.scenario_files
        options = replace(
            options,
            scenario=_mirrored(program.scenario.sources[0].path or "") if is_file else options.scenario,
            records=Path(_mirrored(options.records))
            if isinstance(options.records, str | os.PathLike)
            else options.records,
            data_folder=options.data_folder and Path(_mirrored(options.data_folder)),
            workers=1,
            cluster=None,
        )
        return cls(pack.name if shipped(pack.folder) else _mirrored(pack.folder), files, options, release())

    @contextmanager
    def opened(self) -> Iterator[Program]:
        if self.release != release():
            raise CallError("a worker has a different release of ruletrace; install the same one everywhere")
        with tempfile.TemporaryDirectory(prefix=_SCRATCH) as scratch:
            root, options = Path(scratch), self.options
            for name, content in self.files.items():
                (root / name).parent.mkdir(parents=True, exist_ok=True)
                (root / name).write_bytes(content)
            if options.data_folder:
                (root / options.data_folder).mkdir(parents=True, exist_ok=True)
            options = replace(
                options,
                scenario=str(root / options.scenario)
                if options.scenario and options.scenario in self.files
                else options.scenario,
                records=root / options.records if isinstance(options.records, Path) else options.records,
                data_folder=options.data_folder and root / options.data_folder,
            )
            is_own = f"{self.pack}/pack.yaml" in self.files
            yield Program(load_pack(root / self.pack if is_own else shipped_folder() / self.pack), options)

    def at_home(self, problem: Problem) -> Problem:
        """A problem found in the unpacked files, with their names put back to the user's own."""
        scratch = re.compile(rf"[^\s(]*{_SCRATCH}\w+/(?:root)?")
        for mark in problem.marks:
            mark.span.source.name = scratch.sub("", mark.span.source.name)
        return replace(problem, message=scratch.sub("", problem.message))

    @property
    def digest(self) -> str:
        """Alters with any file, option or release that could alter a result."""
        contents = [(name, sha256(content).hexdigest()) for name, content in self.files.items()]
        return sha256(ascii((self.pack, contents, self.options, self.release)).encode()).hexdigest()


def _mirrored(path: str | os.PathLike[str]) -> str:
    anchor, *parts = absolute(Path(path)).parts
    return "/".join(["".join(filter(str.isalnum, anchor)) or "root", *parts])


@cache
def release() -> str:
    """A hash of the engine and the shipped packs, wherever they are installed."""
    from ruletrace import evaluator, graph

    digest = sha256()
    for folder in (Path(graph.__file__).parent, Path(evaluator.__file__).parent, shipped_folder()):
        for path in sorted(
            (path for path in folder.rglob("*") if path.suffix in (".py", ".yaml", ".csv")), key=Path.as_posix
        ):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()
