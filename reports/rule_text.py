"""A rule's body in words, for the places that show a whole rule rather than one of its cells."""

from __future__ import annotations

from collections.abc import Sequence

from ruletrace.graph import definitions as d
from ruletrace.graph.syntax import Constant, Expr, Number
from ruletrace.reports.coordinates import long_date

_MOST_ROWS = 16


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


def one_line(formula: Expr) -> str:
    return " ".join(formula.text.split())


def title_of(rule: d.Rule) -> str:
    return rule.title or rule.name.replace("_", " ").capitalize()


def written_as_percentage(rule: d.Rule) -> bool:
    """`%` is only notation, so a rule is shown that way only if its author wrote its unit or its values so."""
    if isinstance(rule.body, d.InlineTable):
        values = [value.text for _, value in rule.body.rows]
    else:
        values = [formula.text for formula in d.results_of(rule.body) if isinstance(formula, Number | Constant)]
    written = bool(values) and any(value.endswith("%") for value in values)
    return written or (rule.unit is not None and rule.unit.text == "%")


def change_text(change: d.Change) -> str:
    dates = [f" {word} {long_date(day)}" for word, day in (("from", change.start), ("until", change.until)) if day]
    return f"changed by {change.origin}{''.join(dates)}: {body_text(change.body)}"


def entry_text(entry: d.Entry) -> str:
    return f"{one_line(entry.formula) if entry.formula else 'ceased'} from {long_date(entry.start)}"
