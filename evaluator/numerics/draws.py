"""Random draws. Each depends only on the seed, the stream and its own coordinates' labels."""

from __future__ import annotations

from collections.abc import Mapping
from hashlib import blake2b

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.ir.nodes import Draws

_PER_COUNTER = 4


def _hashed(*parts: object) -> int:
    return int.from_bytes(
        blake2b("\n".join(map(str, parts)).encode(errors="replace"), digest_size=16).digest(), "little"
    )


def draws_on_paths(draws: Draws, at: Mapping[str, int], first: int, count: int) -> NDArray[np.float64]:
    """The draws of `count` paths from position `first`, at the given positions on the other dimensions."""
    labels = sorted((each.bare_name, str(each.label(at[each.name]))) for each in draws.by if each.kind != "paths")
    counter, skipped = divmod(first, _PER_COUNTER)
    generator = np.random.Philox(counter=_hashed(*labels) << 128 | counter, key=_hashed(draws.seed, draws.stream))
    bits = generator.random_raw(skipped + count)[skipped:]
    # The top 52 bits become a float from 1 to 2, and then the middle of their step from 0 to 1. Both are exact.
    bits >>= np.uint64(12)
    bits |= np.float64(1).view(np.uint64)
    uniform: NDArray[np.float64] = bits.view(np.float64)
    uniform -= 1 - 2.0**-53
    if draws.distribution == "uniform":
        return uniform
    from scipy.special import ndtri

    return ndtri(uniform)


def all_draws(draws: Draws, only: range | None = None) -> tuple[tuple[str, ...], NDArray[np.float64]]:
    """The names of the axes, and every draw, or those on `only` some paths."""
    others = [dimension for dimension in draws.by if dimension.kind != "paths"]
    paths = [dimension for dimension in draws.by if dimension.kind == "paths"]
    wanted = (only or range(len(paths[0]))) if paths else range(1)
    values = np.empty([*map(len, others), len(wanted)])
    for index in np.ndindex(values.shape[:-1]):
        at = {dimension.name: position for dimension, position in zip(others, index, strict=True)}
        values[index] = draws_on_paths(draws, at, wanted.start, len(wanted))
    return tuple(dimension.name for dimension in (*others, *paths)), values if paths else values[..., 0]


def one_draw(draws: Draws, at: Mapping[str, int]) -> float:
    path = next((at[dimension.name] for dimension in draws.by if dimension.kind == "paths"), 0)
    return float(draws_on_paths(draws, at, path, 1)[0])
