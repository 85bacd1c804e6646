"""A pack can keep each run within its limits, and still ask a tool for too many runs or too long an answer."""

import json

import pytest


def rules(formulas, **more):
    bodies = {name: f"{{formula: '{formula}'}}" for name, formula in formulas.items()} | more
    return "rules:\n" + "".join(f"  {name}: {body}\n" for name, body in bodies.items())


def each(count, form, between=" + "):
    return between.join(form.format(n=n) for n in range(count))


def fitted(count):
    return "{basis: calibrated, by: a, table: {" + each(count, "{n}: 1", ", ") + "}}"


# A run of about 10^11 cells, which is allowed once.
LONG = "dimensions: {a: {from: 1, to: 100000}, b: {from: 1, to: 500000}}\n"
HEAVY = {"y": "previous(y, 0, along = a) + sum(b * previous(y, v, along = a), over = b)", "x": "last(y, along = a)"}
VALUES = {"v": each(200, "v{n}")} | {f"v{n}": 1 for n in range(200)}
CHANGES = {"p/scenarios/s.yaml": "changes: {" + each(200, "v{n}: {{value: 2}}", ", ") + "}"}
GRID = "dimensions: {a: {from: 1, to: 3000}, b: {from: 1, to: 3000}}\n"
CHAIN = "dimensions: {a: {from: 1, to: 600000}}\n"
# Too many cells for the run to keep, so a trail cannot take the rest of a total from it.
CHAINS, TOTALS = CHAIN.replace("}}", "}, b: [1, 2]}"), "cumulative_sum(a * b, along = a)"
FIT = "calibrations: {c: {fit: [%s], targets: [{ours: x, published: x}]}}\n"
GREEDY = {
    "sensitivity": ("total_work", "sensitivity p x", LONG + rules(HEAVY | VALUES)),
    "why-changed": ("total_work", "explain p x --why-changed s", LONG + rules(HEAVY | VALUES)),
    "many tests": (
        "total_steps",
        "test p",
        rules({f"v{n}": 1 for n in range(5000)}) + "examples:\n" + each(5000, "  e{n}: {{expect: {{v0: 1}}}}", "\n"),
    ),
    "many cases": ("cases", "prove p", "invariants: {i: {for_any: {v: {}}, holds: v = v, cases: 1000000000}}"),
    "dear cases": (
        "total_work",
        "test p",
        GRID + "invariants: {i: {for_any: {v: {}}, holds: 'sum(v * a * b, over = (a, b)) > 0', cases: 9000000}}",
    ),
    "many numbers": (
        "fitted_numbers",
        "calibrate p",
        GRID + rules({}, x=fitted(3000)) + FIT % "x",
    ),
    "a dear fit": (
        "total_work",
        "calibrate p",
        LONG.replace("500000", "50000") + rules(HEAVY | {"v": "t[a = 1]"}, t=fitted(1900)) + FIT % "t",
    ),
    "all terms": ("trail_cells", "explain p x --all-terms", GRID + rules({"x": "sum(a * b, over = (a, b))"})),
    "a long total": ("chain_cells", "sensitivity p x --at a=1", CHAIN + rules({"x": "cumulative_sum(a, along = a)"})),
    "a late fault": ("chain_cells", "run p", CHAINS + rules({"x": f"last({TOTALS}, along = a) / 0"})),
    "a long trail": ("chain_cells", "explain p x --at b=1", CHAINS + rules({"x": f"last({TOTALS}, along = a)"})),
    "long routes": (
        "route_steps",
        "uses p r0 --format json",
        rules({"r0": 1} | {f"r{n}": f"r{n - 1}" for n in range(1, 2100)}),
    ),
}


@pytest.mark.parametrize("case", GREEDY)
def test_too_much_is_refused_by_name(case, pack, cli, capped):
    """Those that would take the most memory if they were let through run in a capped process."""
    name, call, text = GREEDY[case]
    pack(text, **(CHANGES if case == "why-changed" else {}))
    if case in ("sensitivity", "many cases", "all terms", "many numbers"):
        assert (done := capped(*call.split())).returncode == 1
    else:
        assert (done := cli(*call.split())).exit_code == 1
    for fragment in ("E052", "p/pack.yaml", f"RULETRACE_LIMITS to {name}="):
        assert fragment in done.stderr


@pytest.mark.parametrize(
    ("setting", "call"),
    [("total_steps=300", "test p --mutate"), ("proof_seconds=0", "prove p"), ("total_work=3", "diff p p")],
)
def test_what_is_spent_on_the_way_stops_the_command_and_is_no_verdict(setting, call, pack, cli, monkeypatch):
    checks = "examples: {e: {expect: {x: 15}}}\ninvariants: {i: {holds: x > 0}}"
    pack("dimensions: {a: {from: 1, to: 5}}\n" + rules({"x": "sum(a + 1 - 1 + 2 - 2, over = a)"}) + checks)
    assert cli(*call.split()).exit_code == 0
    monkeypatch.setenv("RULETRACE_LIMITS", setting)
    done = cli(*call.split())
    assert done.exit_code == 1
    assert f"RULETRACE_LIMITS to {setting.partition('=')[0]}=" in done.stderr
    assert "notice" not in done.stdout


@pytest.mark.parametrize("style", ["text", "json"])
def test_a_wide_trail_is_refused_only_at_the_depth_that_is_too_wide(style, pack, cli, monkeypatch):
    monkeypatch.setenv("RULETRACE_LIMITS", "trail_cells=50")
    pack(GRID + rules({"x": each(10, "y[a = {n} + 1]"), "y": each(10, "z[b = {n} + 1]"), "z": "a * b"}))
    assert cli("explain", "p", "x", "--depth", 1, "--format", style).exit_code == 0
    assert "RULETRACE_LIMITS to trail_cells=" in cli("explain", "p", "x", "--format", style).stderr


@pytest.mark.parametrize(("at", "total"), [(3, "6"), (600000, "180,000,300,000")])
def test_a_long_total_that_the_run_kept_has_a_trail(at, total, pack, cli):
    pack(CHAIN + rules({"x": "cumulative_sum(a, along = a)"}))
    assert f"= {total}" in cli("explain", "p", "x", "--at", f"a={at}", "--depth", 0).stdout


def test_a_wide_sum_gets_leaves_and_slopes_without_being_followed(pack, cli):
    pack(GRID.replace("3000", "700") + rules({"x": "sum(v * a * b, over = (a, b))", "v": 2}))
    assert json.loads(cli("explain", "p", "x", "--leaves", "--format", "json").stdout)["by_cell"] is False
    (found,) = json.loads(cli("sensitivity", "p", "x", "--format", "json").stdout)["assumptions"]
    assert (found["check"], found["rerun"]) == ("rerun", pytest.approx((700 * 701 / 2) ** 2))


def test_a_derivative_that_doubles_at_each_step_is_not_written_out(pack, cli):
    pack(rules({"r0": 0.5} | {f"r{n}": f"r{n - 1} * (1 - r{n - 1})" for n in range(1, 41)}))
    (found,) = json.loads(cli("sensitivity", "p", "r40", "--format", "json").stdout)["assumptions"]
    assert (found["derivative"], found["formula"]) == (0, None)


@pytest.mark.parametrize(("form", "is_settled"), [("({0} ^ 8) ^ 8", False), ("{0} + {0}", True)])
def test_algebra_that_would_never_end_is_shared_or_left_unsettled(form, is_settled, pack, cli):
    helpers = {"h0": "2 * v"} | {f"h{n}": form.format(f"h{n - 1}") for n in range(1, 61)}
    pack(rules({"x": "v", "v": 0}), **{"q/pack.yaml": "format: 1\n" + rules({"x": "h60", "v": 0} | helpers)})
    said = cli("diff", "p", "q", "--show", "x").stdout
    assert "Changed in meaning (1)" in said
    assert ("could not settle" not in said) == is_settled


def test_a_test_cannot_name_a_scenario_outside_its_pack(pack, cli):
    checks = (
        "examples: {e: {scenario: private.yaml, expect: {x: 1}}}\ninvariants: {i: {scenario: private, holds: x = 1}}"
    )
    pack(rules({"x": 1}) + checks, **{"private.yaml": "secret: 42"})
    done = cli("test", "p")
    assert done.stderr.count("there is no scenario") == 2
    assert "secret" not in done.stderr
