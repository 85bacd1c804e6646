"""Several things as one phrase."""

from collections.abc import Iterable

from markupsafe import Markup, escape


def listed(items: Iterable[object], last: str = "and") -> Markup:
    words = [escape(item) for item in items]
    if len(words) < 2:
        return Markup("").join(words)
    return Markup("{} {} {}").format(Markup(", ").join(words[:-1]), last, words[-1])
