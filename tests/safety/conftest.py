import os
import subprocess
import sys

import pytest


@pytest.fixture(scope="session")
def capped():
    """Runs the command line in a process that has little time and memory, and files no longer than `file_size`."""
    resource = pytest.importorskip("resource", reason="processes can be capped only on POSIX systems")

    def run(*arguments, file_size=2**30, **options):
        def cap():
            resource.setrlimit(resource.RLIMIT_AS, (2 * 2**30, 2 * 2**30))
            resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
            resource.setrlimit(resource.RLIMIT_FSIZE, (file_size, file_size))

        command = [sys.executable, "-m", "ruletrace", *map(str, arguments)]
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "PYTHONDONTWRITEBYTECODE": "1"}
        return subprocess.run(command, text=True, preexec_fn=cap, env=environment, timeout=300, **streams)

    return run
