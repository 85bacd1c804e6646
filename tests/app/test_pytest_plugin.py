import os
import subprocess
import sys


def test_packs_are_collected_as_tests(write):
    law = """
        format: 1
        rules: {x: {input: {min: 0, max: 9}}, before: {formula: 'x(without = "a_bill_to_come")'}}
        examples: {one: {given: {x: 1}, expect: {x: 1}}}
        invariants: {small: {holds: x < 10}, tiny: {holds: x < 5}}
    """
    write(
        {"law/pack.yaml": law, "broken/pack.yaml": "format: 1\nrules: {a: {formula: b}}", "other/pack.yaml": "ref: x"}
    )
    command = [sys.executable, "-m", "pytest", "-p", "ruletrace.pytest_plugin", "-v", "--continue-on-collection-errors"]
    environment = {**os.environ, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTEST_ADDOPTS": "--ruletrace-seed 3"}
    output = subprocess.run(command, capture_output=True, text=True, env=environment).stdout
    for line in ("check PASSED", "example[one] PASSED", "invariant[small] PASSED", "invariant[tiny] FAILED"):
        assert f"law/pack.yaml::{line}" in output
    assert "error[E403]: `tiny` is false where x = 5" in output
    assert "error[E030]: there is no rule" in output
    assert "1 failed, 3 passed, 1 error" in output
    assert "Traceback" not in output
