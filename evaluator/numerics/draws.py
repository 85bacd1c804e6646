"""Random draws. Each depends only on the seed, the stream and its own coordinates' labels."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from hashlib import blake2b
from itertools import chain, product
from math import prod
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.ir.nodes import Draws
from ruletrace.graph.values.dimensions import Dimension

PER_COUNTER = 4


class Rows(NamedTuple):
    """A row is the draws of all paths at one position on each other dimension. `labels` has each row's hash."""

    distribution: str
    key: int
    # In two words, the lower first.
    labels: NDArray[np.uint64]


# Fills an array, by row and path, with the draws from the path at a given position.
Filler = Callable[[Rows, int, NDArray[np.float64]], None]


def _hashed(text: bytes) -> bytes:
    return blake2b(text, digest_size=16).digest()


def _rows(draws: Draws, positions: Sequence[tuple[Dimension, Iterable[int]]]) -> Rows:
    """Each combination of those positions, in order. A row's text lists its labels by the names of their dimensions."""
    pairs = [[(each.bare_name, str(each.label(at))) for at in wanted] for each, wanted in positions]
    texts = [[str(pair).encode(errors="replace") for pair in each] for each in pairs]
    names = [each.bare_name for each, _ in positions]
    order = sorted(range(len(names)), key=names.__getitem__)
    rows: Iterable[Iterable[bytes]] = product(*(texts[place] for place in order))
    if len(set(names)) < len(names):
        pair_of = dict(zip(chain(*texts), chain(*pairs), strict=True))
        rows = (sorted(row, key=pair_of.__getitem__) for row in rows)
    hashes = np.fromiter(map(_hashed, map(b"\n".join, rows)), "V16", prod(map(len, texts))).view("<u8")
    hashes = hashes.reshape(*(len(texts[place]) for place in order), 2).transpose(*np.argsort(order), len(order))
    key = int.from_bytes(_hashed(f"{draws.seed}\n{draws.stream}".encode(errors="replace")), "little")
    return Rows(draws.distribution, key, np.ascontiguousarray(hashes, np.uint64).reshape(-1, 2))


def fill_with_numpy(rows: Rows, first: int, out: NDArray[np.float64]) -> None:
    counter, skipped = divmod(first, PER_COUNTER)
    for (low, high), row in zip(rows.labels.tolist(), out, strict=True):
        generator = np.random.Philox(counter=high << 192 | low << 128 | counter, key=rows.key)
        bits = generator.random_raw(skipped + len(row))[skipped:]
        # The top 52 bits become a float from 1 to 2, and then the middle of their step from 0 to 1. Both are exact.
        bits >>= np.uint64(12)
        bits |= np.float64(1).view(np.uint64)
        np.subtract(bits.view(np.float64), 1 - 2.0**-53, out=row)
        if rows.distribution == "normal":
            from scipy.special import ndtri

            ndtri(row, out=row)


def all_draws(
    draws: Draws, only: range | None = None, fill: Filler = fill_with_numpy
) -> tuple[tuple[str, ...], NDArray[np.float64]]:
    """The names of the axes, and every draw, or those on `only` some paths."""
    others = [dimension for dimension in draws.by if dimension.kind != "paths"]
    paths = [dimension for dimension in draws.by if dimension.kind == "paths"]
    wanted = (only or range(len(paths[0]))) if paths else range(1)
    values = np.empty([*map(len, others), len(wanted)])
    fill(_rows(draws, [(each, range(len(each))) for each in others]), wanted.start, values.reshape(-1, len(wanted)))
    return tuple(dimension.name for dimension in (*others, *paths)), values if paths else values[..., 0]


def one_draw(draws: Draws, at: Mapping[str, int]) -> float:
    path = next((at[dimension.name] for dimension in draws.by if dimension.kind == "paths"), 0)
    rows = _rows(draws, [(each, [at[each.name]]) for each in draws.by if each.kind != "paths"])
    fill_with_numpy(rows, path, found := np.empty((1, 1)))
    return found.item()
