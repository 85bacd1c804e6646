"""The edits that save a draft as a scenario, or make it part of the pack."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from ruletrace.evaluator.verification.checking import check_pack
from ruletrace.graph.packs.packs import MANIFEST, load_pack, shipped_packs
from ruletrace.graph.support.diagnostics import Problem, RuleError, error
from ruletrace.graph.syntax.definitions import BASELINE, Dated, Formula, InlineTable, Pack, Rule
from ruletrace.graph.syntax.parser import parse_formula
from ruletrace.graph.syntax.tree import mentions
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.currencies import sign_in
from ruletrace.workbench.drafts import Clause, Draft
from ruletrace.workbench.editing.history import HIDDEN, Edit, content_of, inside, write_whole
from ruletrace.workbench.editing.yaml_edits import Document, Step, Uneditable, as_yaml
from ruletrace.workbench.overlays import sections_of

AMENDMENTS = "amendments.yaml"
_CONTEXT = 2


def scenario_text(draft: Draft) -> str:
    """A scenario cannot hold invariants, so they are left out."""
    clauses = [_under(clause, "") for clause in draft.clauses if clause.section != "invariants"]
    opening = {"title": draft.title, "based_on": draft.scenario, "law_as_of": draft.law_as_of}
    return as_yaml({key: value for key, value in opening.items() if value} | sections_of(clauses))


def _under(clause: Clause, scenario: str) -> Clause:
    body = {key: value for key, value in {**clause.body, "scenario": scenario}.items() if key != "scenario" or value}
    return Clause(clause.section, clause.name, body)


class Editor:
    """Gathers edits to a pack's files. Nothing is written."""

    def __init__(self, pack: Pack) -> None:
        self.pack, self.folder = pack, pack.folder.resolve()
        self._files: dict[Path, tuple[bytes | None, Document]] = {}
        # The file in which the pack changes each rule. It may do so in only one.
        self._changed_in = {
            change.name: change.span.source.path for change in pack.changes if change.origin == f"pack {pack.name}"
        }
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

    def add(self, clause: Clause) -> None:
        if clause.section == "changes" and self._in_place(clause):
            return
        is_change, place = clause.section == "changes", [clause.section, clause.name]
        path = (is_change and self._changed_in.get(clause.name)) or self.folder / AMENDMENTS
        document = self.document(path)
        try:
            if document.get(place) is None:
                document.set(place, clause.body)
            elif is_change:
                document.append(place, clause.body)
            else:
                raise error("E705", f"{path.name} already has `{clause.name}`", hint="give yours another title")
        except Uneditable:
            hint = "save the draft as a scenario instead"
            raise error("E705", f"{path.name} is laid out in a way that cannot be added to safely", hint=hint) from None
        self._changed |= {clause.name} if is_change else set()

    def _in_place(self, clause: Clause) -> bool:
        """Rewrites the rule itself, where that means exactly what the change does."""
        rule = self.pack.rules.get(clause.name)
        path = rule and rule.span.source.path
        if not (rule and path) or rule.pack != self.pack.name or rule.name in self._changed:
            return False
        if not path.resolve().is_relative_to(self.folder):
            return False
        document = self.document(path)
        before = document.text
        with suppress(Uneditable):
            if _rewrite(document, rule, clause.body, self.pack):
                return True
        document.text = before
        return False


def _rewrite(document: Document, rule: Rule, change: dict[str, Any], pack: Pack) -> bool:
    place: list[Step] = ["rules", rule.name]
    written, body = document.get(place), rule.body
    if not isinstance(written, dict) or "until" in change or "act" in change:
        return False
    if "from" in change:
        # A change outlasts later entries and projections, and `law_as_of` never cuts it. An entry is otherwise alike.
        is_last = isinstance(body, Dated) and all(entry["from"] < change["from"] for entry in written["values"])
        if not is_last or "value" not in change or pack.law_as_of or {"lasts", "keyed_on"} & written.keys():
            return False
        document.append([*place, "values"], {key: change[key] for key in ("from", "value", "source")})
        return True
    if "exceptions" in change:
        # Two exceptions that both apply are a fault, whereas a change prevails.
        (exception,) = change["exceptions"]
        if (
            not isinstance(body, Formula)
            or "exceptions" in written
            or _reads_old(exception["when"], exception["formula"])
        ):
            return False
        document.append([*place, "exceptions"], exception)
        return True
    if "table" in change:
        if not isinstance(body, InlineTable):
            return False
        for labels, text in _cells(change["table"]):
            if (document.get([*place, "table", *labels]) or "") != text:
                document.set([*place, "table", *labels], text)
    else:
        key = "value" if "value" in change else "formula"
        if key not in written or "exceptions" in written or change[key] == "ceased":
            return False
        # Without a declared unit, the rule would take its unit from the new text.
        if key == "formula" and (_reads_old(change[key]) or "unit" not in written):
            return False
        if key == "value" and "unit" not in written and sign_in(written[key]):
            return False
        document.set([*place, key], change[key])
    cite: list[Step] = [*place, "source", *(["cite"] if isinstance(written.get("source"), dict) else [])]
    old = document.get(cite)
    document.set(cite, f"{old}, as amended by {change['source']}" if old else change["source"])
    if written.get("basis", change["basis"]) != change["basis"]:
        document.set([*place, "basis"], change["basis"])
    return True


def _reads_old(*formulas: str) -> bool:
    return any(mentions(parse_formula(Text.given(text, "the draft")), BASELINE) for text in formulas)


def _cells(table: Any, labels: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(table, str):
        yield labels, table
    else:
        for label, inner in table.items():
            yield from _cells(inner, (*labels, label))


def edits_to_apply(pack: Pack, draft: Draft) -> list[Edit]:
    editor = Editor(pack)
    for clause in draft.clauses:
        editor.add(clause)
    return editor.edits()


def edits_for_scenario(pack: Pack, draft: Draft, name: str) -> list[Edit]:
    editor = Editor(pack)
    for clause in draft.clauses:
        if clause.section == "invariants":
            editor.add(_under(clause, name))
    return [Edit(f"scenarios/{name}.yaml", None, scenario_text(draft).encode()), *editor.edits()]


def check_edits(folder: Path, edits: Sequence[Edit]) -> None:
    """Runs `check` on a copy of the pack with the edits made, so that the pack itself is never wrong."""
    hidden = inside(folder, folder / HIDDEN)
    hidden.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="trial-", dir=hidden) as parent:
        trial = Path(parent, folder.name)
        shutil.copytree(folder, trial, symlinks=True, ignore=shutil.ignore_patterns(".*"), copy_function=_link)
        for edit in edits:
            if not edit.path.startswith(HIDDEN):
                (trial / edit.path).unlink(missing_ok=True)
                if edit.after is not None:
                    write_whole(inside(trial, trial / edit.path), edit.after)
        for path in [trial / MANIFEST, *trial.glob("scenarios/**/*.y*ml")]:
            _anchor_uses(path, folder)
        try:
            check_pack(load_pack(trial)).raise_errors()
        except RuleError as raised:
            for source in {mark.span.source for problem in raised.problems for mark in problem.marks}:
                source.name = source.name.rpartition(f"{Path(parent).name}/")[2]
            refusal = Problem("E706", "nothing was saved, because the pack would then fail its checks")
            raise RuleError(refusal, *raised.problems) from None


def _link(source: str, target: str) -> None:
    """Tables can be large. Edited files are replaced, never written into, so they can be shared."""
    if Path(source).suffix.lower() not in (".yaml", ".yml"):
        with suppress(OSError):
            return os.link(source, target)
    shutil.copyfile(source, target)
    return None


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
        lines += [("gap", "…")] * bool(lines)
        for action, old_start, old_end, start, end in group:
            lines += [("kept" if action == "equal" else "removed", line) for line in old[old_start:old_end]]
            lines += [("added", line) for line in new[start:end] if action != "equal"]
    return lines
