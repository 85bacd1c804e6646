"""A pack as it stood at a git revision, copied out together with the packs that it used then."""

from __future__ import annotations

import os
import subprocess
from pathlib import Path

from ruletrace.graph.packs.packs import MANIFEST, shipped_folder, shipped_packs, uses_in
from ruletrace.graph.support.diagnostics import CallError, Problems, RuleError, error
from ruletrace.graph.syntax.yaml_tree import read_source, read_tree


class Revision:
    def __init__(self, name: str, folder: Path, copy: Path) -> None:
        """`folder` need not exist today. `copy` is an empty folder that stands for the top of its repository."""
        self.name, self.copy, self.folder = name, copy, folder.resolve()
        self.top = next(each for each in (self.folder, *self.folder.parents) if each.is_dir())
        top = self._git("rev-parse", "--show-toplevel")
        if top is None:
            raise CallError(f"`{name}` is not a pack, and {folder} is not in a git repository that could hold it")
        self.top = Path(os.fsdecode(top.rstrip(b"\n"))).resolve()
        commit = self._git("rev-parse", "--verify", "--quiet", "--end-of-options", f"{name}^{{commit}}")
        if commit is None:
            raise CallError(f"`{name}` is neither a pack nor a git revision")
        self.commit = commit.decode().strip()
        self._copied: set[Path] = set()

    def pack(self) -> Path:
        if not self._copy(self.folder):
            where = self.folder.relative_to(self.top).as_posix()
            raise CallError(f"there is no {MANIFEST} in `{where}` at {self.name}; name the pack's folder as REV:FOLDER")
        return self._twin(self.folder)

    def _git(self, *arguments: str, given: bytes = b"") -> bytes | None:
        try:
            command = ["git", "--literal-pathspecs", *arguments]
            done = subprocess.run(command, cwd=self.top, input=given, capture_output=True, check=False)
        except FileNotFoundError:
            raise CallError(f"`{self.name}` is not a pack, and git is not installed to look for a revision") from None
        return None if done.returncode else done.stdout

    def _twin(self, path: Path) -> Path:
        return self.copy / path.relative_to(self.top)

    def _copy(self, folder: Path) -> bool:
        """Whether the revision has a pack there."""
        if folder not in self._copied:
            self._copied.add(folder)
            listed = self._git(
                "ls-tree", "-r", "-z", "--name-only", self.commit, "--", str(folder.relative_to(self.top))
            )
            names = [name for name in (listed or b"").split(b"\0") if name and b"\n" not in name]
            if os.fsencode((folder / MANIFEST).relative_to(self.top).as_posix()) in names:
                self._write(names)
                twin = self._twin(folder)
                for file in (twin / MANIFEST, *sorted((twin / "scenarios").rglob("*.y*ml"))):
                    self._follow_uses(file, folder)
        return (self._twin(folder) / MANIFEST).is_file()

    def _write(self, names: list[bytes]) -> None:
        asked = b"".join(b"%s:%s\n" % (self.commit.encode(), name) for name in names)
        stream, start = self._git("cat-file", "--batch", "--follow-symlinks", given=asked) or b"", 0
        for name in names:
            end = stream.find(b"\n", start)
            heading = stream[start:end].split()
            target = Path(os.path.normpath(self.copy / os.fsdecode(name)))
            if len(heading) != 3 or heading[1] != b"blob" or not target.is_relative_to(self.copy):
                hint = (
                    "it is a submodule, or a link to a folder or out of the repository; check the revision out instead"
                )
                raise error("E501", f"{os.fsdecode(name)} cannot be read at {self.name}", hint=hint)
            start = end + int(heading[2]) + 2
            if not target.exists():
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(stream[end + 1 : start - 1])

    def _follow_uses(self, file: Path, folder: Path) -> None:
        """Points each use at the revision's copy, if the repository holds it. Otherwise today's would hide a change."""
        try:
            source = read_source(file, file.name)
            uses = [used for used, _ in uses_in(read_tree(source, Problems()))]
        except RuleError:
            return
        text, shipped = source.text, shipped_packs()
        for used in reversed(uses):
            home = shipped_folder() / used.text if used.text in shipped else (folder / used.text).resolve()
            is_copied = home.is_relative_to(self.top) and self._copy(home)
            if is_copied == (used.text in shipped):
                path = f"./{os.path.relpath(self._twin(home), self._twin(folder))}" if is_copied else str(home)
                start = text.index(used.text, used.span.start) if used.text in text[used.span.start :] else None
                if start is not None:
                    text = text[:start] + path.replace(os.sep, "/") + text[start + len(used.text) :]
        if text != source.text:
            file.write_bytes(text.encode())
