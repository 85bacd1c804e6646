"""A cell's sensitivity as data, as text and as a tornado chart."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ruletrace.evaluator.audit.sensitivity.responses import Response, Sensitivity
from ruletrace.evaluator.numerics.display import aligned, unit_text
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import error

_MOST_BARS = 20
_CHECKS = {
    "rounded": "rounded: the derivative leaves out rounding on the way, so the rerun beside it spans a wide step",
    "kink": "kink: the slope is not the same on both sides, so there is no derivative",
    "rerun": "rerun: no derivative exists, or the model is too large to follow, and then the rerun spans a wide step",
    "disagrees": "disagrees: the derivative and the rerun differ, so trust the rerun",
}


def response_as_data(program: Program, response: Response) -> dict[str, Any]:
    rule = response.rule
    about = {"title": rule.title or None, "unit": unit_text(program.findings.rules[rule])}
    return (
        vars(response)
        | {"rule": rule.name, "basis": response.basis or None, "formula": response.formula or None}
        | about
    )


def _figure(value: float | None, sign: str = "") -> str:
    """Five significant figures, or every whole one."""
    if value is None:
        return "–"
    return "0" if not value else format(value, f"{sign},.0f" if 1e4 <= abs(value) < 1e15 else f"{sign},.5g")


def _moved_by(program: Program, found: Sensitivity, response: Response) -> tuple[str, str, float]:
    """How far it was moved, what its slope is quoted for, and how much of its own unit that is."""
    unit, step = unit_text(program.findings.rules[response.rule]) or "", response.step
    unit, size = ("point", 0.01) if program.is_percentage(response.rule.name) else (unit, 1)
    moved = f"±{found.share * 100:g}%" if step is None else f"±{_figure(step / size)} {unit}".rstrip()
    return moved, f"1 {unit}".rstrip(), size


def sensitivity_lines(program: Program, found: Sensitivity) -> Iterator[str]:
    if not found.responses:
        yield "No assumption of those bases lies beneath it. Try --basis law, or name one with --vary."
        return
    rows: list[tuple[str, ...]] = [
        ("Assumption", "Basis", "Moved", "Lower", "Higher", "For", "Derivative", "Rerun", "Check")
    ]
    for each in found.responses:
        moved, per, size = _moved_by(program, found, each)
        swings = ["no value" if side is None else _figure(found.change(side), "+") for side in (each.low, each.high)]
        slope, rerun, below, above = (
            _figure(None if value is None else value * size)
            for value in (each.derivative, each.rerun, each.below, each.above)
        )
        check = f"kink: {below} below, {above} above" if each.check == "kink" else each.check
        rows.append((each.rule.name, each.basis, moved, *swings, per, slope, rerun, check))
    yield ""
    yield from aligned(rows, [2, 3, 4, 6, 7])
    yield "\nLower and Higher are the changes in the result when that assumption alone is moved down and up."
    yield "The derivative is the marginal rate: the change for that much more in every one of the assumption's values."
    yield from (words for check, words in _CHECKS.items() if any(each.check == check for each in found.responses))
    if formulas := [each for each in found.responses if each.formula]:
        yield "\nDerivatives, on the branches taken"
        yield from aligned([(f"by {each.rule.name}:", each.formula) for each in formulas], [], "  ")


def tornado_chart(program: Program, found: Sensitivity, title: str, unit: str) -> str:
    from ruletrace.reports.charts.draw.standalone import tornado_svg

    swings = [
        (f"{each.rule.title or each.rule.name} ({_moved_by(program, found, each)[0]})", each.low, each.high)
        for each in found.responses
        if each.low is not None and each.high is not None and (found.change(each.low) or found.change(each.high))
    ]
    if not swings:
        raise error("E502", "no assumption moves this cell, so there is no chart to draw")
    if len(swings[:_MOST_BARS]) < len(found.responses):
        title += f": the {len(swings[:_MOST_BARS])} widest swings of {len(found.responses)} assumptions"
    return tornado_svg(title, swings[:_MOST_BARS], found.value, unit)
