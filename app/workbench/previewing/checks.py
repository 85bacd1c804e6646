"""The examples and invariants that rest on what a draft changes, run with the draft and, if they fail, without it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from ruletrace.evaluator.verification.examples import run_example
from ruletrace.evaluator.verification.search.batches import Trials
from ruletrace.evaluator.verification.search.overlay import Effort
from ruletrace.evaluator.verification.search.reading import Invariant, read_invariant
from ruletrace.evaluator.verification.suite import Test, kind_of, suite_of
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem, Problems, RuleError
from ruletrace.graph.syntax.contents import Example, Pack
from ruletrace.graph.syntax.definitions import Rule
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.scalars import parse_number
from ruletrace.graph.values.units import PURE
from ruletrace.reports.text.number_formats import Notation
from ruletrace.workbench.bill.snapshot import Snapshot
from ruletrace.workbench.editing.cases import fact_words
from ruletrace.workbench.views.dependence import names_tested, resting_on, title_of_test
from ruletrace.workbench.views.prose import plain

_WRONG_ANSWER = re.compile(r"`(?P<rule>[^`]+)`(?: at (?P<cell>.+))? is (?P<found>.+), not (?P<wanted>.+)")


@dataclass
class Failure:
    kind: str
    title: str
    source: str
    messages: list[str]
    # The example's facts, or the invariant's counterexample.
    case: list[tuple[str, str]] = field(default_factory=list)
    trail: str = ""
    is_drafted: bool = False


@lru_cache(maxsize=8)
def _by_itself(folder: Path, user: Pack) -> Pack:
    """A used pack's tests are of that pack, with its own years and its own date. `user` keeps this fresh."""
    return load_pack(folder)


def _is_renamed(used: Pack, top: Pack) -> bool:
    def place(rule: Rule) -> tuple[Path, int]:
        return Path(rule.span.source.path or "").resolve(), rule.span.start

    hidden = {key.rpartition(".")[2] for key in top.rules if "." in key} & used.rules.keys()
    return any(key not in top.rules or place(top.rules[key]) != place(used.rules[key]) for key in hidden)


def _tests_from(name: str, top: Pack) -> list[Test]:
    invariants = (read_invariant(each, Problems()) for each in top.sections.get("invariants", ()) if each.pack == name)
    return [*(example for example in top.examples if example.pack == name), *invariants]


class Checks:
    def __init__(self, snapshot: Snapshot, program: Program, paths: int | None) -> None:
        self.failures: list[Failure] = []
        self.done = self.failing_before = 0
        self._effort, self._program = Effort(paths, snapshot.data_folder), program
        top, overlay = snapshot.pack, snapshot.contents
        affected, amended_top = resting_on(program, overlay.touched), overlay.laid_over(top)
        drafted: list[Test] = [*overlay.examples, *(read_invariant(each, Problems()) for each in overlay.invariants)]
        self._waiting: list[tuple[Test, Pack | None, Pack]] = [
            (test, None, overlay.as_written_over(top)) for test in drafted
        ]
        own = {(kind_of(test), test.name) for test in drafted}
        for name, folder in reversed(top.folders.items()):
            home = top if name == top.name else _by_itself(folder, top)
            if home is top:
                before, after, tests = top, amended_top, suite_of(top)
            elif _is_renamed(home, top):
                # The draft speaks of its rules by other names than it does, so its tests are run in the whole pack.
                before, after, tests = top, amended_top, _tests_from(name, top)
            else:
                before, after = self._home(home, snapshot)
                tests = suite_of(home) if affected.keys() & home.rules.keys() else []
            for test in (each for each in tests if home is not top or (kind_of(each), each.name) not in own):
                # A rule that only the test's own scenario has might rest on anything.
                if any(each in affected or _is_foreign(each, test, program) for each in names_tested(test)):
                    self._waiting.append((test, before, after))

        def distance(test: Test) -> int:
            return min((affected.get(each, len(affected)) for each in names_tested(test)), default=0)

        # The nearest are the likeliest to fail, and of those a broken invariant matters most.
        self._waiting.sort(key=lambda item: (item[1] is not None, distance(item[0]), isinstance(item[0], Example)))
        self.total = len(self._waiting)

    @staticmethod
    def _home(used: Pack, snapshot: Snapshot) -> tuple[Pack, Pack]:
        """A used pack before and after, or the whole pack if the draft needs rules that the used one lacks."""
        overlay = snapshot.contents
        for rules in ((), overlay.rules):
            amended = replace(overlay, rules=rules).laid_over(used)
            try:
                Program(amended)
            except RuleError:
                continue
            return used, amended
        return snapshot.pack, overlay.laid_over(snapshot.pack)

    def run(self) -> Iterator[int]:
        """Gives how many have been run, before each and at the end."""
        for test, before, after in self._waiting:
            yield self.done
            if failure := self._failure(after, test):
                if before and self._failure(before, test):
                    self.failing_before += 1
                else:
                    self.failures.append(replace(failure, is_drafted=before is None))
            self.done += 1

    def _failure(self, pack: Pack, test: Test) -> Failure | None:
        failure = Failure(kind_of(test), title_of_test(test), test.source.cite if test.source else "", [])
        if isinstance(test, Example):
            failure.messages = [self._said(problem) for problem in run_example(pack, test, self._effort)]
            case = {name.text: value.text for name, value in (*test.given, *test.at) if isinstance(value, Text)}
        else:
            case = self._break(pack, test, failure)
        failure.case = [self._fact(name, value) for name, value in case.items()]
        return failure if failure.messages else None

    def _said(self, problem: Problem) -> str:
        message = problem.message.split("\n")[0]
        wrong = _WRONG_ANSWER.fullmatch(message) if problem.code == "E080" else None
        if wrong is None or wrong["rule"] not in self._program.rules:
            return plain(message)
        found, wanted = (
            self._found(wrong["rule"], wrong["found"], wrong["wanted"]),
            self._fact(wrong["rule"], wrong["wanted"])[1],
        )
        labels = [pair.partition(" = ")[2].replace("_", " ") for pair in (wrong["cell"] or "").split(", ") if pair]
        cell = f" for {', '.join(labels)}" if labels else ""
        return f"`{wrong['rule']}`{cell} is now {found}, where the example says {wanted}"

    def _found(self, name: str, found: str, wanted: str) -> str:
        """Rounded, unless that would hide the difference."""
        program = self._program
        with suppress(ValueError):
            if program.type_of(name).kind == "number":
                notation = Notation(program.type_of(name).unit or PURE, program.is_percentage(name))
                is_close = notation.rounded(float(found)) == notation.rounded(float(parse_number(wanted)))
                return notation.exact(float(found)) if is_close else notation.rounded(float(found))
        return self._fact(name, found)[1]

    def _fact(self, name: str, value: str) -> tuple[str, str]:
        if name not in self._program.rules:
            return name.replace("_", " ").capitalize(), plain(value)
        return fact_words(self._program, name, value)

    def _break(self, pack: Pack, invariant: Invariant, failure: Failure) -> dict[str, str]:
        from ruletrace.evaluator.verification.search.testing import try_to_break, vacuous

        try:
            tested = try_to_break(trials := Trials(pack, invariant, self._effort))
        except RuleError as raised:
            failure.messages = [self._said(problem) for problem in raised.problems]
            return {}
        if tested.counterexample is None:
            failure.messages = [vacuous(trials, tested).message] if tested.is_vacuous else []
            return {}
        causes = [self._said(problem) for problem in tested.counterexample.problems[1:]]
        failure.messages, failure.trail = ["It does not hold in this case", *causes], tested.counterexample.trail
        return tested.counterexample.given


def _is_foreign(name: str, test: Test, program: Program) -> bool:
    own = {variable.text for variable, _ in test.for_any} if isinstance(test, Invariant) else set()
    return name not in program.rules and name not in program.dimensions and name not in own
