"""Warnings about what an example or an invariant gives to a rule, found without making a run of it."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress

from ruletrace.graph.checking.percent_slips import SlipFinder
from ruletrace.graph.packs.bodies import Setting
from ruletrace.graph.packs.rules import read_change
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problem, Problems, RuleError
from ruletrace.graph.syntax.definitions import Body, Formula
from ruletrace.graph.syntax.parser import parse_either
from ruletrace.graph.syntax.yaml_tree import Text, Tree


def slips_in_given(program: Program, given: Iterable[tuple[Text, Tree]]) -> list[Problem]:
    """Whatever cannot be read is reported when the test runs."""
    finder = SlipFinder(program.percentages)
    found: list[Problem] = []
    for name, tree in given:
        if program.is_percentage(name.text):
            with suppress(RuleError):
                found += finder.in_body(name.text, _body(program, name, tree))
    return found


def _body(program: Program, name: Text, tree: Tree) -> Body:
    if isinstance(tree, Text):
        return Formula(parse_either(tree, "number"))
    return read_change(name, tree, Setting(program.pack.name, program.pack.folder, Problems()), "given").body
