"""A pack of one's own that uses an installed one, which is never written to."""

from __future__ import annotations

import tempfile
from itertools import count
from pathlib import Path

from ruletrace.graph.packs.folders import REPORTS, TEMPLATE
from ruletrace.graph.packs.packs import MANIFEST, shipped_packs
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import Pack
from ruletrace.workbench.editing.history import content_of
from ruletrace.workbench.editing.yaml_edits import Document, Uneditable, as_yaml


def _reference(pack: Pack) -> str:
    folder = pack.folder.resolve()
    return pack.name if shipped_packs().get(pack.name) == folder else str(folder)


def place_for_copy(pack: Pack, parent: Path) -> Path:
    """A free name, or the copy that was made there before."""
    for number in count(1):
        folder = parent / f"my_{pack.name}{f'_{number}' * (number > 1)}"
        try:
            is_copy = Document(content_of(folder / MANIFEST) or b"").get(["uses"]) == [_reference(pack)]
        except (Uneditable, OSError):
            is_copy = False
        if is_copy or not (folder.exists() or folder.is_symlink()):
            return folder
    raise AssertionError


def make_copy(pack: Pack, folder: Path) -> None:
    """It takes over what `uses` does not bring: the date of the law, the outputs and the report."""
    manifest = {
        "format": "1",
        "title": pack.title,
        "note": pack.note,
        "uses": [_reference(pack)],
        "report": pack.namespace.name if pack.namespace.report or (pack.folder / REPORTS / TEMPLATE).is_file() else "",
        "law_as_of": str(pack.law_as_of or ""),
        "outputs": Program(pack).outputs,
    }
    with tempfile.TemporaryDirectory(prefix=".ruletrace-", dir=folder.parent) as hidden:
        copy = Path(hidden, folder.name)
        copy.mkdir()
        (copy / MANIFEST).write_bytes(as_yaml({key: value for key, value in manifest.items() if value}).encode())
        copy.rename(folder)
