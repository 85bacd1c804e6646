"""Settles an invariant: proved, disproved with a counterexample that the evaluator confirms, or undecided."""

from __future__ import annotations

import math
import time
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, reduce
from typing import Literal

from ruletrace.evaluator.planning.budget import Cost, spend
from ruletrace.evaluator.verification.proofs.algebra import Algebra
from ruletrace.evaluator.verification.proofs.signs import Splitter
from ruletrace.evaluator.verification.proofs.smt import NeedsZ3, Solver
from ruletrace.evaluator.verification.proofs.splitting import Witness, pieces
from ruletrace.evaluator.verification.proofs.terms import Term, Terms, Undecided, Unknown, beneath
from ruletrace.evaluator.verification.proofs.translation import Translation
from ruletrace.evaluator.verification.proofs.unsure import provisos_of, unsure_nodes
from ruletrace.evaluator.verification.search.batches import Assignment, Trials
from ruletrace.evaluator.verification.search.counterexamples import Counterexample, confirm, meets_assumption
from ruletrace.evaluator.verification.search.reading import Invariant
from ruletrace.evaluator.verification.search.testing import Tested, try_to_break
from ruletrace.graph.ir.nodes import Node, instance_of
from ruletrace.graph.ir.traversal import above, cone, users_among
from ruletrace.graph.support.diagnostics import Mark, Problem
from ruletrace.graph.support.walks import walk
from ruletrace.graph.values.cells import FAULT

# The most cases, and cells in all, that are tried one by one in place of a proof.
_MOST_CASES, _MOST_WORK = 500_000, 1_000_000_000
# The most cells that are written out as terms.
_MOST_CELLS = 2_000_000
# After one piece is left open there can be no proof, but a few more are tried in case they give a counterexample.
_MOST_DOUBTS = 3
_MOST_OPENINGS = 6
_WHOLE_PENCE = "for whole pence"


@dataclass(frozen=True)
class Verdict:
    """`reason` says how it was proved, or why it is undecided."""

    status: Literal["proved", "disproved", "undecided", "vacuous"]
    reason: str = ""
    counterexample: Counterexample | None = None
    needs_z3: bool = False
    provisos: tuple[str, ...] = ()

    @property
    def is_for_whole_pence(self) -> bool:
        return _WHOLE_PENCE in self.provisos

    @property
    def words(self) -> str:
        return ", ".join(filter(None, (self.reason, *self.provisos)))


def _proved(trials: Trials, how: str, is_for_whole_pence: bool) -> Verdict:
    return Verdict("proved", how, provisos=(*provisos_of(trials), *([_WHOLE_PENCE] if is_for_whole_pence else [])))


def settle(trials: Trials, tested: Tested, attempt: Verdict | None = None) -> Verdict:
    """`tested` is the outcome of the ordinary search, which finds most counterexamples sooner and smaller."""
    if tested.counterexample:
        return Verdict("disproved", counterexample=tested.counterexample)
    verdict = attempt or Prover(trials).prove(is_satisfiable=not tested.is_vacuous)
    is_finite = all(variable.is_finite for variable in trials.variables)
    is_random = any(node.op == "draw" for node in trials.simple_nodes)
    count = trials.size
    if verdict.status != "undecided" or is_random or not is_finite or _reads_unread_cells(trials):
        return verdict
    if unsure_nodes(trials)[0]:
        return verdict
    if not tested.finding.is_exhaustive:
        if count > _MOST_CASES or count * trials.cost > _MOST_WORK:
            return verdict
        tested = try_to_break(trials, every_case=True)
    if tested.counterexample or tested.is_vacuous:
        return Verdict("disproved" if tested.counterexample else "vacuous", counterexample=tested.counterexample)
    how = "by evaluating " + (f"all {count:,} cases" if count > 1 else "its one case")
    return _proved(trials, how, any(each.in_pence and each.low != each.high for each in trials.variables))


def _reads_unread_cells(trials: Trials) -> bool:
    tables = (node.detail.load() for node in trials.live if node.op == "data")
    return any(cells.states is not None and (cells.states == FAULT).any() for cells in tables)


def unproved(invariant: Invariant, verdict: Verdict) -> Problem:
    message = f"`{invariant.name}` is marked `prove: true`, but it is undecided: {verdict.reason}"
    return Problem("E407", message, (Mark(invariant.holds.span),), context=invariant.context)


class Prover:
    def __init__(self, trials: Trials) -> None:
        self.trials, self.terms = trials, Terms(trials.effort.time_limit)
        self.translation = Translation(trials, self.terms)
        self._algebra = Algebra(self.terms)
        self._started = time.process_time()
        self._methods: dict[str, None] = {}
        # A limit between two pennies is moved in to the nearer, so the proof starts from whole pence.
        ends = [(end, each.step) for each in trials.variables if each.in_pence for end in (each.low, each.high)]
        self._needs_pence = any(end and step and end % step for end, step in ends)

    def prove(self, is_satisfiable: bool = True) -> Verdict:
        """Unless `assuming` is known to be satisfiable, that is settled too."""
        try:
            free, why_free = unsure_nodes(self.trials)
            closings = _closings(self.trials) if self.trials.invariant.conditions else ()
            if any(self._holds_whatever(closed | free) for closed in closings):
                return self._verdict()
            self._check_size()
            if free and self._holds_whatever(free):
                return self._verdict()
            if counterexample := self._counterexample():
                return Verdict("disproved", counterexample=counterexample)
            if free:
                raise Undecided(why_free)
            return self._verdict() if is_satisfiable or self._is_met() else Verdict("vacuous")
        except Undecided as reason:
            return Verdict("undecided", str(reason), needs_z3=isinstance(reason, NeedsZ3))
        finally:
            spend(Cost(self.trials.invariant.span, proof_seconds=time.process_time() - self._started))

    def _verdict(self) -> Verdict:
        return _proved(self.trials, f"by {' and '.join(sorted(self._methods)) or 'simplification'}", self._needs_pence)

    def _holds_whatever(self, closed: Collection[Node]) -> bool:
        """Whether conditions are sound whatever values the closed rules have."""
        terms, translation = self.terms, Translation(self.trials, self.terms, closed)
        goals = (terms.either(state, value) for value, state in self._cells(translation, self.trials.verdict))
        try:
            return all(self._refute(goal) is None for goal in goals)
        except NeedsZ3:
            raise
        except Undecided:
            return False

    def _check_size(self) -> None:
        for node in self.trials.simple_nodes:
            if node.op in ("solve", "matrix"):
                self.translation.cell(node, dict.fromkeys(node.dims, 0))
        if (cells := sum(map(self.trials.cells_of, self.trials.simple_nodes))) > _MOST_CELLS:
            raise Undecided(f"it rests on {cells:,} cells, which is too many to write out")

    def _cells(self, translation: Translation, node: Node) -> Iterator[tuple[Term, Term]]:
        for at in translation.exact.positions(self.trials.program.dims_of(node), {}):
            yield translation.cell(node, at)

    def _counterexample(self) -> Counterexample | None:
        terms = self.terms
        cells = self._cells(self.translation, self.trials.verdict)
        goals = (terms.when(state, self._is_excused(state), value) for value, state in cells)
        for assignment in self._refutations(goals):
            if counterexample := confirm(self.trials, assignment):
                return counterexample
        return None

    def _is_excused(self, state: Term) -> Term:
        """Whether a claim that has no value is kept all the same."""
        terms, trials = self.terms, self.trials
        if trials.invariant.conditions:
            return terms.true
        absences = (value for feed in trials.absences for value, _ in self._cells(self.translation, feed))
        is_slight = terms.at_most(state, terms.number(trials.excused))
        return terms.both(reduce(terms.either, absences, terms.false), is_slight)

    def _is_met(self) -> bool:
        terms, trials = self.terms, self.trials
        assert trials.assumption is not None
        goals = (
            terms.either(state, terms.opposite(value))
            for value, state in self._cells(self.translation, trials.assumption)
        )
        return any(meets_assumption(trials, assignment) for assignment in self._refutations(goals))

    def _refutations(self, goals: Iterator[Term]) -> Iterator[Assignment]:
        """Cases that may make a goal false. If the caller goes on past one, the goals cannot count as proved."""
        seen: set[Term] = set()
        doubts: list[Undecided] = []
        for goal in goals:
            for piece, witness in pieces(self.terms, self._by_algebra(goal), seen):
                try:
                    found = self._refute(self._by_algebra(piece))
                except Undecided as reason:
                    doubts.append(reason)
                    if len(doubts) > _MOST_DOUBTS:
                        raise doubts[0] from None
                    continue
                if found is not None:
                    yield self._assignment({**witness, **found})
                    raise _unconfirmed(piece)
        if doubts:
            raise doubts[0]

    def _by_algebra(self, goal: Term) -> Term:
        if (simpler := self._algebra.simplified(goal)) is not goal:
            self._methods["SymPy"] = None
        return simpler

    def _refute(self, goal: Term) -> Witness | None:
        if goal.op == "number":
            return None if goal.detail else {}
        try:
            solver = self._solver
        except NeedsZ3:
            if not self._holds_by_cases(goal):
                raise
            self._methods["SymPy"] = None
            return None
        self._methods["Z3"] = None
        finer = goal if self._needs_pence else self._between_pennies(goal)
        if finer is self.terms.true or (finer is not goal and solver.soon_proves(finer, with_whole_numbers=False)):
            return None
        found = solver.refute(goal)
        if found is None and finer is not goal and not solver.soon_proves(finer, with_whole_numbers=True):
            self._needs_pence = True
        return found

    def _between_pennies(self, goal: Term) -> Term:
        """The same goal for any amounts at all."""
        swaps = {
            term: self.terms.unknown(replace(term.detail, step=None, in_pence=False), term.low, term.high)
            for term in beneath([goal])
            if term.op == "unknown" and term.detail.in_pence
        }
        return self.terms.replaced(goal, swaps) if swaps else goal

    def _holds_by_cases(self, goal: Term) -> bool:
        terms = self.terms
        for term in (term for term in beneath([goal]) if term.op == "unknown"):
            # A term knows its own limits, so only a twin that has none can be tested against them.
            twin = terms.unknown(Unknown((term.number,)), -math.inf, math.inf)
            goal = terms.replaced(goal, {term: twin})
            if isinstance(term.low, Fraction):
                goal = terms.either(terms.less(twin, terms.number(term.low)), goal)
            if isinstance(term.high, Fraction):
                goal = terms.either(terms.less(terms.number(term.high), twin), goal)
        try:
            return Splitter().holds(goal)
        except Undecided:
            return False

    @cached_property
    def _solver(self) -> Solver:
        return Solver(self.terms)

    def _assignment(self, witness: Witness) -> Assignment:
        trials = self.trials
        found = {name: list(values) for name, values in trials.assignment(trials.simplest).items()}
        numbers = {unknown.key: number for unknown, number in witness.items()}
        for variable in trials.variables:
            listed = {trials.number(variable, choice): choice for choice in variable.choices}
            for place in range(variable.cells):
                if (number := numbers.get((variable.name, place))) is not None:
                    found[variable.name][place] = listed[number] if listed else number / variable.unit.scale
        return found


def _closings(trials: Trials) -> Iterator[set[Node]]:
    """The rules that rest on a solve, a matrix or a draw, with ever more of those nearest the claim left open."""
    nodes, kinds = cone([trials.verdict]), trials.program.findings.rules
    numerical = set(above((node for node in nodes if node.op in ("solve", "matrix", "draw")), users_among(nodes)))
    closed: set[Node] = {node for node in numerical if node.op == "rule"}
    opened = [trials.verdict]
    for _ in range(_MOST_OPENINGS if closed else 0):
        closed = closed - set(opened)
        yield closed
        seen = set(walk(opened, lambda node: numerical.intersection(node.args), prune=closed.__contains__))
        # Tests and labels are opened first, since they tend to share the amounts beneath them.
        edge = seen & closed
        opened = [node for node in edge if kinds[instance_of(node).rule].kind in ("boolean", "label")] or list(edge)


def _unconfirmed(goal: Term) -> Undecided:
    parts = beneath([goal])
    sources = [term.detail.key[0] for term in parts if term.op == "unknown"]
    if tables := [each.owner.rule.name for each in sources if isinstance(each, Node) and each.owner]:
        return Undecided(f"it depends on `{tables[0]}`, whose file cannot be read; --data may supply it")
    if not all(isinstance(each, str) for each in sources):
        return Undecided("it is not true of every possible draw, though it is of those made")
    if names := sorted(
        {term.detail.name.removesuffix(" fails").partition("_or_")[0] for term in parts if term.op == "opaque"}
    ):
        return Undecided(f"it depends on the values of `{'`, `'.join(names)}`, which a proof cannot see into")
    return Undecided("the only counterexample found is too fine for the evaluator to confirm")
