"""Every speed and memory figure, as ratios within this one run. Needs a POSIX system, and a quiet one.

python benchmarks/speed.py [workloads] [actuarial] [compiling] [start] [studies] [edits] [growth] [workers]
"""

from __future__ import annotations

import json
import os
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

HERE = Path(__file__).resolve().parent
ROUNDS = 3
CHECKSUMS = {"w1": [35151668958, 75107495122, 18700805522], "w2": 0.973517681057}
PEERS = {"w1": ("openfisca", "openfisca_core"), "w2": ("modelx", "modelx")}
PAYSLIP = "--set earnings=1000 --set earnings_period=week --set category=A --set law_date=2024-01-31"
ONE_THREAD = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "PYTHONDONTWRITEBYTECODE": ""}
Command = list[str | Path]


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def ruletrace(arguments: str) -> Command:
    return [sys.executable, "-m", "ruletrace", *shlex.split(arguments)]


def cost(command: Command, is_first: bool = True) -> Cost:
    """A first run finds no values in the cache, and pays for leaving its own there."""
    if is_first:
        shutil.rmtree(Path(ONE_THREAD["RULETRACE_CACHE"], "values"), ignore_errors=True)
    start = time.perf_counter()
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True, env=ONE_THREAD
    ) as child:
        output = child.stdout.read() if child.stdout else ""
        _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"failed: {command}")
    per_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    return Cost(time.perf_counter() - start, usage.ru_maxrss / per_megabyte, output)


def interleaved(*commands: Command, rounds: int = ROUNDS) -> list[list[Cost]]:
    return [list(costs) for costs in zip(*([cost(each) for each in commands] for _ in range(rounds)), strict=True)]


def medians(*commands: Command, rounds: int = ROUNDS) -> list[Cost]:
    return [sorted(costs)[rounds // 2] for costs in interleaved(*commands, rounds=rounds)]


def workloads(scratch: Path) -> Iterator[str]:
    for name, expected in CHECKSUMS.items():
        commands: dict[str, Command] = {
            "plain NumPy": [sys.executable, HERE / "baselines" / f"{name}_numpy.py"],
            "ruletrace": [sys.executable, HERE / "workloads.py", name],
        }
        if compiler := shutil.which("cc"):
            source, flags = HERE / "baselines" / f"{name}_c.c", ("-O3", "-march=native", "-fno-trapping-math")
            subprocess.run([compiler, *flags, source, "-lm", "-o", scratch / name], check=True)
            commands["C"] = [scratch / name]
        if find_spec(PEERS[name][1]):
            commands[PEERS[name][0]] = [sys.executable, HERE / "baselines" / f"{name}_{PEERS[name][0]}.py"]
        seconds = {}
        for who, costs in zip(commands, interleaved(*commands.values(), rounds=5), strict=True):
            reports = [json.loads(each.output.splitlines()[-1]) for each in costs]
            seconds[who], found = statistics.median(each["cpu_seconds"] for each in reports), reports[0]["checksum"]
            right = abs(found - expected) < 1e-11 if isinstance(expected, float) else found == expected
            if who == "ruletrace" and not right:
                sys.exit(f"{name}: the checksum is {found}, not {expected}")
            yield f"{name} {who}: {seconds[who] / seconds['plain NumPy']:.2f} of plain NumPy" + (
                ", wrong checksum" if not right else ""
            )
        if "C" in seconds:
            yield f"{name} ruletrace: {seconds['ruletrace'] / seconds['C']:.1f} times C"


def reported(*arguments: str | Path, compiled: str = "on") -> Any:
    return json.loads(cost(["env", f"RULETRACE_COMPILE={compiled}", sys.executable, *arguments]).output)


def actuarial(scratch: Path) -> Iterator[str]:
    for name in sorted(folder.name for folder in (HERE / "actuarial").iterdir()):
        found, arrays = (reported(HERE / "actuarial.py", name, compiled=each) for each in ("on", "off"))
        later, fresh, first = (found[key] / found["numpy"] for key in ("later", "fresh", "first"))
        yield (
            f"{name}: {later:.2f} of plain NumPy's {found['numpy']:.3f} s; {fresh:.2f} with planning, "
            f"{first:.1f} with compiling too, and {arrays['later'] / arrays['numpy']:.1f} on the arrays alone"
        )
        if name == "term" and find_spec("lifelib"):
            peer = reported(HERE / "baselines" / "w4_lifelib.py")
            yield f"term in lifelib: {peer['cpu_seconds'] / found['numpy']:.0f} times plain NumPy"


def compiling(scratch: Path) -> Iterator[str]:
    for name in ("conditional_indexation", "tax_effects"):
        found, arrays = (reported(HERE / "in_process.py", name, compiled=each) for each in ("on", "off"))
        extra = found["first"] - found["later"]
        yield f"{name}: {found['later']:.2f} s, {extra:.2f} s more to compile, {arrays['later']:.2f} s on arrays"
    found = reported(HERE / "in_process.py", "payslip")
    yield f"one more payslip from a loaded model: {found['later'] * 1000:.1f} ms"


def start(scratch: Path) -> Iterator[str]:
    payslip = ruletrace(f"run uk_law --show employee_nic {PAYSLIP}")
    bare, ours = medians([sys.executable, "-c", "import numpy, yaml"], payslip, rounds=9)
    yield f"one payslip: {ours.seconds / bare.seconds:.1f} times importing NumPy and PyYAML"
    bare, ours = medians(
        [sys.executable, "-c", "import numpy, yaml"], ["env", "RULETRACE_CACHE=off", *payslip], rounds=9
    )
    yield f"one payslip, with no cache: {ours.seconds / bare.seconds:.1f} times"


def studies(scratch: Path) -> Iterator[str]:
    names = ("nif", "conditional_indexation", "tax_effects", "accrual_cost")
    jobs = [*(f"run {name}" for name in names), "run conditional_indexation --scenario surplus_distribution"]
    jobs += [
        "explain nif fund_balance --at year=2028-29",
        "explain conditional_indexation path_benefit_level --at path=4117",
        *(f"report {name} --out '{scratch}'" for name in names),
    ]
    for job in jobs:
        (found,) = medians(ruletrace(job), rounds=1 if job.startswith("report") else ROUNDS)
        yield f"{job.split(' --out')[0]}: {found.seconds:.1f} s, {found.megabytes:.0f} MB"


def edits(scratch: Path) -> Iterator[str]:
    run = "run conditional_indexation"
    for change in ("amber_rate=18%", "first_valuation=3", "contribution_rate=22%"):
        ratios = []
        for _ in range(ROUNDS):
            first, again = cost(ruletrace(run)), cost(ruletrace(f"{run} --set {change}"), is_first=False)
            fresh = cost(ruletrace(f"{run} --set {change}"))
            if again.output != fresh.output:
                sys.exit(f"with {change}, a run that reused values gave different results")
            ratios.append(again.seconds / first.seconds)
        yield f"{run}, then with {change}: {statistics.median(ratios):.2f} of the first run's time"
    report = ruletrace(f"report conditional_indexation --out '{scratch}'")
    first, again = cost(report), cost(report, is_first=False)
    yield f"its report, made again: {again.seconds / first.seconds:.2f} of the first's time"


def grown(folder: Path, rules: int = 20, years: int = 20, paths: int = 10, records: int = 0) -> Command:
    """A chain of rules inside one recurrence."""
    folder.mkdir()
    lines = ["format: 1", "dimensions:", f"  year: {{kind: calendar_year, from: 2001, to: {2000 + years}}}"]
    lines += [f"  path: {{kind: paths, count: {paths}}}", "rules:", "  shock: {random: normal, by: [year, path]}"]
    lines += ["  pay: {input: {default: 1}}", f"  r0: {{formula: 'previous(r{rules}, pay) + shock'}}"]
    lines += [f"  r{n}: {{formula: 'max(r{n - 1} * 0.99, {n})'}}" for n in range(1, rules + 1)]
    lines.append(f"  total: {{formula: 'mean(last(r{rules}), over = (path, record))'}}")
    (folder / "pack.yaml").write_text("\n".join(lines))
    (folder / "r.csv").write_text("pay\n" + "".join(f"{n % 1000}.25\n" for n in range(records)))
    return ruletrace(f"run '{folder}' --show total" + (f" --records '{folder / 'r.csv'}'" if records else ""))


def growth(scratch: Path) -> Iterator[str]:
    """Less the time of the smallest such pack, since starting up would flatter the ratio."""
    for what, least, size, rest in (
        ("rules", 1, 1000, {}),
        ("years", 2, 700, {"rules": 500}),
        ("paths", 1, 300_000, {"rules": 200}),
        ("records", 1, 300_000, {"paths": 1}),
    ):
        packs = (grown(scratch / f"{what}{n}", **{**rest, what: n}) for n in (least, size, size * 10))
        start, small, large = medians(*(["env", "RULETRACE_CACHE=off", *pack] for pack in packs), rounds=5)
        ratio = (large.seconds - start.seconds) / (small.seconds - start.seconds)
        yield f"{what}, from {size:,} to ten times that: {ratio:.1f} times the time, after start-up"


def workers(scratch: Path) -> Iterator[str]:
    many = "run conditional_indexation --paths 50000"
    alone, shared = medians(ruletrace(many), ruletrace(f"{many} --workers 2"))
    yield f"50,000 paths of conditional_indexation: {alone.seconds:.1f} s, {alone.megabytes:.0f} MB"
    if alone.output != shared.output:
        sys.exit("two workers gave different results")
    yield f"two workers: {alone.seconds / shared.seconds:.2f} times as quick"
    sweep = "sweep conditional_indexation --vary contribution_rate=15%,20%,25% --vary pre_retirement_margin=0,1%,2%,3%"
    alone, shared = medians(ruletrace(sweep), ruletrace(f"{sweep} --workers 2"))
    yield f"two workers, on a sweep of twelve points: {alone.seconds / shared.seconds:.2f} times as quick"


if __name__ == "__main__":
    PARTS = {part.__name__: part for part in (workloads, actuarial, compiling, start, studies, edits, growth, workers)}
    with tempfile.TemporaryDirectory() as temporary:
        ONE_THREAD["RULETRACE_CACHE"] = str(Path(temporary, "cache"))
        for chosen in sys.argv[1:] or PARTS:
            for line in PARTS[chosen](Path(temporary)):
                print(line, flush=True)
