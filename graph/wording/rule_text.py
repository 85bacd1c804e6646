"""A rule's body as it was written, line by line, for the places that show a whole rule or compare two."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from datetime import date

from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax import definitions as d
from ruletrace.graph.syntax.tokens import single_spaced
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.wording.titles import long_date

_MOST_ROWS = 16
_FORMS = {
    d.Formula: "a formula",
    d.Cases: "a list of cases",
    d.Dated: "dated law",
    d.InlineTable: "a table",
    d.TableFile: "a table",
    d.Input: "an input",
    d.Draw: "a random draw",
    d.Solve: "a solve",
}


def formula_lines(body: d.Body) -> list[tuple[str, Expr]]:
    """Each formula of a body, after the words that say when it applies."""
    match body:
        case d.Formula():
            return [("", body.expression), *_branches(body.exceptions, "except when")]
        case d.Cases():
            return _branches(body.cases, "when") + ([("otherwise", body.otherwise)] if body.otherwise else [])
        case d.Dated():
            lines = [(f"from {long_date(entry.start)}", entry.formula) for entry in body.entries if entry.formula]
            return lines + ([("thereafter", body.thereafter)] if body.thereafter else [])
        case d.Solve():
            lines = [(f"the {body.vary.name} at which", body.equation), ("between", body.lower), ("and", body.upper)]
            return lines + ([("otherwise", body.otherwise)] if body.otherwise else [])
        case d.Input() if body.default:
            return [("by default", body.default)]
    return []


def _branches(branches: Sequence[d.Branch], opening: str) -> list[tuple[str, Expr]]:
    lines = []
    for branch in branches:
        lines += [(opening, branch.when), ("then", branch.formula), *_branches(branch.exceptions, "but when")]
    return lines


def body_text(body: d.Body) -> str:
    match body:
        case d.InlineTable() if len(body.rows) <= _MOST_ROWS:
            return "; ".join(f"{', '.join(key.text for key in keys)}: {value.text}" for keys, value in body.rows)
        case d.InlineTable():
            return f"a table of {len(body.rows):,} values by {' and '.join(name.text for name in body.by)}"
        case d.TableFile():
            return f"a table by {' and '.join(name.text for name in body.by)}, from {body.path}"
        case d.Draw():
            return f"a {body.distribution} draw by {' and '.join(name.text for name in body.by)}"
        case d.Dated():
            count = f"{len(body.entries)} dated entr{'y' if len(body.entries) == 1 else 'ies'}"
            return f"{count}, thereafter {one_line(body.thereafter)}" if body.thereafter else count
        case d.Supplied():
            return "supplied with the records"
        case d.Input():
            return f"an input, by default {one_line(body.default)}" if body.default else "an input"
    text = "\n".join(f"{words} {one_line(formula)}".strip() for words, formula in formula_lines(body))
    return text.replace("\nthen ", " then ")


def clauses(body: d.Formula | d.Cases) -> list[str]:
    """Each line stands by itself, so that two versions can be compared: an inner exception repeats the outer's test."""
    if isinstance(body, d.Cases):
        lines = [f"when {one_line(case.when)}, {one_line(case.formula)}" for case in body.cases]
        return [*lines, f"otherwise {one_line(body.otherwise)}"] if body.otherwise else lines

    def nested(item: tuple[str, d.Branch]) -> list[tuple[str, d.Branch]]:
        opening, branch = item
        return [(f"{opening} {one_line(branch.when)}, but when", inner) for inner in branch.exceptions]

    exceptions = walk([("except when", each) for each in body.exceptions], nested)
    lines = [f"{opening} {one_line(branch.when)}, {one_line(branch.formula)}" for opening, branch in exceptions]
    return [one_line(body.expression), *lines]


def outline(body: d.Body) -> str:
    return "; ".join(clauses(body)) if isinstance(body, d.Formula | d.Cases) else _FORMS[type(body)]


def one_line(formula: Expr) -> str:
    return single_spaced(formula.text)


def dates_of(change: d.Change, day_text: Callable[[date], str] = long_date) -> str:
    return "".join(f" {word} {day_text(day)}" for word, day in (("from", change.start), ("until", change.until)) if day)


def change_text(change: d.Change) -> str:
    return f"changed by {change.origin}{dates_of(change)}: {body_text(change.body)}"


def change_outline(change: d.Change) -> str:
    """What follows a change's origin or its rule's name on the command line, where dates are as they were typed."""
    return f"{dates_of(change, str)}: {outline(change.body)}"


def entry_text(entry: d.Entry, day_text: Callable[[date], str] = long_date) -> str:
    return f"{one_line(entry.formula) if entry.formula else 'ceased'} from {day_text(entry.start)}"
