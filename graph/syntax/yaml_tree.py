"""YAML as a tree of located text. Nothing is typed here: the field that holds a scalar does that."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass, field
from pathlib import Path

from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import Problems, Source, Span, error

_HARD_SPACES = re.compile("[\xa0\u202f\u2007\u2009]")
# A word processor turns the hyphen of a list item into a dash or a bullet.
_WORD_BULLET = re.compile(r"^( *)[–—•](?= +(?:\{|\w+:\s))", re.MULTILINE)
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
INVISIBLE = re.compile("[\u200b\u2060\ufeff\u202a-\u202e\u2066-\u2069]")
_ANCHOR = re.compile(r"&\S+\s+")


@dataclass(eq=False, slots=True)
class Text:
    """A YAML scalar."""

    text: str
    span: Span
    quoted: bool = False

    @classmethod
    def given(cls, text: str, origin: str) -> Text:
        """Text that came from the caller and not from a file."""
        return cls(text, Span(Source(origin, text), 0, len(text)))

    def part(self, start: int, end: int) -> Span:
        """Where characters of the value lie in the file, despite its quotes and folded lines."""
        raw = self.span.source.text
        first = anchor.end() if (anchor := _ANCHOR.match(raw, self.span.start, self.span.end)) else self.span.start
        if raw[first : first + 1] in ("|", ">"):
            first = max(first, raw.find("\n", first))
        offsets = []
        position = first + self.quoted
        if start < end and raw.startswith(self.text, position) and self.text[start:end].strip() == self.text[start:end]:
            return Span(self.span.source, position + start, position + end)
        for character in self.text[: max(end, start + 1)]:
            found = -1 if character.isspace() else raw.find(character, position, self.span.end)
            offsets.append(position if found < 0 else found)
            position = max(position, found + 1)
        return Span(self.span.source, offsets[start] if start < len(offsets) else position, position)


@dataclass(eq=False, slots=True)
class Items:
    """A YAML list."""

    span: Span
    items: list[Tree] = field(default_factory=list)


@dataclass(eq=False, slots=True)
class Pairs:
    """A YAML mapping. `flow` if it is written in braces."""

    span: Span
    keys: dict[str, Text] = field(default_factory=dict)
    values: dict[str, Tree] = field(default_factory=dict)
    flow: bool = False


Tree = Text | Items | Pairs


def read_source(path: Path, name: str) -> Source:
    """A file's text, in whichever usual encoding it was saved."""
    try:
        if not path.is_file():
            raise OSError(0, "it is not an ordinary file")
        enforce("file_bytes", path.stat().st_size, Span(Source(name)))
        content = path.read_bytes()
    except OSError as reason:
        raise error("E001", f"cannot read {name}: {reason.strerror}", Span(Source(name))) from None
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if wide else ("utf-8-sig", "cp1252"):
        try:
            source = Source(name, _WORD_BULLET.sub(r"\1-", _HARD_SPACES.sub(" ", content.decode(encoding))), path)
        except UnicodeError:
            continue
        if UNPRINTABLE.search(source.text):
            break
        if found := INVISIBLE.search(source.text):
            message = f"there is an invisible character here (U+{ord(found[0]):04X})"
            raise error("E002", message, Span(source, *found.span()), "delete it, or retype the line")
        return source
    raise error("E001", f"{name} is not plain text", Span(Source(name)), "save it as plain text in UTF-8")


def read_tree(source: Source, problems: Problems) -> Tree:
    """The file's one document. A repeated key is added to `problems`; bad YAML is raised."""
    # A pack that comes from the cache needs no PyYAML.
    from ruletrace.graph.syntax.yaml_events import built_tree

    return built_tree(source, problems)
