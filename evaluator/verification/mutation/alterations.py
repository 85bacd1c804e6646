"""The small mistakes that could be made in a pack's rules."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from fractions import Fraction

from ruletrace.evaluator.results.ownership import own_rules_and_changes
from ruletrace.evaluator.verification.mutation.probes import Patch
from ruletrace.graph.checking.findings import Findings
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.syntax.definitions import Body, Dated, Entry, Formula, Input, Solve, branches, formulas_of
from ruletrace.graph.syntax.tree import Call, Constant, Expr, Number, Operation, Quoted, is_bare, walk
from ruletrace.graph.values.number_text import exact_text
from ruletrace.graph.values.scalars import PERIODS, period_label
from ruletrace.graph.wording.rule_text import one_line

# The kinds of alteration to formulas, and to the values that stand by themselves.
GROUPS = {
    "formulas": ("comparisons", "min and max", "signs", "numbers", "dates"),
    "values": ("rates and amounts", "commencement dates"),
}
_OPERATORS = {
    "<": ("<=", ">="),
    "<=": ("<", ">"),
    ">": (">=", "<="),
    ">=": (">", "<"),
    "=": ("!=",),
    "!=": ("=",),
    "+": ("-",),
    "-": ("+",),
}
_FUNCTIONS = {"min": "max", "max": "min"}


@dataclass(eq=False)
class Alteration:
    """`patch` makes it in the pack's own trees. `site` is the part of a formula, or the entry, that it alters.

    Most can also be made in an expanded graph, which is far quicker: by putting `function` in place of another in
    the site's nodes, or by adding `rise` to its constant.
    """

    kind: str
    rule: str
    span: Span
    words: str
    site: Expr | Entry
    patch: Patch
    function: tuple[str, str] | None = None
    rise: Fraction | None = None

    @property
    def group(self) -> str:
        return next(group for group, kinds in GROUPS.items() if self.kind in kinds)


def alterations_of(program: Program) -> list[Alteration]:
    found = []
    for name, body in ((each.name, each.body) for each in own_rules_and_changes(program.pack)):
        label_tests = {case.when for case in branches(body) if case.labels}
        for formula in (each for each in formulas_of(body) if each not in label_tests):
            # Moving a solve's bounds is meant to change nothing.
            if isinstance(body, Solve) and formula in (body.lower, body.upper):
                continue
            is_value = formula in _values(body) and (is_bare(formula) or not formula.children)
            for part in walk(formula):
                if not (isinstance(body, Solve) and part is body.equation):
                    for each in (*_of_operator(name, part), *_of_literal(name, part, program.findings)):
                        found.append(replace(each, kind="rates and amounts") if is_value else each)
        if isinstance(body, Dated):
            found += _of_dates(name, body)
    return sorted(found, key=lambda each: (each.span.source.name, each.span.start))


def _values(body: Body) -> list[Expr | None]:
    """The places where a constant is the rule's whole value."""
    if isinstance(body, Dated):
        return [entry.formula for entry in body.entries]
    return [body.expression] if isinstance(body, Formula) else [body.default] if isinstance(body, Input) else []


def _of_operator(name: str, part: Expr) -> Iterator[Alteration]:
    if isinstance(part, Operation):
        for other in _OPERATORS.get(part.operator, ()):
            kind, (left, right) = "signs" if other in "+-" else "comparisons", part.operands
            place = part.origin.part(left.end, right.start)
            words = f"`{other}` for `{part.operator}` in {_brief(left, -30)} {part.operator} {_brief(right, 30)}"
            yield Alteration(kind, name, place, words, part, (part, "operator", other), (part.operator, other))
    elif isinstance(part, Call) and (swapped := _FUNCTIONS.get(part.function)):
        words = f"`{swapped}` for `{part.function}` in {_brief(part, 60)}"
        yield Alteration(
            "min and max", name, part.span, words, part, (part, "function", swapped), (part.function, swapped)
        )


def _of_literal(name: str, part: Expr, findings: Findings) -> Iterator[Alteration]:
    scalar = findings.literals.get(part)
    value = part.value if isinstance(part, Number) else scalar.value if scalar else None
    if not isinstance(value, Fraction):
        return
    kind = scalar.kind if scalar and not isinstance(part, Number) else "number"
    if kind == "number":
        rise = Fraction(1, 100) if "%" in part.text else _last_digit(value)
        text = exact_text((value + rise) * 100) + "%" if "%" in part.text else exact_text(value + rise)
    elif kind == "boolean":
        rise, text = 1 - 2 * value, "false" if value else "true"
    elif kind in PERIODS:
        rise, text = Fraction(1), period_label(kind, int(value) + 1)
    else:
        rise = Fraction(1 if value < date.max.toordinal() else -1)
        text = date.fromordinal(int(value + rise)).isoformat()
    patch: Patch = (part, "value", text if isinstance(part, Quoted) else value + rise)
    if isinstance(part, Constant):
        patch = (part, "scalar", replace(part.scalar, value=value + rise))
    words = f"{text} for {part.text}"
    if kind in ("date", *PERIODS):
        yield Alteration("dates", name, part.span, words, part, patch)
        return
    scale = findings.scales.get(part, 1) * (part.unit.scale if isinstance(part, Number) and part.unit else 1)
    yield Alteration("numbers", name, part.span, words, part, patch, rise=rise * scale)


def _last_digit(value: Fraction) -> Fraction:
    """One in the last decimal place, but no finer than one part in a hundred."""
    digit = Fraction(1)
    while value % digit and digit > abs(value) / 10:
        digit /= 10
    return digit


def _of_dates(name: str, body: Dated) -> Iterator[Alteration]:
    """An entry that starts a day late. One that restates the entry before it is left out, as it could not matter."""
    starts, before = Counter(entry.start for entry in body.entries), None
    for entry in body.entries:
        text = entry.formula.text if entry.formula else "ceased"
        if text != before and date.min < entry.start < date.max:
            late = entry.start + timedelta(days=1)
            if starts[entry.start] == 1 and late not in starts:
                words = f"from {late} for {entry.start}"
                yield Alteration("commencement dates", name, entry.span, words, entry, (entry, "start", late))
        before = text


def _brief(part: Expr, most: int) -> str:
    """The start of a formula, or with a negative length its end."""
    text = one_line(part)
    return text if len(text) <= abs(most) else f"{text[:most]}..." if most > 0 else f"...{text[most:]}"
