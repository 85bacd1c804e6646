"""Batches of records, here or on workers, give the results of one plain run, even where rules reach across them."""

import pickle
from contextlib import nullcontext
from unittest import mock

import numpy as np
import pytest

import ruletrace
from ruletrace.evaluator.parallel import paths, records
from ruletrace.evaluator.parallel.tasks import Pool
from ruletrace.evaluator.planning import schedule

RULES = """
    dimensions:
      year: {kind: calendar_year, from: 2030, to: 2031}
      household: {kind: groups, of: address}
      decile: {from: 1, to: 10}
    outputs: [tax, band, lucky, share, paid, gain, pot]
    rules:
      address: {input: {type: label}}
      pay: {input: {default: 0}}
      rate: {value: 20%}
      tax: {formula: "round(band(pay, 100) * rate, 0.01)"}
      band: {formula: 'if pay > 500 then "high" else address'}
      chance: {random: uniform, by: [record]}
      lucky: {formula: "if chance < 0.5 then record else 0"}
      pot: {formula: "previous(pot, 0) + tax"}
      income: {formula: "sum(pay - tax, over = record, into = household)"}
      share: {formula: "pay / (1 + income[household = address])"}
      paid: {formula: "min(tax, 150 - previous(cumulative_sum(paid, along = record, within = address), 0,
        along = record, within = address))"}
      own_decile: {formula: "quantile_group(income, 10, over = household)"}
      gain: {formula: "mean(income(rate = 10%) - income, over = household, into = decile, at = own_decile)"}
"""


@pytest.fixture
def run(pack):
    random = np.random.default_rng(5)
    rows = [f"h{random.integers(120)},{random.integers(100_000) / 100 if n % 50 else '1/3'}" for n in range(401)]
    model = ruletrace.load(pack(RULES, **{"people.csv": "\n".join(["address,pay", *rows])}))
    return lambda *names, **options: model.run(names or None, records="people.csv", **options)


def assert_identical(found, expected):
    for name, result in expected.items():
        np.testing.assert_array_equal(found[name].values, result.values, name)


def test_batches_here_change_nothing(run):
    expected = run()
    with mock.patch.object(schedule, "RECORDS_IN_A_BATCH", 37):
        assert_identical(run(), expected)


def test_a_cluster_is_sent_only_each_batchs_own_records(run, monkeypatch):
    sent = []

    def each(function, calls):
        for number, call in reversed(list(enumerate(calls))):
            sent.append(call)
            yield number, pickle.loads(pickle.dumps(function(*pickle.loads(pickle.dumps(call)))))

    monkeypatch.setattr(paths, "pool_for", lambda workers, cluster: nullcontext(Pool(3, each)))
    assert_identical(run(cluster="elsewhere"), run())
    assert [len(part.rows) for *_, part in sent] == [133, 134, 134]
    assert not any(name.endswith(".csv") for bundle, *_ in sent for name in bundle.files)


def test_processes_share_the_records(run, monkeypatch):
    monkeypatch.setattr(records, "FEWEST_RECORDS_SHARED", 100)
    with mock.patch.object(records, "share_records", wraps=records.share_records) as shared:
        assert_identical(run(workers=2), run())
    assert shared.call_count == 1
