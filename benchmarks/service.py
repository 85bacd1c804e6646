"""Times the web service beside OpenFisca's web API, on one payslip and on 10,000, over loopback.

    python benchmarks/service.py PYTHON

PYTHON is an interpreter that has openfisca-core[web-api]. Both serve W1's law, and their pence are compared.
"""

import json
import socket
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
RULES = ("employee", "employer", "nhs")
PERIOD = "2024"
REPEATS = {1: 100, 10_000: 7}


@contextmanager
def serving(*command: str) -> Iterator[int]:
    """`{port}` in the command stands for a free port."""
    with socket.create_server(("127.0.0.1", 0)) as unused:
        port = unused.getsockname()[1]
    process = subprocess.Popen([word.format(port=port) for word in command], stdout=subprocess.DEVNULL)
    try:
        while process.poll() is None:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        yield port
    finally:
        process.terminate()
        process.wait()


def post(port: int, route: str, body: bytes) -> tuple[float, Any]:
    started, connection = time.perf_counter(), HTTPConnection("127.0.0.1", port, timeout=300)
    connection.request("POST", route, body, {"content-type": "application/json"})
    answer = connection.getresponse().read()
    connection.close()
    return time.perf_counter() - started, json.loads(answer)


def compare(ours: int, theirs: int, count: int) -> None:
    pay = [(50_000 + row * 2654435761) % 2**32 % 200_000 / 100 for row in range(count)]
    asked = {rule: {PERIOD: None} for rule in RULES}
    people = {f"p{row}": {"pay": {PERIOD: each}, **asked} for row, each in enumerate(pay)}
    our_body, their_body = json.dumps({"records": {"earnings": pay}}).encode(), json.dumps({"persons": people}).encode()
    # In turn, so that a busy moment slows both. The first of each is left out, as it warms the server.
    pairs = [(post(ours, "/run", our_body), post(theirs, "/calculate", their_body)) for _ in range(REPEATS[count] + 1)]
    (_, our_answer), (_, their_answer) = pairs[0]
    differing = sum(
        round(100 * cell["value"]) != round(100 * their_answer["persons"][f"p{row}"][rule][PERIOD])
        for rule in RULES
        for row, cell in enumerate(our_answer["results"][rule]["cells"])
    )
    our_time, their_time = (statistics.median(pair[side][0] for pair in pairs[1:]) for side in (0, 1))
    print(
        f"{count:>6,} payslips: {our_time * 1000:.1f} ms, OpenFisca {their_time * 1000:.1f} ms, "
        f"ratio {our_time / their_time:.2f}; {differing} of {count * len(RULES):,} amounts differ"
    )


def main(python: str) -> None:
    api = (sys.executable, "-m", "ruletrace", "api", str(HERE / "payroll"), "--port", "{port}", "--workers", "2")
    with serving(*api) as ours, serving(python, str(HERE / "baselines/w1_openfisca_api.py"), "{port}", "2") as theirs:
        for count in REPEATS:
            compare(ours, theirs, count)


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
