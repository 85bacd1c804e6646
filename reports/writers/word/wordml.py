"""The pieces of WordprocessingML that python-docx has no call for, or has only a slow one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from docx.oxml.ns import qn
from lxml.etree import SubElement  # type: ignore[import-untyped]

from ruletrace.reports.text.characters import printable

# An lxml element.
Xml = Any
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


def add(parent: Xml, tag: str, **attributes: object) -> Xml:
    """A child in Word's own namespace, as its attributes are."""
    return SubElement(parent, qn(f"w:{tag}"), {qn(f"w:{key}"): str(value) for key, value in attributes.items()})


@dataclass(frozen=True)
class Look:
    """How a run of text is set. `change` is "ins" or "del" inside a tracked change."""

    style: str = ""
    bold: bool = False
    italic: bool = False
    position: str = ""
    change: str = ""


PLAIN = Look()


def add_paragraph(parent: Xml, style: str, align: str = "", keep_with_next: bool = False) -> Xml:
    paragraph = add(parent, "p")
    properties = add(paragraph, "pPr")
    add(properties, "pStyle", val=style)
    if keep_with_next:
        add(properties, "keepNext")
    if align:
        add(properties, "jc", val=align)
    return paragraph


def add_run(parent: Xml, look: Look = PLAIN) -> Xml:
    run = add(parent, "r")
    if look.style or look.bold or look.italic or look.position:
        properties = add(run, "rPr")
        if look.style:
            add(properties, "rStyle", val=look.style)
        if look.bold:
            add(properties, "b")
        if look.italic:
            add(properties, "i")
        if look.position:
            add(properties, "vertAlign", val=look.position)
    return run


def add_text(run: Xml, text: str, tag: str = "t") -> None:
    element = add(run, tag)
    element.text = printable(text)
    element.set(_SPACE, "preserve")


def open_field(parent: Xml, instruction: str) -> None:
    """Instructions hold only our own words and bookmarks, never a pack's text."""
    add(add_run(parent), "fldChar", fldCharType="begin")
    add_text(add_run(parent), f" {instruction} ", "instrText")
    add(add_run(parent), "fldChar", fldCharType="separate")


def close_field(parent: Xml) -> None:
    add(add_run(parent), "fldChar", fldCharType="end")


def add_field(parent: Xml, instruction: str, text: str, look: Look = PLAIN) -> None:
    open_field(parent, instruction)
    add_text(add_run(parent, look), text)
    close_field(parent)
