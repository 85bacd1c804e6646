"""Any two shipped packs can be used together, and neither disturbs what the other's names mean."""

from itertools import combinations

import pytest

from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack, shipped_packs
from ruletrace.graph.program import Program


@pytest.mark.parametrize("pair", list(combinations(shipped_packs(), 2)), ids=" with ".join)
def test_the_names_kinds_and_units_of_any_two_agree(pair, pack):
    program = Program(load_pack(pack(f"uses: [{', '.join(pair)}]")))
    assert {warning.code for warning in program.warnings} <= {"W014"}


def test_every_rule_can_be_expanded_with_all_of_them_together(pack):
    program = Program(load_pack(pack(f"uses: [{', '.join(shipped_packs())}]")), Options(paths=2)).check()
    assert {warning.code for warning in program.warnings} == {"W014"}
    assert {"economy.projection_year", "mortality.projection_year"} <= program.rules.keys()
