"""How one cell responds to each assumption beneath it: by reruns, and by derivatives that the reruns check."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ruletrace.evaluator.arrays.settling.settler import LOOSEST
from ruletrace.evaluator.audit.provenance.chains import check_chains
from ruletrace.evaluator.audit.provenance.leaves import is_large, leaves_of
from ruletrace.evaluator.audit.provenance.stated_values import is_table, is_written_value, provenance_of
from ruletrace.evaluator.audit.sensitivity.derivative_formulas import derivative_formulas
from ruletrace.evaluator.audit.sensitivity.derivatives import Derivatives
from ruletrace.evaluator.audit.sensitivity.reruns import Reruns, scale_of
from ruletrace.evaluator.audit.sensitivity.smooth_steps import number_at
from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.faults import describe
from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.planning.budget import foresee
from ruletrace.graph.ir.nodes import Node, instance_of
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.graph.support import progress
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.graph.syntax.definitions import Rule
from ruletrace.graph.values.cells import GAP

USUAL_BASES = ("", "assumed", "calibrated", "policy", "published")
# A derivative is checked by a step of this share of the assumption, and must agree to within the second.
_SMALL_STEP, _AGREEMENT = 1e-5, 1e-3
_NOISE = 1e-13
# Down and up by the swing, and by the small step.
_RUNS_EACH = 4


@dataclass
class Response:
    """Results are in the cell's unit, and slopes in that unit for one of the assumption's. None is no value.

    `step` is the amount added and taken off, or None if a share was. `check` is one of: agrees, disagrees, kink (the
    slopes `below` and `above` differ), rounded (rounding on the way keeps the two apart), or rerun (no derivative).
    """

    rule: Rule
    basis: str
    step: float | None
    low: float | None
    high: float | None
    check: str = "rerun"
    derivative: float | None = None
    rerun: float | None = None
    below: float | None = None
    above: float | None = None
    formula: str = ""


@dataclass
class Sensitivity:
    """Widest swing first."""

    value: float
    share: float
    responses: list[Response]

    def change(self, result: float) -> float:
        return 0.0 if abs(result - self.value) <= LOOSEST * abs(self.value) else result - self.value


def sensitivity_of(
    exact: Exact,
    node: Node,
    at: At,
    share: float = 0.1,
    named: Mapping[str, float | None] | None = None,
    bases: Collection[str] = USUAL_BASES,
) -> Sensitivity:
    """`named` gives the assumptions to vary, each with its step or None. Without it, all of those bases are varied."""
    program, recording = exact.program, exact.recording
    assert recording is not None
    rule = instance_of(node).rule
    no_number = CallError(f"this cell of `{rule.name}` is not a number, so it has no sensitivity")
    if program.findings.rules[rule].kind != "number":
        raise no_number
    check_chains(program, node)
    written = _written_values(program, node)
    chosen = _chosen(exact, node, at, written, named, bases)
    reruns = Reruns(program, node, at, {name: written[name] for name in chosen})
    foresee(reruns.cost.times(_RUNS_EACH * len(chosen)))
    if math.isnan(value := number_at(exact, node, at)):
        if isinstance(trouble := exact.afresh(node, at), Trouble) and trouble.state >= GAP:
            raise RuleError(describe(exact, trouble, node, at))
        raise no_number
    followed = {each: name for name, nodes in written.items() for each in nodes if each in recording.use.live}
    derivatives = Derivatives(exact, followed, recording.use.live)
    slopes = None if is_large(program, recording) else derivatives.slopes(node, at)
    formulas = derivative_formulas(exact, followed, derivatives.varying, node, at) if slopes else {}
    found = Sensitivity(value / reruns.scale, share, [])
    for done, (name, (rule, basis)) in enumerate(chosen.items()):
        progress.report("Varying each assumption", done / len(chosen))
        step, scale = (named or {}).get(name), scale_of(program, rule)
        low, high = (
            reruns.run(name, times=1 + sign * share) if step is None else reruns.run(name, plus=sign * step * scale)
            for sign in (-1, 1)
        )
        response = Response(rule, basis, step, low, high)
        if slopes is not None and math.isfinite(slope := slopes.get(name, 0)):
            response.derivative, response.formula = slope * scale / reruns.scale + 0.0, formulas.get(name, "")
        wide = (reruns.size(name) or scale) * share if step is None else step * scale
        _check(response, reruns, scale, wide if name in derivatives.rounded or slopes is None else None)
        found.responses.append(response)
    found.responses.sort(
        key=lambda each: -max(abs(side - found.value) if side is not None else 0 for side in (each.low, each.high))
    )
    return found


def _written_values(program: Program, root: Node) -> dict[str, list[Node]]:
    """The numbers beneath a node, by rule. Those in a branch not taken count too, since a rerun may take it."""
    found: defaultdict[str, list[Node]] = defaultdict(list)
    for node in cone([root]):
        is_number = node.owner and program.findings.rules[node.owner.rule].kind == "number"
        if node.owner and is_number and (is_written_value(node) or is_table(program, node)):
            found[node.owner.rule.name].append(node)
    return dict(found)


def _chosen(
    exact: Exact,
    node: Node,
    at: At,
    written: Mapping[str, list[Node]],
    named: Mapping[str, float | None] | None,
    bases: Collection[str],
) -> dict[str, tuple[Rule, str]]:
    program = exact.program
    for name in named or ():
        if name not in written:
            program.rule(name)
            if name not in program.inputs_reached([instance_of(node).rule.name]):
                raise CallError(f"`{instance_of(node).rule.name}` does not read `{name}`")
            raise CallError(f"`{name}` is not a number that is written down; `explain --leaves` lists those that are")
    if named:
        origins = [provenance_of(program, written[name][-1]) for name in named]
    else:
        read = (leaf.origin for leaf in leaves_of(exact, node, at).found if leaf.kind != "formula")
        origins = [origin for origin in read if origin.rule.name in written and origin.basis in bases]
    return {origin.rule.name: (origin.rule, origin.basis) for origin in origins}


def _check(response: Response, reruns: Reruns, scale: float, wide: float | None) -> None:
    """Over a small step, rounding would give either nothing or a leap, so there the `wide` step is taken."""
    name, value = response.rule.name, reruns.unchanged

    def sides(step: float) -> tuple[float | None, float | None]:
        lower, higher = reruns.run(name, plus=-step), reruns.run(name, plus=step)
        return (
            None if lower is None else (value - lower) / step * scale + 0.0,
            None if higher is None else (higher - value) / step * scale + 0.0,
        )

    step = wide or (reruns.size(name) or scale) * _SMALL_STEP
    below, above = sides(step)
    slopes = [slope for slope in (below, above) if slope is not None]
    response.rerun = sum(slopes) / len(slopes) if slopes else None
    if wide or response.rerun is None:
        # With no rerun to check it, as where only whole numbers will do, a derivative means nothing.
        response.derivative = response.derivative if slopes else None
        if response.derivative is not None and response.rerun is not None:
            is_close = math.isclose(response.derivative, response.rerun, rel_tol=_AGREEMENT)
            response.check = "agrees" if is_close else "rounded"
        return
    # A result may be a small difference of large amounts, so the noise is judged by the swing as well.
    largest = max(abs(each) for each in (value, response.low or 0, response.high or 0))
    allowed = _AGREEMENT * max(map(abs, slopes)) + _NOISE * largest / step * scale
    if abs(response.rerun) <= _NOISE * largest / step * scale and response.derivative == 0:
        response.rerun = 0.0
    if below is not None and above is not None and abs(above - below) > allowed:
        # On a curve the two slopes close up as the step shrinks. At a kink or a jump they do not.
        closer = sides(step / 10)
        if closer[0] is None or closer[1] is None or abs(closer[1] - closer[0]) > abs(above - below) / 2:
            response.check, response.below, response.above = "kink", below, above
            response.derivative, response.rerun, response.formula = None, None, ""
            return
        allowed += abs(above - below)
    if response.derivative is not None:
        response.check = "agrees" if abs(response.derivative - response.rerun) <= allowed else "disagrees"
