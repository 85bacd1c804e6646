"""The pack being served, kept in step with its files, and the draft and scenario through which it is seen."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from pathlib import Path

from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.catalogue import catalogue_of
from ruletrace.graph.packs.packs import find_pack, load_pack, shipped_folder
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError, error
from ruletrace.graph.syntax.definitions import Rule
from ruletrace.workbench.bill.composing import bill_of
from ruletrace.workbench.bill.drafts import Draft, Drafts
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.bill.wording import as_stored
from ruletrace.workbench.editing.copies import place_for_copy
from ruletrace.workbench.editing.history import History
from ruletrace.workbench.editing.yaml_edits import stated_in

FEW_PATHS = 100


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
        self.draft_error, self.saved_as = None, self._saved_as()
        # The saved file is this same bill, which must not be laid over itself.
        self.is_viewing_itself = scenario is not None and scenario == self.saved_as
        scenario = self._based_on(scenario) if scenario and self.is_viewing_itself else scenario
        snapshot = Snapshot(self.pack, scenario, law_as_of, self.data_folder)
        self.present = self.amended = snapshot.program(amended=False)
        self.law = replace(snapshot, scenario=None).program(amended=False) if scenario else self.present
        if self.draft and self.draft.amendments:
            # The pack may have been edited under the draft, which must then stay open to be mended.
            try:
                self._refuse_a_scenario_built_on_the_draft()
                snapshot, self.amended = snapshot.with_draft(self.draft, bill_of(self.draft, self.law))
            except RuleError as raised:
                self.draft_error, snapshot = raised, replace(snapshot, provisions=as_stored(self.draft))
        self.snapshot, self._seen = snapshot, seen
        self.catalogue = catalogue_of(self.pack)

    def _saved_as(self) -> str | None:
        """The scenario that holds the open draft. Format 1 did not record it, but gave it the draft's name."""
        if self.draft is None:
            return None
        name = self.draft.saved_as or self.draft.name
        path = self.pack.scenario_files.get(name)
        if path is None or not path.resolve().is_relative_to(self.folder):
            return None
        return name if self.draft.saved_as or stated_in(path, "title") == self.draft.title else None

    def _based_on(self, scenario: str) -> str | None:
        base = stated_in(self.pack.scenario_files[scenario], "based_on")
        return base if base in self.pack.scenario_files else None

    def _refuse_a_scenario_built_on_the_draft(self) -> None:
        saved = self.pack.scenario_files.get(self.saved_as or "")
        if saved and any(source.path == saved for source in self.present.scenario.sources):
            message = "this scenario is based on the saved copy of this draft, so the bill would count twice"
            raise error("E709", message, hint="switch to another scenario, or put the draft aside")

    @property
    def own_copy(self) -> Path | None:
        """The user's copy of this installed pack, if one has been made."""
        folder = place_for_copy(self.pack, self.copies) if self.is_installed else None
        return folder if folder and folder.exists() else None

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
        Program(self.pack, Options(scenario, law_as_of=law_as_of, data_folder=self.data_folder))
        self._view = (scenario, law_as_of)
        if self.draft:
            self.drafts.store(replace(self.draft, scenario=scenario or "", law_as_of=str(law_as_of or "")))

    def turn_to(self, name: str) -> None:
        """A page names the draft that it showed, which another tab may since have put aside."""
        if self.draft and self.draft.name == name:
            return
        if self.is_installed or self.drafts.read(name) is None:
            message = "this page belongs to a draft that has since been applied or discarded, so nothing was changed"
            raise error("E707", message, hint="History can bring it back")
        self.drafts.open(name)
        self.refresh()

    def require_draft(self) -> Draft:
        if self.draft is None:
            raise error("E701", "no draft bill is open", hint="start one, or open one, from Draft bills")
        return self.draft

    def require_sound_draft(self) -> Draft:
        draft = self.require_draft()
        self.require_own_pack()
        if self.draft_error:
            raise self.draft_error
        if not draft.amendments:
            raise error("E701", f"{draft.title} has no amendments yet")
        return draft

    def require_own_pack(self) -> None:
        if self.is_installed:
            raise error("E702", "an installed pack is never written to")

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
