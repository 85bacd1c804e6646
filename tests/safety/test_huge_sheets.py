"""A small spreadsheet that unpacks or spreads to a huge one is refused, in a process with little time and memory."""

import io
import os
import re
import struct
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
import xlwt

READERS = {
    "table": ("x: {table: big.dat, column: one, by: [one]}", []),
    "records": ("x: {input: {}}", ["--records", "p/big.dat"]),
    "publisher": (
        "x: {table: big.dat, layout: ons_life_table, by: [age], options: {sex: male, measure: qx, year: 2020}}",
        [],
    ),
}
ODS = """<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
><office:body><office:spreadsheet><table:table table:name="S">{}</table:table></office:spreadsheet></office:body>
</office:document-content>"""
ONE_CELL = '<row r="1"><c r="A1"><v>1</v></c></row>'


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


def xlsx(rows, texts="<sst><si><t>one</t></si></sst>", after=""):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        book.add_worksheet().write(0, 0, "v")
    with zipfile.ZipFile(content) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    sheet = f"<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>"
    return zipped({**parts, "xl/worksheets/sheet1.xml": sheet, "xl/sharedStrings.xml": texts})


def ods(cell, down=1, across=1, after=""):
    row = f"""<table:table-row table:number-rows-repeated="{down}"><table:table-cell office:value-type="string"
    table:number-columns-repeated="{across}"><text:p>{cell}</text:p></table:table-cell></table:table-row>{after}"""
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": ODS.format(row)})


def xls(sheets):
    book, content = xlwt.Workbook(), io.BytesIO()
    for number in range(sheets):
        sheet = book.add_sheet(f"S{number}")
        sheet.write(0, 0, 1)
        sheet.write(65_535, 255, 1)
    book.save(content)
    return content.getvalue()


def claiming(size, content):
    """An archive whose index gives its last part this size."""
    at = content.rindex(b"PK\x01\x02") + 24
    return content[:at] + struct.pack("<I", size) + content[at + 4 :]


LONG_TEXT = f"<sst><si><t>{'x' * 1_000_000}</t></si></sst>"
WIDE_ROW = "<row>" + "<c><v>1</v></c>" * 16_000 + "</row>"
HUGE = {
    "far cell": ("sheet_cells", lambda: xlsx(ONE_CELL + '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')),
    "far error": ("sheet_cells", lambda: xlsx("<row r='1048576'><c t='e' r='XFD1048576'/></row>")),
    "no positions": ("sheet_cells", lambda: xlsx(WIDE_ROW + "<row/>" * 100_000 + "<row><c><v>1</v></c></row>")),
    "one text often": ("sheet_bytes", lambda: xlsx('<row><c t="s"><v>0</v></c></row>' * 9_000, LONG_TEXT)),
    "one text in place": (
        "sheet_bytes",
        lambda: xlsx("".join(f'<row><c r="A{n}" t="s"><v>0</v></c></row>' for n in range(1, 9_000)), LONG_TEXT),
    ),
    "claimed texts": ("sheet_bytes", lambda: xlsx(ONE_CELL, '<sst uniqueCount="4000000000"/>')),
    "packed tight": ("sheet_bytes", lambda: claiming(4_000_000_000, xlsx(ONE_CELL))),
    "repeated cells": ("sheet_cells", lambda: ods("1", 1_000_000, 16_000)),
    "repeated text": ("sheet_bytes", lambda: ods("x" * 100_000, 1_000, 100)),
    "repeated spaces": ("sheet_bytes", lambda: ods('<text:s text:c="2000000000"/>')),
    "many far corners": ("sheet_cells", lambda: xls(40)),
    "wide headings": ("sheet_cells", lambda: b"v,x" + b",a" * 20_000 + b"\n" * 500_000 + b"1,1"),
    "merged text": (
        "sheet_bytes",
        lambda: xlsx(
            '<row r="1"><c r="A1" t="s"><v>0</v></c></row><row r="9000"><c r="A9000"><v>1</v></c></row>',
            LONG_TEXT,
            '<mergeCells><mergeCell ref="A1:A9000"/></mergeCells>',
        ),
    ),
}


@pytest.fixture
def reading(pack):
    def arguments(reader, content):
        rule, options = READERS[reader]
        pack(f"dimensions:\n  age: {{from: 0, to: 3}}\n  one: [42]\nrules:\n  {rule}")
        if content is not None:
            Path("p/big.dat").write_bytes(content)
        return ["run", "p", "--show", "x", *options]

    return arguments


@pytest.mark.parametrize(
    ("case", "reader"), [*((case, "table") for case in HUGE), ("far cell", "records"), ("far cell", "publisher")]
)
def test_a_small_file_that_spreads_is_refused(case, reader, reading, capped):
    name, make = HUGE[case]
    done = capped(*reading(reader, make()))
    assert done.returncode == 1
    for fragment in ("passes the limit", "big.dat", f"RULETRACE_LIMITS to {name}="):
        assert fragment in done.stderr


@pytest.mark.parametrize("reader", READERS)
def test_a_long_file_is_refused_unread(reader, reading, cli, monkeypatch):
    monkeypatch.setenv("RULETRACE_LIMITS", "sheet_bytes=100")
    assert "RULETRACE_LIMITS to sheet_bytes=" in cli(*reading(reader, b"v,x\n" + b"1,1\n" * 50)).stderr


def test_an_archive_that_understates_its_size_is_damaged(reading, cli):
    assert "E102" in cli(*reading("table", claiming(10, xlsx(ONE_CELL)))).stderr


def test_formatting_and_blank_rows_far_from_the_values_do_not_count(reading, cli):
    values = '<row r="1"><c r="A1" t="s"><v>0</v></c></row><row r="2"><c r="A2"><v>42</v></c></row>'
    for far in ('<c r="XFD1048576" s="0"/>', '<c r="XFD1048576" s="0"></c>'):
        assert "42" in cli(*reading("table", xlsx(f'{values}<row r="1048576">{far}</row>'))).stdout
    rest = """<table:table-row><table:table-cell office:value-type="float" office:value="42"/></table:table-row>
    <table:table-row table:number-rows-repeated="1048574"><table:table-cell table:number-columns-repeated="16384"/>
    </table:table-row>"""
    assert "42" in cli(*reading("table", ods("one", after=rest.replace(">\n    <", "><")))).stdout


def test_a_table_by_huge_dimensions_is_refused(pack, capped):
    text = "dimensions:\n  a: {from: 1, to: 90000}\n  b: {from: 1, to: 90000}\nrules:\n  x: {table: t.csv, by: [a, b]}"
    done = capped("run", pack(text, **{"p/t.csv": "a,b,x\n1,1,1"}), "--show", "x")
    assert "RULETRACE_LIMITS to cells=" in done.stderr


@pytest.mark.parametrize(("reader", "folder"), [("table", "p"), ("publisher", "p"), ("publisher", "data")])
def test_a_link_to_a_file_elsewhere_is_not_read(reader, folder, reading, cli, write, tmp_path):
    write({"private.csv": "v\nsecret", "data/other.txt": ""})
    arguments = reading(reader, None)
    (tmp_path / folder / "big.dat").symlink_to(tmp_path / "private.csv")
    done = cli(*arguments, "--data", "data")
    assert re.search("is not a path inside|leads outside", done.stderr)
    assert "secret" not in done.output


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="this system has no named pipes")
def test_a_table_that_is_a_pipe_is_not_waited_for(reading, capped):
    arguments = reading("table", None)
    os.mkfifo("p/big.dat")
    assert "not an ordinary file" in capped(*arguments).stderr
