"""What a pack says for those who browse it: titles of topics, words to search by, and results to show for a bill."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import PurePosixPath

from ruletrace.graph.support.diagnostics import Problems, error, nearest
from ruletrace.graph.syntax.contents import Pack, Section
from ruletrace.graph.syntax.definitions import Rule
from ruletrace.graph.syntax.yaml_fields import Fields, as_text
from ruletrace.graph.syntax.yaml_tree import Items, Text

HEADINGS = ("topics", "search_words", "synonyms", "previews")


@dataclass(frozen=True)
class Exhibit:
    """One entry under `previews`: rules that say what the bills of a run do."""

    title: str
    note: str
    rules: tuple[str, ...]


@dataclass
class Catalogue:
    """`problems` holds whatever could not be read, which `check` reports. The rest is still of use."""

    pack: Pack
    # By the name of a pack, and a path in it.
    topics: dict[tuple[str, str], str] = field(default_factory=dict)
    search_words: dict[str, list[str]] = field(default_factory=dict)
    synonyms: dict[str, str] = field(default_factory=dict)
    exhibits: list[Exhibit] = field(default_factory=list)
    problems: Problems = field(default_factory=Problems)

    def topic_of(self, rule: Rule) -> str:
        """The title of its file, or of the nearest folder that has one, or else the file's path in words."""
        place = _place_of(self.pack, rule)
        for each in (place, *place.parents):
            if title := self.topics.get((rule.pack, each.as_posix())):
                return title
        if place.as_posix() in (".", "pack"):
            return "General"
        return ": ".join(place.parts).replace("_", " ").capitalize()


def catalogue_of(pack: Pack) -> Catalogue:
    made = Catalogue(pack)
    for heading, read in zip(HEADINGS, (_topic, _search_words, _synonym, _exhibit), strict=True):
        for section in pack.sections.get(heading, ()):
            with made.problems.catching(f"`{section.name.text}` under {heading}"):
                read(section, made)
    return made


def _place_of(pack: Pack, rule: Rule) -> PurePosixPath:
    path, folder = rule.span.source.path, pack.folders.get(rule.pack)
    if path and folder and folder in path.parents:
        return PurePosixPath(path.relative_to(folder).with_suffix("").as_posix())
    return PurePosixPath()


def _topic(section: Section, made: Catalogue) -> None:
    place, folder = section.name.text, made.pack.folders[section.pack]
    files = [source.path.with_suffix("") for source in made.pack.sources if source.path]
    if not any(file.is_relative_to(folder / place) for file in files):
        known = [file.relative_to(folder).as_posix() for file in files if file.is_relative_to(folder)]
        raise error("E708", f"this pack has no file or folder `{place}`", section.name.span, nearest(place, known))
    made.topics[section.pack, place] = as_text(section.tree, "a topic's title").text.strip()


def _search_words(section: Section, made: Catalogue) -> None:
    items = section.tree.items if isinstance(section.tree, Items) else [section.tree]
    phrases = [as_text(item, "a phrase").text for item in items]
    made.search_words.setdefault(_key(section.name, section, made.pack), []).extend(phrases)


def _synonym(section: Section, made: Catalogue) -> None:
    made.synonyms[section.name.text] = as_text(section.tree, "a synonym").text


def _exhibit(section: Section, made: Catalogue) -> None:
    fields = Fields(section.tree, "rules#preview", "a preview")
    rules = tuple(_key(name, section, made.pack) for name in fields.texts("rules"))
    made.exhibits.append(Exhibit(fields.text("title"), fields.text("note"), rules))


def _key(name: Text, section: Section, pack: Pack) -> str:
    """The writer's own rule has a longer key if a pack that uses it has taken the name."""
    own = (key for key, rule in pack.rules.items() if rule.pack == section.pack and key.endswith(f".{name.text}"))
    if (key := next(own, name.text)) not in pack.rules:
        raise error("E030", f"there is no rule `{name.text}`", name.span, nearest(name.text, pack.rules))
    return key
