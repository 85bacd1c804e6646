"""Reads columns of labels, and of yes and no."""

from collections.abc import Callable, Mapping, Sequence

from ruletrace.graph.data.spreadsheets.names import fold, tidy
from ruletrace.graph.data.spreadsheets.reading import Reading, read_distinct, spreadsheet_fault
from ruletrace.graph.data.spreadsheets.sheet import Column, quoted
from ruletrace.graph.support.diagnostics import nearest

_BOOLEANS = dict.fromkeys(("true", "t", "yes", "y", "1", "1.0"), 1) | dict.fromkeys(
    ("false", "f", "no", "n", "0", "0.0"), 0
)
# Finding the nearest label is slow, and a column of a million wrong cells needs it only for those that are shown.
_HINTS_GIVEN = 100


def parse_yes_or_no(text: str) -> int:
    if text.lower() not in _BOOLEANS:
        raise ValueError(f"{quoted(text)} is not one of true, false, yes, no, 1 or 0")
    return _BOOLEANS[text.lower()]


def label_finder(labels: Sequence[str], titles: Mapping[str, str] | None = None) -> Callable[[str], int]:
    """Gives the place of the label that a tidy text means, by its name or its title, or raises ValueError."""
    exact = {tidy(label): place for place, label in enumerate(labels)}
    by_name: dict[str, list[int]] = {}
    by_title: dict[str, list[int]] = {}
    for place, label in enumerate(labels):
        by_name.setdefault(fold(label), []).append(place)
        by_title.setdefault(fold((titles or {}).get(label, label)), []).append(place)
    hints = iter(range(_HINTS_GIVEN))

    def find(text: str) -> int:
        if text in exact:
            return exact[text]
        places = by_name.get(fold(text)) or by_title.get(fold(text)) or []
        if len(places) == 1:
            return places[0]
        if places:
            raise ValueError(f"{quoted(text)} could be {' or '.join(f'`{labels[place]}`' for place in places)}")
        hint = nearest(text, labels) if next(hints, None) is not None else ""
        raise ValueError(f"{quoted(text)} is not a known label{'; ' if hint else ''}{hint}")

    return find


def read_labels(column: Column, labels: Sequence[str] = ()) -> Reading:
    """With no list of labels, every text is one."""
    found: dict[str, int] = {}

    def admit(text: str) -> int:
        if text.startswith("#") and text.endswith(("!", "?", "N/A", "CALCULATED")) and spreadsheet_fault(text):
            raise ValueError
        return found.setdefault(text, len(found))

    known = frozenset(labels) if labels else frozenset({"none"})
    reading = read_distinct(column.distinct(), label_finder(labels) if labels else admit, known)
    reading.labels = tuple(labels or found)
    return reading
