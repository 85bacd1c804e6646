"""Whatever a file holds, reading it gives cells or a located error."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ruletrace.graph.data.records import read_records
from ruletrace.graph.data.table_reader import read_table_file
from ruletrace.graph.support.diagnostics import RuleError, Source, Span
from ruletrace.graph.syntax.definitions import Input, TableFile
from ruletrace.graph.values.dimensions import Dimension

INPUTS = {
    "q": Input(),
    "age": Input("date"),
    "flag": Input("boolean"),
    "tag": Input("label"),
    "year": Input("tax_year"),
}
PIECES = [
    *(
        ",",
        ",",
        ",",
        ";",
        "\t",
        "\n",
        "\n",
        "\n",
        "\r",
        '"',
        " ",
        "\x00",
        "\u2028",
        "\x0c",
        "sep=;\n",
        "```",
        "q",
        "age",
    ),
    *(
        "0",
        "1",
        "60",
        "250",
        ".",
        "/",
        "-",
        "%",
        "£",
        "(",
        ")",
        "e",
        "e999",
        "²",
        "١",
        "１",
        "May",
        "2024",
        "none",
        "Total",
    ),
]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("any") / "f.csv"


def reasons_of_records(path):
    records = read_records(path, INPUTS, {})
    problems = [records.problem_at(name, row) for name in records.columns for row in range(records.count)]
    return [*filter(None, problems), *records.warnings]


def reasons_of_table(path):
    table = TableFile(path.name, path.parent, (), "q", Span(Source("pack.yaml")))
    assert read_table_file(table, [Dimension("age", "numbers", range(60, 62))]).values.shape == (2,)
    return []


@given(
    st.sampled_from(["", "q\n", "age,q\n60,", "year;tag;flag;q;age\n"]), st.lists(st.sampled_from(PIECES), max_size=25)
)
def test_any_text_gives_cells_or_a_located_error(path, start, pieces):
    path.write_bytes((start + "".join(pieces)).encode())
    for reasons in (reasons_of_records, reasons_of_table):
        try:
            problems = reasons(path)
        except RuleError as raised:
            problems = raised.problems
        assert all(problem.marks and "f.csv" in str(problem) for problem in problems)


@given(
    st.lists(st.text(',;\t|"\r\n é=x', max_size=6).map("x{}".format), min_size=1, max_size=5), st.sampled_from(",;\t|")
)
def test_the_users_own_text_is_never_altered(path, notes, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([["note", "q"], *([note, n] for n, note in enumerate(notes))])
    path.write_bytes(text.getvalue().encode())
    records = read_records(path, INPUTS, {})
    assert records.sheet.columns[0].texts.tolist() == notes
    assert records.columns["q"].values.tolist() == list(range(len(notes)))
