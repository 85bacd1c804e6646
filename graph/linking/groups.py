"""Gives each dimension of groups its coordinates: the values that its input has in this run."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING

import numpy as np

from ruletrace.graph.linking.options import Options
from ruletrace.graph.support.diagnostics import Problems, RuleError, error, nearest
from ruletrace.graph.syntax.definitions import Body, Change, Formula, Input, Rule
from ruletrace.graph.syntax.tree import Constant, Expr, Quoted
from ruletrace.graph.values.calendars import CALENDARS
from ruletrace.graph.values.cells import CLEAN, GAP, Cells
from ruletrace.graph.values.dimensions import Dimension, DimensionKind
from ruletrace.graph.values.groups import LARGEST_KEY, UNNAMED, Groups
from ruletrace.graph.values.scalars import Scalar, parse_as
from ruletrace.graph.values.units import PURE

if TYPE_CHECKING:
    from ruletrace.graph.data.records import Records

_KINDS: dict[str, DimensionKind] = {"label": "labels", "date": "dates"}
Key = str | int | Fraction


def with_groups(
    dimensions: Mapping[str, Dimension],
    rules: Mapping[str, Rule],
    records: Records | None,
    changes: Iterable[Change],
    options: Options,
    problems: Problems,
) -> dict[str, Dimension]:
    replaced: dict[str, str | Body] = {change.name: change.body for change in changes}
    for name, value in options.settings:
        replaced[name if isinstance(name, str) else name.text] = value if isinstance(value, str) else value.text
    found = dict(dimensions)
    for dimension in dimensions.values():
        if isinstance(dimension, Groups):
            with problems.catching():
                found[dimension.name] = _filled(dimension, rules, records, replaced.get(dimension.of))
    return found


def as_checked(dimension: Dimension) -> Dimension:
    """All that checking a pack depends on, which is not the groups that one file of records happens to have."""
    return replace(dimension, names=(), points=(), is_unnamed=False) if isinstance(dimension, Groups) else dimension


def is_same(known: Dimension, declared: Dimension) -> bool:
    if isinstance(known, Groups) and isinstance(declared, Groups):
        return known.of == declared.of and known is not declared
    return known == declared


def _filled(groups: Groups, rules: Mapping[str, Rule], records: Records | None, given: str | Body | None) -> Groups:
    rule = rules.get(groups.of)
    if rule is None:
        inputs = [name for name, each in rules.items() if isinstance(each.body, Input)]
        raise error("E077", f"there is no input `{groups.of}`", groups.of_span, nearest(groups.of, inputs))
    if not isinstance(rule.body, Input):
        hint = "for groups that are worked out, list their labels as a dimension, and use `into = …, at = …`"
        raise error(
            "E077", f"groups are made of an input's values, and `{groups.of}` is not an input", groups.of_span, hint
        )
    kind, column = rule.body.kind, records.columns.get(groups.of) if records else None
    if isinstance(given, str):
        keys = _written(given, rule.body)
    else:
        beneath = _constant(given.expression if isinstance(given, Formula) else rule.body.default, rule.body)
        keys = _distinct(column, beneath) if column else beneath
    if records and column and kind == "number":
        _refuse_long_numbers(groups.of, column, records)
    groups = replace(
        groups,
        kind=_KINDS.get(kind, "numbers"),
        unit=rule.unit or PURE,
        is_boolean=kind == "boolean",
        is_unnamed=not keys,
        periods=CALENDARS.get(kind),
    )
    if kind == "label":
        return replace(groups, names=tuple(map(str, keys)) if keys else (UNNAMED,), points=())
    return replace(groups, names=(), points=tuple(key for key in keys if not isinstance(key, str)) or (1,))


def _keys_of(scalar: Scalar) -> list[Key]:
    return [] if scalar.value is None else [scalar.value]


def _written(text: str, declared: Input) -> list[Key]:
    """Nothing if it is a formula."""
    try:
        return _keys_of(parse_as(text.strip('"'), declared.kind))
    except ValueError:
        return []


def _constant(formula: Expr | None, declared: Input) -> list[Key]:
    if isinstance(formula, Constant):
        is_label = declared.kind == "label" and formula.scalar.value is not None
        return [formula.text] if is_label else _keys_of(formula.scalar)
    return _written(formula.value, declared) if isinstance(formula, Quoted) else []


def _distinct(column: Cells, for_blanks: list[Key]) -> list[Key]:
    """In the order in which the rows first have them."""
    rows = np.arange(len(column.values)) if column.states is None else np.flatnonzero(column.states == CLEAN)
    firsts = rows[np.sort(np.unique(column.values[rows], return_index=True)[1])]
    values = column.values[firsts]
    keys: list[Key]
    if column.kind == "label":
        keys = list(map(column.labels.__getitem__, values.astype(np.intp).tolist()))
    elif (values == np.rint(values)).all():
        keys = list(map(int, values.tolist()))
    else:
        keys = [column.exact((row,)) for row in firsts.tolist()]
    if for_blanks and column.states is not None and (blank := column.states == GAP).any():
        keys.insert(int(np.searchsorted(firsts, np.argmax(blank))), for_blanks[0])
        return list(dict.fromkeys(keys))
    return keys


def _refuse_long_numbers(name: str, column: Cells, records: Records) -> None:
    if (is_long := np.abs(column.values) >= LARGEST_KEY).any():
        message = "this number has too many digits to tell one group from another"
        hint = f"declare `{name}` with `type: label`"
        raise RuleError(records.sheet.problem("E082", message, int(np.argmax(is_long)), records.positions[name], hint))
