"""Shows the progress of a long run on standard error."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from ruletrace.graph.support import progress

_BAR_WIDTH = 30
_LABEL_WIDTH = 36


@contextmanager
def progress_bar() -> Iterator[None]:
    """A terminal gets one line, which is wiped as each stage ends. A log gets a line as each stage ends."""
    is_terminal = sys.stderr.isatty()
    drawn = ""

    def draw(stage: str, share_done: float) -> None:
        nonlocal drawn
        label = stage if len(stage) <= _LABEL_WIDTH else f"{stage[:8]}...{stage[11 - _LABEL_WIDTH :]}"
        bar = "#" * int(share_done * _BAR_WIDTH)
        line = f"{label:<{_LABEL_WIDTH}} [{bar:-<{_BAR_WIDTH}}] {share_done:4.0%}"
        if is_terminal and share_done == 1:
            wipe()
        elif is_terminal and line != drawn:
            print(f"\r{line}", end="", file=sys.stderr, flush=True)
            drawn = line
        elif share_done == 1:
            print(line, file=sys.stderr, flush=True)

    def wipe() -> None:
        nonlocal drawn
        if drawn:
            print(f"\r{' ' * len(drawn)}\r", end="", file=sys.stderr, flush=True)
        drawn = ""

    try:
        with progress.watching(draw):
            yield
    finally:
        wipe()
