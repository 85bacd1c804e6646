"""What bodies and scenarios say, as lines and values that two versions can be compared by."""

from __future__ import annotations

import os
from collections import Counter
from datetime import date
from fractions import Fraction
from hashlib import blake2b
from pathlib import Path
from typing import Any

from ruletrace.evaluator.numerics.display import value_text
from ruletrace.evaluator.trail.steps import one_line
from ruletrace.graph.limits import enforce, lies_within, path_within
from ruletrace.graph.packs.catalogue import HEADINGS
from ruletrace.graph.packs.folders import REPORTS
from ruletrace.graph.packs.names import reporters
from ruletrace.graph.packs.scenarios import load_scenario
from ruletrace.graph.support.diagnostics import Problems, RuleError, Span
from ruletrace.graph.syntax import definitions as d
from ruletrace.graph.syntax.contents import Example, Pack
from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.syntax.yaml_tree import Items, Pairs, Text, Tree
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.groups import Groups
from ruletrace.graph.wording.rule_text import dates_of, entry_text, outline

_MOST_LABELS = 24


def declarations(rule: d.Rule) -> dict[str, str | None]:
    """What a rule says beside its body that can alter a result."""
    takes = (f"{each.name}: {one_line(each.default.text)}" if each.default else each.name for each in rule.takes)
    found = {"`takes`": ", ".join(takes) or None, "`opens`": rule.opens.label if rule.opens else None}
    return found | {word: text for word, text in fields_of(rule.limits or d.Input()) if word in ("min", "max")}


def fields_of(body: d.Body) -> list[tuple[str, Any]]:
    match body:
        case d.Input():
            lowest, highest = (
                None if each is None else value_text(float(each)) for each in (body.minimum, body.maximum)
            )
            choices = ", ".join(str(choice.value) for choice in body.one_of)
            return [
                ("type", body.kind),
                ("min", lowest),
                ("max", highest),
                ("one_of", body.one_of_dimension.name if body.one_of_dimension else choices),
                ("default", body.default),
            ]
        case d.Draw():
            by, across = ", ".join(name.text for name in body.by), body.across and body.across.text
            facts = [("distribution", body.distribution), ("`by`", by), ("stream", body.stream), ("`across`", across)]
            return [*facts, ("correlation", body.correlation)]
        case d.Solve():
            bounds = [("lower bound", body.lower), ("upper bound", body.upper), ("`otherwise`", body.otherwise)]
            return [("equation", body.equation), ("input varied", body.vary), *bounds]
    return []


def entries_by_start(body: d.Dated) -> dict[tuple[date, int], d.Entry]:
    """By start, and then by order among those with the same start."""
    counts: Counter[date] = Counter()
    found = {}
    for entry in body.entries:
        counts[entry.start] += 1
        found[entry.start, counts[entry.start]] = entry
    return found


def _listed(*facts: tuple[str, object]) -> str:
    """Those that are given, each after a comma."""
    texts = ((word, one_line(value.text) if isinstance(value, Expr) else value) for word, value in facts if value)
    return "".join(f", {word} {value}" for word, value in texts)


def _digest(content: bytes) -> str:
    return blake2b(content, digest_size=4).hexdigest()


def _whole_text(body: d.Body) -> str:
    match body:
        case d.InlineTable():
            rows = "; ".join(f"{', '.join(key.text for key in keys)}: {value.text}" for keys, value in body.rows)
            return rows + _listed(("by", " and ".join(name.text for name in body.by)))
        case d.TableFile():
            by = " and ".join(name.text for name in body.by)
            facts = _listed(("by", by), ("layout", body.layout), *body.options.items())
            contents = _contents(path_within(body.path, body.folder), body.span)
            return f"the column {body.column} of {body.path} (contents {contents}){facts}"
        case d.Dated():
            entries = (entry_text(e, str) + _listed(("enacted", e.enacted), ("act", e.act)) for e in body.entries)
            lasts = "lasts", body.lasts
            return "; ".join(entries) + _listed(lasts, ("thereafter", body.thereafter), ("keyed on", body.keyed_on))
    return outline(body) + _listed(*fields_of(body))


def _contents(file: Path | None, span: Span) -> str:
    if not (file and os.path.isfile(file)):  # noqa: PTH113 - Path's raises on a long name
        return "absent"
    enforce("sheet_bytes", file.stat().st_size, span)
    return _digest(file.read_bytes())


def extent_of(dimension: Dimension) -> str:
    """Equal only if the coordinates are."""
    if isinstance(dimension, Groups):
        return f"the values of {dimension.of}"
    points, text = dimension.points, dimension.describe()
    if isinstance(points, range) and points:
        return text + (f" in steps of {points.step}" if points.step != 1 else "")
    if len(dimension) <= _MOST_LABELS:
        return ", ".join(map(str, dimension.labels))
    return f"{text} ({len(dimension):,} values, contents {_digest(repr(dimension.labels).encode())})"


def scenario_lines(pack: Pack, name: str) -> list[tuple[str, str]]:
    """Each thing that a scenario says, with the rule that it says it of."""
    try:
        scenario = load_scenario(pack, name, Problems())
    except RuleError as raised:
        return [(f"it cannot be read: {raised.problems[0].message}", "")]
    lines = []
    for rule in scenario.rules.values():
        facts = _listed(
            ("in", str(rule.unit or "")), ("within_period", rule.within_period), *declarations(rule).items()
        )
        lines.append((f"{rule.name} is {_whole_text(rule.body)}{facts}", rule.name))
    for change in scenario.changes:
        facts = _listed(("in", str(change.unit or "")), ("enacted", change.enacted), ("act", change.act))
        facts += _listed(("`opens`", change.opens and change.opens.label))
        lines.append((f"{change.name}{dates_of(change, str)} becomes {_whole_text(change.body)}{facts}", change.name))
    for each in scenario.dimensions.values():
        facts = _listed(
            ("in", str(each.unit)),
            ("seed", each.seed),
            ("each a", each.calendar if each.kind == "fiscal_year" else None),
        )
        lines.append((f"{each.name} runs over {extent_of(each)}{facts}", ""))
    lines += [(f"without {act.text}", "") for act in scenario.without]
    return lines + ([(f"law as of {scenario.law_as_of}", "")] if scenario.law_as_of else [])


def checks_of(pack: Pack) -> dict[tuple[str, str], list[str]]:
    """What each example, invariant, reconciliation and calibration demands, by its kind and its name."""
    found = {("example", example.name): _example_lines(example) for example in pack.examples}
    for heading, sections in pack.sections.items():
        if heading not in HEADINGS:
            found |= {(heading.removesuffix("s"), each.name.text): _tree_lines(each.tree) for each in sections}
    return found


def templates_of(pack: Pack) -> dict[str, list[str]]:
    """The contents of each file of its report, and of any inherited file that it replaces and so may include."""
    found: dict[str, list[str]] = {}
    for home in (each.folder for each in reporters(pack.namespace) if each.folder):
        for file in sorted((home / REPORTS).rglob("*.j2")):
            if lies_within(file, home) and file.is_file():
                enforce("sheet_bytes", file.stat().st_size, None)
                contents = _digest(file.read_bytes().replace(b"\r\n", b"\n"))
                found.setdefault(file.relative_to(home / REPORTS).as_posix(), []).append(contents)
    return found


def _example_lines(example: Example) -> list[str]:
    pairs = {"given": example.given, "at": example.at, "expect": example.expect}
    lines = [f"{word} {name.text}: {_tree_text(tree)}" for word, each in pairs.items() for name, tree in each]
    if example.records:
        lines.append(f"records: {example.records.name} (contents {_contents(example.records, example.span)})")
    settings = ((key, getattr(example, key)) for key in ("within", "within_relative", "scenario", "law_as_of", "paths"))
    return lines + [f"{key}: {float(v) if isinstance(v, Fraction) else v}" for key, v in settings if v is not None]


def _tree_lines(tree: Tree) -> list[str]:
    pairs = tree.values.items() if isinstance(tree, Pairs) else ()
    return [f"{key}: {_tree_text(value)}" for key, value in pairs if key not in ("title", "note", "source")]


def _tree_text(tree: Tree) -> str:
    if isinstance(tree, Text):
        return one_line(tree.text)
    if isinstance(tree, Items):
        return f"[{', '.join(map(_tree_text, tree.items))}]"
    return f"{{{', '.join(f'{key}: {_tree_text(value)}' for key, value in tree.values.items())}}}"
