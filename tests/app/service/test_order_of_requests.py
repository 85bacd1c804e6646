"""A worker keeps plans between requests, and none of that shows in an answer."""

import gc
import json
import random
import weakref
from unittest import mock

import pytest

from ruletrace.evaluator.execution import plan
from ruletrace.service import limits
from ruletrace.service.answers import Answerer
from ruletrace.service.served_pack import ServedPack

TEXT = """
    dimensions:
      year: {kind: tax_year, from: 2030-31, to: 2031-32}
    outputs: [due]
    rules:
      pay: {input: {min: 0}, unit: GBP}
      kind: {input: {type: label, default: low, one_of: [low, high]}}
      rate:
        values: [{from: 2030-04-06, value: 10%}]
        lasts: tax_year
        thereafter: 12%
      top_rate: {value: 2%}
      unrounded: {formula: '(rate * (pay - £104.3) / 7 + (if pay > £500 then top_rate * pay else 0)) * 1.37'}
      due: {formula: 'round(unrounded * (if kind = "high" then 2 else 1), 0.01)'}
      share: {formula: £1 / pay}
      is_large: {formula: pay > £1000}
    warnings:
      rough: {about: due, when: is_large, message: this is rough for large pay}
"""
PAY = (100, 0, 499.99, 2000, -1, 875.8651477322223, 3000.07)
REQUESTS = [
    *({"rules": rule, "set": {"pay": pay}} for rule in ("due", "unrounded", "share") for pay in PAY),
    *({"set": {"pay": pay, "top_rate": rate}} for pay in (100, 600) for rate in (0.03, 3, 4)),
    *({"set": {"pay": 600, "law_date": day}} for day in ("2030-05-01", "2031-05-01")),
    *({"records": {"pay": [pay, 7]}, "keep_going": going} for pay in (*PAY, "1,250", None) for going in (True, False)),
    *({"records": {"pay": [9, 600], "kind": [kind, "low"]}} for kind in ("low", "high", None, "other")),
    *({"records": {"pay": [pay]}, "set": {"top_rate": 0.03}} for pay in PAY),
    {"set": {"pay": 100}, "scenario": "dearer"},
    {"set": {"pya": 100}},
]


@pytest.fixture
def served(pack):
    return ServedPack(pack(TEXT, **{"p/scenarios/dearer.yaml": "changes: {rate: {value: 20%}}"}), None)


def ask(answerer, request):
    return answerer.answer("run", json.dumps(request).encode())


def test_every_order_gives_the_bytes_of_a_service_that_keeps_nothing(served, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(limits, "MOST_BYTES_KEPT", 0)
        expected = [(request, ask(Answerer(served), request)) for request in REQUESTS]
    bodies = b"".join(answer.body for _, answer in expected)
    assert [code for code in (b"W020", b"W040", b"W021", b"E070", b'"faults"') if code not in bodies] == []
    for seed in range(4):
        answerer = Answerer(served)
        for request, answer in random.Random(seed).sample(expected, len(expected)):
            assert ask(answerer, request) == answer, request


@pytest.mark.parametrize("given", [lambda pay: {"set": {"pay": pay}}, lambda pay: {"records": {"pay": [pay]}}])
def test_one_more_payslip_makes_no_plan(served, given):
    answerer = Answerer(served)
    for pay in (200, 201):
        ask(answerer, given(pay))
    with mock.patch.object(plan, "Draft", wraps=plan.Draft) as drafts:
        answer = ask(answerer, given(174.3))
    assert [cell["value"] for cell in json.loads(answer.body)["results"]["due"]["cells"]] == [1.37, 1.64]
    assert not drafts.called


def test_plans_are_dropped_after_so_much_work(served, monkeypatch):
    answerer = Answerer(served)
    ask(answerer, {"set": {"pay": 200}})
    kept = weakref.ref(answerer._shortcut._plans)
    monkeypatch.setattr(limits, "SECONDS_KEPT", -1)
    ask(answerer, {"set": {"pay": 201}})
    gc.collect()
    assert kept() is None
