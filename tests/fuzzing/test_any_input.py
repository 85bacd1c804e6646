"""Whatever a file holds, the answer is a result or a located error. `search.py` looks for longer."""

import random
import runpy
from pathlib import Path

import pytest

SEARCH = runpy.run_path(str(Path(__file__).with_name("search.py")))
MAKERS = SEARCH["makers"]()


@pytest.mark.parametrize("name", MAKERS)
def test_damaged_files_never_give_a_traceback(name):
    statuses = set()
    fewest = 15 if name == "reshaped_pack" else 50
    for seed in range(10 * fewest):
        # Most damage is refused, so it may take more tries to see a damaged pack run.
        if seed >= fewest and {0, 1} <= statuses:
            break
        files, arguments = MAKERS[name](random.Random(seed))
        try:
            statuses.add(SEARCH["attempt"](files, arguments))
        except Exception as raised:
            raised.add_note(f"{arguments}\n{files}")
            raise
    assert {0, 1} <= statuses <= {0, 1, 2}
