"""A rule of the pack's paired with a published one: what reconciliations and calibration targets have in common."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.results.result import Result
from ruletrace.graph.checking.types import Type
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.scenarios import load_scenario
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import (
    Mark,
    Problem,
    Problems,
    RuleError,
    Span,
    error,
    nearest,
    no_such,
)
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.yaml_fields import Fields, as_pairs, as_text
from ruletrace.graph.syntax.yaml_tree import Items, Text
from ruletrace.graph.values.cells import CLEAN, FAULT, GAP, Index
from ruletrace.graph.values.dimensions import Dimension, Label
from ruletrace.graph.values.scalars import Kind
from ruletrace.graph.values.units import parse_unit

Selection = tuple[tuple[Text, tuple[Text, ...]], ...]
# The dimension along which a calibration tries several values in one run. No user's name can be spelt like this.
TRIAL = "calibration trial"


@dataclass(frozen=True, eq=False)
class Pairing:
    ours_text: Text
    published_text: Text
    scenario_text: Text | None
    at: Selection
    excepted: Selection
    span: Span

    @property
    def ours(self) -> str:
        return self.ours_text.text

    @property
    def published(self) -> str:
        return self.published_text.text

    @property
    def scenario(self) -> str | None:
        return self.scenario_text.text if self.scenario_text else None


def pairing_parts(fields: Fields) -> dict[str, Any]:
    """The arguments that make a `Pairing`."""
    return {
        "ours_text": fields.located("ours"),
        "published_text": fields.located("published"),
        "scenario_text": fields.located("scenario") if "scenario" in fields else None,
        "at": _selection(fields, "at"),
        "excepted": _selection(fields, "except"),
        "span": fields.span,
    }


def _selection(fields: Fields, key: str) -> Selection:
    if key not in fields:
        return ()
    pairs = as_pairs(fields[key], f"`{key}`")
    found = []
    for name, tree in zip(pairs.keys.values(), pairs.values.values(), strict=True):
        trees = tree.items if isinstance(tree, Items) else [tree]
        found.append((name, tuple(as_text(each, f"a label of `{name.text}`") for each in trees)))
    return tuple(found)


def check_names(chosen: Sequence[str] | None, known: Sequence[str], what: str) -> None:
    for name in chosen or ():
        if name not in known:
            raise no_such(what, name, known)


def options_for(pack: Pack, pairing: Pairing, paths: int | None, options: Options) -> Options:
    """The entry's own scenario stands in place of the caller's. The caller's number of paths stands in place of its."""
    if pairing.scenario_text:
        problems = Problems()
        load_scenario(pack, pairing.scenario_text.text, problems, pairing.scenario_text.span)
        problems.raise_errors()
    return replace(options, scenario=pairing.scenario or options.scenario, paths=options.paths or paths)


class Layout:
    """Which cells of two rules go together. A published figure times `scale` is in the unit of ours."""

    def __init__(
        self, pairing: Pairing, ours: Sequence[Dimension], published: Sequence[Dimension], scale: float
    ) -> None:
        self.pairing, self.scale = pairing, scale
        self.dimensions = tuple({each.name: each for each in (*ours, *published) if each.name != TRIAL}.values())
        named = {name.text for name, _ in pairing.at}
        for each in self.dimensions:
            if each not in published and each.name not in named and len(each) > 1:
                message = f"`{pairing.ours}` has a cell for each `{each.name}`, but `{pairing.published}` does not"
                hint = f"say which with `at: {{{each.name}: {each.label(0)}}}`"
                raise error("E203", message, pairing.published_text.span, hint)
        self.shape = tuple(map(len, self.dimensions))
        self.chosen = self._cells(pairing.at)
        if pairing.excepted:
            self.chosen &= ~self._cells(pairing.excepted)

    @classmethod
    def in_program(cls, pairing: Pairing, program: Program) -> Layout:
        """Checks the pairing without running anything."""
        for text in (pairing.ours_text, pairing.published_text):
            if text.text not in program.rules:
                raise error("E201", f"there is no rule `{text.text}`", text.span, nearest(text.text, program.rules))
        nodes = program.nodes([pairing.ours, pairing.published])
        ours, published = ([program.all_dimensions[name] for name in program.dims_of(node)] for node in nodes)
        kinds = program.type_of(pairing.ours), program.type_of(pairing.published)
        return cls(pairing, ours, published, _conversion(pairing, *kinds))

    @classmethod
    def of_results(cls, pairing: Pairing, results: Mapping[str, Result]) -> Layout:
        ours, published = results[pairing.ours], results[pairing.published]
        alike = (ours.kind, ours.unit) == (published.kind, published.unit)
        scale = 1.0 if alike else _conversion(pairing, _type_of(ours), _type_of(published))
        return cls(pairing, ours.dimensions, published.dimensions, scale)

    def _cells(self, selection: Selection) -> NDArray[np.bool_]:
        names = [dimension.name for dimension in self.dimensions]
        cells = np.ones(self.shape, bool)
        for name, labels in selection:
            if name.text not in names:
                message = f"neither `{self.pairing.ours}` nor `{self.pairing.published}` varies by `{name.text}`"
                raise error("E203", message, name.span, nearest(name.text, names))
            axis = names.index(name.text)
            along = np.zeros(self.shape[axis], bool)
            along[[_position(label, self.dimensions[axis]) for label in labels]] = True
            cells &= along.reshape([-1 if each == axis else 1 for each in range(len(names))])
        return cells

    def spread(self, result: Result, array: NDArray[Any] | None = None) -> NDArray[Any]:
        """A result's numbers, or an array of their shape, with an axis for each dimension and then one for trials."""
        array = result.numbers if array is None else array
        names = [*(dimension.name for dimension in self.dimensions), TRIAL]
        ordered = np.transpose(array, [result.dims.index(name) for name in names if name in result.dims])
        sizes = [array.shape[result.dims.index(name)] if name in result.dims else 1 for name in names]
        return np.broadcast_to(ordered.reshape(sizes), (*self.shape, sizes[-1]))

    def states(self, result: Result) -> NDArray[np.uint8]:
        return self.spread(result, np.zeros(result.numbers.shape, np.uint8) if result.states is None else result.states)

    def present(self, results: Mapping[str, Result]) -> NDArray[np.bool_]:
        """The chosen cells that have a published figure. A fault in one of them, on either side, is raised."""
        ours, published = results[self.pairing.ours], results[self.pairing.published]
        states = self.states(published)[..., 0]
        self._raise_fault(published, self.chosen & (states == FAULT))
        present: NDArray[np.bool_] = np.asarray(self.chosen & (states == CLEAN))
        if not present.any():
            message = f"`{published.name}` has no figure in any of the cells chosen"
            raise error("E204", message, self.pairing.published_text.span)
        self._raise_fault(ours, present & (self.states(ours)[..., 0] >= GAP))
        return present

    def _raise_fault(self, result: Result, faulty: NDArray[np.bool_]) -> None:
        if np.any(faulty):
            raise RuleError(result.problem(self.index_in(result, tuple(np.argwhere(faulty)[0]))))

    def index_in(self, result: Result, index: Index) -> Index:
        places = {dimension.name: int(place) for dimension, place in zip(self.dimensions, index, strict=True)}
        return tuple(places.get(name, 0) for name in result.dims)

    def labels(self, index: Index) -> dict[str, Label]:
        return {each.name: each.label(int(place)) for each, place in zip(self.dimensions, index, strict=True)}


def _position(label: Text, dimension: Dimension) -> int:
    if (position := dimension.position(label.text)) is None:
        hint = nearest(label.text, dimension.names) or f"it runs from {dimension.describe()}"
        raise error("E203", f"`{label.text}` is not a coordinate of `{dimension.name}`", label.span, hint)
    return position


def _type_of(result: Result) -> Type:
    return Type(cast(Kind, result.kind), parse_unit(result.unit or "1"))


def _conversion(pairing: Pairing, ours: Type, published: Type) -> float:
    if not (ours.same_kind(published) and ours.same_unit(published)):
        marks = (Mark(pairing.ours_text.span, str(ours)), Mark(pairing.published_text.span, str(published)))
        raise RuleError(Problem("E202", f"`{pairing.ours}` cannot be compared with `{pairing.published}`", marks))
    return float(published.unit.scale / ours.unit.scale) if ours.unit and published.unit else 1.0
