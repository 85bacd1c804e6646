"""A scenario's `outputs`, and that no study's scenario is idle when it is run as it stands."""

import json

import pytest

from ruletrace.evaluator.results.ownership import own_scenarios
from ruletrace.evaluator.warnings.gathering import Asked, warnings_about
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program

PACK = "outputs: [duty]\nrules:\n  duty: {value: 1}\n  fee: {value: 2}\n"


def test_a_scenarios_outputs_follow_the_packs_and_are_inherited(pack, cli):
    files = {
        "p/scenarios/dear.yaml": "outputs: [fee, duty]\nchanges:\n  fee: {value: 3}\n",
        "p/scenarios/dearer.yaml": "based_on: dear\noutputs: [fee]\n",
    }
    done = cli("run", pack(PACK, **files), "--scenario", "dearer", "--format", "json")
    assert (list(json.loads(done.stdout)["results"]), done.stderr) == (["duty", "fee"], "")


def test_a_misspelt_output_is_a_located_error(pack, cli):
    done = cli("check", pack(PACK, **{"p/scenarios/dear.yaml": "outputs: [fees]\n"}))
    assert done.exit_code == 1
    assert "there is no rule `fees`" in done.stderr and "dear.yaml:1" in done.stderr


@pytest.mark.parametrize("name", ["accrual_cost", "conditional_indexation", "economy", "tax_effects"])
def test_each_scenario_changes_what_its_run_shows(name):
    pack = load_pack(name)
    for scenario in own_scenarios(pack):
        program = Program(pack, Options(scenario=scenario, paths=1))
        assert [str(each) for each in warnings_about(Asked(program, program.outputs))] == []
