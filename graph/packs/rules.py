"""Reads the `rules:`, `changes:` and `examples:` of one file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path

from ruletrace.graph.limits import path_within
from ruletrace.graph.packs.bodies import Setting, read_body, read_limits
from ruletrace.graph.packs.sources import enacted_by, read_prose
from ruletrace.graph.support.diagnostics import Mark, Problem, Span, error
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.contents import Example
from ruletrace.graph.syntax.definitions import (
    BASELINE,
    BASES,
    LAW_DATE,
    Change,
    Dated,
    Entry,
    Input,
    Opening,
    Parameter,
    Rule,
    formulas_of,
)
from ruletrace.graph.syntax.parameters import localise
from ruletrace.graph.syntax.parser import SETTINGS, parse_formula
from ruletrace.graph.syntax.tokens import KEYWORDS, NAME
from ruletrace.graph.syntax.yaml_fields import Fields, as_text, is_blank, parsed
from ruletrace.graph.syntax.yaml_tree import Items, Pairs, Text, Tree
from ruletrace.graph.values.calendars import period_named
from ruletrace.graph.values.scalars import (
    parse_date,
    parse_number,
    parse_scalar,
    parse_whole,
)
from ruletrace.graph.values.units import parse_unit
from ruletrace.schemas import schema


def check_name(name: Text, what: str, pattern: str = NAME) -> None:
    if name.text in KEYWORDS or name.text in (LAW_DATE, BASELINE):
        raise error("E015", f"`{name.text}` is a word of the language, so it cannot name a {what}", name.span)
    if not re.fullmatch(pattern, name.text):
        hint = "use letters, digits and underscores, starting with a letter"
        raise error("E015", f"`{name.text}` cannot name a {what}", name.span, hint)


def defined_twice(name: str, here: Span, before: Span | None) -> Problem:
    marks = (Mark(here), *([Mark(before, "already defined here")] if before else []))
    return Problem("E016", f"`{name}` is defined twice", marks, "rename one, or amend the first under `changes:`")


def read_rules(file: Fields, setting: Setting, rules: dict[str, Rule], unreadable: set[str]) -> None:
    """Adds the file's rules to `rules`, and the names of any that cannot be read to `unreadable`."""
    for name, tree in file.entries("rules"):
        with setting.problems.catching(name.text):
            if name.text in rules:
                setting.problems.add(defined_twice(name.text, name.span, rules[name.text].span))
                continue
            unreadable.add(name.text)
            rules[name.text] = read_rule(name, tree, setting)
            unreadable.discard(name.text)


def rivals_in(file: Fields) -> dict[str, bool]:
    """The file's rules that are named like built-in functions, each with whether it takes values."""
    rules = file.pairs.values.get("rules")
    found = rules.values.items() if isinstance(rules, Pairs) else ()
    return {name: isinstance(tree, Pairs) and "takes" in tree.keys for name, tree in found if name in FUNCTIONS}


def read_rule(name: Text, tree: Tree, setting: Setting) -> Rule:
    check_name(name, "rule")
    fields = Fields(tree, "rules#rule", "a rule")
    rule = Rule(
        name.text,
        read_body(name, fields, setting),
        name.span,
        title=read_prose(fields, "title", setting.problems),
        note=fields.text("note"),
        unit=fields.parse("unit", parse_unit),
        source=setting.source(fields),
        basis=fields.choice("basis", BASES),
        within_period=fields.choice("within_period", ("start", "end", "average")),
        pack=setting.pack,
        takes=_parameters(name, fields),
        opens=_opening(fields, setting),
        calendar=setting.calendar,
        shown_as=fields.choice("shown_as", ("percent", "number"), "percent" if fields.text("unit") == "%" else ""),
        limits=_limits(fields),
    )
    localise(formulas_of(rule.body), rule)
    return rule


def _parameters(rule: Text, fields: Fields) -> tuple[Parameter, ...]:
    if "takes" not in fields:
        return ()
    if body := next((key for key in ("table", "input", "random") if key in fields), None):
        raise error("E011", f"`takes` does not go with `{body}`", fields.pairs.keys["takes"].span)
    written: list[tuple[Text, Tree | None]] = []
    written += (
        fields.entries("takes") if isinstance(fields["takes"], Pairs) else [(n, None) for n in fields.texts("takes")]
    )
    found: dict[str, Parameter] = {}
    for name, tree in written:
        check_name(name, "value")
        if name.text in SETTINGS:
            raise error("E015", f"`{name.text}` is a setting of a what-if, so it cannot name a value", name.span)
        if name.text in found:
            raise error("E006", f"`{name.text}` is listed twice", name.span)
        default = None if tree is None or is_blank(tree) else parse_formula(as_text(tree, "a default"))
        found[name.text] = Parameter(name.text, f"{rule.text}:{name.text}", name.span, default)
    if not found:
        raise error("E008", "`takes` is empty", fields["takes"].span)
    return tuple(found.values())


def _limits(fields: Fields) -> Input | None:
    """Their kind is whatever they look like, and checking compares it with the rule's."""
    written = [fields.located(key) for key in ("min", "max") if key in fields]
    if not written or "input" in fields:
        return None
    kind = parsed(written[0], parse_scalar).kind
    return read_limits("number" if kind in ("label", "boolean") else kind, fields)


def _opening(fields: Fields, setting: Setting) -> Opening | None:
    if "opens" not in fields:
        return None
    text = fields.located("opens")
    calendar, day = parsed(text, lambda written: period_named(written, setting.calendar))
    return Opening(text.text.strip(), calendar, day, text.span)


def read_changes(file: Fields, setting: Setting, origin: str, by_pack: bool) -> Iterator[Change]:
    """A list under one name is several changes, each made to the result of the one before."""
    for name, tree in file.entries("changes"):
        for item in tree.items if isinstance(tree, Items) else [tree]:
            with setting.problems.catching(f"the change to {name.text}"):
                change = read_change(name, item, setting, origin, by_pack)
                # Each of a list is known by its own place.
                yield change if item is tree else replace(change, span=item.span)


def _kept_by_the_rule(key: str) -> str:
    if key == "takes":
        return "remove it: a change can read the values that its rule takes, and cannot alter them"
    return f"remove it: a change keeps its rule's `{key}`" if key in schema("rules#rule")["properties"] else ""


def read_change(name: Text, tree: Tree, setting: Setting, origin: str, by_pack: bool = False) -> Change:
    fields = Fields(tree, "rules#change", "a change", _kept_by_the_rule)
    start, until = fields.parse("from", parse_date), fields.parse("until", parse_date)
    if start and until and until < start:
        raise error("E013", "this change ends before it starts", fields["until"].span)
    ceases = isinstance(value := fields.pairs.values.get("value"), Text) and value.text == "ceased"
    source = setting.source(fields)
    return Change(
        name.text,
        Dated((Entry(start or date.min, None, tree.span, date.min),)) if ceases else read_body(name, fields, setting),
        name.span,
        origin,
        by_pack,
        start,
        until,
        enacted=fields.parse("enacted", parse_date) or enacted_by(source, setting.register),
        act=fields.text("act"),
        title=fields.text("title"),
        note=fields.text("note"),
        source=source and source.on(start),
        basis=fields.choice("basis", BASES),
        unit=fields.parse("unit", parse_unit),
        opens=_opening(fields, setting),
        calendar=setting.calendar,
    )


def read_examples(file: Fields, setting: Setting, scenario: str | None = None) -> Iterator[Example]:
    for name, tree in file.entries("examples"):
        with setting.problems.catching(f"the example {name.text}"):
            fields = Fields(tree, "rules#example", "an example")
            expect, at = (
                tuple((key, as_text(value, f"`{key.text}`")) for key, value in fields.entries(section))
                for section in ("expect", "at")
            )
            if not expect:
                raise error("E008", "`expect` is empty, so this example could never fail", fields["expect"].span)
            yield Example(
                name.text,
                name.span,
                tuple(fields.entries("given")),
                expect,
                at,
                within=fields.parse("within", parse_number),
                within_relative=fields.parse("within_relative", parse_number),
                scenario=fields.text("scenario") or scenario,
                law_as_of=fields.parse("law_as_of", parse_date),
                source=setting.source(fields),
                title=fields.text("title"),
                pack=setting.pack,
                paths=fields.parse("paths", parse_whole),
                records=records_named(fields.located("records"), setting.folder) if "records" in fields else None,
            )


def records_named(written: Text, folder: Path) -> Path:
    """The file of records on which an example or an invariant runs."""
    path = path_within(written.text, folder)
    if path is None or not path.is_file():
        hint = "give its path from the pack's folder, which it may not leave"
        raise error("E085", f"this pack has no file `{written.text}`", written.span, hint)
    written.span.source.requires += (path,)
    return path
