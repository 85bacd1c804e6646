"""The registry of codes agrees with the source, the tests and the manual."""

import os
import re

from ruletrace.graph.support.codes import CODES, TOPICS


def codes_in(paths, pattern=r"\b([EW]\d{3})"):
    return {code for path in paths for code in re.findall(pattern, path.read_text("utf-8"))}


def test_the_codes_raised_are_those_registered(root):
    sources = [path for folder in ("graph", "evaluator", "reports", "app") for path in (root / folder).rglob("*.py")]
    assert codes_in((path for path in sources if path.name != "codes.py"), r'"([EW]\d{3})"') == set(CODES)
    assert sum(map(len, TOPICS.values())) == len(CODES)


def test_each_code_is_tested(root):
    tests = [*(root / "tests").rglob("test_*.py"), *(root / "tests" / "language").glob("*.yaml")]
    assert set(CODES) - codes_in(tests) == set()


def test_the_index_is_current(root):
    sections = []
    for topic, codes in TOPICS.items():
        rows = "".join(f"| {code} | {meaning} |\n" for code, meaning in sorted(codes.items()))
        sections.append(f"## {topic}\n\n| Code | Meaning |\n| --- | --- |\n{rows}")
    page = root / "docs" / "reference" / "errors.md"
    introduction = page.read_text("utf-8").partition("\n## ")[0]
    expected = "\n".join([introduction, *sections])
    if os.environ.get("UPDATE_SNAPSHOTS"):
        page.write_text(expected, "utf-8")
    assert page.read_text("utf-8") == expected
