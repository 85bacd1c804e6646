"""Times, in processor seconds, what a whole process would hide. Prints a line of JSON.

python benchmarks/in_process.py payslip|PACK
"""

from __future__ import annotations

import json
import os
import statistics
import sys
import time
import warnings
from functools import partial
from typing import Any

import ruletrace


def timed(run: Any) -> float:
    start = time.process_time()
    run()
    return time.process_time() - start


def payslips() -> list[float]:
    model, given = ruletrace.load("uk_law"), {"earnings_period": "week", "category": "A", "law_date": "2024-01-31"}
    return [timed(partial(model.run, "employee_nic", set={**given, "earnings": 1000 + n})) for n in range(20)]


def runs(pack: str) -> list[float]:
    """Each is of a model just loaded, so only compiled code is carried over from the first."""
    import scipy.special  # noqa: F401 - so that the first run's extra time is that of compiling

    return [timed(ruletrace.load(pack).run) for _ in range(4)]


if __name__ == "__main__":
    os.environ["RULETRACE_CACHE"] = "off"
    warnings.simplefilter("ignore")
    times = payslips() if sys.argv[1] == "payslip" else runs(sys.argv[1])
    print(json.dumps({"first": times[0], "later": statistics.median(times[1:])}))
