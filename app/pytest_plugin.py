"""A pytest plug-in that collects the examples and invariants of every pack under the paths that it is given."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from ruletrace.evaluator.verification.suite import Test
    from ruletrace.graph.syntax.contents import Pack

# Other tools have files called pack.yaml too.
_FORMAT_KEY = re.compile(r"""(?:^|[{,]\s*)["']?format["']?\s*:""", re.MULTILINE)


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("ruletrace")
    group.addoption("--ruletrace-deep", action="store_true", help="try twenty times as many cases of each invariant")
    group.addoption("--ruletrace-seed", type=int, default=0, metavar="N", help="the seed of the search for cases")
    group.addoption("--ruletrace-paths", type=int, metavar="N", help="how many paths to simulate")
    group.addoption("--ruletrace-data", type=Path, metavar="DIR", help="a folder of publishers' files")


def pytest_configure(config: pytest.Config) -> None:
    for kind in ("example", "invariant"):
        config.addinivalue_line("markers", f"ruletrace_{kind}: an {kind} of a ruletrace pack")


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    if file_path.name == "pack.yaml" and _FORMAT_KEY.search(file_path.read_text("utf-8-sig", errors="replace")):
        return _PackFile.from_parent(parent, path=file_path)
    return None


class _PackFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        from ruletrace.evaluator.verification.suite import kind_of, suite_of
        from ruletrace.graph.linking.options import Options
        from ruletrace.graph.packs.packs import load_pack
        from ruletrace.graph.program import Program
        from ruletrace.graph.support.diagnostics import RuleError

        try:
            pack = load_pack(self.path.parent)
            Program(pack, Options(awaits_bills=True))
            suite = suite_of(pack)
        except RuleError as raised:
            raise self.CollectError(str(raised)) from None
        yield _PackCheck.from_parent(self, name="check", pack=pack)
        for test in suite:
            item = _PackTest.from_parent(self, name=f"{kind_of(test)}[{test.name}]", pack=pack, test=test)
            item.add_marker(f"ruletrace_{kind_of(test)}")
            yield item


class _PackCheck(pytest.Item):
    """As with `ruletrace test`, a static error fails the pack even in a rule that no test reaches."""

    def __init__(self, *, pack: Pack, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.pack = pack

    def runtest(self) -> None:
        from ruletrace.graph.linking.options import Options
        from ruletrace.graph.program import Program
        from ruletrace.graph.support.diagnostics import Problems

        problems = Problems()
        with problems.catching():
            Program(self.pack, Options(awaits_bills=True)).check()
        if problems.errors:
            pytest.fail("\n\n".join(map(str, problems.errors)), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, f"{self.pack.name}: {self.name}"


class _PackTest(pytest.Item):
    def __init__(self, *, pack: Pack, test: Test, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.pack, self.test = pack, test

    def runtest(self) -> None:
        from ruletrace.evaluator.planning.budget import budgeted
        from ruletrace.evaluator.verification.search.overlay import Effort
        from ruletrace.evaluator.verification.suite import run_test
        from ruletrace.model import RuleWarning

        paths, data, seed, deep = (
            self.config.getoption(f"ruletrace_{key}") for key in ("paths", "data", "seed", "deep")
        )
        with budgeted():
            outcome = run_test(self.pack, self.test, Effort(paths, data, abs(seed), deep))
        for warning in outcome.warnings:
            self.warn(RuleWarning(str(warning)))
        if not outcome.passed:
            pytest.fail(outcome.failure, pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        span = self.test.span
        return span.source.path or self.path, span.line - 1, f"{self.pack.name}: {self.name}"
