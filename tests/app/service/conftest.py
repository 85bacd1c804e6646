import os
import subprocess
import sys
import textwrap
from contextlib import contextmanager

import httpx
import pytest

PACK = """
    format: 1
    title: Ardenia
    dimensions:
      year: {kind: tax_year, from: 2030-31, to: 2031-32}
      path: {kind: paths, count: 10}
      step: {from: 1, to: 2000}
    outputs: [duty]
    instruments:
      Hearth Act 2030: {number: 2030 c. 1}
    rules:
      hearths: {title: Hearths, input: {min: 0, max: 100}}
      house: {input: {type: label, one_of: [cottage, manor], default: cottage}}
      rate:
        unit: GBP
        source: {cite: "Hearth Act 2030, s. 1", url: "https://example.org/1"}
        values: [{from: 2030-04-06, value: 2, enacted: 2030-01-01}, {from: 2031-04-06, value: 3, enacted: 2031-01-01}]
      duty: {title: Hearth duty, formula: 'rate * hearths * (if house = "manor" then 2 else 1)'}
      each: {formula: £1 / hearths, source: "Hearth Act 2030, s. 2(1) (per a leaflet)"}
      chimneys: {input: {default: none}}
      sweeping: {formula: "if supplied(chimneys) then chimneys else hearths"}
      shock: {random: normal, by: [path]}
      guess: {input: {}}
      dear: {formula: "normal_inverse(normal_cdf(normal_inverse(normal_cdf(sqrt(step * guess) / 1000 * shock))))"}
      slow: {solve: "sum(exp(dear) * step ^ guess, over = step) = 5000", vary: guess, between: [0, 1], otherwise: 0}
      mean_slow: {formula: "mean(slow, over = path)"}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    found = tmp_path_factory.mktemp("service") / "ardenia"
    (found / "scenarios").mkdir(parents=True)
    (found / "pack.yaml").write_text(textwrap.dedent(PACK), "utf-8")
    (found / "scenarios" / "dearer.yaml").write_text("changes:\n  rate: {value: 5}")
    (found.parent / "outside.yaml").write_text("changes:\n  rate: {value: 7}")
    (found.parent / "staff.csv").write_text("hearths\n1\n")
    return found


@pytest.fixture(scope="module")
def serving(folder):
    """Runs `ruletrace api` on loopback, and gives a client for it."""

    @contextmanager
    def start(*options):
        command = [sys.executable, "-m", "ruletrace", "api", folder.name, *options]
        environment = {**os.environ, "RULETRACE_CACHE": str(folder.parent / "cache")}
        process = subprocess.Popen(command, cwd=folder.parent, env=environment, stdout=subprocess.PIPE, text=True)
        try:
            address = process.stdout.readline().split()[-1]
            with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
                yield client
        finally:
            process.terminate()
            process.communicate(timeout=60)

    return start


@pytest.fixture(scope="module")
def client(serving):
    with serving("--workers", "2") as found:
        yield found
