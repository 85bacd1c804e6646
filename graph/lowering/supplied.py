"""`supplied(input)`: whether the input was given a value. Where nothing gives one, that is known while lowering."""

from __future__ import annotations

from dataclasses import replace

from ruletrace.graph.ir.contexts import UNSET
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.lowering.bodies import lower_body
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.syntax.definitions import Input, Supplied
from ruletrace.graph.syntax.tree import Call, Name
from ruletrace.graph.values.cells import GAP


def lower_supplied(scope: Scope, call: Call) -> Node:
    name, world = call.arguments[0], scope.context.world
    assert isinstance(name, Name)
    rule = world.rules.get(name.name)
    if rule is None or not isinstance(rule.body, Input):
        raise error("E023", f"`supplied` takes the name of an input, and `{name.text}` is not one", name.span)
    binding = scope.context.bindings.get(name.name)
    changed = [layer.body for layer in world.layers(name.name) if layer.change]
    if binding is UNSET or not (binding or changed):
        return scope.constant(0)
    if binding or not all(isinstance(body, Supplied) for body in changed):
        return scope.apply("exists", scope.expansion.rule(name, scope.context))
    column = scope.fault("E064", f"this record has no `{name.text}`", GAP)
    for body in changed:
        column = lower_body(replace(scope, baseline=column), body)
    return scope.apply("exists", column)
