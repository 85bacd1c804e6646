"""The rules beneath a report's figures, found from the graph and so complete whatever the limit on trails."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace

from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import arguments
from ruletrace.graph.linking.law_versions import Layer
from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.definitions import LAW_DATE, Change, Citation, Dated, Entry, Rule
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.values.units import Unit
from ruletrace.graph.wording.rule_text import body_text, change_text, dates_of
from ruletrace.graph.wording.rule_words import RuleWords, Sentence
from ruletrace.graph.wording.titles import title_of
from ruletrace.reports.figures import Sheet, Variant
from ruletrace.reports.figures.runs import Runs
from ruletrace.reports.text.number_formats import unit_heading

BASES = {
    "law": "Law",
    "policy": "Policy",
    "method": "Method",
    "published": "Published figure",
    "assumed": "Assumption",
    "calibrated": "Fitted to a target",
}


@dataclass
class RuleCard:
    """What can be said of a rule without choosing a cell. `entries` are the dated ones that the trails read."""

    name: str
    title: str
    basis: str
    source: Citation | None
    unit: str
    note: str
    place: str
    body: str
    changes: list[str]
    text: str
    entries: list[Entry]
    uses: list[str]
    sentences: list[Sentence]


@dataclass
class Relied:
    """`variant` is the first run that reached the rule. `entries` and `changes` are those that could be read."""

    rule: Rule
    variant: Variant
    entries: dict[Entry, None] = field(default_factory=dict)
    changes: dict[Change, None] = field(default_factory=dict)
    uses: dict[str, None] = field(default_factory=dict)
    # False if a what-if or a solve gives it another value wherever it is reached.
    is_read: bool = False


class Reliance:
    def __init__(self, runs: Runs, shown: Iterable[Sheet], linked: Sequence[Sheet]) -> None:
        """Rules come in the order in which they are met: those shown first, then what they use."""
        self.runs = runs
        self.relied: dict[str, Relied] = {}
        self.wording = RuleWords(runs.program)
        self._linked = [sheet.name for sheet in linked]
        sheets = dict.fromkeys([*shown, *linked])
        roots: defaultdict[Variant, list[Node]] = defaultdict(list)
        for sheet in sheets:
            program = runs.programs[sheet.variant]
            self.relied.setdefault(sheet.name, Relied(program.rules[sheet.name], sheet.variant))
            roots[sheet.variant].append(program.node(sheet.name))
        for variant, nodes in roots.items():
            self._walk(variant, nodes)

    def _walk(self, variant: Variant, roots: list[Node]) -> None:
        def relied_on(rule: Rule) -> Relied:
            if rule.name not in self.relied:
                self.relied[rule.name] = Relied(rule, variant)
            return self.relied[rule.name]

        for node in walk(roots, arguments):
            instance = node.detail if node.op == "rule" else node.owner
            if instance is None or node.op == "constant":
                continue
            relied = relied_on(instance.rule)
            if node.op == "rule" and instance.given_at is None:
                relied.is_read = True
            elif node.op == "passage" and node.detail.entry:
                relied.entries[node.detail.entry] = None
            elif node.op == "passage" and node.detail.change:
                relied.changes[node.detail.change] = None
            if instance.given_at is not None and instance.given_by is not None:
                relied = relied_on(instance.given_by.rule)
            for arg in node.args:
                if arg.op == "rule":
                    relied.uses[arg.detail.rule.name] = None

    def cards(self, formulas_read: Collection[Expr], rules_read: Collection[str] | None) -> list[RuleCard]:
        """Where it is known which rules the figures read, those in branches not taken are left out."""
        beneath_links = [name for name in self._linked if name not in (rules_read or ())]
        for name in beneath_links:
            beneath_links += [used for used in self.relied[name].uses if used not in beneath_links]
        kept = set(self.relied) if rules_read is None else {*rules_read, *beneath_links}
        cards = [self._card(relied, formulas_read) for name, relied in self.relied.items() if name in kept]
        return [replace(card, uses=[name for name in card.uses if name in kept]) for card in cards]

    def _card(self, relied: Relied, formulas_read: Collection[Expr]) -> RuleCard:
        """The rule as the report's own run has it, and then any changes that other scenarios make."""
        rule = relied.rule
        is_own = self.runs.rules.get(rule.name) is rule
        program = self.runs.program if is_own else self.runs.programs[relied.variant]
        # A rule that only a what-if's scenario defines is in no run's own world.
        lowest, *layers = program.world.layers(rule.name) if rule.name in program.rules else [Layer(rule.body)]
        basis, source, span, body = rule.basis, rule.source, rule.span, body_text(rule.body)
        if replacement := lowest.change:
            basis = replacement.shown_basis
            source = replacement.shown_source
            span, body = replacement.span, change_text(replacement)
        changes = [change_text(layer.change) for layer in layers if layer.change]
        unit = program.findings.rules[rule].unit
        entries = sorted((e for e in relied.entries if e.formula in formulas_read), key=lambda entry: entry.start)
        return RuleCard(
            name=rule.name,
            title=title_of(rule),
            basis=basis,
            source=source,
            unit=unit_heading(unit) if unit else "",
            note=rule.note,
            place=self.place(span),
            body=body,
            changes=changes,
            text="\n".join(dict.fromkeys([body, *changes, *map(change_text, relied.changes)])),
            entries=entries,
            sentences=self._sentences([lowest, *layers], entries, unit),
            uses=[name for name in relied.uses if name not in (rule.name, LAW_DATE)],
        )

    def _sentences(self, layers: Sequence[Layer], entries: Sequence[Entry], unit: Unit | None) -> list[Sentence]:
        """Of dated law, only the entries that were read, or else the latest."""
        found = []
        for layer in layers:
            body = layer.body
            if isinstance(body, Dated):
                read = tuple(entry for entry in body.entries if entry in entries)
                body = replace(body, entries=read or body.entries[-1:])
            if change := layer.change:
                found.append(Sentence([f"As changed by {change.origin}{dates_of(change)}:"], change.source))
            found += self.wording.sentences(body, unit)
        return found

    def place(self, span: Span) -> str:
        return f"{self.runs.file_name(span.source.path)}, line {span.line}" if span.source.path else span.source.name
