"""The edits that save a bill as a file, or make it part of the pack."""

from __future__ import annotations

import shutil
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date
from difflib import SequenceMatcher
from pathlib import Path

from ruletrace.evaluator.verification.checking import check_pack
from ruletrace.graph.packs.folders import SCENARIOS
from ruletrace.graph.packs.packs import MANIFEST, load_pack, shipped_packs
from ruletrace.graph.support.diagnostics import Problem, RuleError, error
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import Dated
from ruletrace.graph.syntax.yaml_tree import Pairs, Text
from ruletrace.graph.values.scalars import parse_date
from ruletrace.graph.wording.titles import long_date
from ruletrace.workbench.bill.composing import Bill
from ruletrace.workbench.bill.drafts import Item
from ruletrace.workbench.editing.history import HIDDEN, Edit, content_of, inside, write_whole
from ruletrace.workbench.editing.yaml_edits import Document, Step, Uneditable, as_yaml, stated_in

AMENDMENTS = "amendments.yaml"
_CONTEXT = 2


class Editor:
    """Gathers edits to a pack's files. Nothing is written."""

    def __init__(self, pack: Pack, keeps_amendments: bool) -> None:
        """`keeps_amendments` says that the pack needs `amended_to`, which keeps changes and not entries."""
        self._keeps_amendments = keeps_amendments
        self.pack, self.folder = pack, pack.folder.resolve()
        self._files: dict[Path, tuple[bytes | None, Document]] = {}
        # The file in which the pack changes each rule. It may do so in only one.
        self._changed_in = {change.name: change.span.source.path for change in pack.own_changes}
        self._changed = {change.name for change in pack.changes}

    def edits(self) -> list[Edit]:
        return [
            Edit(path.relative_to(self.folder).as_posix(), before, document.content())
            for path, (before, document) in self._files.items()
            if document.content() != (before or b"")
        ]

    def document(self, path: Path) -> Document:
        path = inside(self.folder, path).resolve()
        if path not in self._files:
            self._files[path] = (content := content_of(path)), Document(content or b"")
        return self._files[path][1]

    def add(self, item: Item, is_alone: bool) -> None:
        """`is_alone` says that the bill makes no other change to that rule."""
        is_change, place = item.section == "changes", [item.section, item.name]
        if is_change and is_alone and self._as_an_entry(item):
            return
        path = (is_change and self._changed_in.get(item.name)) or self.folder / AMENDMENTS
        document = self.document(path)
        with _laid_out_safely(path):
            if document.get(place) is None:
                document.set(place, item.body)
            elif is_change:
                document.append(place, item.body)
            else:
                raise error("E705", f"{path.name} already has `{item.name}`", hint="give yours another title")

    def _as_an_entry(self, item: Item) -> bool:
        """Adds a dated figure to the rule itself, where that means exactly what the change does."""
        rule, change = self.pack.rules.get(item.name), item.body
        path = rule and rule.span.source.path
        if not (rule and path) or rule.pack != self.pack.name or rule.name in self._changed:
            return False
        body = rule.body
        if not isinstance(body, Dated) or body.lasts or body.keyed_on or self._keeps_amendments:
            return False
        # A change outlasts later entries, so only the last figure is alike.
        is_last = "from" in change and all(str(entry.start) < change["from"] for entry in body.entries)
        if not is_last or "value" not in change or "until" in change or not path.resolve().is_relative_to(self.folder):
            return False
        document = self.document(path)
        before = document.text
        with suppress(Uneditable):
            entry = {key: change[key] for key in ("from", "value", "enacted", "source")}
            document.append(["rules", rule.name, "values"], entry)
            return True
        document.text = before
        return False


@contextmanager
def _laid_out_safely(path: Path) -> Iterator[None]:
    try:
        yield
    except Uneditable:
        hint = "save the draft as a scenario instead"
        raise error("E705", f"{path.name} is laid out in a way that cannot be added to safely", hint=hint) from None


def edits_to_apply(pack: Pack, bill: Bill, enacted: date, saved_as: str | None) -> list[Edit]:
    """`saved_as` is the scenario that holds the same bill, which would then make its changes a second time."""
    dates = [pack.law_as_of, *(_law_as_of(path) for path in pack.scenario_files.values())]
    is_later = any(day and day < enacted for day in dates)
    editor = Editor(pack, keeps_amendments=is_later)
    counts = Counter(item.name for item in bill.items if item.section == "changes")
    for item in bill.items:
        if item.section == "changes":
            editor.add(Item(item.section, item.name, {**item.body, "enacted": str(enacted)}), counts[item.name] == 1)
        elif not is_saved_already(pack, item, saved_as):
            editor.add(item, is_alone=False)
    if is_later and counts and (pack.amended_to or date.min) < enacted:
        with _laid_out_safely(pack.folder / MANIFEST):
            editor.document(pack.folder / MANIFEST).set(["amended_to"], str(enacted))
    if saved_as:
        path = pack.scenario_files[saved_as]
        view = {key: stated for key in ("based_on", "law_as_of") if (stated := stated_in(path, key))}
        note = f"This bill was enacted on {long_date(enacted)}. Its changes are now part of the pack."
        editor.document(path).text = as_yaml({"title": f"{bill.title} (enacted)", "note": note, **view})
    return editor.edits()


def _law_as_of(scenario: Path) -> date | None:
    with suppress(ValueError):
        return parse_date(str(stated_in(scenario, "law_as_of")))
    return None


def is_saved_already(pack: Pack, item: Item, saved_as: str | None) -> bool:
    """Format 1 put a draft's invariants in the pack when it was saved as a scenario."""
    same = [each for each in pack.sections.get("invariants", ()) if each.name.text == item.name]
    named = [each.tree.values.get("scenario") for each in same if isinstance(each.tree, Pairs)]
    return item.section == "invariants" and any(isinstance(each, Text) and each.text == saved_as for each in named)


def edits_to_save(pack: Pack, bill: Bill, name: str) -> list[Edit]:
    """Saving again replaces the file that was saved before."""
    path = pack.scenario_files.get(name, pack.folder / SCENARIOS / f"{name}.yaml")
    edit = Edit(path.relative_to(pack.folder).as_posix(), content_of(path), bill.text.encode())
    return [edit] if edit.before != edit.after else []


@contextmanager
def trial_copy(folder: Path, edits: Sequence[Edit]) -> Iterator[Path]:
    """A copy of the pack with the edits made. Its files are not links: Windows cannot delete a link to an open file."""
    hidden = inside(folder, folder / HIDDEN)
    hidden.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="trial-", dir=hidden, ignore_cleanup_errors=True) as parent:
        trial = Path(parent, folder.name)
        skipped = shutil.ignore_patterns(".*", "~$*")
        shutil.copytree(folder, trial, symlinks=True, ignore=skipped, copy_function=shutil.copyfile)
        for edit in edits:
            if not edit.path.startswith(HIDDEN):
                (trial / edit.path).unlink(missing_ok=True)
                if edit.after is not None:
                    write_whole(inside(trial, trial / edit.path), edit.after)
        for path in [trial / MANIFEST, *trial.glob("scenarios/**/*.y*ml")]:
            _anchor_uses(path, folder)
        yield trial


def check_edits(folder: Path, edits: Sequence[Edit]) -> None:
    """Runs `check` on a copy of the pack with the edits made, so that the pack itself is never wrong."""
    with trial_copy(folder, edits) as trial:
        try:
            check_pack(load_pack(trial)).raise_errors()
        except RuleError as raised:
            for source in {mark.span.source for problem in raised.problems for mark in problem.marks}:
                source.name = source.name.rpartition(f"{trial.parent.name}/")[2]
            refusal = Problem("E706", "nothing was saved, because the pack would then fail its checks")
            raise RuleError(refusal, *raised.problems) from None


def _anchor_uses(path: Path, folder: Path) -> None:
    """The copy lies elsewhere, so packs used by a relative path need their whole one."""
    document = Document(path.read_bytes())
    with suppress(Uneditable):
        used = document.get(["uses"]) or []
        for position, item in enumerate(used if isinstance(used, list) else [used]):
            place: list[Step] = ["uses", position] if isinstance(used, list) else ["uses"]
            place, name = ([*place, "pack"], item.get("pack")) if isinstance(item, dict) else (place, item)
            if isinstance(name, str) and name not in shipped_packs():
                document.set(place, str(folder / name))
                path.unlink()
                path.write_bytes(document.content())


def changed_lines(edit: Edit) -> list[tuple[str, str]]:
    """Each line near an edit, after `added`, `removed`, `kept` or `gap`."""
    old, new = (Document(content or b"").text.splitlines() for content in (edit.before, edit.after))
    lines: list[tuple[str, str]] = []
    for group in SequenceMatcher(None, old, new, autojunk=False).get_grouped_opcodes(_CONTEXT):
        lines += [("gap", "…")] if lines else []
        for action, old_start, old_end, start, end in group:
            lines += [("kept" if action == "equal" else "removed", line) for line in old[old_start:old_end]]
            lines += [("added", line) for line in new[start:end] if action != "equal"]
    return lines
