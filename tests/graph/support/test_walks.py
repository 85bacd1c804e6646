"""Strongly connected components, on each side of the size at which networkx takes over."""

import networkx as nx
import pytest

from ruletrace.graph.support.walks import components


@pytest.mark.parametrize("size", [1, 5, 12, 16, 17, 60])
def test_each_component_is_whole_and_follows_those_that_it_reads(size):
    for seed in range(30):
        graph = nx.gnp_random_graph(size, 1.5 / size, seed, directed=True)
        found = components(list(graph), graph.successors)
        assert sorted(found) == sorted(map(sorted, nx.strongly_connected_components(graph)))
        place = {node: number for number, members in enumerate(found) for node in members}
        assert all(place[used] <= place[user] for user, used in graph.edges)
