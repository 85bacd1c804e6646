"""Remembers which rules have passed the whole check, so that a run need expand only those that it shows.

The rules that a run uses are always expanded and checked again, so no entry here can alter a number.
"""

from __future__ import annotations

from ruletrace.graph.cache.store import key_of, shelf_for
from ruletrace.graph.program import Program


def checked(program: Program) -> Program:
    """As `Program.check`, unless the same rules have already passed it with no warning."""
    shelf = shelf_for("checks", program.pack.folders.values())
    if shelf is None:
        return program.check()
    key = _key(program)
    if not shelf.get(key) and not program.check().warnings:
        shelf.put([(key, True)])
    return program


def _key(program: Program) -> str:
    options = program.options
    # Any one constant reads no rule, so one payslip's check serves the next.
    settings = [(name, value) for name, value in options.settings if name not in program.constant_settings]
    columns = sorted(program.records.columns) if program.records else None
    texts = [source.text for source in program.sources]
    return key_of(
        texts,
        options.scenario,
        len(options.bills),
        options.clauses,
        options.law_as_of,
        settings,
        sorted(program.constant_settings),
        columns,
    )
