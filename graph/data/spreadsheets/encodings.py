"""Turns the bytes of a text file into text, whichever usual encoding saved it."""

import codecs

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 4096
# Padding from fixed-width exports, marks left by joining files, and the DOS end-of-file sign.
_INVISIBLE = ("\x00", "\ufeff", "\x1a")


def decode(data: bytes) -> str:
    """Raises UnicodeDecodeError only for a UTF-16 or UTF-32 file that is damaged."""
    encoding = _wide_encoding(data)
    text = data.decode(encoding) if encoding else _decode_narrow(data)
    for character in _INVISIBLE:
        text = text.replace(character, "")
    return text


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, Latin text in UTF-16 has a zero in every other byte.
    sample = data[:_SAMPLE_BYTES]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decode_narrow(data: bytes) -> str:
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Line by line, because a file that was pasted together may hold both encodings.
        return "".join(map(_decode_line, data.splitlines(keepends=True)))


def _decode_line(line: bytes) -> str:
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        return line.decode("cp1252", errors="replace")
