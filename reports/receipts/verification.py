"""Runs a receipt again, and names whatever no longer agrees with it."""

from __future__ import annotations

import math
import re
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from html import unescape
from pathlib import Path
from typing import Any, TypeVar
from unicodedata import normalize

from ruletrace.graph.limits import lies_within
from ruletrace.graph.packs.packs import load_pack, shipped_folder
from ruletrace.graph.support.diagnostics import CallError, RuleError, counted
from ruletrace.graph.values.number_text import number_text
from ruletrace.reports.receipts.publishing import uncovered, write_output
from ruletrace.reports.receipts.receipt import (
    RECEIPT,
    Receipt,
    differs_in_line_endings,
    figure_entries,
    figure_name,
    file_hash,
    found_from,
    hashes,
    options_in,
    read_receipt,
    versions,
)
from ruletrace.reports.report import Report

T = TypeVar("T")
# Sums and library functions may differ in their last bits from one machine to another.
TOLERANCE = 1e-9
_NEAR_ZERO = 1e-12
_SHIPPED_FILES_LISTED = 10
_PRINTED = re.compile(r'<a class="cell[ a-z]*" href="[^"]*" data-trail="(\d+)">([^<]*)</a>')


@dataclass
class Verdict:
    """`differences` fail the check. `notes` say what could not be checked, or is worth knowing."""

    receipt: Receipt
    differences: list[str] = field(default_factory=list)
    numbers: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    rebuilt: list[str] = field(default_factory=list)

    @property
    def holds(self) -> bool:
        return not (self.differences or self.numbers)

    def compare(self, kind: str, before: Mapping[str, str], files: Mapping[str, Path]) -> None:
        """Sets the receipt's hashes against the files as they are now."""
        before, now = _composed(before), _composed(hashes(files))
        paths, converted = _composed(files), []
        for name in sorted({*before, *now}):
            if name not in before or name not in now:
                self.differences.append(f"{'new' if name in now else 'missing'} {kind}: {name}")
            elif before[name] != now[name] and differs_in_line_endings(paths[name], before[name]):
                converted.append(name)
            elif before[name] != now[name]:
                self.differences.append(f"altered {kind}: {_told_apart(name, paths)}")
        if converted:
            others = f" and {counted(len(converted) - 1, f'other {kind}')}" if len(converted) > 1 else ""
            self.notes.append(f"only the line endings have changed in {converted[0]}{others}")


def _told_apart(name: str, paths: Mapping[str, Path]) -> str:
    """A receipt knows a file outside the run's own packs by its name alone, which another file may share."""
    is_shared = sum(path.name == paths[name].name for path in paths.values()) > 1
    if name.endswith("'") or ("/" not in name and is_shared):
        return f"{paths[name].name} in {paths[name].parent}"
    return name


def _composed(by_name: Mapping[str, T]) -> dict[str, T]:
    """macOS may give the é of a file's name as two characters."""
    return {normalize("NFC", name): value for name, value in by_name.items()}


def verify(folder: Path, pack: str | None = None) -> Verdict:
    """`pack` stands in for the receipt's, where that has been moved."""
    receipt = read_receipt(folder / RECEIPT)
    verdict = Verdict(receipt)
    verdict.compare("output", receipt["outputs"], {name: folder / name for name in receipt["outputs"]})
    verdict.notes += [f"{path.name} is not covered by this receipt" for path in uncovered(receipt, folder)]
    moved = list(_moved(receipt["versions"]))
    home = receipt["pack"]["path"]
    where = pack or (shipped_folder() / receipt["pack"]["name"] if home is None else found_from(folder, home))
    try:
        report = Report(load_pack(where), options_in(receipt, folder), receipt["options"].get("trail_cells"))
        _compare_inputs(verdict, report)
        figures = figure_entries(shown.figure for shown in report.document.figures)
        verdict.numbers += _numbers(receipt, figures)
        if verdict.differences and not verdict.numbers:
            verdict.notes.append(f"the rerun still matches the receipt's {counted(len(figures), 'number')}")
        verdict.differences += [f"in doubt: {each.message}".replace("`", "") for each in report.trails.warnings()]
        pairs = ((entry["value"], figures[figure_name(entry)]["value"]) for entry in receipt["figures"])
        if not verdict.numbers and any(before != now for before, now in pairs):
            moved.append("some numbers differ in their last digits, as they may on another processor")
        if receipt["seed"] != (report.runs.program.seed if report.runs.paths else None):
            verdict.differences.append(f"altered seed: the receipt has {receipt['seed']}")
        _rebuild(verdict, report, folder, is_repeatable=not moved)
    except (RuleError, CallError) as failure:
        _compare_own_files(verdict, Path(where))
        hint = "\nIf the pack has moved, name its folder with --pack." if not Path(where).exists() else ""
        verdict.differences.append(f"the run cannot be repeated:\n{failure}{hint}")
    verdict.differences = list(dict.fromkeys(verdict.differences))
    verdict.notes = list(dict.fromkeys([*moved, *verdict.notes]))
    return verdict


def _moved(before: Mapping[str, str]) -> Iterator[str]:
    now = versions()
    yield from (f"{name} {old} is now {now.get(name)}" for name, old in before.items() if now.get(name) != old)
    if unstated := [name for name in now if name not in before]:
        yield f"the receipt does not state its {', '.join(unstated)}"


def _compare_inputs(verdict: Verdict, report: Report) -> None:
    """A new release alters scores of files in a shipped pack, which would bury an altered file of the user's own."""
    before, files = verdict.receipt["inputs"], report.input_files()
    shipped = {name.partition("/")[0] for name, path in files.items() if path.is_relative_to(shipped_folder())}
    own = Verdict(verdict.receipt)
    own.compare("input", before, files)
    verdict.notes += own.notes
    by_pack: defaultdict[str, list[str]] = defaultdict(list)
    for difference in own.differences:
        by_pack[difference.partition(": ")[2].partition("/")[0]].append(difference)
    for pack, differences in by_pack.items():
        if pack in shipped and len(differences) > _SHIPPED_FILES_LISTED:
            verdict.differences.append(f"altered input: {len(differences):,} files of the shipped pack {pack}")
            verdict.notes.append(f"{pack} comes with ruletrace, so verify with the release that wrote the receipt")
        else:
            verdict.differences += differences


def _compare_own_files(verdict: Verdict, pack: Path) -> None:
    """The pack's own files can be checked even when it no longer runs."""
    prefix, inputs = f"{verdict.receipt['pack']['name']}/", verdict.receipt["inputs"]
    before = {name: digest for name, digest in inputs.items() if name.startswith(prefix)}
    if pack.is_dir():
        files = {name: pack / name.removeprefix(prefix) for name in before}
        own = {name: path for name, path in files.items() if lies_within(path, pack) and path.is_file()}
        verdict.compare("input", before, own)


def _numbers(receipt: Receipt, now: Mapping[str, Mapping[str, Any]]) -> Iterator[str]:
    before = [(figure_name(entry), entry) for entry in receipt["figures"]]
    for name, entry in before:
        if name not in now:
            yield f"missing number: {name} was {_said(entry)}, and is no longer shown"
        elif not _agree(entry["value"], now[name]["value"]) or entry["unit"] != now[name]["unit"]:
            yield f"altered number: {name} was {_said(entry)}, and is now {_said(now[name])}"
    listed = {name for name, _ in before}
    yield from (f"new number: {name} is {_said(entry)}" for name, entry in now.items() if name not in listed)


def _agree(before: object, now: object) -> bool:
    if isinstance(now, float) and isinstance(before, int | float) and not isinstance(before, bool):
        return abs(before) < 1e308 and math.isclose(before, now, rel_tol=TOLERANCE, abs_tol=_NEAR_ZERO)
    return before == now and type(before) is type(now)


def _said(entry: Mapping[str, Any]) -> str:
    value = entry["value"]
    return f"{number_text(value, grouped=True) if isinstance(value, float) else value} {entry['unit'] or ''}".strip()


def _rebuild(verdict: Verdict, report: Report, folder: Path, is_repeatable: bool) -> None:
    """Anyone who edits a report can edit its hash too, so the report itself is made again."""
    if verdict.numbers or any(" input: " in difference for difference in verdict.differences):
        return
    for name in verdict.receipt["outputs"]:
        if not file_hash(folder / name):
            continue
        written = (folder / name).read_bytes()
        with tempfile.TemporaryDirectory() as scratch:
            write_output(report, Path(scratch, name))
            again = Path(scratch, name).read_bytes()
        if written == again:
            verdict.rebuilt.append(name)
            continue
        if name == "report.html" and written.replace(b"\r\n", b"\n") == again.replace(b"\r\n", b"\n"):
            continue
        if name == "report.html":
            verdict.numbers += _misprinted(written.decode(errors="replace"), again.decode(), report)
        if is_repeatable:
            verdict.differences.append(f"altered output: {name}")
        else:
            checked = "its hash and its printed figures" if name == "report.html" else "its hash"
            verdict.notes.append(f"{name} is not made again byte for byte, so is checked by {checked} alone")


def _misprinted(written: str, again: str, report: Report) -> Iterator[str]:
    before, now = _PRINTED.findall(written), _PRINTED.findall(again)
    if len(before) != len(now):
        yield f"altered number: report.html prints {len(before):,} figures, and the rerun {len(now):,}"
        return
    names = {report.trails.key(s.figure): next(iter(figure_entries([s.figure]))) for s in report.document.figures}
    for (_, printed), (key, true) in zip(before, now, strict=True):
        if printed != true:
            yield f"altered number: report.html prints {unescape(printed)} for {names[key]}, which is {unescape(true)}"
