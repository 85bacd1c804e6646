"""A rule file's text exactly as it was saved, for tools that edit it and must keep its encoding."""

from __future__ import annotations

import codecs
from typing import NamedTuple

_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


class Encoding(NamedTuple):
    mark: bytes
    name: str

    def encode(self, text: str) -> bytes:
        """In UTF-8 if this encoding lacks one of its characters."""
        try:
            return self.mark + text.encode(self.name)
        except UnicodeError:
            return text.encode()


def decode(content: bytes) -> tuple[str, Encoding]:
    mark = next((mark for mark in _MARKS if content.startswith(mark)), b"")
    encoding = Encoding(mark, _MARKS.get(mark, "utf-8"))
    try:
        return content.removeprefix(mark).decode(encoding.name), encoding
    except UnicodeError:
        return content.decode("cp1252", "replace"), Encoding(b"", "cp1252")
