"""A template's output, read as a tree of the few tags that a report may use."""

from __future__ import annotations

import re
import secrets
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html.parser import HTMLParser

from markupsafe import escape

from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import Span, error, nearest
from ruletrace.graph.support.walks import pre_order
from ruletrace.reports.text.characters import printable

# Private-use characters pass through every string operation of a template unchanged.
# The random digits stop a title or a label from passing for a token. They reach no output.
_OPENING = f"\ue000{secrets.randbelow(10**9):09d}"
_TOKEN = re.compile(f"{_OPENING}([0-9]{{1,9}})\ue001")
PLACE = "data-place"

_INLINE = frozenset({"em", "strong", "code", "sub", "sup", "br", "a", "footnote", "ins", "del"})
_LISTS = frozenset({"ul", "ol"})
_HOLDS: dict[str, frozenset[str]] = {
    "body": frozenset({"h1", "h2", "h3", "p", "aside"}) | _LISTS,
    "aside": frozenset({"h3", "p"}) | _LISTS,
    **dict.fromkeys(_LISTS, frozenset({"li"})),
    "li": _INLINE | _LISTS,
    **dict.fromkeys(("text", "h1", "h2", "h3", "p", *_INLINE), _INLINE),
    "footnote": _INLINE - {"footnote"},
}
_WITHOUT_TEXT = frozenset({"body", "aside", *_LISTS})
_CLASSES = {"h1": "appendix", "p": "plain"}
_WITH_ID = frozenset({"h1", "h2", "h3", "p", "aside"})
_SAME_AS = {"b": "strong", "i": "em"}


class Block:
    """Something that stands between paragraphs, such as a table."""

    id: str = ""
    number: str = ""
    place: Span | None = None

    def contents(self) -> Iterator[object]:
        """The text, tags and figures inside it, in reading order."""
        return iter(())


class Part:
    """Something that belongs inside a table or a chart."""


@dataclass(eq=False)
class Element:
    """`children` holds text, elements, figures, references and blocks. `number` is given once all is read."""

    tag: str
    children: list[object] = field(default_factory=list)
    id: str = ""
    kind: str = ""
    href: str = ""
    number: str = ""
    place: Span | None = None


class Stash:
    """Objects that a template has printed, each of which stands in its output as a token."""

    def __init__(self) -> None:
        self._objects: list[object] = []

    def token(self, thing: object) -> str:
        self._objects.append(thing)
        return f"{_OPENING}{len(self._objects) - 1}\ue001"

    def split(self, text: str) -> list[object]:
        """The text, with each token replaced by its object."""
        pieces = enumerate(_TOKEN.split(text))
        return [self._lookup(piece) if position % 2 else piece for position, piece in pieces if piece]

    def _lookup(self, number: str) -> object:
        return self._objects[int(number)] if int(number) < len(self._objects) else number

    def plain(self, value: object) -> str:
        """A title or a label as one line of words, for where it can hold no tag."""
        return printable(" ".join(plain_text(self.inline(value)).split()))

    def inline(self, value: object) -> Element:
        """A title, a label or a note: plain text is taken as it is, and a `{% set %}` block keeps its tags."""
        return read_markup(str(escape(value)), self, root="text")


def read_markup(text: str, stash: Stash, root: str = "body") -> Element:
    reader = _Reader(stash, Element(root))
    try:
        reader.feed(text)
        # Closing would scan an unfinished tag again from each `<` in it, which takes hours if there are many.
        if reader.rawdata.startswith("<") and len(reader.rawdata) > 1:
            raise error("E306", "a tag or comment after this is never finished", reader.place, "write `<` as `&lt;`")
        reader.close()
    except (AssertionError, ValueError):  # How HTMLParser refuses `<![word]>`, and a `&#` with thousands of digits.
        raise error("E306", "the HTML after this cannot be read", reader.place) from None
    if len(reader.open) > 1:
        raise error("E306", f"this `<{reader.open[-1].tag}>` is never closed", reader.open[-1].place)
    return reader.open[0]


class _Reader(HTMLParser):
    def __init__(self, stash: Stash, root: Element) -> None:
        super().__init__()
        self.stash = stash
        self.open = [root]
        self.place: Span | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        places = [p for p in self.stash.split(given.pop(PLACE, "")) if isinstance(p, Span)]
        self.place = places[0] if places else self.place
        tag, parent = _SAME_AS.get(tag, tag), self.open[-1]
        if tag not in _HOLDS or tag in ("body", "text"):
            known = sorted(_HOLDS.keys() - {"body", "text"})
            hint = "use `{% call table(...) %}`" if tag == "table" else nearest(tag, known)
            raise error("E306", f"`<{tag}>` is not a tag that a report may use", self.place, hint)
        if tag not in _HOLDS[parent.tag]:
            self._misplaced(f"`<{tag}>`", tag in _INLINE)
        enforce("template_depth", len(self.open), self.place)
        element = Element(tag, place=self.place)
        for name, value in given.items():
            if name == "id" and tag in _WITH_ID:
                element.id = value
            elif name == "class" and value == _CLASSES.get(tag):
                element.kind = value
            elif name == "href" and tag == "a" and is_web_address(value):
                element.href = value
            else:
                hint = (
                    'a report has only `id`, `<h1 class="appendix">`, `<p class="plain">` and `<a href="https://...">`'
                )
                raise error("E306", f'`<{tag}>` cannot have `{name}="{value}"`', self.place, hint)
        parent.children.append(element)
        if tag != "br":
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        tag, current = _SAME_AS.get(tag, tag), self.open[-1]
        if tag == "br":
            return
        if len(self.open) == 1:
            raise error("E306", f"a `</{tag}>` after this closes nothing", self.place)
        if current.tag != tag:
            raise error("E306", f"this `<{current.tag}>` is closed by `</{tag}>`", current.place)
        self.open.pop()

    def handle_data(self, data: str) -> None:
        parent = self.open[-1]
        for piece in self.stash.split(data):
            if isinstance(piece, Part):
                raise error("E308", "a row or series after this is outside any table or chart", self.place)
            if isinstance(piece, Block):
                if parent.tag not in ("body", "aside"):
                    self.place = piece.place
                    self._misplaced("a table, chart or formula", False)
            elif parent.tag in _WITHOUT_TEXT:
                if isinstance(piece, str) and piece.isspace():
                    continue
                self._misplaced(f"the text `{piece.strip()[:30]}`" if isinstance(piece, str) else "a figure", True)
            parent.children.append(re.sub(r"[ \t\r\n]+", " ", piece) if isinstance(piece, str) else piece)

    def _misplaced(self, what: str, is_inline: bool) -> None:
        parent = self.open[-1]
        if is_inline and parent.tag in _WITHOUT_TEXT:
            inside = "li" if parent.tag in _LISTS else "p"
            raise error("E306", f"{what} is outside any `<{inside}>`", self.place, f"put it inside `<{inside}>`")
        where = {"body": "outside a list", "text": "in a title or label"}.get(parent.tag, f"inside `<{parent.tag}>`")
        hint = "" if parent.tag in ("body", "text") else f"close the `<{parent.tag}>` first"
        raise error("E306", f"{what} cannot stand {where}", self.place, hint)


def is_web_address(text: str) -> bool:
    return re.fullmatch(r"https?://\S+", text) is not None


def descend(node: object) -> Iterator[object]:
    """A node and everything inside it, in reading order."""
    return pre_order([node], _inside)


def _inside(node: object) -> Sequence[object]:
    return node.children if isinstance(node, Element) else [*node.contents()] if isinstance(node, Block) else ()


def plain_text(node: object) -> str:
    """A node's words, without its footnotes."""
    if isinstance(node, Element):
        return " " if node.tag == "br" else "" if node.tag == "footnote" else "".join(map(plain_text, node.children))
    return node if isinstance(node, str) else str(getattr(node, "text", ""))


def words(*children: object) -> Element:
    return Element("text", list(children))
