import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ruletrace.workbench.editing.forms import tidy
from ruletrace.workbench.editing.yaml_edits import Document, Uneditable

TEXT = """\
# Opening words.
rules:
    rate:   # odd indentation
        value: 2.50   # in pounds
        note: >-
          Folded over
          two lines.

    # About the next rule.
    other: {value: 1, unit: GBP}
    dated:
        values:
        - {from: 2030-04-06, value: 1}  # first
        # More to come.
"""


def edited(text, action, path, value):
    document = Document(text.encode())
    getattr(document, action)(path, value)
    return document.text


@pytest.mark.parametrize(
    ("action", "path", "value", "old", "new"),
    [
        ("set", ["rules", "rate", "value"], "3", "2.50", "3"),
        ("set", ["rules", "rate", "note"], "a: b", ">-\n          Folded over\n          two lines.", "'a: b'"),
        ("set", ["rules", "rate", "unit"], "GBP", "two lines.\n", "two lines.\n        unit: GBP\n"),
        ("set", ["rules", "other", "value"], "1,000", "{value: 1,", "{value: '1,000',"),
        ("set", ["rules", "other", "source"], "Act", "unit: GBP}", "unit: GBP, source: Act}"),
        ("set", ["changes", "rate"], {"value": "no"}, "# first\n", "# first\nchanges:\n  rate:\n    value: no\n"),
        (
            "append",
            ["rules", "dated", "values"],
            {"from": "2031-04-06", "value": "2"},
            "# first\n",
            "# first\n        - {from: 2031-04-06, value: 2}\n",
        ),
    ],
)
def test_only_the_place_concerned_changes(action, path, value, old, new):
    assert edited(TEXT, action, path, value) == TEXT.replace(old, new)


def test_one_change_becomes_the_first_of_a_list():
    text = "changes:\n  x:\n    value: 1  # why\n    from: 2030-01-01\n  y: {value: 2}"
    assert edited(text, "append", ["changes", "x"], {"value": "3"}) == (
        "changes:\n  x:\n    - value: 1  # why\n      from: 2030-01-01\n    - value: 3\n  y: {value: 2}"
    )
    assert edited(text, "append", ["changes", "y"], {"value": "3"}).endswith("y: [{value: 2}, {value: 3}]")


@pytest.mark.parametrize("text", ["", "# Only a comment", "rules:\n", "rules: {}\n", "examples:\n  e: 1"])
def test_a_section_is_made_where_there_is_none(text):
    document = Document(edited(text, "set", ["rules", "x"], {"value": "1"}).encode())
    assert document.get(["rules"]) == {"x": {"value": "1"}}
    assert document.text.startswith(text.removesuffix("}\n"))


@pytest.mark.parametrize(
    ("mark", "encoding"), [(b"", "cp1252"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le")]
)
def test_encoding_and_line_ends_are_kept(mark, encoding):
    text = "# £ and\xa0a hard space\r\nrules:\r\n  x:\r\n    value: 1\r\n"
    document = Document(mark + text.encode(encoding))
    document.set(["rules", "x", "title"], "£")
    assert document.content() == mark + (text + "    title: £\r\n").encode(encoding)


def test_a_value_shared_through_an_anchor_is_left_alone():
    document = Document(b"a: &both {value: 1}\nb: *both\n")
    with pytest.raises(Uneditable):
        document.set(["b", "value"], "2")
    assert document.text == "a: &both {value: 1}\nb: *both\n"


@settings(max_examples=60)
@given(st.text(st.sampled_from("a1 :#-,{}[]&*!|>'\"%@`£\\\n\u2028😀")).map(tidy))
def test_any_text_comes_back_as_that_text(text):
    for path in (["rules", "rate", "value"], ["rules", "other", "value"], ["rules", "rate", "title"]):
        assert Document(edited(TEXT, "set", path, text).encode()).get(path) == text
