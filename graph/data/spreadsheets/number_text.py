"""One number as people write it: `£1,250.50`, `1.250,50`, `(3,247)`, `12%`, `250-` or `1/60`."""

import re
from fractions import Fraction

from ruletrace.graph.data.spreadsheets.reading import NOT_AVAILABLE, spreadsheet_fault
from ruletrace.graph.data.spreadsheets.sheet import quoted

POINT, COMMA = ".", ","
_LONGEST = 400
_LARGEST = Fraction(10) ** 308
_DRESSED = re.compile(
    r"(?P<before>(?:[-+(£ ]|GBP)*)(?P<digits>[0-9.,](?:[0-9.,' ]*[0-9.])?)(?:[eE](?P<exponent>[-+]?[0-9]{1,3}))?"
    r"(?: ?/ ?(?P<divisor>[0-9]+(?:\.[0-9]+)?))?(?P<after>(?:[-)£% ]|GBP)*)"
)
_SIGNS = {("", ""): 1, ("+", ""): 1, ("-", ""): -1, ("", "-"): -1, ("(", ")"): -1}
_DIGITS = {
    mark: re.compile(
        rf"(?P<whole>[1-9][0-9]{{0,2}}(?P<gap>[{other} '])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*|[0-9]*)"
        rf"(?:[{mark}](?P<part>[0-9]*))?"
    )
    for mark, other in ((POINT, COMMA), (COMMA, POINT))
}


def parse_written(text: str, mark: str) -> Fraction | None:
    """The value of a tidy text whose decimal mark is `mark`, or None if it cannot be read that way."""
    match = _DRESSED.fullmatch(text.removeprefix("'").replace("GBP", "£")) if len(text) <= _LONGEST else None
    digits = _DIGITS[mark].fullmatch(match["digits"]) if match else None
    if not match or not digits or not (digits["whole"] or digits["part"]):
        return None
    units = re.sub("[^£%]", "", match["before"] + match["after"])
    sign = _SIGNS.get((re.sub("[£ ]", "", match["before"]), re.sub("[£% ]", "", match["after"])))
    divisor = Fraction(match["divisor"] or 1) * (100 if units == "%" else 1)
    if sign is None or len(units) > 1 or not divisor:
        return None
    # Pounds are not written to three decimal places, nor an exponent's digits with thousands.
    if (units == "£" and mark == COMMA and len(digits["part"] or "") == 3) or (match["exponent"] and digits["gap"]):
        return None
    part = digits["part"] or ""
    value = Fraction(int(re.sub("[^0-9]", "", digits["whole"]) + part), 10 ** len(part))
    value *= Fraction(10) ** int(match["exponent"] or 0) / divisor
    return sign * value if value <= _LARGEST else None


def why_not_a_number(text: str) -> str:
    if fault := spreadsheet_fault(text):
        return fault
    if text.strip("£ ") == "-":
        return f"{quoted(text)} could mean zero or no value; write 0 or leave the cell blank"
    if text.lower() in NOT_AVAILABLE:
        return f"{quoted(text)} is not a number; leave the cell blank if there is no value"
    if re.search(r"[$€¥]|\b(?:USD|EUR)\b", text):
        return f"{quoted(text)} is not in pounds; convert it, or drop the sign if the rule's unit is that currency"
    if re.fullmatch(r"[-£\d., ]*\d ?(?:k|m|bn|p)", text, re.IGNORECASE):
        return f"{quoted(text)} is abbreviated; write the number in full"
    if re.fullmatch(r"\d{4}[-/]\d\d(?:\d\d)?|\d+([-/.])\d+\1\d{4}|\d{4}([-/.])\d+\2\d+", text):
        return f"{quoted(text)} looks like a date or a tax year, not a number"
    return f"{quoted(text)} is not a number"
