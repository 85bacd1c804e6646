"""What a short command leaves undone, so that it starts and ends quickly."""

import gc
import os
import subprocess
import sys

import pytest

from ruletrace.graph.support.gc_pause import seldom_collected, until_the_command_ends

RUN_AND_LIST_MODULES = """
import sys
from ruletrace.cli import main
main(["run", sys.argv[1]], standalone_mode=False)
print(*sys.modules)
"""


def test_a_cached_run_with_no_fault_imports_neither_pyyaml_nor_the_exact_back_end(pack, tmp_path_factory):
    folder = pack("rules: {x: {formula: 1 + 2}}")
    environment = {**os.environ, "RULETRACE_CACHE": str(tmp_path_factory.mktemp("cache"))}

    def imported():
        command = [sys.executable, "-c", RUN_AND_LIST_MODULES, str(folder)]
        return set(subprocess.check_output(command, env=environment, text=True).split())

    assert "yaml" in imported()
    assert not imported() & {"yaml", "networkx", "ruletrace.evaluator.exact.evaluator"}


@pytest.mark.parametrize("pause", [until_the_command_ends, seldom_collected])
def test_the_collector_is_left_as_it_was_even_after_an_error(pause):
    def state():
        return gc.isenabled(), gc.get_threshold(), gc.get_freeze_count()

    before = state()
    with pytest.raises(KeyError), pause():
        during = state()
        raise KeyError
    assert during != before == state()
