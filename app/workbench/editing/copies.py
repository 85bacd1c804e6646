"""A pack of one's own that uses an installed one, which is never written to, and the choice among packs."""

from __future__ import annotations

import os
import re
import tempfile
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from ruletrace.graph.packs.folders import REPORTS, TEMPLATE
from ruletrace.graph.packs.packs import MANIFEST, shipped_packs
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.contents import Pack
from ruletrace.workbench.bill.drafts import Drafts
from ruletrace.workbench.editing.yaml_edits import as_yaml, stated_in


@dataclass(frozen=True)
class Choice:
    """A pack that can be opened, as far as its manifest tells."""

    folder: Path
    title: str
    note: str
    is_featured: bool
    drafts: int

    @classmethod
    def of(cls, folder: Path) -> Choice:
        title, note, featured = (stated_in(folder / MANIFEST, key) for key in ("title", "note", "featured"))
        opening = re.split(r"(?<=\.)(?<!\b[A-Z]\.)\s", str(note or ""))[0]
        return cls(folder, str(title or folder.name), opening, featured == "true", len(Drafts(folder).names()))


def shipped_choices() -> list[Choice]:
    """Any featured pack, then those with a report to show, then those that others build on."""
    choices = map(Choice.of, shipped_packs().values())
    return sorted(
        choices, key=lambda each: (not each.is_featured, not (each.folder / REPORTS / TEMPLATE).is_file(), each.title)
    )


def own_choices(parent: Path) -> list[Choice]:
    """The packs in that folder, or the one that it is."""
    manifests = [parent / MANIFEST, *sorted(parent.glob(f"*/{MANIFEST}"))]
    folders = [path.parent for path in manifests if os.path.isfile(path) and not path.parent.name.startswith(".")]  # noqa: PTH113
    return [Choice.of(folder) for folder in folders if folder.resolve() not in shipped_packs().values()]


def _reference(pack: Pack) -> str:
    folder = pack.folder.resolve()
    return pack.name if shipped_packs().get(pack.name) == folder else str(folder)


def copied_from(folder: Path) -> str | None:
    """The pack of which this folder is the user's copy."""
    uses = stated_in(folder / MANIFEST, "uses")
    is_copy = folder.name.startswith("my_") and isinstance(uses, list) and len(uses) == 1
    return uses[0] if is_copy and isinstance(uses[0], str) else None


def place_for_copy(pack: Pack, parent: Path) -> Path:
    """A free name, or the copy that was made there before."""
    for number in count(1):
        folder = parent / (f"my_{pack.name}_{number}" if number > 1 else f"my_{pack.name}")
        if copied_from(folder) == _reference(pack) or not (folder.exists() or folder.is_symlink()):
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
        "projects_law": "true" if pack.projects_law else "",
        "outputs": Program(pack).outputs,
    }
    with tempfile.TemporaryDirectory(prefix=".ruletrace-", dir=folder.parent) as hidden:
        copy = Path(hidden, folder.name)
        copy.mkdir()
        (copy / MANIFEST).write_bytes(as_yaml({key: value for key, value in manifest.items() if value}).encode())
        copy.rename(folder)
