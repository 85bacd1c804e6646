"""An instrument in a pack's register, a provision of one, and their addresses on legislation.gov.uk."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date

SITE = "https://www.legislation.gov.uk"
# The site has no dated version from before this day.
_FIRST_VERSION = date(1991, 2, 1)
_ACTS = ("ukpga", "asp", "asc", "anaw", "nia")
_SERIES = {"c": "ukpga", "SI": "uksi", "SSI": "ssi", "SR": "nisr", "WSI": "wsi"}
# The site's own names for its series.
_SITE_SERIES = (
    *(*_ACTS, "ukla", "ukppa", "ukcm", "apgb", "aep", "aosp", "aip", "apni", "mnia", "mwa"),
    *("uksi", "ssi", "wsi", "nisi", "nisr", "nisro", "uksro", "ukci", "ukmo", "eur", "eudn", "eudr"),
)
_NUMBERS = (
    r"(?P<year>\d{4}),? \(?(?P<series>c|asp|asc|anaw)\.? ?(?P<number>\d{1,5})\)?",
    r"(?P<series>S\.?S\.?I|W\.?S\.?I|S\.?I|S\.?R)\.? (?P<year>\d{4})(?:/| No\.? ?)(?P<number>\d{1,5})",
    r"(?P<series>[a-z]{3,5})/(?P<year>\d{4})/(?P<number>\d{1,5})",
)


def parse_instrument_number(text: str) -> str:
    """`1992 c. 4` gives `ukpga/1992/4`."""
    for pattern in _NUMBERS:
        if found := re.fullmatch(pattern, text.strip(), re.ASCII):
            series = found["series"].replace(".", "")
            return f"{_SERIES.get(series, series)}/{found['year']}/{int(found['number'])}"
    raise ValueError(f"`{text}` is not an instrument's number, such as 1992 c. 4, SI 2001/1004 or 2016 asp 11")


def parse_registered_number(text: str) -> str:
    """Stricter than a number met in a citation, since every link to the instrument is made from it."""
    path = parse_instrument_number(re.sub(r"(?i)\b(?:chapter|c)\b", "c", text))
    series, year, number = path.split("/")
    if series not in _SITE_SERIES:
        raise ValueError(f"legislation.gov.uk has no series `{series}`; for an instrument held elsewhere, give `url`")
    if year[0] not in "12" or number == "0":
        raise ValueError(f"no instrument has the number `{text}`")
    return path


def parse_web_address(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s/]+\S*", text.strip()):
        raise ValueError(f"`{text}` is not a web address, which starts with https:// and has no spaces")
    return text.strip()


@dataclass(frozen=True)
class Instrument:
    """`path` is its place on legislation.gov.uk, and `url` the address of one that is published elsewhere."""

    title: str
    number: str = ""
    path: str = ""
    url: str = ""
    # The day on which it was passed or made.
    enacted: date | None = None
    # The first day for which it has effect, and the first for which it has none.
    in_force: date | None = None
    repealed: date | None = None
    is_registered: bool = True

    @property
    def first_day(self) -> date:
        """With no date in the register, the year in its number still says how early it could be."""
        return self.in_force or self.enacted or date(max(int(self.path.split("/")[1]), 1) if self.path else 1, 1, 1)

    def is_in_force(self, day: date) -> bool:
        return self.first_day <= day < (self.repealed or date.max)

    @property
    def original(self) -> str:
        return "enacted" if self.path.partition("/")[0] in _ACTS else "made"

    def version(self, day: date | None) -> str:
        """The end of the address of its text on a day. The latest text has none."""
        if day is None:
            return f"/{self.original}" if self.repealed else ""
        has_text = self.is_in_force(day) and day >= max(_FIRST_VERSION, self.enacted or date.min)
        return f"/{day}" if has_text else f"/{self.original}"


@dataclass(frozen=True)
class Provision:
    """`label` is such as `s. 8(2)(a)`, and `path` `section/8/2/a`. Both are empty for a whole instrument."""

    instrument: Instrument
    label: str = ""
    path: str = ""
    # The day that the citation itself names. `date.min` is the text as enacted.
    as_at: date | None = None

    def __str__(self) -> str:
        return f"{self.instrument.title}, {self.label}" if self.label else self.instrument.title

    @property
    def place(self) -> str:
        return f"{self.instrument.path}/{self.path}".rstrip("/")

    def url(self, day: date | None = None) -> str:
        instrument = self.instrument
        return f"{SITE}/{self.place}{instrument.version(self.as_at or day)}" if instrument.path else instrument.url

    @property
    def download(self) -> str:
        """The address of the latest XML of the whole section, regulation or paragraph."""
        if not self.instrument.path:
            return ""
        whole = re.match(r"schedule(/\d\w*)?(/(paragraph|part)/\w+)?|\w+/\w+|", self.path)
        return f"{SITE}/{self.instrument.path}/{whole[0] if whole else ''}".rstrip("/") + "/data.xml"
