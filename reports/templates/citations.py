"""Links each citation that a template printed to its provision.

`cite` gives plain text, which a template may cut or join as it likes, so the links are added afterwards.
"""

from __future__ import annotations

import re
from collections.abc import Mapping

from ruletrace.reports.text.markup import Element, descend


def with_links(body: list[object], addresses: Mapping[str, str]) -> list[object]:
    if not addresses:
        return body
    # "s. 8" must not match the start of "s. 8(2)" or of "s. 81".
    cited = re.compile(rf"({'|'.join(map(re.escape, sorted(addresses, key=len, reverse=True)))})(?![\w(])")
    elements = [node for block in body for node in descend(block) if isinstance(node, Element)]
    in_links = {id(node) for each in elements if each.tag in ("a", "h1", "h2") for node in descend(each)}
    for element in dict.fromkeys(each for each in elements if id(each) not in in_links):
        children: list[object] = []
        for child in element.children:
            if not isinstance(child, str):
                children.append(child)
                continue
            for position, piece in enumerate(cited.split(child)):
                children.append(Element("a", [piece], href=addresses[piece]) if position % 2 else piece)
        element.children = children
    return body
