"""The engine's messages as sentences for someone who has never seen a rule file."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping

from markupsafe import Markup, escape

from ruletrace.graph.support.diagnostics import CallError, Problem, RuleError
from ruletrace.graph.syntax.definitions import Rule
from ruletrace.workbench.editing.forms import Mistakes

_NAMED = re.compile(r"`([^`]+)`|\b([a-z][a-z0-9]*(?:_[a-z0-9]+)+)\b")
_MOST_TOLD = 10


def messages_of(raised: Exception, located: bool = False) -> list[tuple[str, str]]:
    """Each with the field that it concerns, if any."""
    if isinstance(raised, Mistakes):
        return raised.found
    if isinstance(raised, RuleError):
        return [("", _told(problem, located)) for problem in raised.problems[:_MOST_TOLD]]
    if isinstance(raised, CallError):
        return [("", str(raised))]
    if isinstance(raised, OSError):
        return [("", f"{raised.filename or 'a file'}: {raised.strerror or raised}")]
    if isinstance(raised, MemoryError):
        return [("", "this needs more memory than there is")]
    return [("", f"this is a fault in ruletrace, and your draft is safe ({type(raised).__name__}: {raised})")]


def _told(problem: Problem, located: bool) -> str:
    spans = [mark.span for mark in problem.marks[:1] if located and mark.span.source.path]
    places = [problem.context, *(f"{span.source.name}, line {span.line}" for span in spans), problem.code * located]
    place = "; ".join(filter(None, places))
    return problem.message + (f"; {problem.hint}" if problem.hint else "") + (f" ({place})" if place else "")


def as_sentence(text: str) -> str:
    """With a capital, unless it opens with the name of a rule or a file."""
    return text if re.match(r"\S*[_.]\w", text) else text[:1].upper() + text[1:]


def with_links(text: str, rules: Mapping[str, Rule], address: Callable[[str], str]) -> Markup:
    """The text as a sentence, escaped, with each rule that it names linked."""
    text, pieces, end = as_sentence(text), [], 0
    for match in _NAMED.finditer(text):
        name = match[1] or match[2]
        code = Markup("<code>{}</code>").format(name)
        shown = Markup('<a href="{}">{}</a>').format(address(name), code) if name in rules else code
        pieces += [escape(text[end : match.start()]), shown]
        end = match.end()
    return Markup().join([*pieces, escape(text[end:])])
