"""The records of an xls file, for the few facts that neither python-calamine nor xlrd passes on."""

import io
import struct
from collections.abc import Iterator

_BEGINNING, _FORMULA = 0x0809, 0x0006
_WORKSHEET = b"\x10\x00"
# A formula's stored result is 0, or is marked as empty text.
_NO_RESULT = (bytes(8), b"\x03\x00\x00\x00\x00\x00\xff\xff")
# Every spreadsheet program saves this part. The libraries that write formulas without working them out do not.
_SUMMARY = "\x05SummaryInformation".encode("utf-16-le")


def xls_records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Each record's code and body."""
    from xlrd.compdoc import CompDoc

    document = CompDoc(data, logfile=io.StringIO())
    stream = document.get_named_stream("Workbook") or document.get_named_stream("Book") or b""
    start = 0
    while start + 4 <= len(stream):
        code, length = struct.unpack_from("<HH", stream, start)
        yield code, stream[start + 4 : start + 4 + length]
        start += 4 + length


def uncalculated_formulas(data: bytes) -> list[tuple[int, int, int]]:
    """The worksheet, row and column of each formula, if nothing ever worked them out."""
    if _SUMMARY in data:
        return []
    found, sheet = [], -1
    for code, body in xls_records(data):
        if code == _BEGINNING and body[2:4] == _WORKSHEET:
            sheet += 1
        elif code == _FORMULA:
            if body[6:14] not in _NO_RESULT:
                return []
            row, column = struct.unpack_from("<HH", body)
            found.append((sheet, row, column))
    return found
