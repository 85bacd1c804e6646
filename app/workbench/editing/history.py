"""Saves of several files, all or nothing, each of which can be undone."""

from __future__ import annotations

import json
import re
from base64 import b64decode, b64encode
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from datetime import datetime
from pathlib import Path

from ruletrace.graph.support.diagnostics import RuleError, error
from ruletrace.output.destination import replacing

HIDDEN = ".ruletrace"
# A draft, or a rule file outside any hidden folder.
_EDITABLE = re.compile(r"\.ruletrace/drafts/\w+\.json|(?:[^./\\][^/\\]*/)*[^/\\]+\.ya?ml", re.IGNORECASE)


def inside(folder: Path, path: Path) -> Path:
    """Packs come from other people, so nothing is written outside one, even by a link."""
    if not path.resolve().is_relative_to(folder.resolve()):
        raise error("E702", f"{path.name} lies outside the pack, so the workbench will not touch it")
    return path


def write_whole(path: Path, content: bytes) -> None:
    with replacing(path) as file:
        file.write(content)


def content_of(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


@dataclass(frozen=True)
class Edit:
    """`path` starts at the pack's folder. None stands for no file."""

    path: str
    before: bytes | None
    after: bytes | None

    @property
    def removes_a_draft(self) -> bool:
        return self.path.startswith(HIDDEN) and self.after is None

    @property
    def draft_name(self) -> str:
        return Path(self.path).stem

    def reversed(self) -> Edit:
        return Edit(self.path, self.after, self.before)


@dataclass
class Save:
    """`state` is `saving`, `saved`, `undoing` or `undone`. It is written before any file is, and again after."""

    number: int
    title: str
    when: str
    state: str
    edits: list[Edit]
    summaries: list[str] = field(default_factory=list)

    @property
    def files(self) -> list[str]:
        return [edit.path for edit in self.edits if not edit.path.startswith(HIDDEN)]


class History:
    def __init__(self, pack_folder: Path) -> None:
        self._pack, self._folder = pack_folder, pack_folder / HIDDEN / "history"

    def saves(self) -> list[Save]:
        """The latest first."""
        found = []
        for path in self._folder.glob("*.json"):
            with suppress(OSError, ValueError, KeyError, TypeError):
                stored = json.loads(path.read_bytes())
                edits = [Edit(each["path"], _bytes(each["before"]), _bytes(each["after"])) for each in stored["edits"]]
                # A history can arrive with a pack, and `recover` acts on it unasked.
                if all(_EDITABLE.fullmatch(edit.path) for edit in edits):
                    found.append(Save(**{**stored, "edits": edits, "number": int(path.stem)}))
        return sorted(found, key=lambda save: -save.number)

    def save(self, title: str, edits: Sequence[Edit], summaries: Iterable[str] = ()) -> Save:
        number = 1 + max((int(path.stem) for path in self._folder.glob("*.json") if path.stem.isdecimal()), default=0)
        save = Save(number, title, datetime.now().isoformat(timespec="seconds"), "undone", [*edits], [*summaries])
        try:
            self._carry_out(save, edits, "saving", "saved")
        except RuleError:
            if save.state == "undone":
                self._path(save).unlink(missing_ok=True)
            raise
        return save

    def undo(self, number: str, check: Callable[[list[Edit]], None]) -> Save:
        """`check` may refuse the edits, as when a later save needs what this one added."""
        save = next((each for each in self.saves() if str(each.number) == number and each.state == "saved"), None)
        if save is None:
            raise error("E703", "that save has already been undone")
        save.edits = [self._beside_any_namesake(edit) for edit in save.edits]
        edits = [edit.reversed() for edit in save.edits]
        self._require_unchanged(edits)
        check(edits)
        self._carry_out(save, edits, "undoing", "undone")
        return save

    def _beside_any_namesake(self, edit: Edit) -> Edit:
        """A draft that comes back takes another name if a later one has its own."""
        moved, number = edit, 1
        while edit.removes_a_draft and self._file(moved).exists():
            number += 1
            moved = replace(edit, path=f"{edit.path.removesuffix('.json')}_{number}.json")
        return moved

    def edits_back_to(self, save: Save) -> list[Edit]:
        """Those that would put each rule file as it was just before that save."""
        earliest: dict[str, bytes | None] = {}
        for each in self.saves():
            if each.number >= save.number and each.state == "saved":
                earliest |= {edit.path: edit.before for edit in each.edits if not edit.path.startswith(HIDDEN)}
        return [Edit(path, None, content) for path, content in earliest.items()]

    def recover(self) -> None:
        """Takes back whatever a crash left half done."""
        for save in self.saves():
            if save.state == "saving":
                self._take_back(save.edits)
                self._record(save, "undone")
            elif save.state == "undoing":
                self._take_back([edit.reversed() for edit in save.edits])
                self._record(save, "saved")

    def _require_unchanged(self, edits: Sequence[Edit]) -> None:
        for edit in edits:
            if content_of(self._file(edit)) != edit.before:
                hint = "nothing was changed; if a later save edited it, undo that first"
                raise error("E703", f"{edit.path} has been edited since", hint=hint)

    def _carry_out(self, save: Save, edits: Sequence[Edit], during: str, after: str) -> None:
        self._require_unchanged(edits)
        before = save.state
        try:
            self._record(save, during)
            for edit in edits:
                self._put(edit)
            self._record(save, after)
        except (RuleError, OSError):
            self._take_back(edits)
            save.state = before
            with suppress(RuleError):
                self._record(save, before)
            raise

    def _take_back(self, edits: Sequence[Edit]) -> None:
        for edit in edits:
            if content_of(self._file(edit)) == edit.after:
                self._put(edit.reversed())

    def _file(self, edit: Edit) -> Path:
        return inside(self._pack, self._pack / edit.path)

    def _put(self, edit: Edit) -> None:
        if edit.after is None:
            self._file(edit).unlink(missing_ok=True)
        else:
            write_whole(self._file(edit), edit.after)

    def _path(self, save: Save) -> Path:
        return inside(self._pack, self._folder / f"{save.number}.json")

    def _record(self, save: Save, state: str) -> None:
        save.state = state
        text = json.dumps(asdict(save), default=lambda content: b64encode(content).decode(), indent=1)
        write_whole(self._path(save), text.encode())


def _bytes(text: str | None) -> bytes | None:
    return None if text is None else b64decode(text)
