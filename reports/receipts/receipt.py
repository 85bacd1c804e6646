"""A report's receipt: what it was made from, what was written and every number shown."""

from __future__ import annotations

import hashlib
import json
import os
import platform
import sys
import zlib
from collections.abc import Iterable, Mapping
from datetime import date
from importlib import metadata
from pathlib import Path
from typing import Any

from ruletrace.evaluator.parallel.grids import point_text
from ruletrace.graph.cache.store import code_digest
from ruletrace.graph.linking.bills import Bill
from ruletrace.graph.linking.options import BillText, Options
from ruletrace.graph.support.diagnostics import RuleError, error
from ruletrace.reports.figures import Figure
from ruletrace.reports.report import Report
from ruletrace.schemas import schema

RECEIPT = "receipt.json"
FORMAT = 1
_PACKAGES = (
    "ruletrace",
    "numpy",
    "scipy",
    "sympy",
    "Jinja2",
    "matplotlib",
    "typst",
    "python-docx",
    "lxml",
    "XlsxWriter",
)

Receipt = dict[str, Any]


def receipt_of(report: Report, folder: Path, outputs: Mapping[str, str]) -> Receipt:
    """`outputs` gives the hash of each file written. It holds no time, so the same run gives the same receipt."""
    runs = report.runs
    options, is_file = runs.options, runs.scenario_is_file
    return {
        "format": FORMAT,
        "pack": {"name": runs.pack.name, "path": None if runs.is_shipped else _from(folder, runs.pack.folder)},
        "options": {
            "scenario": None if is_file else options.scenario,
            "scenario_file": _from(folder, options.scenario) if is_file else None,
            "set": [list(setting) for setting in runs.settings],
            "law_as_of": options.law_as_of.isoformat() if options.law_as_of else None,
            "paths": options.paths,
            "seed": options.seed,
            "records": _from(folder, options.records),
            "map": dict(options.column_map),
            "data": _from(folder, options.data_folder),
            **({} if report.most_cells is None else {"trail_cells": report.most_cells}),
            **({"bills": [_bill_entry(bill, folder) for bill in runs.program.bills]} if options.bills else {}),
            **({} if options.clauses is None else {"clauses": options.clauses}),
        },
        "seed": runs.program.seed if runs.paths else None,
        "versions": versions(),
        "inputs": hashes(report.input_files()),
        "outputs": dict(sorted(outputs.items())),
        "figures": list(figure_entries(shown.figure for shown in report.document.figures).values()),
    }


def _bill_entry(bill: Bill, folder: Path) -> dict[str, str | None]:
    if isinstance(bill.given, BillText):
        return {"name": bill.name, "text": bill.given.text}
    return {"file": _from(folder, bill.path)} if bill.path else {"name": bill.name}


def _bill_in(entry: Mapping[str, str], folder: Path) -> str | BillText:
    if "file" in entry:
        return str(found_from(folder, entry["file"]))
    return BillText(entry["name"], entry["text"]) if "text" in entry else entry["name"]


def options_in(receipt: Receipt, folder: Path) -> Options:
    given = receipt["options"]

    def path(key: str) -> Path | None:
        return None if given[key] is None else found_from(folder, given[key])

    return Options(
        scenario=str(path("scenario_file")) if given["scenario_file"] else given["scenario"],
        settings=tuple((name, value) for name, value in given["set"]),
        law_as_of=date.fromisoformat(given["law_as_of"]) if given["law_as_of"] else None,
        paths=None if given["paths"] is None else int(given["paths"]),
        seed=None if given["seed"] is None else int(given["seed"]),
        records=path("records"),
        column_map=given["map"],
        data_folder=path("data"),
        bills=tuple(_bill_in(entry, folder) for entry in given.get("bills", ())),
        clauses=int(given["clauses"]) if "clauses" in given else None,
        # An auditor's rerun takes no number on trust.
        reuse=False,
    )


def figure_entries(figures: Iterable[Figure]) -> dict[str, dict[str, Any]]:
    entries = {}
    for figure in figures:
        sheet, variant = figure.sheet, figure.sheet.variant
        varied = {
            "scenario": variant.scenario,
            "law_date": variant.day,
            "paths": variant.paths,
            "sweep": dict(variant.point),
        }
        entry = {"rule": sheet.name, "at": figure.address, **{key: value for key, value in varied.items() if value}}
        if variant.clauses is not None:
            entry["clauses"] = variant.clauses
        entries[figure_name(entry)] = {**entry, "value": figure.value, "unit": str(sheet.unit) or None}
    return entries


def figure_name(entry: Mapping[str, Any]) -> str:
    at = ", ".join(f"{dimension}={label}" for dimension, label in sorted(entry["at"].items()))
    varied = [
        f" {word} {entry[key]}"
        for word, key in (
            ("under", "scenario"),
            ("on", "law_date"),
            ("with paths", "paths"),
            ("with clauses", "clauses"),
        )
        if key in entry
    ]
    varied += [f" with {point_text(entry['sweep'])}"] if "sweep" in entry else []
    return "".join([entry["rule"], f"[{at}]" if at else "", *varied])


def receipt_text(receipt: Receipt) -> str:
    """Indented, but with each figure on one line, so that two receipts compare well."""
    head = json.dumps({**receipt, "figures": []}, indent=2, ensure_ascii=False).removesuffix("[]\n}")
    figures = ",\n".join(f"    {json.dumps(figure, ensure_ascii=False)}" for figure in receipt["figures"])
    return f"{head}[\n{figures}\n  ]\n}}\n"


def read_receipt(path: Path) -> Receipt:
    import jsonschema

    try:
        receipt: Receipt = json.loads(path.read_bytes(), parse_constant=_refuse, object_pairs_hook=_unrepeated)
    except OSError as failure:
        raise error("E320", f"cannot read {path}: {failure.strerror}", hint="`ruletrace report` writes it") from None
    except (ValueError, RecursionError) as failure:
        raise _not_a_receipt(path, str(failure)) from None
    if isinstance(receipt, dict) and receipt.get("format", FORMAT) != FORMAT:
        hint = "a later format needs a later release of ruletrace"
        raise error(
            "E320", f"{path} has format {receipt['format']!r}, but this release reads format {FORMAT}", hint=hint
        )
    if wrong := jsonschema.exceptions.best_match(
        jsonschema.Draft202012Validator(schema("receipt")).iter_errors(receipt)
    ):
        raise _not_a_receipt(path, f"at {wrong.json_path}, {wrong.message[:200]}")
    try:
        options_in(receipt, path.parent)
    except ValueError as failure:
        raise _not_a_receipt(path, str(failure)) from None
    return receipt


def _not_a_receipt(path: Path, reason: str) -> RuleError:
    return error("E320", f"{path} is not a receipt: {reason}")


def _refuse(word: str) -> None:
    raise ValueError(f"{word} is not a number")


def _unrepeated(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("a key is given twice")
    return found


def versions() -> dict[str, str]:
    """Whatever can change the bytes of a report whose inputs are the same."""
    code = hashlib.sha256("".join(map(code_digest, ("graph", "evaluator", "reports"))).encode()).hexdigest()
    found = {
        "system": f"{sys.platform} {platform.machine()}",
        "python": platform.python_version(),
        "zlib": zlib.ZLIB_RUNTIME_VERSION,
        "ruletrace code": code[:12],
    }
    for package in _PACKAGES:
        try:
            found[package] = metadata.version(package)
        except metadata.PackageNotFoundError:
            found[package] = "absent"
    return found


def hashes(files: Mapping[str, Path]) -> dict[str, str]:
    return {name: digest for name, path in sorted(files.items()) if (digest := file_hash(path))}


def file_hash(path: Path) -> str | None:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


def differs_in_line_endings(path: Path, digest: str) -> bool:
    """Whether a text file had that hash before its line endings were changed, as Git on Windows changes them."""
    text = path.read_bytes().replace(b"\r\n", b"\n")
    forms = (text, text.replace(b"\n", b"\r\n"))
    return b"\0" not in text and any(hashlib.sha256(form).hexdigest() == digest for form in forms)


def found_from(folder: Path, written: str) -> Path:
    return Path(_from(Path(), folder.resolve() / written) or "")


def _from(folder: Path, path: str | Path | None) -> str | None:
    """Relative, so that a project can be moved or sent as a whole."""
    if path is None:
        return None
    try:
        return Path(os.path.relpath(Path(path).resolve(), folder.resolve())).as_posix()
    except ValueError:  # On another drive.
        return Path(path).resolve().as_posix()
