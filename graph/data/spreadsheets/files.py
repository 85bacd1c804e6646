"""Opens a file of any supported kind, going by its content: exports often carry the wrong extension."""

import io
from collections.abc import Collection
from pathlib import Path

from ruletrace.graph.data.spreadsheets.delimited import read_delimited
from ruletrace.graph.data.spreadsheets.encodings import decode
from ruletrace.graph.data.spreadsheets.rows import without_padding
from ruletrace.graph.data.spreadsheets.sheet import Sheet
from ruletrace.graph.data.spreadsheets.workbooks import WORKBOOK_MARKS, read_sheet_of_workbook
from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import Source, Span, error
from ruletrace.graph.support.gc_pause import without_collection

_SAVE_AGAIN = "save it as CSV or xlsx"
_OTHER_FORMATS = {
    "%pdf": "a PDF",
    "<?xml": "XML",
    "<html": "a web page",
    "<!doctype": "a web page",
    "<table": "a web page",
    "{\\rtf": "a word processor's document",
    '{"': "JSON",
    '[{"': "JSON",
}
_CONTROLS = frozenset(map(chr, [*range(1, 9), *range(14, 27)]))
_SAMPLE_CHARACTERS = 2_000
_PIECE = 1 << 22


def read_sheet(
    path: Path, name: str, names: Collection[str], sheet_name: str = "", named_at: Span | None = None
) -> Sheet:
    """The table in a file. `name` is how messages show the file, and `names` are the headings to look for."""
    here = Span(Source(name))
    try:
        data = _read_within_limit(path, name)
    except (OSError, ValueError) as failure:
        cause = (
            "there is no such file" if isinstance(failure, FileNotFoundError) else getattr(failure, "strerror", None)
        )
        raise error("E101", f"cannot read {name}: {(cause or str(failure)).lower()}", named_at or here) from None
    if data.startswith(WORKBOOK_MARKS):
        with without_collection():
            sheet = read_sheet_of_workbook(data, name, names, sheet_name)
    elif sheet_name:
        raise error("E106", f"{name} is a text file, so it has no sheet called `{sheet_name}`", named_at or here)
    else:
        source = Source(name, _text_of(data, name), path)
        del data
        with without_collection():
            sheet = read_delimited(source, names)
    if sheet is None:
        raise error("E103", f"{name} is empty", named_at or here, "it needs a row of headings and rows of data beneath")
    return without_padding(sheet)


def _read_within_limit(path: Path, name: str) -> bytes:
    """A file's bytes. A pipe has no size to ask for, so it is counted as it is read."""
    here, content = Span(Source(name)), io.BytesIO()
    enforce("sheet_bytes", path.stat().st_size, here)
    with path.open("rb") as file:
        while piece := file.read(_PIECE):
            content.write(piece)
            enforce("sheet_bytes", content.tell(), here)
    return content.getvalue()


def _text_of(data: bytes, name: str) -> str:
    here = Span(Source(name))
    try:
        text = decode(data)
    except UnicodeDecodeError as failure:
        message = f"{name} starts as {failure.encoding.upper()} text but is damaged at byte {failure.start:,}"
        raise error("E102", message, here, _SAVE_AGAIN) from None
    sample = text[:_SAMPLE_CHARACTERS]
    opening = "".join(sample.split()).lower()
    found = next((kind for mark, kind in _OTHER_FORMATS.items() if opening.startswith(mark)), None)
    if found or sum(character in _CONTROLS for character in sample) > max(len(sample) / 50, 1):
        raise error("E102", f"{name} is {found or 'a binary file'}, not a table that can be read", here, _SAVE_AGAIN)
    return text
