"""Reads a pack's `instruments:`, and each `source:` in the light of them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from datetime import date
from sys import intern

from ruletrace.graph.statutes.citation import Citation
from ruletrace.graph.statutes.instruments import Instrument, parse_registered_number, parse_web_address
from ruletrace.graph.statutes.register import Register, name_key
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, Span, error
from ruletrace.graph.syntax.yaml_fields import Fields
from ruletrace.graph.syntax.yaml_tree import Pairs, Text, Tree
from ruletrace.graph.values.scalars import parse_boolean, parse_date

_AMENDED = r"\bas (?:amended|substituted|inserted|modified|it stood|at)\b"


def read_register(files: Sequence[Fields], used: Iterable[Register], problems: Problems) -> Register:
    """A pack's own instrument replaces a used pack's of the same name."""
    register = Register(is_own=any("instruments" in file for file in files))
    for each in used:
        register.names |= each.names
        register.by_path |= each.by_path
    places: dict[str, Span] = {}
    for file in files:
        with problems.catching():
            for title, tree in file.entries("instruments"):
                with problems.catching():
                    _enter(register, title, tree, places, problems)
    return register


def _enter(register: Register, title: Text, tree: Tree, places: dict[str, Span], problems: Problems) -> None:
    fields = Fields(tree, "rules#instrument", "an instrument")
    enacted, in_force, repealed = (fields.parse(key, parse_date) for key in ("enacted", "in_force", "repealed"))
    path, url = fields.parse("number", parse_registered_number) or "", fields.parse("url", parse_web_address) or ""
    instrument = Instrument(title.text, fields.text("number"), path, url, enacted, in_force, repealed)
    if path and url:
        message = "an instrument with a `number` is linked to legislation.gov.uk, so its `url` would not be used"
        raise error("E621", message, fields["url"].span, "keep one")
    if path and (year := re.search(r" ([0-9]{4})$", title.text)) and abs(int(year[1]) - int(path.split("/")[1])) > 1:
        message = f"{instrument.number} cannot be the number of the {title.text}"
        raise error("E621", message, fields["number"].span, "check the year in each")
    if instrument.repealed and instrument.repealed <= instrument.first_day:
        raise error("E621", f"the {title.text} is repealed before it has effect", fields["repealed"].span)
    if path and instrument.enacted and abs(instrument.enacted.year - int(path.split("/")[1])) > 1:
        message = f"{instrument.number} cannot have been passed or made in {instrument.enacted.year}"
        raise error("E621", message, fields["enacted"].span, "check the number and the date")
    names = {name_key(name.text): name for name in (title, *fields.texts("short"))}
    if "" in names:
        raise error("E008", "an instrument needs a title", title.span)
    for key, name in (names | ({path: fields.located("number")} if path else {})).items():
        if places.setdefault(key, name.span) is not name.span:
            marks = (Mark(name.span), Mark(places[key], "already entered here"))
            problems.add(Problem("E620", f"`{name.text}` names two instruments", marks, "keep one, or rename one"))
    register.names |= dict.fromkeys(names, instrument)
    if path:
        register.by_path[path] = instrument


def read_prose(fields: Fields, key: str, problems: Problems) -> str:
    """Free text, with a warning if YAML has taken its end for a comment."""
    if key in fields and not (text := fields.located(key)).quoted:
        source, end = text.span.source, text.span.end
        if source.text.startswith(" #", end):
            mark = Mark(Span(source, end + 1, end + 2))
            hint = "put the whole text in quotes, or two spaces before a real comment"
            problems.add(Problem("W001", f"` #` starts a comment, which cuts this {key} short", (mark,), hint))
    return fields.text(key)


def read_citation(fields: Fields, problems: Problems, register: Register | None = None) -> Citation | None:
    if "source" not in fields:
        return None
    url, verified, read = "", None, None
    if isinstance(fields["source"], Pairs):
        parts = Fields(fields["source"], "rules#citation", "a source")
        cite, url = read_prose(parts, "cite", problems), parts.text("url")
        verified, read = parts.parse("verified", parse_boolean), parts.parse("read", _parse_version)
        if read and verified is False:
            raise error("E622", "a source cannot be both `read` and `verified: false`", parts.span, "keep one")
    else:
        cite = read_prose(fields, "source", problems)
    law, seen_in = _apart(cite)
    provisions = register.provisions(law) if register else ()
    if read and not provisions:
        hint = "enter the instrument under `instruments:`, and cite it by its title, a short name or its number"
        raise error("E622", "this source is marked `read`, but names no instrument", fields["source"].span, hint)
    if read:
        verified = True
    elif register and register.is_own and verified is not False and not seen_in:
        # Where there is a register every source has a status, and silence is no claim to have read the statute.
        verified, seen_in = (bool(verified), "") if provisions else (verified, cite)
    return Citation(intern(cite), url, verified, provisions, intern(seen_in), read)


def _parse_version(text: str) -> date:
    try:
        return date.min if text.strip() in ("as enacted", "as made") else parse_date(text)
    except ValueError as reason:
        raise ValueError(f"{reason}; `read` is the date of the text that was read, or `as enacted`") from None


def _apart(cite: str) -> tuple[str, str]:
    """The law, and where the figure was seen."""
    if cite.startswith(("per ", "Per ")):
        return "", cite[4:]
    law, found, rest = cite.partition(" (per ")
    return (law, rest.rpartition(")")[0] or rest) if found else (cite, "")


def under_provision(source: Citation, rule: Citation | None, day: date | None) -> Citation:
    """An entry that says only `per X` is law by its rule's provision, if that was then in force."""
    if rule is None or _apart(source.cite)[0]:
        return source
    provisions = tuple(each for each in rule.provisions if day is None or each.instrument.is_in_force(day))
    if not provisions:
        return source
    if len(provisions) == len(rule.provisions):
        law, provisions = _apart(rule.cite)[0], rule.provisions
    else:
        law = "; ".join(map(str, provisions))
    # Hundreds of entries say the same, and a cached pack then holds the text once.
    cite, seen_in = intern(f"{law} (per {source.seen_in})"), intern(source.seen_in)
    return Citation(cite, source.own_url, source.verified, provisions, seen_in, source.read, day)


def enacted_by(source: Citation | None, register: Register) -> date | None:
    """The day of the latest instrument cited, unless the words came from an amendment that is not cited."""
    if source is None or not source.provisions or not register.is_own:
        return None
    amended = re.split(_AMENDED, _apart(source.cite)[0])
    if len(amended) > 1 and not register.provisions(amended[-1]):
        return None
    days = [each.instrument.enacted for each in source.provisions]
    return max(filter(None, days)) if all(days) else None
