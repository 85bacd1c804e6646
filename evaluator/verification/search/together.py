"""Invariants that vary nothing and share their circumstances are settled by one run of the model, not one each."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from ruletrace.evaluator.results.result import evaluate
from ruletrace.evaluator.verification.search.overlay import Effort, plain_program, rules_for, staged, with_given
from ruletrace.evaluator.verification.search.reading import Invariant, read_invariants
from ruletrace.graph.support.diagnostics import Problems, RuleError
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.yaml_tree import Text


def holds_in_a_shared_run(pack: Pack, invariant: Invariant, effort: Effort) -> bool:
    """False says nothing: the invariant must then be tested by itself."""
    circumstances = _circumstances(invariant)
    return circumstances is not None and invariant.name in _holding(pack, circumstances, effort)


def _circumstances(invariant: Invariant) -> object | None:
    given = tuple((name.text, tree.text) for name, tree in invariant.given if isinstance(tree, Text))
    if (
        invariant.for_any
        or invariant.assuming
        or invariant.needs_proof
        or invariant.records
        or len(given) < len(invariant.given)
    ):
        return None
    return invariant.scenario, invariant.law_as_of, invariant.paths, given


@lru_cache(maxsize=16)
def _holding(pack: Pack, circumstances: object, effort: Effort) -> frozenset[str]:
    group = [each for each in read_invariants(pack, Problems()) if _circumstances(each) == circumstances]
    if len(group) < 2:
        return frozenset()
    try:
        plain = plain_program(pack, group[0], effort)
        rules = tuple(rule for each in group for rule in rules_for(each, (), plain))
        options = replace(plain.options, law_as_of=group[0].law_as_of, data_folder=effort.data_folder, rules=rules)
        program = staged(pack, with_given(pack, options, group[0].given), group[0].span)
        results = evaluate(program, [rule.name for rule in rules], keep_going=True).values()
    except RuleError:
        return frozenset()
    return frozenset(
        each.name
        for each, result in zip(group, results, strict=True)
        if result.kind == "boolean" and result.states is None and result.numbers.all()
    )
