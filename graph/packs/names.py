"""What a name means where it is written. Every rule and dimension has one key, by which all later stages know it."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, Span, nearest
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.contents import Namespace
from ruletrace.graph.syntax.tokens import QUALIFIED
from ruletrace.graph.values.dimensions import Dimension

Wanted = Literal["rule", "dimension", "rule or dimension"]


class Meaning(NamedTuple):
    key: str
    # The pack that defines it.
    home: Namespace


class Names:
    """The names that one pack can write. Whatever is wrong or doubtful goes to `problems`."""

    def __init__(self, writer: Namespace, problems: Problems) -> None:
        self.writer, self.problems = writer, problems
        self._meanings: dict[tuple[Namespace, str, Wanted], list[Meaning]] = {}

    def key(self, written: str, span: Span, wanted: Wanted = "rule") -> str:
        """A bare name that is not found stays as it is. It may be a word of the language, or a using pack's."""
        if "." in written and re.fullmatch(QUALIFIED, written):
            return self._qualified(written, span, wanted)
        return self._chosen(written, self.meanings(written, wanted), span) or written

    def meanings(self, name: str, wanted: Wanted, within: Namespace | None = None) -> list[Meaning]:
        """A pack's own, or else what each pack that it uses means by the name."""
        within = within or self.writer
        if (within, name, wanted) not in self._meanings:
            if key := _own(within, wanted).get(name):
                found = {key: Meaning(key, within)}
            else:
                used = (self.meanings(name, wanted, each) for each in within.uses.values())
                found = {meaning.key: meaning for meanings in used for meaning in meanings}
            self._meanings[within, name, wanted] = list(found.values())
        return self._meanings[within, name, wanted]

    def candidates(self, name: str, wanted: Wanted) -> list[Meaning]:
        """Its meanings, less a shipped pack's if there is another."""
        return _preferred(self.meanings(name, wanted))

    def winner(self, name: str, wanted: Wanted) -> Meaning | None:
        """What a bare name means, if it means one thing."""
        found = self.candidates(name, wanted)
        return found[0] if len(found) == 1 else None

    def packs(self) -> Iterator[tuple[str, Namespace]]:
        """Each pack that can qualify a name, under each name that it has, the nearest first."""
        reached = reached_from(self.writer)
        yield from ((name, used) for user in reached for name, used in user.uses.items() if name)
        yield from ((each.name, each) for each in reached if each.name)

    def written(self, name: str, meaning: Meaning) -> str:
        """How the writer can name it, whatever else has that name."""
        return f"{next(each for each, pack in self.packs() if pack is meaning.home)}.{name}"

    def _qualified(self, written: str, span: Span, wanted: Wanted) -> str:
        qualifier, _, name = written.partition(".")
        packs = [pack for each, pack in self.packs() if each == qualifier]
        for pack in packs:
            if found := self.meanings(name, wanted, pack):
                return self._chosen(name, found, span)
        if not packs:
            known = list(dict.fromkeys(each for each, _ in self.packs()))
            hint = f"the packs here are {', '.join(known)}; `as` gives one another name"
            self.problems.add(Problem("E027", f"there is no pack `{qualifier}` here", (Mark(span),), hint))
        else:
            code, what = ("E031", "dimension") if wanted == "dimension" else ("E030", "rule")
            hint = nearest(name, [each for pack in reached_from(packs[0]) for each in _own(pack, wanted)])
            self.problems.add(Problem(code, f"`{qualifier}` has no {what} `{name}`", (Mark(span),), hint))
        return written

    def _chosen(self, name: str, found: list[Meaning], span: Span) -> str:
        preferred = _preferred(found)
        if len(preferred) > 1 and not any(name in each.home.rules for each in preferred):
            return self._later_dimension(name, preferred)
        if len(preferred) > 1:
            options = " or ".join(f"`{self.written(name, each)}`" for each in preferred)
            marks = (Mark(span), *(Mark(each.home.places[name], f"in {each.home.name}") for each in preferred))
            self.problems.add(Problem("E028", f"`{name}` could be {options}", marks, "write the one that you mean"))
        elif len(found) > 1:
            meant, other = (
                self.written(name, preferred[0]),
                self.written(name, next(f for f in found if f.home.is_shipped)),
            )
            message = f"`{name}` is taken to mean `{meant}`, and not the shipped `{other}`"
            # Marked where it is defined, so that it is said once however often the name is used.
            marks = (Mark(preferred[0].home.places[name]),)
            self.problems.add(Problem("W013", message, marks, f"write `{meant}` to be sure"))
        return preferred[0].key if preferred else ""

    def _later_dimension(self, name: str, found: list[Meaning]) -> str:
        """No wrong choice passes unseen, since a formula that mixes the two is refused."""
        meant, other = self.written(name, found[-1]), self.written(name, found[-2])
        message = f"`{name}` is taken to mean `{meant}`, whose pack is listed later, and not `{other}`"
        marks = tuple(Mark(each.home.places[name], f"in {each.home.name}") for each in reversed(found))
        self.problems.add(Problem("W016", message, marks, "write the one that you mean"))
        return found[-1].key


def reached_from(pack: Namespace) -> list[Namespace]:
    """The pack and all that it uses, directly or not, the nearest first."""
    return list(walk([pack], lambda user: user.uses.values()))


def is_redeclared(dimension: Dimension, pack: Namespace) -> bool:
    """Whether it stands in place of one that this pack, or a pack that it uses, declares itself."""
    name = dimension.bare_name
    declarers = (each for each in reached_from(pack) if each.dimensions.get(name) == dimension.name)
    return any(each.places.get(name) != dimension.span for each in declarers)


def reporters(pack: Namespace) -> list[Namespace]:
    """The pack, and then each whose report it inherits."""
    return [pack, *reporters(pack.report)] if pack.report else [pack]


def alters_its_report(pack: Namespace) -> bool:
    """Whether an inherited report may show other figures than it does for the pack that wrote it."""
    author = reporters(pack)[-1]
    within = reached_from(author)
    theirs = {key for each in within for key in each.dimensions.values()}
    others = (each for each in reached_from(pack) if each not in within)
    return pack.law_as_of != author.law_as_of or any(
        each.has_changes or theirs.intersection(each.dimensions.values()) for each in others
    )


def _own(pack: Namespace, wanted: Wanted) -> Mapping[str, str]:
    if wanted == "rule or dimension":
        return ChainMap(pack.rules, pack.dimensions)
    return pack.rules if wanted == "rule" else pack.dimensions


def _preferred(found: list[Meaning]) -> list[Meaning]:
    """A shipped pack may gain a name at any release, which must not disturb a user's."""
    return [meaning for meaning in found if not meaning.home.is_shipped] or found
