"""pandas stores a period in Parquet as a count from 1970, which would pass for a plain number."""

from __future__ import annotations

import re
from typing import Any

_EXTENSION = "pandas.period"
_FIRST_YEAR = 1970


def frequency_of(field: Any) -> str:
    """Of an Arrow field, or empty if it holds no periods. Arrow knows their type only once pandas has told it."""
    if getattr(field.type, "extension_name", "") == _EXTENSION:
        return str(field.type.freq)
    stated = field.metadata or {}
    if stated.get(b"ARROW:extension:name") != _EXTENSION.encode():
        return ""
    found = re.search(rb'"freq": *"([^"]+)"', stated.get(b"ARROW:extension:metadata", b""))
    return found[1].decode(errors="replace") if found else "unknown"


def period_text(count: int, frequency: str) -> str:
    """Any but a calendar month, quarter or year gives text that no input reads as a number or a date."""
    if frequency in ("M", "ME"):
        return f"{_FIRST_YEAR + count // 12}-{count % 12 + 1:02}"
    if frequency in ("Q-DEC", "QE-DEC"):
        return f"{_FIRST_YEAR + count // 4}-Q{count % 4 + 1}"
    if frequency in ("Y-DEC", "YE-DEC", "A-DEC"):
        return str(_FIRST_YEAR + count)
    return f"pandas period {count} of frequency {frequency}"
