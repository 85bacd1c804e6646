"""What-if bindings. A context is cut down to the names that a rule can reach, and equal contexts are one object."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from hashlib import blake2b

from ruletrace.graph.ir.nodes import RuleNode
from ruletrace.graph.linking.dependencies import AS_OF, WORLD, Reach
from ruletrace.graph.linking.law_versions import World


def digest_of(*parts: object) -> str:
    """Short, and the same in every process, so that a cell's id can be opened later."""
    return blake2b("\n".join(map(str, parts)).encode(errors="replace"), digest_size=6).hexdigest()


@dataclass(eq=False)
class Binding:
    """`node` is None where `law_date` is put back to unset. `sites` holds the calls that this binding rests on."""

    node: RuleNode | None
    digest: str
    sites: frozenset[object] = frozenset()
    fixed_day: date | None = None
    # For `law_date`: a day that none of its cells is before.
    earliest_day: date = date.min


UNSET = Binding(None, "unset")


@dataclass(eq=False, repr=False)
class Context:
    """The law in force and the replacements that are live, where a rule is read."""

    world: World
    bindings: Mapping[str, Binding]
    mask: int
    digest: str
    sites: frozenset[object]
    cuts: dict[int, Context] = field(default_factory=dict)


class Contexts:
    def __init__(self, reach: Reach, world: World) -> None:
        self.reach, self.world = reach, world
        self._known: dict[tuple[World, frozenset[tuple[str, Binding]]], Context] = {}
        self._different: dict[World, int] = {world: 0}
        self.root = self.make(world, {})

    def _differences(self, world: World) -> int:
        """The bits of the rules whose text differs from the run's own. A rule that reaches none of them is shared."""
        if world not in self._different:
            bits = [bit for name, bit in self.reach.variable.items() if world.text_of(name) != self.world.text_of(name)]
            if world.law_as_of != self.world.law_as_of:
                bits.append(self.reach.bits[AS_OF])
            self._different[world] = sum(bits) | self.reach.bits[WORLD]
        return self._different[world]

    def make(self, world: World, bindings: Mapping[str, Binding]) -> Context:
        key = (world, frozenset(bindings.items()))
        if key not in self._known:
            elsewhere = world is not self.world
            mask = sum(self.reach.bit(name) for name in bindings) | self._differences(world)
            named = sorted((name, binding.digest) for name, binding in bindings.items())
            digest = digest_of(world.key if elsewhere else "", named) if mask else ""
            sites = frozenset[object]().union(*(binding.sites for binding in bindings.values()))
            self._known[key] = Context(world, bindings, mask, digest, sites)
        return self._known[key]

    def bind(self, context: Context, bindings: Mapping[str, Binding], world: World | None = None) -> Context:
        return self.make(world or context.world, {**context.bindings, **bindings})

    def cut(self, context: Context, free: int) -> Context:
        kept = context.mask & free
        if kept == context.mask:
            return context
        if kept not in context.cuts:
            bits = self.reach.bits
            bindings = {name: binding for name, binding in context.bindings.items() if bits[name] & kept}
            context.cuts[kept] = self.make(
                context.world if kept & self._differences(context.world) else self.world, bindings
            )
        return context.cuts[kept]
