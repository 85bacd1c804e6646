"""A pack that asks for too much is refused by name, in a process that has little time and memory."""

import os
import subprocess
import sys

import pytest

from ruletrace.graph.limits import LIMITS

resource = pytest.importorskip("resource", reason="processes can be capped only on POSIX systems")


def ranges(**lengths):
    return "dimensions:\n" + "".join(f"  {name}: {{from: 1, to: {length}}}\n" for name, length in lengths.items())


def rules(**formulas):
    return "rules:\n" + "".join(f"  {name}:\n    formula: {formula}\n" for name, formula in formulas.items())


DOUBLING = {f"r{n}": f"r{n - 1}(v = v + 1) + r{n - 1}(v = v * 2)" for n in range(1, 41)}
GREEDY = {
    "file_bytes": "#" * 11_000_000,
    "nesting": "note: " + "[" * 100_000,
    "aliases": "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60)),
    "formula_length": rules(x="(" * 500_000),
    "versions": rules(x="r40", v=1, r0="v", **DOUBLING),
    "nodes": rules(x="+".join(f"y(v={n})" for n in range(999)), v=1, y="+".join("v" * 20_000)),
    "days": rules(x='average_over_days(day_of(law_date), "0100-01-01", "9000-01-01")'),
    "cells": ranges(a=100_000, b=100_000) + rules(x="sum(a * b, over = (a, b))"),
    "work": ranges(a=100_000, b=10_000_000)
    + "  path: {kind: paths, count: 2}\n"
    + rules(y="previous(y, 0, along = a) + sum(b * previous(y, 0, along = a), over = b)", x="y"),
    "steps": ranges(a=30_000_000) + rules(x="previous(x, 0, along = a) + 1"),
}


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (2 * 2**30, 2 * 2**30))
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


@pytest.mark.parametrize("name", GREEDY)
def test_a_greedy_pack_is_refused(name, pack):
    command = [sys.executable, "-m", "ruletrace", "run", pack(GREEDY[name]), "--show", "x"]
    one_thread = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=capped, env=one_thread)
    assert done.returncode == 1
    for fragment in ("E052", "p/pack.yaml", f"RULETRACE_LIMITS to {name}="):
        assert fragment in done.stderr


def test_tables_are_counted_together_before_any_is_held(pack, cli):
    tables = "".join(f"  t{n}: {{table: {{1: 1}}, by: a}}\n" for n in range(30))
    assert "RULETRACE_LIMITS to cells=" in cli("check", pack(ranges(a=10_000_000) + "rules:\n" + tables)).stderr


NAMES = {f"d{n}": 1 for n in range(70)}
ABSURD = {
    "more than 30 dimensions": ranges(**NAMES) + f"rules:\n  x: {{table: {{}}, by: [{', '.join(NAMES)}]}}",
    "beyond 10^30": "rules:\n  x: {value: 1, unit: GBP trillion^9 trillion^9 trillion^9}",
    "no unit can be this power": rules(x="(" * 20 + "£1" + " ^ 1e300)" * 20),
    "stopped after 500 errors": rules(x=" + ".join(f"£1 + (n{n} = 1)" for n in range(600))),
}


@pytest.mark.parametrize("said", ABSURD)
def test_what_no_setting_allows(said, pack, cli):
    assert said in cli("run", pack(ABSURD[said])).stderr


def test_the_user_can_move_a_limit(pack, cli, monkeypatch):
    name = pack("rules:\n  t: {input: {}}\n  x: {solve: t ^ 3 = 2, vary: t, between: [0, 9]}")
    assert cli("run", name, "--show", "x").exit_code == 0
    monkeypatch.setenv("RULETRACE_LIMITS", "cells=1e9, solver_steps=2")
    assert "limit of 2 trials" in cli("run", name, "--show", "x").stderr
    monkeypatch.setenv("RULETRACE_LIMITS", "cels=1")
    assert cli("run", name).exit_code == 2


@pytest.mark.parametrize("link", ["p/more.yaml", "p/scenarios/s.yaml"])
def test_a_link_out_of_the_pack_is_not_read(link, pack, cli, tmp_path):
    pack(rules(x=1), **{"private.yaml": "secret: 42", "p/scenarios/t.yaml": "based_on: ../../private.yaml"})
    assert "secret" not in cli("run", "p", "--scenario", "t").stderr
    (tmp_path / link).symlink_to(tmp_path / "private.yaml")
    done = cli("check", "p")
    assert "outside its pack" in done.stderr
    assert "secret" not in done.stderr


def test_the_manual_states_every_limit(root):
    page = (root / "docs" / "reference" / "limits.md").read_text("utf-8")
    assert [name for name, (most, what) in LIMITS.items() if f"| `{name}` | {most:,} | {what} |" not in page] == []
