"""The words of provisions, from whatever XML of legislation.gov.uk's is in a folder of publishers' files."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

from ruletrace.graph.limits import lies_within
from ruletrace.graph.statutes.citation import Citation
from ruletrace.graph.statutes.clml import NAMESPACE, Document, Line, is_amended, lines_in_context, read_document
from ruletrace.graph.statutes.instruments import Provision
from ruletrace.graph.support.diagnostics import Mark, Problem, Source, Span

_MOST_LINES = 60


@dataclass(frozen=True)
class Passage:
    """`version` says which text it is, and `caution` why that may not be the text on the day that was asked for."""

    provision: Provision
    heading: str
    lines: tuple[Line, ...]
    version: str
    caution: str
    file: str

    def as_data(self) -> dict[str, Any]:
        text = "\n".join("  " * line.depth + line.text for line in self.lines)
        about = {"provision": str(self.provision), "heading": self.heading, "version": self.version}
        return about | {"caution": self.caution or None, "text": text, "file": self.file}


class Texts:
    """Files are known by what they hold, whatever their names. Each that cannot be read gives a warning."""

    def __init__(self, files: tuple[Path, ...] = ()) -> None:
        self.documents: dict[str, list[Document]] = {}
        self.warnings: list[Problem] = []
        for file in files:
            try:
                if _may_be_legislation(file):
                    document = read_document(file)
                    self.documents.setdefault(document.instrument, []).append(document)
            except (ValueError, OSError) as failure:
                reason = failure.strerror if isinstance(failure, OSError) else failure
                hint = "download it again, from the address that `ruletrace sources` gives"
                mark = Mark(Span(Source(file.as_posix())))
                self.warnings.append(Problem("W620", f"{file.name} is not read: {reason}", (mark,), hint))

    def _holding(self, provision: Provision) -> list[tuple[Document, Element]]:
        """Earliest version first."""
        documents = sorted(self.documents.get(provision.instrument.path, ()), key=lambda each: each.valid or date.min)
        return [(each, element) for each in documents if (element := each.find(provision.path)) is not None]

    def words(self, source: Citation | None) -> list[Passage]:
        """Of each provision that the source cites and the folder holds, as near as may be to the source's day."""
        found = (self.passage(each, each.as_at or source.day) for each in source.in_force) if source else ()
        return [passage for passage in found if passage]

    def passage(self, provision: Provision, day: date | None) -> Passage | None:
        if not (held := self._holding(provision)):
            return None
        earlier = [pair for pair in held if _start(*pair) <= (day or date.max)]
        document, element = earlier[-1] if earlier else held[0]
        start, cautions = _start(document, element), []
        known = {change for each, part in held for change in _amendments(each, part)}
        if day and day < start:
            cautions.append(f"This text is later than {'the one cited' if day == date.min else day}, and may differ.")
        elif later := [change for change in known if start < change <= (day or date.max)]:
            cautions.append(f"It was amended on {min(later)}, and that text is not in the folder.")
        cautions += [f"Not yet in this text: {each}." for each in document.pending(provision.path)]
        lines = lines_in_context(document, element)
        if len(lines) > _MOST_LINES:
            lines[_MOST_LINES:] = [Line(0, f"[and {len(lines) - _MOST_LINES:,} more lines]")]
        version = f"as it stood on {document.valid}" if document.valid else f"as {provision.instrument.original}"
        heading = document.heading(element)
        return Passage(provision, heading, tuple(lines), version, " ".join(cautions), document.file.name)

    def holds(self, provision: Provision) -> bool:
        return bool(self._holding(provision))

    def amended_since(self, provision: Provision, read: date) -> list[date]:
        """The days of later versions of the section that holds it."""
        since = max(read, provision.instrument.enacted or date.min)
        return sorted({day for pair in self._holding(provision) for day in _amendments(*pair) if day > since})

    def pending(self, provision: Provision) -> list[str]:
        held = self._holding(provision)
        return held[-1][0].pending(provision.path) if held else []


def _amendments(document: Document, element: Element) -> list[date]:
    """The first version is its coming into force, unless that is all that is known and the text shows amendment."""
    changes = document.changes(element)
    return changes if len(changes) == 1 and is_amended(element) else changes[1:]


def _start(document: Document, element: Element) -> date:
    """The first day for which the file's text of the provision is the right one."""
    if document.valid is None:
        return date.min
    return max((day for day in document.changes(element) if day <= document.valid), default=document.valid)


def _may_be_legislation(file: Path) -> bool:
    with file.open("rb") as stream:
        head = stream.read(4096).replace(b"\0", b"")
    is_failed_download = not head.strip() or b"<html" in head.lower()
    return (
        is_failed_download
        or file.name.startswith(("data.", "ukpga", "uksi"))
        or NAMESPACE.encode() in head
        or b"<Legislation" in head
    )


def texts_in(folder: Path | None) -> Texts:
    """Kept until a file in the folder alters."""
    return _read(tuple(_files(Path(folder))) if folder else ())


@lru_cache(maxsize=4)
def _read(files: tuple[tuple[Path, int, int], ...]) -> Texts:
    return Texts(tuple(file for file, _, _ in files))


def _files(folder: Path) -> Iterator[tuple[Path, int, int]]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for file in (Path(parent, name) for name in sorted(names) if name.lower().endswith(".xml")):
            if not file.name.startswith(".") and os.path.isfile(file) and lies_within(file, folder):  # noqa: PTH113
                yield file, file.stat().st_mtime_ns, file.stat().st_size
