"""Refits a pack's calibrated numbers by least squares. Nothing is written here: see `stored_values`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import compress
from math import ceil, floor, inf, log10
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.calibration.calibration import (
    Calibration,
    StoredNumber,
    Target,
    read_calibrations,
    stored_numbers,
)
from ruletrace.evaluator.calibration.candidates import Array, Candidates
from ruletrace.evaluator.calibration.pairings import Layout, check_names
from ruletrace.evaluator.numerics.display import cell_text
from ruletrace.evaluator.planning.budget import foresee
from ruletrace.graph.limits import enforce
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, RuleError, error
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import Rule, TableFile
from ruletrace.graph.values.cells import CLEAN

_TRIALS_AT_ONCE = 48
_MOST_STEPS = 100
# How often even a short search measures every slope, and how many tables of slopes it holds at once.
_FEWEST_SLOPES, _COPIES_OF_SLOPES = 4, 8
_NUDGE, _SMALLEST_NUDGE = 1e-4, 1e-6
_CLOSE_ENOUGH = 1e-12
# What a trial that meets a fault scores, so that the search backs away from it.
_HOPELESS = 1e100
# Below this share of the largest effect, a direction is taken to have none.
_NO_EFFECT = 1e-7
# How far inside its limits a search starts, as a share.
_INSIDE = 0.01


@dataclass(frozen=True)
class Miss:
    """How close the fitted values come to one target, in the unit of its own rule."""

    target: Target
    cells: int
    largest: float
    unit: str | None


@dataclass
class Fit:
    """`values` are rounded as they would be stored. A calibration that could not be run says why in `skipped`."""

    calibration: Calibration
    values: dict[StoredNumber, float] = field(default_factory=dict)
    misses: list[Miss] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    skipped: str = ""

    @property
    def changed(self) -> dict[StoredNumber, float]:
        return {number: value for number, value in self.values.items() if value != number.value}


def refit(
    pack: Pack,
    options: Options | None = None,
    names: Sequence[str] | None = None,
    starting: Callable[[Calibration], None] = lambda calibration: None,
) -> list[Fit]:
    """Runs the calibrations in order, each with the values that those before it found."""
    options, calibrations = options or Options(), read_calibrations(pack)
    check_names(names, [calibration.name for calibration in calibrations], "calibration")
    dimensions = Program(pack, options).dimensions
    fits: list[Fit] = []
    for calibration in calibrations:
        if names and calibration.name not in names:
            continue
        starting(calibration)
        numbers = [number for name in calibration.fit for number in stored_numbers(pack.rules[name], dimensions)]
        settled = {number: value for fit in fits for number, value in fit.changed.items()}
        try:
            fits.append(_Search(pack, options, calibration, numbers, settled).fit())
        except RuleError as raised:
            if names or options.data_folder or not _lacks_a_file(pack, raised.problems[0]):
                raise
            fits.append(Fit(calibration, skipped=raised.problems[0].message.splitlines()[0]))
    return fits


def _lacks_a_file(pack: Pack, problem: Problem) -> bool:
    read = {rule.context for rule in pack.rules.values() if isinstance(rule.body, TableFile) and rule.body.layout}
    return problem.code == "E071" and problem.context in read


class _Search:
    def __init__(
        self,
        pack: Pack,
        options: Options,
        calibration: Calibration,
        numbers: list[StoredNumber],
        settled: dict[StoredNumber, float],
    ) -> None:
        enforce("fitted_numbers", len(numbers), calibration.span)
        self.calibration, self.numbers = calibration, numbers
        self.start = np.array([number.value for number in numbers])
        self.bounds = np.array([_limits(pack.rules[number.rule]) for number in numbers]).reshape(-1, 2).T
        self.single = self.batch = Candidates(pack, options, calibration, numbers, settled, 1)
        # With many paths, one set of values already fills the memory.
        self.is_costly = self.single.uses_paths
        if len(numbers) > 2 and not self.is_costly:
            self.batch = Candidates(
                pack, options, calibration, numbers, settled, min(len(numbers) + 1, _TRIALS_AT_ONCE)
            )
        foresee(self.batch.cost().times(_FEWEST_SLOPES * ceil(len(numbers) / self.batch.size)))
        self.results = self.single.run(self.start[None])
        self.present = {target: layout.present(self.results[target]) for target, layout in self.single.layouts.items()}
        self.weights = {target: self._weights(target) for target in calibration.targets}
        self.figures = sum(map(len, self.weights.values()))
        enforce("cells", _COPIES_OF_SLOPES * self.figures * max(len(numbers), self.batch.size), calibration.span)
        # The search asks again only for what it last asked for.
        self._last: dict[str, tuple[bytes, Array]] = {}
        self._met_fault = False

    def _weights(self, target: Target) -> Array:
        layout, results, present = self.single.layouts[target], self.results[target], self.present[target]
        if (blank := present & (layout.states(results[target.ours])[..., 0] != CLEAN)).any():
            place = _place(layout, blank)
            raise error("E204", f"`{target.ours}` is `none`{place}, so it cannot be fitted", target.ours_text.span)
        published = layout.spread(results[target.published])[..., 0] * layout.scale
        if not target.relative:
            return np.full(int(present.sum()), target.weight)
        if (zero := present & (published == 0)).any():
            message = f"`{target.published}` is 0{_place(layout, zero)}, so a relative difference means nothing"
            raise error("E204", message, target.published_text.span, "leave that cell out with `except:`")
        return np.asarray(target.weight / np.abs(published[present]))

    def _scores(self, trials: Candidates, values: Array) -> Array:
        differences = trials.differences(values, self.present)
        return np.concatenate([differences[target] * weights[:, None] for target, weights in self.weights.items()])

    def _remembered(self, work_out: Callable[[Array], Array], values: Array) -> Array:
        name, key = work_out.__name__, values.tobytes()
        if name not in self._last or self._last[name][0] != key:
            self._last[name] = key, work_out(values)
        return self._last[name][1].copy()

    def residuals(self, values: Array) -> Array:
        return self._remembered(self._residuals, values)

    def slopes(self, values: Array) -> Array:
        return self._remembered(self._slopes, values)

    def _residuals(self, values: Array) -> Array:
        scores = self._scores(self.single, values[None])[:, 0]
        if np.isfinite(scores).all():
            return scores
        self._met_fault = True
        return np.full(len(scores), _HOPELESS)

    def _slopes(self, values: Array) -> Array:
        steps = np.maximum(np.abs(values) * _NUDGE, _SMALLEST_NUDGE)
        steps = np.full(len(values), self.calibration.step) if self.calibration.step else steps
        slopes = self._slopes_one_way(values, steps)
        if not (self.is_costly and np.isfinite(slopes).all()):
            # Both ways is more accurate. A value at the edge of what the rules allow can move only one way.
            back = self._slopes_one_way(values, -steps)
            either = np.where(np.isfinite(slopes), slopes, back)
            slopes = np.where(np.isfinite(back), (either + back) / 2, either)
        return np.nan_to_num(slopes, nan=0, posinf=0, neginf=0)

    def _slopes_one_way(self, values: Array, steps: Array) -> Array:
        moved, size = values + np.diag(steps), self.batch.size
        padded = np.vstack([moved, np.tile(values, (-len(moved) % size, 1))])
        scores = np.hstack([self._scores(self.batch, padded[at : at + size]) for at in range(0, len(padded), size)])
        return np.asarray((scores[:, : len(values)] - self.residuals(values)[:, None]) / steps)

    def fit(self) -> Fit:
        calibration, figures = self.calibration, self.figures
        if figures < len(self.numbers):
            message = f"`{calibration.name}` fits {len(self.numbers):,} numbers to only {figures:,}"
            raise error("E207", message, calibration.span, "add targets, or fit fewer numbers")
        self._check_targets_move()
        found = self._search()
        # A search within limits draws near to one, but never lands on it.
        low, high = np.abs(found - self.bounds) <= _NO_EFFECT * (np.abs(found) + np.abs(self.start) + _INSIDE)
        found = np.select([low, high], list(self.bounds), found)
        slopes = self.slopes(found)
        values = self._rounded(found, slopes)
        differences = self.single.differences(values[None], self.present)
        if not all(np.isfinite(each).all() for each in differences.values()):
            message = f"the values that `{calibration.name}` found cause a fault once they are rounded"
            raise error("E208", message, calibration.span, "store more `digits`")
        misses = [
            Miss(target, len(each), float(np.abs(each).max()), self.results[target][target.ours].unit)
            for target, each in differences.items()
        ]
        warnings = [*self.single.record_warnings(), *self._obstacles(found, slopes, low | high), *self._doubts(slopes)]
        return Fit(calibration, dict(zip(self.numbers, values.tolist(), strict=True)), misses, warnings)

    def _search(self) -> Array:
        from scipy.optimize import least_squares

        lowest, highest = self.bounds
        # Levenberg-Marquardt halts at the first limit that it meets, and leaves the other values short of their best.
        method: Literal["trf", "lm"] = "trf" if np.isfinite(self.bounds).any() else "lm"
        # The other method can hardly move from a start that lies on a limit.
        margin = _INSIDE * np.minimum(highest - lowest, np.maximum(np.abs(self.start), 1))
        start = self.start + margin * (self.start <= lowest) - margin * (self.start >= highest)
        found = least_squares(
            self.residuals, start, self.slopes, bounds=(lowest, highest), method=method, x_scale="jac",
            xtol=_CLOSE_ENOUGH, ftol=_CLOSE_ENOUGH, gtol=_CLOSE_ENOUGH, max_nfev=_MOST_STEPS,
        )  # fmt: skip
        if not found.success:
            message = f"`{self.calibration.name}` had not settled after {_MOST_STEPS} steps"
            hint = "start from closer values, or see if a target is out of reach"
            raise error("E208", message, self.calibration.span, hint)
        return np.asarray(found.x)

    def _could_improve(self, values: Array, slopes: Array) -> bool:
        """Whether those slopes point to a fit that is better by more than noise."""
        residuals, sizes = self.residuals(values), np.linalg.norm(slopes, axis=0)
        scaled = slopes / np.where(sizes, sizes, 1)
        gain = np.linalg.norm(scaled @ np.linalg.lstsq(scaled, residuals, rcond=_NO_EFFECT)[0])
        return bool(gain > _NUDGE * np.linalg.norm(residuals) + _NO_EFFECT * np.linalg.norm(values * sizes))

    def _obstacles(self, values: Array, slopes: Array, on_limit: NDArray[np.bool_]) -> Iterator[Problem]:
        marks = (Mark(self.calibration.span),)
        if on_limit.any() and self._could_improve(values, slopes):
            message = f"the fit is held at the `min` or `max` of {self._named(on_limit)}"
            yield Problem("W206", message, marks, "the targets ask for more than it allows, so check them")
        if self._met_fault and self._could_improve(values, slopes * ~on_limit):
            message = f"`{self.calibration.name}` stopped at the edge of a fault, so this may not be the best fit"
            yield Problem("W206", message, marks, "give the fitted rules a `min` and `max` that keep clear of it")

    def _named(self, chosen: NDArray[np.bool_]) -> str:
        numbers = list(compress(self.numbers, chosen))
        listed = "; ".join(f"`{each.rule}`" + (f" at {cell_text(each.at)}" if each.at else "") for each in numbers[:4])
        return listed + (f" and {len(numbers) - 4:,} more" if len(numbers) > 4 else "")

    def _check_targets_move(self) -> None:
        if not self.slopes(self.start).any():
            message = f"no target of `{self.calibration.name}` moves with `{'` or `'.join(self.calibration.fit)}`"
            hint = "if the targets move in jumps, give a `step` large enough to see them"
            raise error("E207", message, self.calibration.span, hint)

    def _rounded(self, values: Array, slopes: Array) -> Array:
        """To the digits stored. If every number is within its last digit of what is stored, all stay as they are."""
        effects = np.abs(values) * np.linalg.norm(slopes, axis=0)
        is_noise = (effects > 0) & (effects < _CLOSE_ENOUGH * 1000 * effects.max())
        digits = self.calibration.digits
        rounded = np.array([float(f"{value:.{digits}g}") for value in np.where(is_noise, 0, values)])
        last_digit = np.array([10.0 ** (floor(log10(abs(value))) + 1 - digits) if value else 0 for value in rounded])
        return self.start if (np.abs(rounded - self.start) <= 1.001 * last_digit).all() else rounded

    def _doubts(self, slopes: Array) -> list[Problem]:
        sizes = np.linalg.norm(slopes, axis=0)
        _, strengths, directions = np.linalg.svd(slopes / np.where(sizes, sizes, 1), full_matrices=False)
        free = (np.abs(directions[strengths < _NO_EFFECT * strengths[0]]) > 0.01).any(axis=0)
        if not free.any():
            return []
        message = f"the targets do not pin down {self._named(free)}"
        hint = "other values would fit as well, so these depend on where the search started"
        return [Problem("W201", message, (Mark(self.calibration.span),), hint)]


def _limits(rule: Rule) -> tuple[float, float]:
    lowest, highest = (rule.limits.minimum, rule.limits.maximum) if rule.limits else (None, None)
    if lowest == highest:  # SciPy needs room between the two.
        return -inf, inf
    return -inf if lowest is None else float(lowest), inf if highest is None else float(highest)


def _place(layout: Layout, cells: NDArray[np.bool_]) -> str:
    at = layout.labels(tuple(np.argwhere(cells)[0]))
    return f" at {cell_text(at)}" if at else ""
