import io
from datetime import date

import pytest
import xlsxwriter

from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.workbench.editing.amounts import next_commencement, notation_of

UNITS = """
    rules:
      weekly: {value: 1, unit: GBP/week}
      large: {value: 1, unit: GBP million}
      rate: {value: 8%}
      count: {value: 8}
"""


@pytest.mark.parametrize(
    ("rule", "typed", "value", "literal"),
    [
        ("weekly", "£1,020.50 a week", "1020.50", "£1020.50 per week"),
        ("large", "3", "3", "£3 million"),
        ("rate", "2", "2%", "2%"),
        ("rate", "0.5 %", "0.5%", "0.5%"),
        ("count", "1/60", "1/60", "(1/60)"),
        ("weekly", "20 a month", None, None),
        ("weekly", "5%", None, None),
        ("weekly", "2,50", None, None),
        ("large", "£500000", None, None),
        ("count", "£5", None, None),
    ],
)
def test_an_amount_is_read_in_the_unit_shown_beside_it(pack, rule, typed, value, literal):
    notation = notation_of(Program(load_pack(pack(UNITS))), rule)
    if value is None:
        with pytest.raises(ValueError, match="number"):
            notation.read(typed)
    else:
        assert (notation.read(typed), notation.literal(value)) == (value, literal)


@pytest.mark.parametrize(("today", "year"), [((2031, 4, 5), 2031), ((2031, 4, 6), 2032), ((2026, 1, 1), 2031)])
def test_next_april_lies_within_the_packs_years(ardenia, today, year):
    assert next_commencement(Program(load_pack(ardenia)), date(*today)) == date(year, 4, 6)


def test_every_mistake_in_a_form_is_told_and_nothing_is_added(user):
    user.start()
    told = user.amend("value", "duty_rate", 422, action="raise", amount="2O", from_="31 April 2031", source="")
    for words in ("2O is not a number", "31 April 2031 is not a real date", "Enter the provision", "no amendments"):
        assert words in told
    assert "must not come before" in user.amend("exception", "fee", 422, from_="2032-01-01", until="2031-01-01")
    assert "already taken" in user.amend("rule", "", 422, title="Fee", name="fee", formula="1")
    assert "is not a table (E704)" in user.read("amend/table", 422, rule="fee")


@pytest.mark.parametrize(
    ("role", "typed", "underlined", "told"),
    [
        ("result", "hearths * duty_rat", ["duty_rat"], "did you mean `duty_rate`?"),
        ("result", "duty_rate + houses", ["duty_rate", "houses"], "house"),
        ("result", "hearths", ["hearths"], "£"),
        ("condition", "hearths + 1", ["hearths + 1"], "yes or no"),
        ("condition", "hearths >", [">"], ""),
        ("result", "treasury + house_duty", None, "house_duty"),
    ],
)
def test_mistakes_are_underlined_where_they_lie(user, role, typed, underlined, told):
    fault = user.post("formula", {"rule": "house_duty", "role": role, "typed": typed}).json()["faults"][0]
    assert told in fault["message"]
    assert underlined in (None, [typed[start:end] for start, end in fault["places"]])


def test_an_amendment_can_be_opened_again_and_changed(user):
    user.start().amend("value", "duty_rate", action="raise", amount="1")
    assert 'value="1"' in user.get("amend/value", edit=1).text
    told = user.amend("value", "duty_rate", action="lower", amount="0.50", edit=1)
    assert "Duty on each hearth is £0.50 lower" in told
    assert "Hearth Bill, 1 amendment" in told


def test_a_new_rule_example_and_invariant_pass_the_packs_tests(user, ardenia, cli):
    user.start().amend("rule", title="Is thatched", shape="boolean")
    user.amend("rule", title="Thatch surcharge", unit="GBP", formula="if is_thatched then 2 * duty_rate else 0")
    user.amend(
        "example",
        "thatch_surcharge",
        title="Thatch pays twice",
        expected="£6",
        given__is_thatched="true",
        given__law_date="1 June 2031",
    )
    rows = {"vary1": "is_thatched", "vary2": "margin", "min2": "0", "max2": "5", "unit2": "GBP"}
    user.amend("invariant", title="Never negative", holds="thatch_surcharge + margin >= 0", **rows)
    assert "Of the 2 concerned, none now fails" in user.preview()["checks"]
    user.save("pack")
    assert cli("test", ardenia).exit_code == 0
    assert {"thatch_pays_twice:", "never_negative:"} <= set((ardenia / "amendments.yaml").read_text("utf-8").split())


def test_a_bare_number_does_not_replace_a_percentage_in_a_table(user, write):
    write({"ardenia/rates.yaml": "rules:\n  share: {by: [region], table: {south: 8%, north: 2%}}\n"})
    assert "write 0.9% or 90%, whichever you mean" in user.start().amend("table", "share", 422, cell__0="0.9")
    file = ("t.csv", b"region,share\nsouth,9%\nnorth,0.02\n")
    assert "Share changes: south from 8% to 9%." in user.amend("table", "share", files={"file": file})


def workbook():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Region", "Houses"])
        sheet.write_row(1, 0, ["north", 1250])
    return content.getvalue()


def test_a_table_is_downloaded_edited_and_uploaded(user):
    user.start()
    downloaded = user.get("rules/houses/table.csv").content
    for number, file in enumerate([("t.csv", downloaded.replace(b"250", b'"1,250"')), ("t.xlsx", workbook())], 1):
        assert "Houses changes: north from 250 to 1250." in user.amend("table", "houses", files={"file": file})
        assert 'value="1250"' in user.get("amend/table", edit=number).text
        user.post("draft/remove", {"id": number})


def test_a_blank_in_an_upload_is_a_gap_and_not_the_old_value(user):
    file = ("t.csv", b"region,houses\nsouth,\nnorth,250\n")
    assert "Houses changes: south from 400 to blank." in user.start().amend("table", "houses", files={"file": file})


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (b"region,houses\nnrth,1\n", "nrth"),
        (b"region,houses\nnorth,12O\nsouth,3\n", "12O"),
        (b"region,houses\nnorth,250\n", "Change at least one cell"),
        (b"\x00\x01\x02", "my table.csv"),
    ],
)
def test_a_faulty_upload_is_refused_in_its_own_terms(user, content, told):
    said = user.start().amend("table", "houses", 422, files={"file": ("my table.csv", content)})
    assert told in said
    assert ".ruletrace" not in said


def test_a_later_amendment_to_a_table_does_not_keep_the_cells_of_an_earlier_one(user):
    def houses():
        table = user.workbench.site.workspace.draft.clauses[-1].body["table"]
        return table["south"], table["north"]

    user.start().amend("table", "houses", cell__0="500")
    user.amend("table", "houses", cell__1="300")
    user.amend("table", "houses", cell__0="600", edit="1")
    assert houses() == ("600", "300")
    user.post("draft/remove", {"id": "1"})
    assert houses() == ("400", "300")
    user.post("draft/restore")
    assert houses() == ("600", "300")
