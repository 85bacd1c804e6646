"""Random draws. Each depends only on the seed, the stream and its own coordinates' labels."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from hashlib import blake2b
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.ir.nodes import Draws

PER_COUNTER = 4


class Row(NamedTuple):
    """The draws of all paths at one position on each other dimension, whose labels have the hash `labels`."""

    distribution: str
    key: int
    labels: int


# Fills an array with a row's draws, from the path at a given position.
Filler = Callable[[Row, int, NDArray[np.float64]], None]


def _hashed(*parts: object) -> int:
    return int.from_bytes(
        blake2b("\n".join(map(str, parts)).encode(errors="replace"), digest_size=16).digest(), "little"
    )


def _row(draws: Draws, at: Mapping[str, int]) -> Row:
    labels = sorted((each.bare_name, str(each.label(at[each.name]))) for each in draws.by if each.kind != "paths")
    return Row(draws.distribution, _hashed(draws.seed, draws.stream), _hashed(*labels))


def fill_with_numpy(row: Row, first: int, out: NDArray[np.float64]) -> None:
    counter, skipped = divmod(first, PER_COUNTER)
    bits = np.random.Philox(counter=row.labels << 128 | counter, key=row.key).random_raw(skipped + len(out))[skipped:]
    # The top 52 bits become a float from 1 to 2, and then the middle of their step from 0 to 1. Both are exact.
    bits >>= np.uint64(12)
    bits |= np.float64(1).view(np.uint64)
    np.subtract(bits.view(np.float64), 1 - 2.0**-53, out=out)
    if row.distribution == "normal":
        from scipy.special import ndtri

        ndtri(out, out=out)


def all_draws(
    draws: Draws, only: range | None = None, fill: Filler = fill_with_numpy
) -> tuple[tuple[str, ...], NDArray[np.float64]]:
    """The names of the axes, and every draw, or those on `only` some paths."""
    others = [dimension for dimension in draws.by if dimension.kind != "paths"]
    paths = [dimension for dimension in draws.by if dimension.kind == "paths"]
    wanted = (only or range(len(paths[0]))) if paths else range(1)
    values = np.empty([*map(len, others), len(wanted)])
    for index in np.ndindex(values.shape[:-1]):
        at = {dimension.name: position for dimension, position in zip(others, index, strict=True)}
        fill(_row(draws, at), wanted.start, values[index])
    return tuple(dimension.name for dimension in (*others, *paths)), values if paths else values[..., 0]


def one_draw(draws: Draws, at: Mapping[str, int]) -> float:
    path = next((at[dimension.name] for dimension in draws.by if dimension.kind == "paths"), 0)
    fill_with_numpy(_row(draws, at), path, found := np.empty(1))
    return float(found[0])
