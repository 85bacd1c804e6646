"""A call of a built-in function in English."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING

from ruletrace.graph.syntax import tree
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.precedence import ATOM, SUM
from ruletrace.graph.values.scalars import PERIODS
from ruletrace.graph.wording import phrases
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.graph.wording.words import PHRASE, Said, Words, as_text, filled, joined

if TYPE_CHECKING:
    from ruletrace.graph.wording.formula_words import FormulaWords


def call_words(wording: FormulaWords, call: tree.Call) -> Said:
    function, arguments = call.function, call.arguments
    if function == "refuse":
        return PHRASE, ["left without an answer (", *refusal_words(wording, call), ")"]
    if function in phrases.EXTREMES:
        return PHRASE, _extreme(wording, call)
    named = {word: " and ".join(wording.dimension(name.name) for name in names) for word, names in call.along.items()}
    time = next((name for name, each in wording.program.dimensions.items() if each.is_time), "period")
    named = {"along": wording.dimension(time), "over": ""} | named
    if words := _first_or_last(wording, call):
        return PHRASE, words
    level, pattern = PHRASE, phrases.CALLS.get((function, len(arguments)))
    if function in phrases.STEPS:
        level, words = _step(wording, call, named["along"])
    elif function in ("any", "all") or (function in phrases.COUNTS and wording.kind(arguments[0]) == "boolean"):
        counts = phrases.COUNTS | (phrases.COUNTS_OF_PATHS if _is_over_paths(wording, call) else {})
        words = filled(counts.get(function) or pattern or "", wording.clause_words(arguments[0]), **named)
    elif pattern:
        said = [wording.noun(each, ATOM) for each in arguments]
        # Only a phrase that ends this one can run on without brackets.
        if len(arguments) == 1 and pattern.endswith("{0}") and not isinstance(arguments[0], tree.Operation):
            said[0] = wording.noun(arguments[0], ATOM if call.keywords else PHRASE)
        elif FUNCTIONS[function].family == "rounding":
            said = [wording.noun(arguments[0], SUM), _amount(wording, arguments[1], call) or said[1]]
        if arguments and arguments[-1].text == "1":
            pattern = re.sub(r"(\{1\} (?:day|month))s\b", r"\1", pattern)
        words = filled(pattern, *said, **named)
    else:
        words = [f"the {function.replace('_', ' ')} of ", *joined([wording.noun(each, ATOM) for each in arguments])]
    if "into" in named:
        words.append(f", for each {named['into']}")
    return level if not call.keywords else PHRASE, [*words, *_keywords(wording, call.keywords.items())]


def refusal_words(wording: FormulaWords, call: tree.Call) -> Words:
    message = call.arguments[0]
    text = message.value if isinstance(message, tree.Quoted) else one_line(message)
    text = re.sub(r"\{([\w.]+)\}", "…", text)
    # A message tells a programmer which name to set, where a reader wants its title.
    return [
        "“",
        re.sub(r"(?<![\w./])[a-z]\w*_\w+(?![\w/]|\.\w)", lambda name: _titled(wording, name[0], call), text),
        "”",
    ]


def _titled(wording: FormulaWords, name: str, part: tree.Expr) -> str:
    is_known = name in wording.program.rules or name in wording.program.dimensions
    return as_text(wording.name(name, part)) if is_known else name


def _is_over_paths(wording: FormulaWords, call: tree.Call) -> bool:
    over = [wording.program.dimensions.get(name.name) for name in call.along.get("over", ())]
    return all(each is not None and each.kind == "paths" for each in over) and bool(over)


def _extreme(wording: FormulaWords, call: tree.Call) -> Words:
    numbers, dates = phrases.EXTREMES[call.function]
    of_two, of_more = dates if wording.kind(call) in ("date", *PERIODS) else numbers
    if len(call.arguments) == 2 and one_line(call.arguments[1]) == "0":
        bound = "less" if call.function == "max" else "more"
        return [*wording.noun(call.arguments[0], SUM), f", but not {bound} than nil"]
    word = of_two if len(call.arguments) == 2 else of_more
    return [f"the {word} of ", *joined([wording.noun(each, ATOM) for each in call.arguments])]


def _first_or_last(wording: FormulaWords, call: tree.Call) -> Words:
    """The lowest of the years themselves is just the first. Empty for any other call."""
    which, over = {"minimum": "first", "maximum": "last"}.get(call.function), call.along.get("over", ())
    if not which or len(over) != 1 or "into" in call.along or call.keywords.keys() - {"where"}:
        return []
    time = wording.program.dimensions.get(over[0].name)
    if not (time and time.is_time and isinstance(own := call.arguments[0], tree.Name) and own.name == time.name):
        return []
    where = [" for which ", *wording.clause_words(call.keywords["where"])] if call.keywords else []
    return [f"the {which} {wording.dimension(time.name)}", *where]


def _step(wording: FormulaWords, call: tree.Call, along: str) -> Said:
    which, edge = phrases.STEPS[call.function]
    words = [*wording.inner(call.arguments[0]), f" for the {which} {along}"]
    if len(call.arguments) == 1 or wording.decided.get(call) is False:
        return ATOM, words
    stand_in = wording.noun(call.arguments[1], ATOM)
    if wording.decided.get(call):
        return PHRASE, [*stand_in, f", this being the {edge} {along}"]
    return ATOM, [*words, f" (or, for the {edge} {along}, ", *stand_in, ")"]


def _keywords(wording: FormulaWords, keywords: Iterable[tuple[str, tree.Expr]]) -> Words:
    words: Words = []
    for word, value in keywords:
        fixed = phrases.KEYWORDS.get(f"{word}={value.value if isinstance(value, tree.Quoted) else value.text}")
        if word.startswith("within "):
            words += [" and ", *wording.noun(value, ATOM)]
        elif fixed is not None:
            words.append(fixed)
        else:
            said = wording.clause_words(value) if word == "where" else wording.noun(value, ATOM)
            words += filled(phrases.KEYWORDS.get(word, f", with {word.replace('_', ' ')} {{0}}"), said)
    return words


def _amount(wording: FormulaWords, step: tree.Expr, call: tree.Call) -> Words:
    found = wording.types.get(call)
    words = wording.in_unit(step, found.unit if found else None)
    return ["penny"] if words == ["£0.01"] and call.function == "round" else words
