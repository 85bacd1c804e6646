"""What people write from the habit of spreadsheets or Python, and what to write instead."""

from __future__ import annotations

from ruletrace.graph.syntax.tree import Call, Number

_CHOICE = "write `if condition then a else b`"
_SELECTION = "to read one cell of a table, write `table[dimension = value]`"
_INSTEAD_OF_FUNCTION = {
    **dict.fromkeys(("if", "iif", "ifs", "where"), _CHOICE),
    **dict.fromkeys(("floor", "int", "trunc", "rounddown"), "write round_down(x, step), which goes toward zero"),
    **dict.fromkeys(("ceil", "ceiling", "roundup"), "write round_up(x, step), which goes away from zero"),
    **dict.fromkeys(("lookup", "vlookup", "hlookup", "xlookup", "index"), _SELECTION),
    **dict.fromkeys(("average", "avg"), "write mean(x, over = …)"),
    **dict.fromkeys(("pow", "power"), "write a power with `^`"),
    **dict.fromkeys(("and", "or"), "write `a and b`, or `a or b`"),
    "log": "write ln(x) for the natural logarithm",
}
_INSTEAD_OF_WORD = {
    "if": _CHOICE,
    "x": "multiply with `*`",
    "[": "a list goes in round brackets",
    "]": _SELECTION,
    **{word: f"write `{word.lower()}` in small letters" for word in ("AND", "OR", "THEN", "ELSE")},
}


def instead_of_function(name: str) -> str:
    return _INSTEAD_OF_FUNCTION.get(name.lower(), "")


def instead_of_word(word: str, position: int) -> str:
    """For a word that the parser did not expect, at that position among the formula's words."""
    return "a formula does not start with `=`" if (word, position) == ("=", 0) else _INSTEAD_OF_WORD.get(word, "")


def places_meant(call: Call) -> str:
    """For `round(x, 2)`, which a spreadsheet takes as two decimal places, a hint. Otherwise nothing."""
    step = call.arguments[1]
    if not isinstance(step, Number) or step.text not in ("2", "3", "4"):
        return ""
    return f"for {step.text} decimal places write {10 ** -int(step.text)}; if you mean multiples, write {step.text}.0"
