"""The web service, called over loopback as a payroll system would call it."""

import json
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from starlette.applications import Starlette
from starlette.routing import Mount
from starlette.testclient import TestClient

from ruletrace.service import application, limits, workers

HEAVY = {"rules": ["mean_slow"], "paths": 40_000}


def values(answer, rule="duty"):
    assert answer.status_code == 200, answer.text
    return [cell["value"] for cell in answer.json()["results"][rule]["cells"]]


def test_it_answers_as_the_command_line_does(client, folder, cli):
    request = {"set": {"hearths": 3, "guess": 1}, "scenario": "dearer", "law_as_of": "2030-06-01"}
    answer = client.post("/run", json=request).json()
    options = ["--set", "hearths=3", "--set", "guess=1", "--scenario", "dearer", "--law-as-of", "2030-06-01"]
    assert re.fullmatch("[0-9a-f]{64}", answer.pop("pack")["hash"])
    assert answer == json.loads(cli("run", folder, *options, "--format", "json").stdout)
    assert [each["code"] for each in answer["warnings"]] == ["W006"]


def test_records_are_columns_and_faulty_ones_can_be_listed(client):
    request = {"records": {"hearths": [1, -1, "2"], "house": ["manor", None, None]}, "set": {"law_date": "2031-05-01"}}
    answer = client.post("/run", json={**request, "keep_going": True})
    assert values(answer) == [6, 6]
    assert [(each["record"], each["code"]) for each in answer.json()["faults"]] == [(2, "E072")]


def test_an_input_that_counts_only_if_supplied_is_listed_and_its_misspelling_is_noticed(client):
    assert "chimneys" in [each["name"] for each in client.get("/rules/sweeping").json()["inputs"]]
    answer = client.post("/run", json={"rules": ["sweeping"], "records": {"hearths": [1], "chimnies": [9]}})
    [warning] = answer.json()["warnings"]
    assert (warning["code"], warning["hint"]) == ("W101", "a column is read only if it has an input's name")


def test_a_trail_and_a_rules_description(client):
    trail = client.post("/explain", json={"rule": "duty", "at": {"year": "2031-32"}, "set": {"hearths": 2}}).json()
    assert (trail["value"], trail["warnings"], trail["inputs"][0]["rule"]) == (6, [], "rate")
    assert trail["file"] == "ardenia/pack.yaml"
    duty = client.get("/rules/duty").json()
    assert client.get("/rules/ardenia.duty").json() == duty
    assert (duty["unit"], duty["dimensions"]) == ("GBP", ["year"])
    schemas = {each["name"]: each["schema"] for each in duty["inputs"]}
    assert schemas["hearths"] == {"type": "number", "minimum": 0, "maximum": 100}
    assert schemas["house"]["enum"] == ["cottage", "manor"]
    assert client.get("/rules/rate").json()["sources"][0]["url"] == "https://example.org/1"
    [cited] = client.get("/rules/each").json()["sources"]
    assert (cited["url"], cited["status"]) == ("https://www.legislation.gov.uk/ukpga/2030/1/section/2/1", "secondary")
    assert "duty" in [each["name"] for each in client.get("/rules").json()["rules"]]
    missing = client.get("/rules/dutty")
    assert (missing.status_code, missing.json()["hint"]) == (404, "did you mean `duty`?")
    assert client.get("/run").json()["code"] == "E805"


@pytest.mark.parametrize(
    ("request_", "code", "field"),
    [
        ({"rules": ["dutty"]}, "E802", "rules[0]"),
        ({"rules": ["ardenia.dutty"]}, "E030", "rules"),
        ({"rules": ["ardenia.duty"]}, "E064", "set.hearths"),
        ({}, "E064", "set.hearths"),
        ({"set": {"hearths": -1}}, "E802", "set.hearths"),
        ({"set": {"hearths": "0 - 1"}}, "E072", "set.hearths"),
        ({"set": {"hearths": "1 +"}}, "E020", "set.hearths"),
        ({"set": {"harths": 1}}, "E802", "set.harths"),
        ({"set": {"hearths": [1]}}, "E802", "set.hearths"),
        ({"records": {"hearths": [1, 101]}}, "E802", "records.hearths[1]"),
        ({"records": {"hearths": [1, "many"]}}, "E111", "records.hearths[1]"),
        ({"records": {"hearths": [1, None]}}, "E064", "records.hearths[1]"),
        ({"records": {"hearths": [1, 2], "house": ["manor"]}}, "E802", "records.house"),
        ({"records": {"hearths": [1, 2]}, "set": {"hearths": 3}}, "E802", "set.hearths"),
        ({"set": {"hearths": 1, "law_date": "2030-05-31T00:00:00Z"}}, "E802", "set.law_date"),
        ({"rules": ["each"], "set": {"hearths": 0}}, "E070", "rules"),
        ({"law_as_of": "2030-02-30"}, "E802", "law_as_of"),
        ({"rules": ["shock"], "paths": limits.MOST_PATHS + 1}, "E802", "paths"),
        ({"rules": ["shock"], "paths": 50_000, "set": {"shock": "baseline * step"}}, "E803", "rules"),
        # None of these may reach a file, a folder or a cluster.
        ({"records": "staff.csv"}, "E802", "records"),
        ({"scenario": "outside.yaml"}, "E802", "scenario"),
        ({"set": {"hearths": 1, "duty": 'rate(scenario = "outside.yaml")'}}, "E019", "set.duty"),
        ({"data": "."}, "E802", "data"),
        ({"bills": ["outside.yaml"]}, "E802", "bills"),
        ({"cluster": "anything"}, "E802", "cluster"),
    ],
)
def test_bad_input_is_refused_with_its_code_and_field(request_, code, field, client):
    answer = client.post("/run", json=request_)
    assert (answer.status_code, answer.json()["code"], answer.json()["field"]) == (422, code, field), answer.text
    assert "--" not in (answer.json()["hint"] or "")


@pytest.mark.parametrize(
    "body", [b"", b"[]", b"{", b'{"seed": NaN}', b'{"seed": 1, "seed": 2}', b'{"set": {"\\ud800": 1}}', b"[" * 100_000]
)
def test_a_body_that_is_not_a_json_object_gets_400(body, client):
    answer = client.post("/run", content=body)
    assert (answer.status_code, answer.json()["code"]) == (400, "E801")


def test_size_is_limited(client):
    assert client.post("/run", content=b" " * (limits.MOST_BYTES + 1)).status_code == 413
    answer = client.post("/run", json={"records": {"hearths": [1] * (limits.MOST_RECORDS + 1)}})
    assert (answer.status_code, answer.json()["code"]) == (422, "E803")


def test_twenty_clients_at_once_each_get_their_own_answer(client, folder):
    def ask(number):
        return values(client.post("/run", json={"set": {"hearths": number % 100}}))

    with ThreadPoolExecutor(20) as clients:
        assert list(clients.map(ask, range(100))) == [[2 * number, 3 * number] for number in range(100)]
    assert not (folder.parent / "cache").exists()


def test_a_heavy_request_is_stopped_and_holds_up_no_other(serving):
    with serving("--workers", "2", "--seconds", "3") as client, ThreadPoolExecutor(1) as other:
        heavy, answered = other.submit(client.post, "/run", json=HEAVY), 0
        while not heavy.done():
            assert values(client.post("/run", json={"set": {"hearths": 1}})) == [2, 3]
            answered += not heavy.done()
            time.sleep(0.05)
        assert (heavy.result().status_code, heavy.result().json()["code"]) == (422, "E803")
        assert answered > 2


def test_another_host_needs_a_token(client, folder, cli):
    for headers in ({"host": "example.org"}, {"origin": "https://example.org"}):
        answer = client.get("/rules", headers=headers)
        assert (answer.status_code, answer.json()["code"]) == (403, "E804")
    done = cli("api", folder, "--host", "0.0.0.0")
    assert done.exit_code == 2 and "needs a token" in done.stderr


def test_it_can_be_mounted_and_then_asks_for_its_token(folder, monkeypatch):
    service = application(folder, token="secret", workers=1)
    client, allowed = TestClient(Starlette(routes=[Mount("/law", service)])), {"authorization": "Bearer secret"}
    assert client.get("/law/rules").status_code == 401
    assert client.get("/law/rules", headers={"authorization": "Bearer guess"}).status_code == 401
    assert client.get("/law/openapi.json", headers=allowed).json()["servers"] == [{"url": "/law"}]

    def ask():
        return client.post("/law/run", json={"set": {"hearths": 1}, "scenario": "dearer"}, headers=allowed)

    assert values(ask()) == [5]
    scenario = folder / "scenarios" / "dearer.yaml"
    text = scenario.read_text()
    scenario.write_text(text.replace("5", "50"))
    assert (ask().status_code, ask().json()["code"]) == (503, "E807")
    scenario.write_text(text)
    assert values(ask()) == [5]
    with monkeypatch.context() as patch:
        patch.setattr(workers.pickle, "dump", lambda *_: service.workers._all[0]._process.kill())
        assert ask().json()["code"] == "E808"
    assert values(ask()) == [5]
    service.workers.seconds, taken = 0.01, service.workers._free.get()
    assert ask().json()["code"] == "E806"
    taken.stop()


def test_schemathesis_finds_nothing(client, tmp_path):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    command = [sys.executable, "-m", "schemathesis.cli", "run", f"{client.base_url}/openapi.json", "--seed", "1"]
    command += ["--checks", f"{checks},negative_data_rejection", "--max-examples", "15", "--phases", "coverage,fuzzing"]
    done = subprocess.run([*command, "--suppress-health-check", "all"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert re.search(r"[1-9]\d* generated", done.stdout), done.stdout


def test_the_guide_is_true(root):
    guide = (root / "docs/guides/web-service.md").read_text("utf-8")
    service = application("uk_law", workers=1)
    calls = re.findall(r"```http\nPOST (\S+)\n(.*?)```\s*```json\n(.*?)```", guide, re.DOTALL)
    assert calls
    for route, request, shown in calls:
        assert json.loads(shown).items() <= TestClient(service).post(route, content=request).json().items()
    service.workers.stop()
    stated = [limits.MOST_BYTES, limits.MOST_RECORDS, limits.MOST_PATHS, limits.MOST_CELLS_ANSWERED, limits.MOST_DEPTH]
    assert re.findall(r"\| ([\d,]+) \| 4\d\d \|", guide) == [f"{each:,}" for each in (*stated, int(limits.SECONDS))]
    assert limits.ENGINE_LIMITS in guide and f"Up to {limits.MOST_WAITING} are held" in guide
