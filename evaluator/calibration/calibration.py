"""What a pack's `calibrations:` say: which stored numbers are fitted, and to what."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from ruletrace.evaluator.calibration.pairings import Layout, Pairing, options_for, pairing_parts
from ruletrace.evaluator.results.ownership import own_sections, reported_sections
from ruletrace.graph.data.tables import dimensions_named
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, RuleError, Span, error, nearest
from ruletrace.graph.syntax.contents import Pack, Section
from ruletrace.graph.syntax.definitions import Formula, InlineTable, Rule
from ruletrace.graph.syntax.tree import Constant
from ruletrace.graph.syntax.yaml_fields import Fields, parsed
from ruletrace.graph.syntax.yaml_tree import Text
from ruletrace.graph.values.cells import Index
from ruletrace.graph.values.dimensions import Dimension, Label
from ruletrace.graph.values.scalars import parse_boolean, parse_count, parse_number

_USUAL_DIGITS, _MOST_DIGITS = 6, 15


@dataclass(frozen=True, eq=False)
class Target(Pairing):
    weight: float
    relative: bool


@dataclass(frozen=True, eq=False)
class Calibration:
    name: str
    title: str
    note: str
    fit: tuple[str, ...]
    targets: tuple[Target, ...]
    digits: int
    step: float | None
    paths: int | None
    span: Span


@dataclass(frozen=True, eq=False)
class StoredNumber:
    """One number that a calibration may rewrite. `value` is in its rule's unit."""

    rule: str
    dimensions: tuple[Dimension, ...]
    index: Index
    text: Text
    value: float

    @property
    def at(self) -> dict[str, Label]:
        return {each.name: each.label(place) for each, place in zip(self.dimensions, self.index, strict=True)}


def read_calibrations(pack: Pack) -> list[Calibration]:
    """The pack's own, in the order in which they run."""
    problems, found = Problems(), []
    fitted: dict[str, Text] = {}
    for section in own_sections(pack, "calibrations"):
        with problems.catching(f"calibration {section.name.text}"):
            found.append(_read(section, pack, fitted))
    problems.raise_errors()
    return found


def reported_targets(pack: Pack) -> list[Target]:
    """All that was fitted to, by the pack or by any whose report it inherits."""
    sections = reported_sections(pack, "calibrations")
    trees = (tree for each in sections for tree in Fields(each.tree, "calibration", "a calibration").items("targets"))
    return [_target(Fields(tree, "calibration#target", "a target")) for tree in trees]


def _read(section: Section, pack: Pack, fitted: dict[str, Text]) -> Calibration:
    fields = Fields(section.tree, "calibration", "a calibration")
    names, targets = fields.texts("fit"), fields.items("targets")
    for key, items in (("fit", names), ("targets", targets)):
        if not items:
            raise error("E008", f"`{key}` is empty", fields[key].span)
    for name in names:
        if earlier := fitted.get(name.text):
            marks = (Mark(name.span), Mark(earlier.span, "first fitted here"))
            raise RuleError(Problem("E206", f"`{name.text}` is fitted twice", marks, "fit it once, to all its targets"))
        fitted[name.text] = name
        if name.text not in pack.unreadable:
            _check_can_be_fitted(name, pack)
    return Calibration(
        section.name.text,
        fields.text("title", section.name.text),
        fields.text("note"),
        tuple(name.text for name in names),
        tuple(_target(Fields(tree, "calibration#target", "a target")) for tree in targets),
        fields.parse("digits", _parse_digits) or _USUAL_DIGITS,
        fields.parse("step", _parse_positive),
        fields.parse("paths", parse_count),
        section.name.span,
    )


def _target(fields: Fields) -> Target:
    weight, relative = fields.parse("weight", _parse_positive), fields.parse("relative", parse_boolean)
    return Target(**pairing_parts(fields), weight=weight or 1.0, relative=bool(relative))


def _parse_positive(text: str) -> float:
    if (number := parse_number(text)) <= 0:
        raise ValueError(f"`{text}` must be more than 0")
    return float(number)


def _parse_digits(text: str) -> int:
    if (digits := parse_count(text)) > _MOST_DIGITS:
        raise ValueError(f"at most {_MOST_DIGITS} digits can be stored")
    return digits


def _check_can_be_fitted(name: Text, pack: Pack) -> None:
    rule = pack.rules.get(name.text)
    if rule is None:
        raise error("E201", f"there is no rule `{name.text}`", name.span, nearest(name.text, pack.rules))
    if rule.pack != pack.name:
        reason, hint = (
            f"it belongs to the pack {rule.pack}",
            "fit a rule of your own, and bind it in `changes:`",
        )
    elif rule.basis != "calibrated":
        reason, hint = "it is not marked as fitted", "give it `basis: calibrated`"
    elif not _written_numbers(rule):
        reason, hint = "it is not a number or an inline table of numbers", "write it as `value:` or an inline `table:`"
    else:
        return
    marks = (Mark(name.span), Mark(rule.span, "defined here"))
    raise RuleError(Problem("E206", f"`{name.text}` cannot be fitted: {reason}", marks, hint))


def _written_numbers(rule: Rule) -> list[tuple[tuple[Text, ...], Text]]:
    match rule.body:
        case Formula(expression=Constant() as constant, exceptions=()) if constant.scalar.kind == "number":
            return [((), constant.origin)] if isinstance(constant.scalar.value, Fraction) else []
        case InlineTable(rows=rows):
            return [(labels, text) for labels, text in rows if text.text.strip() not in ("", "none")]
    return []


def stored_numbers(rule: Rule, dimensions: Mapping[str, Dimension]) -> list[StoredNumber]:
    """Gaps stay gaps, and rows beyond a dimension are left as they are."""
    by = dimensions_named(rule.body.by, dimensions) if isinstance(rule.body, InlineTable) else ()
    found = []
    for labels, text in _written_numbers(rule):
        places = [each.position(label.text) for label, each in zip(labels, by, strict=True)]
        index = tuple(place for place in places if place is not None)
        if len(index) == len(by):
            found.append(StoredNumber(rule.name, by, index, text, float(parsed(text, parse_number))))
    return found


def check_calibrations(pack: Pack) -> None:
    """Raises whatever can be found without running."""
    problems = Problems()
    programs: dict[tuple[str | None, int | None], Program] = {}
    for calibration in read_calibrations(pack):
        for target in calibration.targets:
            with problems.catching():
                key = (target.scenario, calibration.paths)
                if key not in programs:
                    programs[key] = Program(
                        pack, options_for(pack, target, calibration.paths, Options(awaits_bills=True))
                    )
                target_layout(target, programs[key])
    problems.raise_errors()


def target_layout(target: Target, program: Program) -> Layout:
    layout, kind = Layout.in_program(target, program), program.type_of(target.ours)
    if kind.kind not in ("number", "any"):
        raise error("E202", f"`{target.ours}` is {kind}, and only numbers can be fitted to", target.ours_text.span)
    return layout
