"""The characters that no document should hold."""

import re

# Those that XML forbids, that UTF-8 cannot encode, or that would reverse the text after them, digits included.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Rule files cannot hold these characters, but tables, records, options and templates can."""
    return _UNPRINTABLE.sub("\ufffd", text)
