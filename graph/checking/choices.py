"""The values that an input may take, whether `one_of` lists them or names a dimension."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction

from ruletrace.graph.checking.types import coordinate_type
from ruletrace.graph.support.diagnostics import error, nearest
from ruletrace.graph.syntax.definitions import Input
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.groups import Groups
from ruletrace.graph.values.scalars import Scalar
from ruletrace.graph.values.units import PURE, Unit

_MOST_CHOICES = 10_000


def choices_of(declared: Input, dimensions: Mapping[str, Dimension]) -> tuple[Scalar, ...]:
    """A lone word that names no dimension is the one choice."""
    dimension = dimensions.get(declared.one_of_dimension.name) if declared.one_of_dimension else None
    if dimension is None or isinstance(dimension, Groups) or len(dimension) > _MOST_CHOICES:
        return declared.one_of
    if dimension.kind == "labels" or declared.kind == "label":
        return tuple(Scalar("label", str(label)) for label in dimension.labels)
    return tuple(Scalar(declared.kind, Fraction(point)) for point in dimension.points)


def check_choices(declared: Input, unit: Unit | None, dimensions: Mapping[str, Dimension]) -> None:
    name = declared.one_of_dimension
    if name is None or (name.name not in dimensions and declared.one_of):
        return
    if name.name not in dimensions:
        raise error("E079", f"there is no dimension `{name.name}`", name.span, nearest(name.name, dimensions))
    dimension = dimensions[name.name]
    found = coordinate_type(dimension)
    if isinstance(dimension, Groups) or len(dimension) > _MOST_CHOICES:
        why = "takes its labels from the records" if isinstance(dimension, Groups) else "is too long"
        raise error("E079", f"`{name.name}` {why}, so it cannot be a list of choices", name.span, "remove `one_of`")
    # In arithmetic a year counts as a number.
    if declared.kind != found.kind and (declared.kind, found.kind) != ("number", "tax_year"):
        hint = f"add `type: {found.kind}`"
        raise error("E079", f"each `{name.name}` is {found}, but this input is not", name.span, hint)
    if dimension.unit != (unit or PURE):
        raise error("E079", f"each `{name.name}` is {found}, so this input must have the same unit", name.span)
