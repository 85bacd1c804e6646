"""A whole report: its chapters, paragraphs, tables and footnotes numbered, and its references resolved."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from string import ascii_uppercase

from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, Span, nearest
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.wording.rule_words import Sentence
from ruletrace.reports.figures import Shown
from ruletrace.reports.text.markup import Block, Element, descend

INDEPENDENCE = (
    "It was generated from rules by ruletrace. It is not an official publication, and makes no claim to meet any "
    "professional standard."
)


@dataclass
class Cover:
    title: str
    subtitle: str = ""
    reproduces: str = ""
    facts: list[tuple[str, str]] = field(default_factory=list)

    @property
    def statement(self) -> str:
        if self.reproduces:
            opening = f"This is an independent reproduction of {self.reproduces}, whose authors had no part in it."
        else:
            opening = "This is an independent report."
        return f"{opening} {INDEPENDENCE}"

    @property
    def footer(self) -> str:
        return "An independent reproduction" if self.reproduces else "An independent report"


@dataclass(eq=False)
class Reference:
    target: str
    place: Span | None = None
    text: str = ""
    anchor: str = ""


@dataclass(eq=False)
class RuleLink:
    """A rule as a whole, rather than one of its cells."""

    name: str
    text: str


@dataclass(eq=False)
class Display(Block):
    """A rule's formula set on lines of its own: each line is some words and an expression."""

    link: RuleLink
    lines: list[tuple[str, Expr]]
    source: Element
    place: Span | None = None
    # The same in English, for a writer that cannot typeset.
    sentences: Sequence[Sentence] = ()

    def contents(self) -> Iterator[object]:
        yield self.link

    @property
    def rows(self) -> list[list[tuple[str, Expr]]]:
        """The lines, with a `then` or an `and` beside the line that it completes."""
        rows: list[list[tuple[str, Expr]]] = []
        for line in self.lines:
            if rows and line[0] in ("then", "and"):
                rows[-1].append(line)
            else:
                rows.append([line])
        return rows


@dataclass(eq=False)
class Captioned(Block):
    """A table or a chart."""

    title: Element
    id: str = ""
    number: str = ""
    place: Span | None = None

    noun = ""

    @property
    def name(self) -> str:
        return f"{self.noun} {self.number}"


@dataclass
class Document:
    cover: Cover
    body: list[object]
    anchors: dict[int, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._number()
        self._resolve()

    def anchor(self, node: object) -> str:
        return self.anchors.get(id(node), "")

    @property
    def headings(self) -> list[Element]:
        return [node for node in self.body if isinstance(node, Element) and node.tag in ("h1", "h2")]

    @property
    def nodes(self) -> list[object]:
        return [node for block in self.body for node in descend(block)]

    @property
    def figures(self) -> list[Shown]:
        return [node for node in self.nodes if isinstance(node, Shown)]

    def _number(self) -> None:
        counts: Counter[str] = Counter()
        within: Counter[str] = Counter()
        prefix = ""

        def next_within(noun: str) -> str:
            within[noun] += 1
            return f"{prefix}{within[noun]}"

        for block in self.body:
            for node in descend(block):
                if isinstance(node, Captioned):
                    node.number = next_within(node.noun)
                    self.anchors[id(node)] = f"{node.noun.lower()}-{node.number}"
                elif not isinstance(node, Element):
                    continue
                elif node.tag == "h1":
                    noun = node.kind or "chapter"
                    counts[noun] += 1
                    node.number = _letter(counts[noun]) if node.kind else str(counts[noun])
                    self.anchors[id(node)] = f"{noun}-{node.number}"
                    prefix = f"{node.number}."
                    within.clear()
                elif node.tag == "p" and node is block and not node.kind:
                    node.number = next_within("paragraph")
                    self.anchors[id(node)] = f"paragraph-{node.number}"
                elif node.tag == "footnote" and not node.number:
                    counts["footnote"] += 1
                    node.number = str(counts["footnote"])
                elif node.tag == "h2" or node.id:
                    counts["section"] += 1
                    self.anchors[id(node)] = f"section-{counts['section']}"

    def _resolve(self) -> None:
        problems = Problems()
        targets: dict[str, Element | Captioned] = {}
        nodes = self.nodes
        for node in nodes:
            if isinstance(node, Element | Captioned) and node.id and targets.setdefault(node.id, node) is not node:
                marks = _marks(node.place) + _marks(targets[node.id].place, "first used here")
                problems.add(Problem("E307", f"the id `{node.id}` is used twice", marks))
        for node in nodes:
            if isinstance(node, Reference) and node.target in targets:
                node.text, node.anchor = _name(targets[node.target]), self.anchor(targets[node.target])
            elif isinstance(node, Reference):
                message = f"nothing in the report has the id `{node.target}`"
                problems.add(Problem("E307", message, _marks(node.place), nearest(node.target, targets)))
        problems.raise_errors()


def _name(target: Element | Captioned) -> str:
    if isinstance(target, Captioned):
        return target.name
    if target.tag == "h1":
        return f"Appendix {target.number}" if target.kind else f"chapter {target.number}"
    if target.number:
        return f"paragraph {target.number}"
    heading = next((n for n in descend(target) if isinstance(n, Element) and n.tag in ("h2", "h3")), None)
    return f"“{''.join(n for n in descend(heading) if isinstance(n, str)).strip()}”" if heading else "the note"


def _letter(count: int) -> str:
    return ascii_uppercase[(count - 1) % 26] * ((count - 1) // 26 + 1)


def _marks(place: Span | None, label: str = "") -> tuple[Mark, ...]:
    return (Mark(place, label),) if place else ()
