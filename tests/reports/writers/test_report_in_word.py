import io
import re
import shutil
import subprocess
import zipfile

import docx
import pytest

from ruletrace.reports.document.parts import Cover, Document
from ruletrace.reports.text.markup import Element, plain_text
from ruletrace.reports.writers.word.writer import docx_of

CITED = """
rules:
  linked: {title: Linked, value: 3, basis: law, source: {cite: "Levy Act, s. 4", url: "https://example.org/levy/4"}}
"""


def part(content, name="word/document.xml"):
    return zipfile.ZipFile(io.BytesIO(content)).read(name).decode()


@pytest.fixture(scope="module")
def written(ardenia_report):
    return docx_of(ardenia_report.document, ardenia_report.trails.cards)


def test_the_document_has_real_styles_header_rows_footnotes_and_text_alternatives(written, ardenia_report):
    word, text = docx.Document(io.BytesIO(written)), part(written)
    styles = {paragraph.text: paragraph.style.name for paragraph in word.paragraphs}
    assert styles["Executive summary"] == "Heading 1" and styles["The Fund to 2035-36"] == "Title"
    assert set(re.findall(r'Style w:val="(\w+)"', text)) <= {style.style_id for style in word.styles}
    assert all(table._tbl.tr_lst[0].xpath("w:trPr/w:tblHeader") for table in word.tables) and word.tables
    alternatives = [shape._inline.docPr.get("descr") for shape in word.inline_shapes]
    assert alternatives == [node.alt for node in ardenia_report.document.nodes if hasattr(node, "alt")]
    assert "It opened at" in part(written, "word/footnotes.xml") and "TOC \\o" in text


def test_every_link_and_reference_has_its_bookmark(written):
    text = part(written)
    targets = {*re.findall(r'w:anchor="(\w+)"', text), *re.findall(r"REF (\w+)", text)}
    bookmarks = re.findall(r'bookmarkStart w:id="\d+" w:name="(\w+)"', text)
    assert "_R1" in targets and targets <= set(bookmarks) and len(bookmarks) == len(set(bookmarks))


def test_libreoffice_numbers_each_paragraph_as_the_report_does(written, ardenia_report, tmp_path):
    soffice = shutil.which("soffice") or pytest.skip("no soffice is on PATH")
    (tmp_path / "report.docx").write_bytes(written)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "txt:Text (encoded):UTF8", "report.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    text = " ".join((tmp_path / "report.txt").read_text("utf-8").split())
    numbered = [block for block in ardenia_report.document.body if isinstance(block, Element) and block.number]
    assert len(numbered) > 5
    for block in numbered:
        assert f"{block.number} {plain_text(block).split()[0]}" in text
    assert "Table 1.2 – Spending in the last year" in text and "as paragraph 1.1 assumes" in text


def test_inserted_and_deleted_text_become_tracked_changes():
    clause = Element("p", ["The rate is ", Element("del", ["8%"]), Element("ins", ["<6%> \x01"]), "."])
    text = part(docx_of(Document(Cover("Before and after"), [clause])))
    assert re.search(r"<w:del [^>]*><w:r><w:delText[^>]*>8%<", text)
    assert re.search(r"<w:ins [^>]*><w:r><w:t[^>]*>&lt;6%&gt; \ufffd<", text)


def test_the_file_is_the_same_each_time_and_verify_checks_it(templated, cli, tmp_path):
    name = templated("<p>{{ linked }} {% raw %}{ DATE }{% endraw %}</p>", CITED)
    assert cli("report", name, "--format", "docx", "--out", "out").exit_code == 0
    file = tmp_path / "out" / "report.docx"
    assert {entry.date_time[0] for entry in zipfile.ZipFile(file).infolist()} == {1980}
    assert "https://example.org/levy/4" in part(file.read_bytes(), "word/_rels/document.xml.rels")
    assert "report.docx is made again byte for byte" in cli("verify", "out").stdout
    word = docx.Document(file)
    word.add_paragraph("Cleared")
    word.save(file)
    done = cli("verify", "out")
    assert done.exit_code == 1 and "altered output: report.docx" in done.output
