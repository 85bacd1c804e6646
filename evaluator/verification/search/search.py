"""Looks for a case that breaks an invariant: first at random, then along lines through every edge of the graph.

On a line one variable moves and the rest stand still. Wherever an edge's gap changes sign between two points, the
place where it is zero is tried with a tick on each side. Inner edges are found first, which leaves the outer ones
straight between neighbouring points, so in piecewise-linear law no edge on the line is missed.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.planning.budget import Cost, foresee, spend
from ruletrace.evaluator.verification.search.batches import Cases, Trials
from ruletrace.evaluator.verification.search.edges import Edges
from ruletrace.evaluator.verification.search.strategies import draw_cases
from ruletrace.graph.limits import enforce

# Cells worked out in an ordinary search, and the bounds on the number of cases that this buys.
_WORK = 30_000_000
_FEWEST, _MOST = 12, 20_000
_DRAWN, _STEPS_IN_A_DRAW = 60, 100
_DEEPER = 20
# How often a line is refined. A solve makes each round slow, however few cases it has.
_ROUNDS, _ROUNDS_WITH_A_SOLVE = 60, 4
# An edge that changes side more often than this along one line is the sawtooth of a rounding.
_MOST_CROSSINGS = 10


@dataclass
class Finding:
    """`tried` holds every case evaluated, and `broken` those of them that break the invariant."""

    tried: Cases
    broken: Cases
    met: int
    is_exhaustive: bool


class Search:
    def __init__(self, trials: Trials) -> None:
        self.trials, effort = trials, trials.effort
        self.depth = _DEEPER if effort.deep else 1
        self.allowance = (trials.invariant.cases or min(max(_WORK // trials.cost, _FEWEST), _MOST)) * self.depth
        # Lines once begun are followed to their ends, even past the allowance, if that takes no more than this.
        self.overrun = 0 if trials.invariant.cases else 2 * _WORK * self.depth // trials.cost
        cases = min(self.allowance, trials.size)
        if trials.invariant.cases:
            enforce("cases", min(trials.invariant.cases, cases) * len(trials.simplest), trials.invariant.span)
        foresee(Cost(trials.invariant.span, work=cases * trials.cost))
        self.edges = Edges(trials)
        self.plan = trials.plan(self.edges.nodes)
        self.random = np.random.default_rng(effort.seed)
        self._tried: list[Cases] = []
        self._broken: list[Cases] = []
        self._count = self._met = 0

    def run(self) -> Finding:
        if self.trials.size <= self.allowance:
            return self.run_all()
        variables = self.trials.variables
        count = max(1, min(_DRAWN * self.depth, self.allowance // 4))
        spend(Cost(self.trials.invariant.span, steps=_STEPS_IN_A_DRAW * count * len(variables)))
        drawn = draw_cases(variables, self.edges.landmarks, count, self.trials.effort.seed)
        ordered = [place for place, variable in enumerate(variables) if not variable.choices]
        bases = self._bases(drawn, max(len(drawn), self.allowance // (8 if ordered else 1)))
        self._try(np.concatenate([drawn, bases])[: self.allowance])
        hits = drawn[:0]
        # Each later variable also starts from the edges of those before it, for a cliff that needs two at once.
        for turn, place in enumerate(ordered):
            share = (self.allowance - self._count) // (len(ordered) - turn)
            hits = np.concatenate([hits, self._sweep(place, bases, hits, self._count + share)])
        return self._finding(False)

    def run_all(self) -> Finding:
        ranges = [variable.ticks for variable in self.trials.variables for _ in range(variable.cells)]
        self._try(np.array(list(product(*ranges)), np.int64))
        return self._finding(all(variable.is_finite for variable in self.trials.variables))

    def broken_on_lines(self, starts: Cases, place: int) -> Cases:
        """The cases that break the invariant as one variable moves away from each start."""
        self._broken = [starts[:0]]
        self._follow(place, starts, self._count + self.allowance)
        return np.concatenate(self._broken)

    def _finding(self, is_exhaustive: bool) -> Finding:
        tried = np.concatenate(self._tried)
        return Finding(tried, np.concatenate([tried[:0], *self._broken]), self._met, is_exhaustive)

    def _try(self, cases: Cases, place: int | None = None) -> Array:
        """Evaluates the cases, and gives the gaps of one variable's edges."""
        gaps = []
        for batch in self.trials.batches(self.plan, cases):
            if (broken := batch.broken).any():
                self._broken.append(batch.cases[broken])
            self._met += int(batch.met.sum())
            gaps += [] if place is None else [self.edges.gaps(batch, place)]
        self._tried.append(cases)
        self._count += len(cases)
        return np.concatenate(gaps, axis=1) if gaps else None

    def _bases(self, drawn: Cases, count: int) -> Cases:
        """Cases in which every label and every landmark takes its turn, mixed with the drawn values."""
        bases = np.empty((count, drawn.shape[1]), np.int64)
        for variable, columns, marks in zip(
            self.trials.variables, self.trials.columns, self.edges.landmarks, strict=True
        ):
            turns = self.random.permutation(variable.ticks if variable.choices else marks)
            values = np.resize(turns, count)
            values[len(turns) :] = self.random.permutation(values[len(turns) :])
            bases[:, columns] = values[:, None]
            if not variable.choices or variable.cells > 1:
                mixed = self.random.random(count) < (0.2 if variable.kind == "date" else 0.5)
                bases[mixed, columns] = drawn[self.random.integers(len(drawn), size=mixed.sum()), columns]
                even = self.random.random(count) < 0.15
                shape = (even.sum(), variable.cells)
                bases[even, columns] = self.random.integers(variable.ticks[0], variable.ticks[-1] + 1, shape)
            # The smallest step is what shows a small cliff to an invariant that compares two nearby amounts.
            if variable.kind == "number" and not variable.choices:
                bases[::3, columns] = min(variable.simplest + 1, variable.ticks[-1])
        return bases

    def _sweep(self, place: int, bases: Cases, hits: Cases, limit: int) -> Cases:
        """Follows lines along one variable until `limit` cases have been tried. Gives the cases at its edges."""
        columns = self.trials.columns[place]
        starts = np.concatenate([bases, self.random.permutation(hits)[: len(bases) // 2]])
        starts[:, columns] = starts[:, columns] if columns.stop - columns.start > 1 else 0
        order = np.argsort(np.concatenate([np.arange(len(bases)), 2 * np.arange(len(starts) - len(bases)) + 0.5]))
        starts = starts[order]
        starts = starts[np.sort(np.unique(starts, axis=0, return_index=True)[1])]
        found, done, before = [starts[:0]], 0, self._count
        each = len(self.edges.landmarks[place]) * (8 if self.edges.computed[place] else 1)
        while done < len(starts) and not self._broken and (self._count < limit or not done):
            lines = starts[done : done + max(6 if self.overrun > _MOST else 1, min(limit - self._count, 8192) // each)]
            found.append(self._follow(place, lines, limit + self.overrun))
            done += len(lines)
            each = max(1, (self._count - before) // done)
        return np.concatenate(found)

    def _follow(self, place: int, starts: Cases, limit: int) -> Cases:
        variable, columns = self.trials.variables[place], self.trials.columns[place]
        # In a series, alternate lines move every cell together or one cell alone.
        moves = np.zeros(starts.shape, bool)
        moves[::2, columns] = True
        moves[np.arange(len(starts)), self.random.integers(columns.start, columns.stop, len(starts))] = True

        def cases_at(points: Array) -> Array:
            return np.where(moves[points[:, 0]], points[:, 1:], starts[points[:, 0]])

        fresh = np.array(list(product(range(len(starts)), self.edges.landmarks[place])), np.int64)
        points, gaps, inner = fresh[:0], None, fresh[~np.isin(fresh[:, 1], _plain_ticks(variable.ticks))]
        for round_number in range(_ROUNDS_WITH_A_SOLVE * self.depth if self.trials.has_solve else _ROUNDS):
            if len(fresh) > limit - self._count:
                fresh = self.random.permutation(fresh)[: max(0, limit - self._count)]
            if not len(fresh):
                break
            found = self._try(cases_at(fresh), place)
            points = np.concatenate([points, fresh])
            order = np.lexsort((points[:, 1], points[:, 0]))
            points, gaps = points[order], (found if gaps is None else np.concatenate([gaps, found], axis=1))[:, order]
            fresh = _crossings(points, gaps, halve=round_number >= 3)
        if gaps is not None:
            sides = _sides(gaps)
            at_edge = (sides[:, 1:] != sides[:, :-1]).any(axis=0) & (points[1:, 0] == points[:-1, 0])
            inner = np.concatenate([inner, points[1:][at_edge], points[:-1][at_edge]])
        return np.asarray(cases_at(np.unique(inner, axis=0)))


def _plain_ticks(ticks: range) -> list[int]:
    """Landmarks that every variable has, and that the bases already cover."""
    return [ticks[0], ticks[0] + 1, ticks[-1] - 1, ticks[-1]]


def _sides(gaps: Array) -> Array:
    """-1, 0 or 1, and 2 where there is no number. Noise in the last digits counts as 0."""
    return np.where(np.isnan(gaps), 2, (gaps > 1e-9).astype(np.int8) - (gaps < -1e-9)).astype(np.int8)


def _crossings(points: Array, gaps: Array, halve: bool) -> Array:
    """New points, as line and tick, between neighbours that lie on different sides of some edge."""
    lines, ticks, sides = points[:, 0], points[:, 1], _sides(gaps)
    edge, pair = np.nonzero((sides[:, 1:] != sides[:, :-1]) & (lines[1:] == lines[:-1]))
    _, group, counts = np.unique(edge * len(lines) + lines[pair], return_inverse=True, return_counts=True)
    wanted = (counts[group] <= _MOST_CROSSINGS) & (ticks[pair + 1] - ticks[pair] > 1)
    edge, pair = edge[wanted], pair[wanted]
    line, low, high = lines[pair], ticks[pair], ticks[pair + 1]
    crosses = sides[edge, pair] * sides[edge, pair + 1] == -1
    with np.errstate(all="ignore"):
        share = gaps[edge, pair] / (gaps[edge, pair] - gaps[edge, pair + 1])
    root = low + np.rint(np.where(crosses & np.isfinite(share), share, 0.5) * (high - low)).astype(np.int64)
    # Where a gap leaves zero or loses its number there is no slope to follow. That is most often at another edge,
    # so it is hunted by halving only once the line has nothing better to try.
    hunted = ~crosses & ~np.isin(line, line[crosses])
    guesses = [(root - 1, crosses), (root, crosses), (root + 1, crosses), (low + 1, hunted), (high - 1, hunted)]
    guesses.append(((low + high) // 2, hunted | (crosses & halve)))
    found = [np.stack([line, guess], axis=1)[(low < guess) & (guess < high) & where] for guess, where in guesses]
    return np.unique(np.concatenate(found), axis=0)
