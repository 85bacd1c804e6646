"""Writes a report's files and its receipt, all or nothing."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ruletrace.graph.support.atomic_write import drafts_of
from ruletrace.graph.support.diagnostics import RuleError, error
from ruletrace.reports.receipts.receipt import RECEIPT, Receipt, file_hash, read_receipt, receipt_of, receipt_text
from ruletrace.reports.report import Report

FORMATS = ("html", "pdf", "docx", "xlsx")


def publish(report: Report, folder: Path, formats: Sequence[str]) -> tuple[list[Path], list[Path]]:
    """The files written, and any older ones beside them that the new receipt does not cover.

    Every file is finished before any takes its place, and the receipt goes last.
    """
    names = [f"report.{kind}" for kind in dict.fromkeys(formats)]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with drafts_of([folder / name for name in (*names, RECEIPT)]) as (*drafts, receipt_draft):
            for draft in drafts:
                write_output(report, draft)
            hashes = {name: file_hash(draft) or "" for name, draft in zip(names, drafts, strict=True)}
            receipt = receipt_of(report, folder, hashes)
            receipt["outputs"] = dict(sorted({**_still_true(receipt, folder), **receipt["outputs"]}.items()))
            # A file's name need not be valid Unicode, and this escapes it as JSON would.
            receipt_draft.write_bytes(receipt_text(receipt).encode(errors="backslashreplace"))
    except OSError as failure:
        reason = "it is not a folder" if isinstance(failure, FileExistsError) else failure.strerror or str(failure)
        hint = "if a program has one of its files open, close it" if isinstance(failure, PermissionError) else ""
        raise error("E311", f"cannot write the report in {folder}: {reason}", hint=hint) from None
    return [folder / name for name in (*names, RECEIPT)], uncovered(receipt, folder)


def write_output(report: Report, path: Path) -> None:
    if path.suffix == ".xlsx":
        from ruletrace.reports.workbook import write_workbook

        write_workbook(report.runs.program, report.rule_names(), path)
    elif path.suffix == ".docx":
        path.write_bytes(report.docx())
    else:
        path.write_bytes(report.pdf() if path.suffix == ".pdf" else report.html().encode())


def uncovered(receipt: Receipt, folder: Path) -> list[Path]:
    files = (folder / f"report.{kind}" for kind in FORMATS)
    return [file for file in files if file.name not in receipt["outputs"] and file.exists()]


def _still_true(receipt: Receipt, folder: Path) -> dict[str, str]:
    """Files in other formats that an identical earlier run left here."""
    if [path for path in uncovered(receipt, folder) if path.is_file()]:
        with suppress(RuleError):
            earlier = read_receipt(folder / RECEIPT)
            if {**earlier, "outputs": None} == {**receipt, "outputs": None}:
                return {name: kept for name, kept in earlier["outputs"].items() if file_hash(folder / name) == kept}
    return {}
