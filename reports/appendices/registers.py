"""The registers of law, assumptions, data and calibrations beneath a report's figures."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from ruletrace.evaluator.calibration.calibration import read_calibrations
from ruletrace.graph.support.diagnostics import Problem, counted
from ruletrace.graph.syntax.definitions import LAW_DATE, Change, Citation, TableFile
from ruletrace.graph.wording.rule_text import change_text, entry_text
from ruletrace.graph.wording.titles import title_of
from ruletrace.reports.document.parts import RuleLink
from ruletrace.reports.document.tables import Row, Table
from ruletrace.reports.text.markup import Element, is_web_address, words
from ruletrace.reports.trails.reliance import Reliance, RuleCard
from ruletrace.reports.trails.statuses import status_remark

_LONGEST_TEXT, _MOST_ENTRIES = 200, 4


def source_words(source: Citation | None) -> Element:
    if source is None:
        return words("No source stated")
    cite = Element("a", [source.cite], href=source.url) if is_web_address(source.url) else source.cite
    if remark := status_remark(source):
        return words(cite, " ", Element("small", [f"({remark})"]))
    return words(cite, *([" ", Element("flag", ["(not verified)"])] if source.verified is False else []))


class Registers:
    def __init__(
        self, reliance: Reliance, cards: Sequence[RuleCard], only_compared: Collection[str], warnings: Sequence[Problem]
    ) -> None:
        """`only_compared` names published figures that are set beside the results, and feed none of them."""
        self.reliance, self.runs = reliance, reliance.runs
        self.warnings = warnings
        self.by_name = {card.name: card for card in cards}
        read = [card for card in cards if reliance.relied[card.name].is_read and card.name != LAW_DATE]
        self.cards = [card for card in read if card.name not in only_compared]
        self.cards.sort(key=lambda card: (not _is_unverified(card), card.place.rpartition(",")[0], _line(card)))

    def blocks(self, trails_are_whole: bool) -> Iterator[object]:
        text = f"The figures in this report rest on {counted(len(self.cards), 'rule')}"
        text += ". " if trails_are_whole else ", counting those in branches that were not taken. "
        text += "These registers are generated from them, and leave out only those that state a method."
        if unverified := sum(_is_unverified(card) for card in self.cards if card.basis != "method"):
            text += f" Rules with a source that is not verified come first: {unverified:,} in all."
        yield Element("p", [text])
        yield from self._changes()
        law = self._of("law", "policy")
        note = "Dated entries are those read in this report's trails" + (
            "." if trails_are_whole else ", which are limited in size; cells beyond the limit may read others."
        )
        yield from self._register(
            "Law and policy relied on", "Provision", law, note if any(c.entries for c in law) else ""
        )
        yield from self._register("Assumptions", "Source", self._of("assumed"))
        tables = [
            card for card in self._of("method", "") if isinstance(self.reliance.relied[card.name].rule.body, TableFile)
        ]
        yield from self._register("Data", "Source", self._of("published") + tables)
        yield from self._calibrations()
        unstated = [card for card in self._of("") if card not in tables]
        if unstated:
            yield from self._register("Rules with no stated basis", "Source", unstated)
        yield from self._warnings()

    def _of(self, *bases: str) -> list[RuleCard]:
        return [card for card in self.cards if card.basis in bases]

    def _register(self, title: str, origin: str, cards: list[RuleCard], note: str = "") -> Iterator[object]:
        yield from _section(title, ["Rule", "Value or formula", origin], [*map(_row, cards)], note)

    def _changes(self) -> Iterator[object]:
        found: dict[object, tuple[RuleCard, Change]] = {}
        for card in self.by_name.values():
            for change in self.reliance.relied[card.name].changes:
                if card.name != LAW_DATE or any(name == LAW_DATE for name, _ in self.runs.settings):
                    found.setdefault((card.name, change.origin, change.span.start), (card, change))
        rows = [
            Row([_link(card), words(Element("code", [_shortened(change_text(change))])), _reason(change)])
            for card, change in found.values()
        ]
        if rows:
            yield from _section("Changes to the rules", ["Rule", "Change", "Reason"], rows)

    def _calibrations(self) -> Iterator[object]:
        cards, rows = {card.name: card for card in self._of("calibrated")}, []
        for calibration in read_calibrations(self.runs.pack):
            if fitted := [cards.pop(name) for name in calibration.fit if name in cards]:
                names = dict.fromkeys(target.published for target in calibration.targets)
                titles = [title_of(self.runs.rules[name]) if name in self.runs.rules else name for name in names]
                targets = Element("small", [f"Fitted to: {'; '.join(titles)}."])
                rows += [Row([words(calibration.title, Element("br"), targets)], "heading"), *map(_row, fitted)]
        if cards:
            rows += [Row([words("Fitted outside this pack's calibrations")], "heading"), *map(_row, cards.values())]
        note = "A fitted value agrees with its target by construction, so that agreement is no test of the model."
        yield from _section("Calibrations", ["Rule", "Fitted value", "Source"], rows, note)

    def _warnings(self) -> Iterator[object]:
        messages = dict.fromkeys(f"{w.code}: {w.message}.".replace("`", "") for w in self.warnings)
        if messages:
            yield from (Element("h2", ["Warnings"]), Element("p", ["The runs behind this report gave these warnings."]))
            yield Element("ul", [Element("li", [message]) for message in messages])


def _section(title: str, headings: list[str], rows: list[Row], note: str = "") -> Iterator[object]:
    yield Element("h2", [title])
    if not rows:
        yield Element("p", ["No rule beneath the figures is marked as such."])
        return
    table = Table(words(f"Register of {title.lower()}"), headings=[words(text) for text in headings], rows=rows)
    table.text_columns, table.compact, table.notes = frozenset({1, 2}), True, [words(note)] if note else []
    yield table


def _row(card: RuleCard) -> Row:
    return Row([_link(card), _value(card), _sources(card)])


def _link(card: RuleCard) -> Element:
    return words(RuleLink(card.name, card.title), f" ({card.unit})" if card.unit else "")


def _value(card: RuleCard) -> Element:
    lines = [entry_text(entry) for entry in card.entries[-_MOST_ENTRIES:]]
    if earlier := len(card.entries) - len(lines):
        lines.insert(0, f"{earlier} earlier, then")
    shown: list[object] = [*map(_shortened, lines)] or [Element("code", [_shortened(card.body)])]
    shown += [Element("code", [_shortened(change)]) for change in card.changes]
    return words(*[piece for line in shown for piece in (Element("br"), line)][1:])


def _sources(card: RuleCard) -> Element:
    entries = [entry for position, entry in enumerate(reversed(card.entries)) if entry.source and (
        position < _MOST_ENTRIES or entry.source.verified is False
    )]  # fmt: skip
    sources = dict.fromkeys([card.source, *(entry.source for entry in reversed(entries))])
    return words(*[piece for source in sources for piece in (Element("br"), source_words(source))][1:])


def _reason(change: Change) -> Element:
    if change.source:
        return words(f"{change.title}. " if change.title else "", source_words(change.source))
    return words(change.title or change.note)


def _is_unverified(card: RuleCard) -> bool:
    return any(source and source.verified is False for source in (card.source, *(e.source for e in card.entries)))


def _line(card: RuleCard) -> int:
    number = card.place.rpartition(" ")[2]
    return int(number) if number.isdigit() else 0


def _shortened(text: str) -> str:
    text = text.replace("\n", "; ")
    return text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT].rpartition(" ")[0] + " …"
