"""Remembers which rules have passed the whole check, so that a run need expand only those that it shows.

The rules that a run uses are always expanded and checked again, so no entry here can alter a number.
"""

from __future__ import annotations

from hashlib import sha256

from ruletrace.graph.cache.store import key_of, shelf_for
from ruletrace.graph.packs.packs import shipped_folder
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax.definitions import LAW_DATE


def checked(program: Program) -> Program:
    """As `check_additions`, unless the same rules have already passed it with no warning."""
    shelf = shelf_for("checks", program.pack.folders.values())
    if shelf is None:
        return check_additions(program)
    key = _key(program)
    if not shelf.get(key) and not check_additions(program).warnings:
        shelf.put([(key, True)])
    return program


def check_additions(program: Program) -> Program:
    """As `Program.check`, but leaves the shipped rules that nobody has changed until a result needs them.

    They are checked before release, so any new cycle or endless what-if passes through a rule that is added or changed.
    """
    shipped = shipped_folder()
    world = program.world

    def is_shipped(span: Span) -> bool:
        return span.source.path is not None and span.source.path.is_relative_to(shipped)

    def is_as_shipped(name: str) -> bool:
        changes = world.changes.get(name, ())
        if name in world.exempt or not all(change.by_pack and is_shipped(change.span) for change in changes):
            return False
        return is_shipped(program.rules[name].span)

    standing = (name for name, rule in program.rules.items() if name != LAW_DATE and not rule.needs_values)
    added = [name for name in program.rules if name != LAW_DATE and not is_as_shipped(name)]
    if any(program.rules[name].needs_values and is_shipped(program.rules[name].span) for name in added):
        # Such a rule is expanded only through its callers.
        added = list(standing)
    program.nodes(name for name in added if not program.rules[name].needs_values)
    program.warnings = list(dict.fromkeys([*program.warnings, *program.reach.warnings()]))
    return program


def _key(program: Program) -> str:
    options = program.options
    # Any one constant reads no rule, so one payslip's check serves the next.
    settings = [(name, value) for name, value in options.settings if name not in program.constant_settings]
    columns = sorted(program.records.columns) if program.records else None
    texts = [sha256(source.text.encode(errors="surrogatepass")).digest() for source in program.sources]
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
