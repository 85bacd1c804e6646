import re
import shutil
import subprocess
from datetime import date
from itertools import zip_longest
from xml.sax.saxutils import escape
from zipfile import ZipFile

import openpyxl
import pytest
from openpyxl.utils import get_column_letter

INPUTS = "xl/worksheets/sheet3.xml"


@pytest.fixture(scope="session")
def recalculate(tmp_path_factory):
    """Has LibreOffice work out {name: (path, {(rule, column heading): new input})}, with no stored value to copy."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    profile = f"-env:UserInstallation={tmp_path_factory.mktemp('profile').as_uri()}"

    def run(books):
        folder = tmp_path_factory.mktemp("books")
        files = {name: folder / f"{number}.xlsx" for number, name in enumerate(books)}
        for name, (path, changes) in books.items():
            with ZipFile(path) as written, ZipFile(files[name], "w") as bare:
                for part in written.namelist():
                    text = re.sub(r"</f><v>[^<]*</v>", "</f>", written.read(part).decode())
                    bare.writestr(part, typed_in(text, path, changes) if part == INPUTS and changes else text)
        command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "done"]
        subprocess.run([*command, *files.values()], check=True, capture_output=True, timeout=600)
        return {
            name: values_in(folder / "done" / file.name, books[name][1] and ["About", "Results", "Checks"])
            for name, file in files.items()
        }

    return run


def typed_in(sheet, path, changes):
    rows = values_in(path, ["Inputs"])["Inputs"]
    for (rule, heading), value in changes.items():
        (number,) = [number for number, row in enumerate(rows, 1) if row[0] == rule]
        address = f"{get_column_letter(rows[2].index(heading) + 1)}{number}"
        if isinstance(value, str):
            content = f' t="inlineStr"><is><t>{escape(value)}</t></is>'
        elif isinstance(value, bool):
            content = f' t="b"><v>{value:d}</v>'
        else:
            content = (
                ">"
                if value is None
                else f"><v>{(value - date(1899, 12, 30)).days if isinstance(value, date) else value}</v>"
            )
        sheet, count = re.subn(rf'(<c r="{address}" s="\d+").*?</c>', rf"\1{content}</c>", sheet)
        assert count == 1
    return sheet


def values_in(path, sheets=None):
    book = openpyxl.load_workbook(path, data_only=True, read_only=True)
    found = {
        sheet.title: [list(row) for row in sheet.iter_rows(values_only=True)]
        for sheet in book
        if sheet.title in (sheets or book.sheetnames)
    }
    book.close()
    return found


@pytest.fixture(scope="session")
def stored_values():
    return values_in


@pytest.fixture(scope="session")
def differences():
    """Each cell of the named sheets in which two workbooks' values differ by more than one part in a billion."""

    def state(value):
        is_fault = isinstance(value, str) and value.startswith("#") and value != "#N/A"
        return "a fault" if is_fault else None if value == "" else value

    def agree(one, other):
        if all(isinstance(each, int | float) for each in (one, other)):
            return one == pytest.approx(other, rel=1e-9, abs=1e-9)
        return state(one) == state(other)

    def compare(ours, theirs, sheets=("Results", "Model", "Variants")):
        return [
            (sheet, number, row[:3], one, other)
            for sheet in sheets
            for number, (row, twin) in enumerate(zip(ours.get(sheet, ()), theirs.get(sheet, ()), strict=True), 1)
            for one, other in zip_longest(row, twin)
            if not agree(one, other)
        ]

    return compare
