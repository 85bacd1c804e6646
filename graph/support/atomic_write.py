"""Replaces files all together or not at all. An earlier file stays whole until every new one is complete."""

from __future__ import annotations

import errno
import os
import stat
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def drafts_of(targets: Sequence[Path]) -> Iterator[list[Path]]:
    """A hidden path to write for each target. On leaving they take the targets' places, in order. Raises OSError."""
    for target in targets:
        _check_replaceable(target)
    # Not tempfile's: on Windows, files made by that stay closed to colleagues after they are moved.
    hidden = f".ruletrace-{os.urandom(4).hex()}"
    drafts = [target.with_name(f"{hidden}-{place}{target.suffix}") for place, target in enumerate(targets)]
    try:
        for draft, target in zip(drafts, targets, strict=True):
            draft.touch(exist_ok=False)
            if target.exists():
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
        yield drafts
        for draft in drafts:
            with draft.open("r+b") as file:
                os.fsync(file.fileno())
        for draft, target in zip(drafts, targets, strict=True):
            draft.replace(target)
    finally:
        for draft in drafts:
            draft.unlink(missing_ok=True)


def _check_replaceable(target: Path) -> None:
    if not target.exists():
        return
    if not target.is_file():
        raise PermissionError(errno.EACCES, f"{target.name} there cannot be replaced")
    if not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, f"the file {target.name} is read-only")
    # Windows will not replace a file that a viewer has open, and must say so before any is replaced.
    target.open("r+b").close()
