"""Whatever `uk_law` gains, a user's packs keep their results. Copies of the released packs stand for a user's."""

import re
import shutil
from itertools import permutations

import numpy as np
import pytest

from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.names import Names
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problems

from .surface import promised

RELEASED = ["accrual_cost", "conditional_indexation", "economy", "mortality", "nif", "tax_effects", "uk_law"]


def user_of(name, home):
    """A pack that uses a copy beside `uk_law`, and keeps its years, its date and its outputs."""
    copy = load_pack(home / name)
    year = copy.dimensions.get("year")
    lines = ["format: 1", f"uses: [uk_law, {{pack: ../{name}, as: mine}}]"]
    lines += (
        [f"dimensions: {{year: {{kind: tax_year, from: {year.labels[0]}, to: {year.labels[-1]}}}}}"] if year else []
    )
    lines += [f"law_as_of: {copy.law_as_of}"] if copy.law_as_of else []
    lines.append(f"outputs: [{', '.join(output.text for output in copy.outputs)}]")
    (home / "user").mkdir()
    (home / "user" / "pack.yaml").write_text("\n".join(lines))
    return home / "user"


def results_of(folder):
    program = Program(load_pack(folder), Options(paths=3))
    return program, evaluate(program, program.outputs)


@pytest.fixture(scope="module")
def with_released_law(released_packs, tmp_path_factory):
    """The copies, each using the copies of the others in place of the shipped packs."""
    home = shutil.copytree(released_packs, tmp_path_factory.mktemp("then") / "packs")
    for manifest in home.glob("*/pack.yaml"):
        text = manifest.read_text("utf-8")
        for uses in re.findall(r"(?m)^uses: \[(.*)\]", text):
            copies = ", ".join(f"../{name}" for name in uses.split(", "))
            manifest.write_text(text.replace(f"uses: [{uses}]", f"uses: [{copies}]"), "utf-8")
    return home


@pytest.mark.parametrize("name", RELEASED)
def test_a_copy_gives_the_same_results_against_todays_law(name, released_packs, with_released_law, tmp_path):
    shutil.copytree(released_packs / name, tmp_path / name)
    _, then = results_of(with_released_law / name)
    program, now = results_of(user_of(name, tmp_path))
    assert any(source.name.startswith("rules/uk_law/") for source in program.sources)
    assert list(now) == list(then)
    for rule, result in now.items():
        assert [each.bare_name for each in result.dimensions] == list(then[rule].dims)
        np.testing.assert_allclose(result.numbers, then[rule].numbers, rtol=1e-12, err_msg=rule)


def test_no_shipped_pack_gains_a_name_that_would_make_a_released_one_ambiguous():
    """A pack that uses two shipped packs may name the rules of either bare."""
    lines = (line.split() for line in promised("packs"))
    pinned = [(words[0], words[-1]) for words in lines if words[1] in ("rule", "dimension")]
    then = {pack: {name for holder, name in pinned if holder == pack} for pack in RELEASED}
    homes = {}
    for pack in RELEASED:
        names = Names(load_pack(pack).namespace, Problems())
        found = ((name, names.winner(name, "rule or dimension")) for name in set().union(*then.values()))
        homes[pack] = {name: meaning.home.name for name, meaning in found if meaning}
    clashes = [
        (name, one, other)
        for one, other in permutations(RELEASED, 2)
        for name in then[one] - then[other]
        if homes[other].get(name, homes[one][name]) != homes[one][name]
    ]
    assert clashes == []
