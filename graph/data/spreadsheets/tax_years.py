"""Tax years as people write them: `2024-25`, `2024/25`, `2024-2025` or `2024 to 2025`."""

import re

from ruletrace.graph.data.spreadsheets.sheet import quoted
from ruletrace.graph.values.scalars import tax_year_label

_TAX_YEAR = re.compile(r"(?:(?:fy|ty|tax year) ?)?'?(\d{4}|\d\d) ?(?:[-/_]|to) ?(\d{4}|\d\d?)", re.IGNORECASE)
_FIRST_OF_A_MONTH = re.compile(r"(\d{4})-(\d\d)-01")
_EARLIEST_SHORT_YEAR = 1970


def full_year(digits: str) -> int:
    return int(digits) if len(digits) > 2 else _EARLIEST_SHORT_YEAR + (int(digits) - _EARLIEST_SHORT_YEAR) % 100


def parse_written_tax_year(text: str) -> int:
    """The calendar year in which a tidy text's tax year starts. Raises ValueError with the reason."""
    if match := _TAX_YEAR.fullmatch(text):
        start = full_year(match[1])
        if not str(start + 1).endswith(match[2]):
            raise ValueError(f"{quoted(text)} is not a tax year: its second year must follow its first")
        return start
    if re.fullmatch(r"\d{4}", text):
        ending, starting = tax_year_label(int(text) - 1), tax_year_label(int(text))
        raise ValueError(f"{quoted(text)} could be the tax year {ending} or {starting}; write both years")
    if (match := _FIRST_OF_A_MONTH.fullmatch(text)) and (int(match[1]) + 1) % 100 == int(match[2]):
        meant = f"{match[1]}-{match[2]}"
        raise ValueError(f"{quoted(text)} is a date, as a spreadsheet makes of {meant}; format the column as text")
    raise ValueError(f"{quoted(text)} is not a tax year such as 2024-25")
