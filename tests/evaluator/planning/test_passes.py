"""The verifier, run after lowering and after each pass of the planner."""

import pytest
from hypothesis import given, settings

from ruletrace.evaluator.arrays.kernels import Axes
from ruletrace.evaluator.planning.passes import PASSES, Draft
from ruletrace.evaluator.planning.regions import Region
from ruletrace.graph.cache.packs import program_of
from ruletrace.graph.ir.nodes import BlockNode
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.ir.verify import flaws
from ruletrace.graph.linking.options import Options

from ..generated import NAMES, PACKS, legal_program


def assert_sound(program, names):
    roots = program.nodes(names)
    assert list(flaws(cone(roots), program.all_dimensions, is_planned=False)) == []
    draft = Draft(Axes(program.all_dimensions), roots, workings=lambda node: True)
    for each in PASSES:
        each(draft)
        assert list(flaws(draft.nodes, program.all_dimensions, is_planned=True)) == [], each.__name__
        assert set(draft.kept) <= set(draft.nodes), each.__name__
    made = set()
    for item in draft.items:
        assert made.issuperset(item.reads if isinstance(item, Region) else item.args)
        made.update(item.members if isinstance(item, Region) else [item])
    assert made.issuperset(draft.kept)


@settings(max_examples=40)
@given(PACKS)
def test_generated_packs_are_sound_after_each_pass(formulas):
    assert_sound(legal_program(formulas), NAMES)


@pytest.mark.parametrize("name", ["nif", "conditional_indexation"])
def test_shipped_packs_are_sound_after_each_pass(name):
    program = program_of(name, Options())
    assert_sound(program, program.outputs)


@pytest.mark.parametrize(
    ("damage", "flaw"),
    [
        (lambda node: node.args.pop(), "has 1 arguments"),
        (lambda node: setattr(node, "detail", "plus"), "not a primitive"),
        (lambda node: setattr(node, "dims", frozenset()), "its arguments make it by ['age']"),
        (lambda node: setattr(node, "dims", frozenset(["age", "sex"])), "unknown dimension `sex`"),
        (lambda node: node.args.__setitem__(1, BlockNode([], None)), "not in the graph"),
        (lambda node: node.args.__setitem__(1, node.owner.node), "go round in a circle"),
    ],
)
def test_the_verifier_names_each_kind_of_damage(pack, damage, flaw):
    program = program_of(pack("dimensions: {age: [1, 2]}\nrules: {a: {formula: age + 1}}"), Options())
    nodes = cone(program.nodes(["a"]))
    damage(next(node for node in nodes if node.op == "apply"))
    assert flaw in " ".join(flaws(nodes, program.all_dimensions, is_planned=False))
