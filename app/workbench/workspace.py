"""The pack being served, kept in step with its files, and the draft and scenario through which it is seen."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import find_pack, load_pack, shipped_folder
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError, error
from ruletrace.graph.syntax.definitions import Pack, Rule
from ruletrace.workbench.drafts import Draft, Drafts
from ruletrace.workbench.editing.history import History
from ruletrace.workbench.overlays import Overlay, overlay_of

FEW_PATHS = 100


@dataclass(frozen=True)
class Snapshot:
    """Everything that a run needs. It never changes, so work in the background can hold on to it."""

    pack: Pack
    scenario: str | None
    law_as_of: date | None
    overlay: Overlay
    data_folder: Path | None

    def options(self, amended: bool, paths: int | None = None, settings: Mapping[str, str] | None = None) -> Options:
        given = tuple((settings or {}).items())
        options = Options(self.scenario, given, self.law_as_of, paths, data_folder=self.data_folder)
        return replace(options, rules=self.overlay.rules, changes=self.overlay.changes) if amended else options

    def program(self, amended: bool, paths: int | None = None, settings: Mapping[str, str] | None = None) -> Program:
        return Program(self.pack, self.options(amended, paths, settings))


class Workspace:
    def __init__(self, pack: str | Path, data_folder: Path | None = None, copies: Path | None = None) -> None:
        """`copies` is the folder in which a copy of an installed pack is offered."""
        self.data_folder, self.copies = data_folder, (copies or Path.cwd()).resolve()
        self.open(find_pack(pack))

    def open(self, folder: Path) -> None:
        folder = folder.resolve()
        installed = folder.is_relative_to(shipped_folder()) or not os.access(folder, os.W_OK)
        if not installed:
            History(folder).recover()
        pack = load_pack(folder)
        Program(pack)
        self.folder, self.pack, self.is_installed = folder, pack, installed
        self.drafts, self.history = Drafts(folder), History(folder)
        self._stamps = self._stamp()
        self._view: tuple[str | None, date | None] = (None, None)
        self._seen: object = None
        self.refresh()

    def refresh(self) -> None:
        """Reads again whatever has changed on disk."""
        if (stamps := self._stamp()) != self._stamps:
            self.pack, self._stamps = load_pack(self.folder), stamps
        self.draft: Draft | None = self.drafts.current()
        scenario, law_as_of = self.draft.view if self.draft else self._view
        scenario = scenario if scenario in self.pack.scenario_files else None
        seen = (self.pack, scenario, law_as_of, self.draft and self.draft.text())
        if seen == self._seen:
            return
        overlay, self.draft_error = Overlay(), None
        snapshot = Snapshot(self.pack, scenario, law_as_of, overlay, self.data_folder)
        self.present = self.amended = snapshot.program(amended=False)
        if self.draft and self.draft.amendments:
            # The pack may have been edited under the draft, which must then stay open to be mended.
            try:
                amended = replace(snapshot, overlay=overlay_of(self.draft, self.present))
                self.amended, snapshot = amended.program(amended=True), amended
            except RuleError as raised:
                self.draft_error = raised
        self.snapshot, self._seen = snapshot, seen

    @property
    def known_rules(self) -> Mapping[str, Rule]:
        return self.amended.rules

    @property
    def all_paths(self) -> int:
        return next((len(each) for each in self.present.dimensions.values() if each.kind == "paths"), 0)

    @property
    def few_paths(self) -> int | None:
        """How many paths a quick run takes, or None if it takes them all."""
        return FEW_PATHS if self.all_paths > FEW_PATHS else None

    def look_through(self, scenario: str | None, law_as_of: date | None) -> None:
        if scenario and scenario not in self.pack.scenario_files:
            raise CallError(f"this pack has no scenario `{scenario}`")
        Program(self.pack, Options(scenario, law_as_of=law_as_of))
        self._view = (scenario, law_as_of)
        if self.draft:
            self.drafts.store(replace(self.draft, scenario=scenario or "", law_as_of=str(law_as_of or "")))

    def require_draft(self) -> Draft:
        if self.draft is None:
            raise error("E701", "no draft bill is open", hint="start one, or open one, from Draft bills")
        return self.draft

    def fingerprint(self) -> str:
        """Differs once any of the pack's rule files, or the draft, has been edited."""
        digest = hashlib.sha256(self.draft.text().encode() if self.draft else b"")
        for path in sorted(self._stamps):
            if path.suffix.lower() in (".yaml", ".yml"):
                with suppress(OSError):
                    digest.update(os.fsencode(path) + path.read_bytes())
        return digest.hexdigest()

    def _stamp(self) -> dict[Path, tuple[int, int, int]]:
        stamps = {}
        for folder in self.pack.folders.values():
            for parent, folders, files in os.walk(folder):
                folders[:] = [name for name in folders if not name.startswith(".")]
                for name in files:
                    with suppress(OSError):
                        status = (path := Path(parent, name)).stat()
                        stamps[path] = (status.st_mtime_ns, status.st_ctime_ns, status.st_size)
        return stamps
