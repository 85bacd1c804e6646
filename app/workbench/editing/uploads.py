"""An uploaded file, held in a temporary folder while it is read."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_LONGEST_NAME = 80


@contextmanager
def on_disk(upload: tuple[str, bytes], fallback: str, parent: Path | None = None) -> Iterator[Path]:
    """Under its own name, made safe, or else the `fallback`."""
    name = re.sub(r"[^\w. -]", "_", re.split(r"[/\\]", upload[0])[-1]).lstrip(". ")[-_LONGEST_NAME:]
    with tempfile.TemporaryDirectory(dir=parent, ignore_cleanup_errors=True) as folder:
        path = Path(folder, name or fallback)
        path.write_bytes(upload[1])
        yield path


def without_folder(message: str, path: Path) -> str:
    """A message about the file, which names it as the user knows it."""
    return re.sub(rf"\S*{re.escape(path.parent.name)}[/\\]", "", message)
