"""Files in the user's cache folder. One that is missing, corrupt or cannot be written only costs time."""

from __future__ import annotations

import io
import os
import pickle
import sys
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, fields, is_dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from ruletrace.graph.limits import VARIABLE as LIMITS
from ruletrace.graph.limits import lies_within

VARIABLE = "RULETRACE_CACHE"
_MOST_BYTES = {"packs": 50_000_000, "checks": 16_000_000, "values": 500_000_000, "code": 30_000_000}
_SEAL_BYTES = 32
# Each file counts as at least so large, which limits their number too.
_LEAST_BYTES = 65_536
_PLAIN_CLASSES = {("builtins", "range"), ("datetime", "date"), ("fractions", "Fraction")}
_PATH_CLASS = (type(Path()).__module__, type(Path()).__name__)
_OWN_MODULES = "ruletrace.graph."


@dataclass(frozen=True)
class Shelf:
    """The entries of one kind. Each is sealed with a hash of its key and its content."""

    folder: Path

    def keys(self) -> set[str]:
        with suppress(OSError):
            return set(os.listdir(self.folder))  # noqa: PTH208 - a Path for each of thousands of names is slow
        return set()

    @property
    def is_private(self) -> bool:
        """Whether only this user can write here, as must be so of a folder from which machine code is loaded."""
        if not hasattr(os, "getuid"):
            return not os.environ.get(VARIABLE)
        try:
            found = [each.stat() for each in (self.folder, self.folder.parent) if each.exists()]
        except OSError:
            return False
        return all(status.st_uid == os.getuid() and not status.st_mode & 0o022 for status in found)

    def get(self, key: str) -> Any:
        """None unless the entry is there and whole."""
        with suppress(Exception):
            stored = (self.folder / key).read_bytes()
            if stored[:_SEAL_BYTES] == _seal(key, memoryview(stored)[_SEAL_BYTES:]):
                with suppress(OSError):
                    os.utime(self.folder / key)
                stream = io.BytesIO(stored)
                stream.seek(_SEAL_BYTES)
                return _Unpickler(stream).load()
        return None

    def put(self, entries: Iterable[tuple[str, object]]) -> None:
        # A formula may be nested deeper than pickle can follow.
        with suppress(OSError, RecursionError, MemoryError):
            self.folder.parent.mkdir(0o700, parents=True, exist_ok=True)
            self.folder.mkdir(0o700, exist_ok=True)
            for key, value in entries:
                content = _pickled(value)
                # No lock is needed: whatever two writers or a full disk leave half done fails its seal.
                with (self.folder / key).open("wb") as file:
                    file.writelines((_seal(key, content), content))
            self._trim()

    def _trim(self) -> None:
        """Drops whatever has gone longest unused."""
        with os.scandir(self.folder) as listing:
            files = [(entry.stat(), entry.name) for entry in listing if _is_key(entry.name)]
        room = _MOST_BYTES[self.folder.name]
        for status, name in sorted(files, key=lambda file: -file[0].st_mtime_ns):
            room -= max(status.st_size, _LEAST_BYTES)
            if room < 0:
                (self.folder / name).unlink(missing_ok=True)


def shelf_for(kind: str, packs: Iterable[Path]) -> Shelf | None:
    """None if the cache is turned off, or lies inside one of the packs, whose author could then have filled it."""
    chosen = os.environ.get(VARIABLE)
    if chosen == "off":
        return None
    if not chosen:
        from platformdirs import user_cache_dir

        chosen = user_cache_dir("ruletrace", appauthor=False)
    folder = Path(chosen, kind)
    return None if any(lies_within(folder, pack) for pack in packs) else Shelf(folder)


def hashed(*facts: object) -> str:
    """For facts that print alike in every process."""
    return sha256(ascii(facts).encode()).hexdigest()


def key_of(*facts: object) -> str:
    """The limits in force and the code that reads packs count too."""
    return hashed(facts, os.environ.get(LIMITS), sys.version, code_digest("graph"), code_digest("schemas"))


@cache
def code_digest(package: str) -> str:
    """A hash of one of ruletrace's own packages, wherever and on whatever system it is installed."""
    found = __import__(f"ruletrace.{package}", fromlist=["__path__"])
    digest = sha256()
    for parent, folders, names in os.walk(found.__path__[0]):
        folders[:] = sorted(set(folders) - {"__pycache__"})
        for name in sorted(names):
            if name.endswith((".py", ".json", ".yaml", ".csv", ".css", ".js", ".typ")):
                # A Path and a buffer for each of some hundreds of files would double the time.
                with open(f"{parent}/{name}", "rb", buffering=0) as file:  # noqa: PTH123
                    content = file.read()
                digest.update(content.replace(b"\r\n", b"\n") if b"\r" in content else content)
    return digest.hexdigest()


def _is_key(name: str) -> bool:
    return len(name) == 2 * _SEAL_BYTES and set(name) <= set("0123456789abcdef")


def _seal(key: str, content: bytes | memoryview) -> bytes:
    digest = sha256(key.encode())
    digest.update(content)
    return digest.digest()


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """A record with slots is restored twice as quickly from its arguments as from its state."""
        kind = type(value)
        if "__slots__" in vars(kind) and is_dataclass(kind):
            return kind, tuple(getattr(value, each.name) for each in fields(kind))
        return NotImplemented


def _pickled(value: object) -> bytes:
    stream = io.BytesIO()
    _Pickler(stream, protocol=5).dump(value)
    return stream.getvalue()


class _Unpickler(pickle.Unpickler):
    """Makes plain values and the graph's own classes, and calls nothing else."""

    def find_class(self, module: str, name: str) -> type:
        is_own = module.startswith(_OWN_MODULES)
        if is_own or (module, name) in _PLAIN_CLASSES or (module, name) == _PATH_CLASS:
            found = super().find_class(module, name)
            if isinstance(found, type) and (not is_own or found.__module__.startswith(_OWN_MODULES)):
                return found
        raise pickle.UnpicklingError(f"{module}.{name} has no place in the cache")
