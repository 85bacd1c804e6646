"""PyYAML reads with libyaml where it has it, and in Python where not. Both must give the same tree and places."""

import pytest
import yaml

from ruletrace.graph.support.diagnostics import Problems, RuleError, Source
from ruletrace.graph.syntax import yaml_events, yaml_tree


@pytest.fixture(params=["CBaseLoader", "BaseLoader"])
def read(request, monkeypatch):
    monkeypatch.setattr(yaml_events, "_LOADER", getattr(yaml, request.param))

    def read_text(text):
        problems = Problems()
        try:
            return yaml_tree.read_tree(Source("f", text), problems), list(problems)
        except RuleError as raised:
            return None, raised.problems

    return read_text


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\x85", "\u2028"])
@pytest.mark.parametrize("written", ["a + rate", "'a + rate'", "&rate a + rate", "&r 'a + rate'", ">\n  a +\n  rate"])
def test_a_word_is_found_in_its_file(read, written, end):
    text = f"%YAML 1.1\n---\nnote: [£, \U0001f600, é]\n\U0001f600: {written}\n".replace("\n", end)
    value = read(text)[0].values["\U0001f600"]
    start = value.text.index("rate")
    span = value.part(start, start + 4)
    assert (span.start, span.end) == (text.rindex("rate"), text.rindex("rate") + 4)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("a: &a {b: 1}\nc: {<<: *a}", "merges YAML mappings"),
        ("a: !!str 1", "starts a YAML tag"),
        ("a: &a [*a]", "no finished anchor"),
        ("a: 1\n'a': 2", "given twice"),
        ("a: 1\n---\nb: 2", "a second document"),
        ('a: "\\UFFFFFFFF"', "not valid YAML"),
        ("a: {12,570: 20%}", "a comma inside { }"),
        ("a: [12,570, 50,270]", "`12,570` is read as two items"),
        ("a: [1,000]", "`1,000` is read as two items"),
    ],
)
def test_what_yaml_allows_but_would_mislead(read, text, said):
    (problem,) = read(text)[1]
    assert said in problem.message


@pytest.mark.parametrize(
    "text", ["a: [0,100]", "a: [100,200,300]", "a: [1, 200]", "a: {'<<': 1}", "a: {1: 200,2: 300}"]
)
def test_what_only_looks_like_it(read, text):
    assert read(text)[1] == []
