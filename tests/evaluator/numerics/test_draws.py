"""Draws are part of every stored result, so they are checked against the published algorithm and not against NumPy."""

from hashlib import blake2b
from statistics import NormalDist

import numpy as np
import pytest

import ruletrace
from ruletrace.evaluator.numerics.draws import all_draws, one_draw
from ruletrace.graph.ir.nodes import Draws
from ruletrace.graph.values.dimensions import Dimension

WORD = 2**64


def philox(counter, key):
    """Philox4x64-10, from Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3" (2011)."""
    a, b, c, d = (counter >> shift & WORD - 1 for shift in (0, 64, 128, 192))
    low_key, high_key = key % WORD, key // WORD
    for _ in range(10):
        first, second = divmod(0xD2E7470EE14C6C93 * a, WORD), divmod(0xCA5A826395121157 * c, WORD)
        a, b, c, d = second[0] ^ b ^ low_key, second[1], first[0] ^ d ^ high_key, first[1]
        low_key, high_key = (low_key + 0x9E3779B97F4A7C15) % WORD, (high_key + 0xBB67AE8584CAA73B) % WORD
    return a, b, c, d


def hashed(text):
    return int.from_bytes(blake2b(text.encode(), digest_size=16).digest(), "little")


def uniform(seed, stream, year, path):
    block, place = divmod(path - 1, 4)
    # NumPy adds one to the counter before it makes each block of four.
    raw = philox(hashed(f"('year', '{year}')") << 128 | block + 1, hashed(f"{seed}\n{stream}"))[place]
    return ((raw >> 12) + 0.5) / 2**52


def test_each_draw_is_philox_of_its_seed_stream_and_labels(pack):
    text = """
        dimensions:
          year: {kind: calendar_year, from: 2030, to: 2031}
          path: {kind: paths, count: 9, seed: 7}
        rules:
          flat: {random: uniform, by: [year, path]}
          bell: {random: normal, by: [year, path], stream: märkte}
    """
    results = ruletrace.load(pack(text)).run()
    for at, value in results["flat"].cells():
        assert value == uniform(7, "flat", **at)
    for at, value in results["bell"].cells():
        assert value == pytest.approx(NormalDist().inv_cdf(uniform(7, "märkte", **at)), rel=1e-13)


@pytest.mark.parametrize("names", [("zone", "age", "month"), ("b.zone", "a.zone", "age"), ()])
def test_labels_are_hashed_in_the_order_of_their_dimensions_bare_names(names):
    by = tuple(Dimension(name, "numbers", range(8 + place, 10 + 2 * place)) for place, name in enumerate(names))
    draws = Draws("uniform", "flat", 7, by)
    found = all_draws(draws)[1]
    for index in np.ndindex(found.shape):
        pairs = sorted((each.bare_name, str(each.label(at))) for each, at in zip(by, index, strict=True))
        raw = philox(hashed("\n".join(map(str, pairs))) << 128 | 1, hashed("7\nflat"))[0]
        assert found[index] == one_draw(draws, dict(zip(names, index, strict=True))) == ((raw >> 12) + 0.5) / 2**52
