"""A typeset formula as MathML."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup, escape

from ruletrace.graph.syntax.tree import Expr, walk
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.reports.text.mathml import pieces, typeset


def maths(formula: Expr, values: Mapping[Expr, str] | None = None) -> Markup:
    """Parts that have `values` are shown as those."""
    if (tree := typeset(formula)) is None:
        return Markup('<div class="maths"><code>{}</code></div>').format(one_line(formula))
    shown = {place: values[part] for place, part in enumerate(walk(formula)) if values and part in values}
    # Browsers do not break MathML across lines.
    lines = (Markup("<math>{}</math>").format(_element(piece)) for piece in pieces(_filled(tree, shown)))
    return Markup('<div class="maths">{}</div>').format(Markup().join(lines))


def _filled(tree: list[Any], shown: Mapping[int, str]) -> list[Any]:
    if tree[0] != "place":
        return [tree[0], *(_filled(child, shown) if isinstance(child, list) else child for child in tree[1:])]
    if (text := shown.get(tree[1])) is None:
        return _filled(tree[2], shown)
    return ["mn", f"(−{text[1:]})" if text.startswith("-") else text]


def _element(tree: list[Any]) -> Markup:
    tag, *inside = tree
    is_word = tag == "mo" and str(inside[0]).isalpha()
    content = Markup().join(_element(child) if isinstance(child, list) else escape(child) for child in inside)
    return Markup("<{0}{1}>{2}</{0}>").format(tag, Markup(' class="word"') if is_word else "", content)
