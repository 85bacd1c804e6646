"""Paths through links. `link/..` is the folder above the link's target, so `..` can never be dropped as text."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path


def collapsed(path: Path | str) -> Path:
    """The same place, written without `folder/..`. Links are followed only where that would otherwise go astray."""
    as_text, real = os.path.normpath(path), os.path.realpath(path)
    if os.pardir not in Path(path).parts or os.path.realpath(as_text) == real:
        return Path(as_text)
    found = Path(os.path.realpath(Path(path).parent), Path(path).name) if Path(path).name != os.pardir else Path(real)
    return found if Path(path).is_absolute() else Path(os.path.relpath(found))


def steps_along(path: Path | str) -> Iterator[tuple[Path, Path]]:
    """Each file or folder that a path passes through, and where that really is. The two differ for a link."""
    # Windows itself drops `..` as text, before it follows any link.
    whole = Path(os.path.normpath(Path(path).absolute())) if os.name == "nt" else Path(path).absolute()
    here = Path(whole.anchor)
    for part in whole.parts[1:]:
        step = here.parent if part == os.pardir else here / part
        here = Path(os.path.realpath(step)) if os.name != "nt" and os.path.islink(step) else step  # noqa: PTH114
        yield step, here
