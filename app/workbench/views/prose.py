"""The engine's messages as sentences for someone who has never seen a rule file."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from datetime import date

from markupsafe import Markup, escape

from ruletrace.evaluator.results.result import Result
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, Problem, RuleError
from ruletrace.graph.syntax.definitions import Rule
from ruletrace.graph.values.cells import Index
from ruletrace.graph.wording.titles import capitalised, long_date, title_of
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.workbench.editing.forms import Mistakes

_NAMED = re.compile(r"`([^`]+)`|\b([a-z][a-z0-9]*(?:_[a-z0-9]+)+)\b(?![./]\w)")
_MOST_TOLD = 10
_DAY = re.compile(r"(?<![\w\"`-])\d{4}-\d\d-\d\d(?![\w\"`-])")
# Advice that speaks of a file's keys or of the command line cannot be followed in a form.
_FOR_PROGRAMMERS = re.compile(r"`[a-z_]+:|`--|(?<!\w)--[a-z]|\.yaml|`(?:unit|enacted|until|by|formulas|act)`")
_IN_WORDS = [
    (r"\bGBP (thousand|million|billion)\b", r"£ \1"),
    (r"\bGBP\b", "£"),
    (r"(£(?: \w+lion| thousand)?)/(week|month|year)\b", r"\1 a \2"),
    (r"\ba pure number\b", "a plain number"),
    (r"\btrue or false\b", "yes or no"),
    (r"\bis dated law, but `law_date` has no value", "depends on the day, and no day is given"),
    (r"\binside the period\b", "part-way through a period"),
    (r"(`[\w.]+`) is an input,? (?:and|with|but) .*", r"\1 has not been given"),
]
# The preview says more exactly, clause by clause, why a change does nothing.
_TOLD_BY_CLAUSE = ("W022", "W023", "W024")
_ADVICE_TO_DRAFTERS = {
    "W004": "each is taken to have been enacted on the day that it starts",
    "W011": "switch to another scenario to see the bill's effect",
    "W025": "switch to another scenario, or undo the bill that was applied before and make its rise again",
    "W007": "to make it once, use “Change its value” and raise or lower the figure",
}


def plain(text: str) -> str:
    """With dates, units and the language's own terms as a drafter writes them."""
    for pattern, words in _IN_WORDS:
        text = re.sub(pattern, words, text)
    return _DAY.sub(_in_full, text)


def _in_full(day: re.Match[str]) -> str:
    with suppress(ValueError):
        return long_date(date.fromisoformat(day[0]))
    return day[0]


def _advice(problem: Problem) -> str:
    return "" if _FOR_PROGRAMMERS.search(problem.hint) else plain(problem.hint)


def about_a_formula(problem: Problem, typed: str, has_baseline: bool) -> tuple[str, str]:
    """What is wrong with a formula in a box, and what to type instead."""
    message, advice = plain(problem.message), _advice(problem)
    if gap := re.fullmatch(r"expected an operator.*, but found (.+)", message):
        return f"something is missing before {gap[1]}", advice or "join the parts with + - * /, `and` or `or`"
    if gap := re.fullmatch(r"expected (.+), but (?:found (.+)|the formula ends)", message):
        return f"{gap[1]} is needed before {gap[2]}" if gap[2] else f"the formula ends where {gap[1]} is needed", advice
    if problem.code == "E030" and not advice:
        return message, 'start typing a title and choose from the list; put a label, such as "A", in quotes'
    if problem.code == "E041" and (share := re.search(r"([+-])\s*([\d.]+%)", typed)):
        whole = "baseline" if has_baseline else "amount"
        way = "more" if share[1] == "+" else "less"
        advice = f"for {share[2]} {way}, multiply, as in {whole} * (100% {share[1]} {share[2]})"
        return "a percentage cannot be added to an amount, or taken from one", advice
    if problem.code == "E041" and problem.hint.startswith("convert one"):
        return message, "put both in the same unit, for example by adding or leaving out “per week”"
    if problem.hint.startswith("give the number a unit"):
        return message, "give the number its unit, as in £20 or £20 per week"
    return message, advice


def warnings_in_words(warnings: Iterable[Problem]) -> list[str]:
    told = []
    for warning in (each for each in warnings if each.code not in _TOLD_BY_CLAUSE):
        advice = _ADVICE_TO_DRAFTERS.get(warning.code) or _advice(warning)
        told.append(plain(warning.message) + (f"; {advice}" if advice else ""))
    return list(dict.fromkeys(told))


def fault_in_words(program: Program, result: Result, index: Index) -> str:
    """Why one cell has no value, with the rule and the period concerned."""
    problem = result.problem(index)
    message, advice = plain(problem.message.split("\n")[0]), ""
    culprit = problem.context.partition(" ")[0]
    places = [Coordinate(each, int(at)) for each, at in zip(result.dimensions, index, strict=True)]
    cell = ", ".join(each.phrase for each in places if each.dimension.kind != "records")
    if problem.code == "E065":
        message, advice = "more than one of its exceptions applies", "replace its formula to say which prevails"
    elif problem.code == "E069" and (day := re.search(r"\d{4}-\d\d-\d\d", problem.message)):
        advice = _nearest_starts(program, date.fromisoformat(day[0]))
    if culprit in program.rules and f"`{culprit}`" not in message:
        message = f"`{culprit}` cannot be worked out: {message}"
    return (f"for {cell}, {message}" if cell else message) + (f". {capitalised(advice)}" if advice else "")


def _nearest_starts(program: Program, day: date) -> str:
    if not (program.time and (calendar := program.time.calendar)):
        return ""
    earlier, later = (long_date(each) for each in (calendar.start(calendar.holding(day)), calendar.start_after(day)))
    return f"these results take one figure for each {calendar}, so make the change from {earlier} or {later}"


def messages_of(raised: Exception, located: bool = False) -> list[tuple[str, str]]:
    """Each with the field that it concerns, if any. `located` is for faults in files, which an editor must mend."""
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
    message, advice = (problem.message, problem.hint) if spans else (plain(problem.message), _advice(problem))
    places = [problem.context, *(f"{span.source.name}, line {span.line}" for span in spans)]
    place = "; ".join(filter(None, [*places, problem.code] if located else places))
    return message + (f"; {advice}" if advice else "") + (f" ({place})" if place else "")


def as_sentence(text: str) -> str:
    """With a capital, unless it opens with the name of a rule or a file."""
    return text if re.match(r"\S*[_.]\w", text) else capitalised(text)


def with_links(text: str, rules: Mapping[str, Rule], address: Callable[[str], str], titled: bool = True) -> Markup:
    """The text as a sentence, escaped, with each rule that it names linked by its title, or else by its name."""
    text, pieces, end = as_sentence(text), [], 0
    for match in _NAMED.finditer(text):
        name = match[1] or match[2]
        shown = Markup("<code>{}</code>").format(name)
        if name in rules:
            words = f"“{title_of(rules[name])}”" if titled else shown
            shown = Markup('<a href="{}">{}</a>').format(address(name), words)
        pieces += [escape(text[end : match.start()]), shown]
        end = match.end()
    return Markup().join([*pieces, escape(text[end:])])


def with_titles(text: str, rules: Mapping[str, Rule]) -> str:
    """As `with_links`, for a document."""
    return Markup(with_links(text, rules, str)).striptags()
