"""Remembers which packs have passed the whole check, so that a run need expand only the rules that it shows.

An entry is just a hash of what was checked. The rules that a run uses are always checked again, so no entry, however
stale or corrupt, can alter a number.
"""

from __future__ import annotations

import os
from contextlib import suppress
from hashlib import blake2b
from pathlib import Path

from ruletrace.graph.program import Program


def checked(program: Program) -> Program:
    """As `Program.check`, unless the same rules have already passed it with no warning."""
    key = _key(program)
    # Two characters of the key name the file, so the cache never grows past 256 small files.
    entry = _folder() / "checked" / key[:2]
    with suppress(OSError):
        if entry.read_bytes() == key.encode():
            return program
    if not program.check().warnings:
        with suppress(OSError):
            entry.parent.mkdir(parents=True, exist_ok=True)
            entry.write_bytes(key.encode())
    return program


def _folder() -> Path:
    if chosen := os.environ.get("RULETRACE_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("ruletrace", appauthor=False)


def _key(program: Program) -> str:
    options = program.options
    engine = [(path.name, path.stat().st_mtime_ns) for path in sorted(Path(__file__).parent.rglob("*.py"))]
    # Any one constant reads no rule, so one payslip's check serves the next.
    settings = [(name, value) for name, value in options.settings if name not in program.constant_settings]
    columns = sorted(program.records.columns) if program.records else None
    texts = [source.text for source in program.sources]
    facts = (engine, texts, options.scenario, options.law_as_of, settings, sorted(program.constant_settings), columns)
    return blake2b(ascii(facts).encode(), digest_size=20).hexdigest()
