import csv
import functools
import json
import runpy

import pytest


@pytest.fixture(scope="session")
def reconciliations_of(cli):
    """A shipped pack's `reconcile` at full size, which fails unless every claim and known miss is as declared."""

    @functools.cache
    def reconcile(name):
        result = cli("reconcile", name, "--format", "json")
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)["reconciliations"]

    return reconcile


@pytest.fixture(scope="session")
def assert_the_studies_page_is_current(root, reconciliations_of):
    """Each study's tests call this, so that its slow run is made once. tools/studies_page.py rewrites the page."""
    script = runpy.run_path(str(root / "tools" / "studies_page.py"))

    def check(name):
        page, entries = (
            (root / "docs" / "packs" / "studies.md").read_text("utf-8"),
            list(reconciliations_of(name).values()),
        )
        assert page.startswith(script["INTRODUCTION"])
        assert script["tally"](name, entries) in page
        written = page[page.index(f"## `{name}`") :].split("\n## ")[0]
        assert written.splitlines() == script["section"](name, entries).splitlines()

    return check


@pytest.fixture(scope="session")
def table_row(root):
    """The other cells of the row that starts with these words, in a table of results under docs/packs."""

    def find(page, words):
        lines = (root / "docs" / "packs" / page).read_text("utf-8").splitlines()
        [row] = [line for line in lines if line.startswith(f"| {words}")]
        return [cell.strip() for cell in row.strip("|").split("|")[1:]]

    return find


@pytest.fixture(scope="session")
def prose(root):
    """A page under docs/packs, on one line."""
    return lambda page: " ".join((root / "docs" / "packs" / page).read_text("utf-8").split())


@pytest.fixture
def attempt(cli, tmp_path):
    """Runs uk_law on records given as dicts, whether or not it accepts them."""

    def run_records(records, *shown, options=()):
        path = tmp_path / "records.csv"
        with path.open("w", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(name for record in records for name in record)))
            writer.writeheader()
            writer.writerows(records)
        shows = [word for name in shown for word in ("--show", name)]
        return cli("run", "uk_law", "--records", path, "--format", "json", *shows, *options)

    return run_records
