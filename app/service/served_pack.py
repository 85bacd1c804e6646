"""The pack that a service answers for, with a hash of every file that an answer can rest on."""

from __future__ import annotations

import os
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from ruletrace.graph.input_files import files_read
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.support.links import collapsed
from ruletrace.graph.syntax.definitions import Input, Rule


class ServedPack:
    """Read without the cache, since a service writes nothing."""

    def __init__(self, pack: str | os.PathLike[str], data_folder: Path | None) -> None:
        self.pack, self.data_folder = load_pack(pack), data_folder
        self.program = Program(self.pack, Options(data_folder=data_folder, reuse=False))
        files = files_read(self.program)
        for name in self.pack.scenario_files:
            with suppress(RuleError):  # Whoever asks for a faulty scenario is told then.
                files += files_read(Program(self.pack, Options(scenario=name, data_folder=data_folder)))
        files += [collapsed(path.absolute()) for path in self.pack.scenario_files.values()]
        self._files = list(dict.fromkeys(files))
        self._stamps = self._stamps_now()
        self.hash = self._hash_now()

    @property
    def identity(self) -> dict[str, str]:
        return {"name": self.pack.name, "hash": self.hash}

    @property
    def rules(self) -> dict[str, Rule]:
        return dict(self.program.rules)

    @property
    def inputs(self) -> dict[str, Input]:
        return {name: rule.body for name, rule in self.program.rules.items() if isinstance(rule.body, Input)}

    def is_unaltered(self) -> bool:
        """Scenarios and tables are read when they are first needed, so an edit could reach an answer unannounced."""
        stamps = self._stamps_now()
        if stamps != self._stamps and self._hash_now() == self.hash:
            self._stamps = stamps
        return stamps == self._stamps

    def _stamps_now(self) -> list[tuple[int, int] | None]:
        return [_stamp(path) for path in self._files]

    def _hash_now(self) -> str:
        """Of the files' names and contents, so that it is the same wherever the pack is kept."""
        digest = sha256()
        for path in self._files:
            with suppress(OSError):
                digest.update(os.fsencode(path.name) + sha256(path.read_bytes().replace(b"\r\n", b"\n")).digest())
        return digest.hexdigest()


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
