"""The files, other than rule files, that a program reads."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PureWindowsPath

from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.support.links import collapsed
from ruletrace.graph.syntax.definitions import TableFile


def table_file(program: Program, table: TableFile) -> Path:
    """Raises RuleError for a publisher's file that is not there."""
    from ruletrace.graph.data.table_reader import table_path

    if not table.layout:
        return table_path(table)
    from ruletrace.graph.data.publishers import locate_published

    dimensions = [program.dimensions[name.text] for name in table.by]
    return locate_published(replace(table, data_folder=program.options.data_folder), dimensions)


def files_read(program: Program) -> list[Path]:
    """Every rule file, table and records file, by absolute path."""
    return list(dict.fromkeys(collapsed(path.absolute()) for path in paths_followed(program)))


def paths_followed(program: Program) -> list[Path]:
    """The same files, each by the path that was used to reach it."""
    found = program.rule_files()
    for table in program.table_files():
        with suppress(RuleError):  # A table that no result needs may be missing, or outside its pack.
            checked = table_file(program, table)
            found.append(checked if table.layout else table.folder.joinpath(*PureWindowsPath(table.path).parts))
    found += [program.records.path] if program.records and program.records.path else []
    return found
