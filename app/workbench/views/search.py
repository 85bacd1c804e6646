"""Finds rules by name, title, citation or the words that their pack says people use."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from ruletrace.graph.packs.catalogue import Catalogue
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import LAW_DATE, Dated, Rule, branches
from ruletrace.workbench.views.dependence import resting_on

_SHORT_FORMS = {
    **dict.fromkeys(("section", "sections", "ss", "sec"), "s"),
    **dict.fromkeys(("regulation", "regs"), "reg"),
    **dict.fromkeys(("paragraph", "paras"), "para"),
    "schedule": "sch",
}
_UNIMPORTANT = frozenset({"the", "of", "for", "and", "to", "in", "on", "what", "is", "how", "much", "does"})
_ENACTMENT = re.compile(r"(?:[A-Z(][\w'’()-]*,? (?:and |of |etc\.? )?)+(?:Act|Regulations|Order)\b")
_MOST_WORDS = 20
# What a word is worth in each part of a rule.
_IN_PHRASE, _IN_TITLE, _IN_NAME, _IN_SOURCE, _IN_TOPIC, _IN_OTHER_SOURCE, _IN_NOTE = 5, 5, 4, 3, 2, 1.5, 1

Words = list[str]


def _words(text: str) -> Words:
    """Without possessives and plurals, so that "employer's rates" is "employer rate"."""
    found = re.findall(r"[^\W\d_]+|\d+[a-z]{0,2}\b|\d+", re.sub(r"['’]s?\b", "", text.casefold()))
    short = [_SHORT_FORMS.get(word, word) for word in found]
    singular = [word[:-1] if len(word) > 3 and re.search("[^su]s$", word) else word for word in short]
    return [word for word in singular if word not in _UNIMPORTANT]


def _initials(citation: str) -> Iterator[str]:
    """As lawyers shorten a title: SSCBA for the Social Security Contributions and Benefits Act."""
    for title in _ENACTMENT.findall(citation):
        yield "".join(re.findall(r"\b[A-Z]", title)).lower()


@dataclass
class _Entry:
    rule: Rule
    title: Words
    phrases: list[Words]
    citations: list[Words]
    fields: list[tuple[float, Words]]

    def worth(self, word: str) -> float:
        """A word that only starts one of the rule's is worth less."""
        whole = (weight for weight, words in self.fields if word in words)
        starts = (weight * 0.6 for weight, words in self.fields if _starts_one(words, word))
        return max((*whole, *starts), default=0)


def _entry(program: Program, catalogue: Catalogue, rule: Rule) -> _Entry:
    entries = rule.body.entries if isinstance(rule.body, Dated) else ()
    parts = (*entries, *branches(rule.body), *program.world.changes.get(rule.name, ()))
    others = " ; ".join(dict.fromkeys(part.source.cite for part in parts if part.source))  # type: ignore[attr-defined]
    own, phrases = (
        rule.source.cite if rule.source else "",
        [_words(each) for each in catalogue.search_words.get(rule.name, ())],
    )
    citations = [[*_words(text), *_initials(text)] for text in (own, others)]
    fields = [(float(_IN_PHRASE), words) for words in phrases]
    fields += [(_IN_TITLE, _words(rule.title)), (_IN_NAME, _words(rule.name)), (_IN_SOURCE, citations[0])]
    fields += [
        (_IN_TOPIC, _words(catalogue.topic_of(rule))),
        (_IN_OTHER_SOURCE, citations[1]),
        (_IN_NOTE, _words(rule.note)),
    ]
    return _Entry(rule, _words(rule.title or rule.name), phrases, citations, fields)


def search(program: Program, catalogue: Catalogue, query: str) -> list[Rule]:
    """Every word must be there, or failing that all but one. A word that is nowhere is taken for the nearest."""
    entries = [_entry(program, catalogue, rule) for rule in program.rules.values() if rule.name != LAW_DATE]
    known = sorted({word for entry in entries for _, words in entry.fields for word in words})
    typed = _words(query)[:_MOST_WORDS]
    readings = [[_corrected(word, known) for word in words] for words in _readings(typed, catalogue) if words]
    for spare in (0, 1):
        scores = {
            entry.rule: max((_score(entry, words, spare) - 0.1 * n for n, words in enumerate(readings)), default=0)
            for entry in entries
        }
        if found := [rule for rule, score in scores.items() if score > 0]:
            break
    best = sorted(found, key=lambda rule: -scores[rule])[:_MOST_WORDS]
    # Of rules that match alike, the one on which more rests is the likelier.
    reach = {rule: len(resting_on(program, [rule.name])) for rule in best}
    return sorted(
        found,
        key=lambda rule: (query.strip() not in (rule.name, rule.title), -round(scores[rule], 1), -reach.get(rule, 0)),
    )


def _readings(words: Words, catalogue: Catalogue) -> Iterator[Words]:
    """As typed, then with each of the pack's synonyms, and then with all of them."""
    yield words
    together = text = f" {' '.join(words)} "
    for said, meant in sorted(catalogue.synonyms.items(), key=lambda pair: -len(pair[0])):
        old, new = (f" {' '.join(_words(each))} " for each in (said, meant))
        if old in text:
            together = together.replace(old, new)
            yield text.replace(old, new).split()
    yield together.split()


def _score(entry: _Entry, words: Words, spare: int) -> float:
    worths = [entry.worth(word) for word in words]
    provision = _provision(words)
    cited = [_holds(each, provision) for each in entry.citations]
    rule, wanted = entry.rule, set(words)
    # A whole sentence, such as "raise the pension age to 68", still finds the rule whose phrase it holds.
    is_named = any(_holds(words, phrase) for phrase in entry.phrases if len(phrase) > 1)
    if (worths.count(0) > min(spare, len(words) // 2) and not is_named) or (provision and not any(cited)):
        return 0
    score = sum(worths) / len(words)
    if any(set(phrase) == wanted for phrase in entry.phrases):
        score += 6
    elif any(set(phrase) <= wanted for phrase in entry.phrases if len(phrase) > 1):
        score += 2
    if provision:
        score += 3 if cited[0] else 0
        score += 0.3 if entry.phrases else 0
    else:
        score += 2 * len(wanted.intersection(entry.title)) / len(entry.title or [""]) + (
            1 if _holds(entry.title, words) else 0
        )
    # What a bill amends is law, most often a figure, and not law that has ceased.
    score += 1 if rule.basis in ("law", "policy") else -1 if rule.basis in ("published", "calibrated") else 0
    if isinstance(rule.body, Dated) and rule.body.entries:
        score += 1 if rule.body.entries[-1].formula else -1
    return max(score, 0.5)


def _provision(words: Words) -> Words:
    """The part of a citation such as "s 9 2", whose words mean nothing apart."""
    for place, word in enumerate(words[:-1]):
        if word in ("s", "reg", "sch") and words[place + 1][0].isdigit():
            rest = words[place + 2 :]
            subsections = next((n for n, each in enumerate(rest) if len(each) > 2), len(rest))
            return words[place : place + 2 + subsections]
    return []


def _holds(words: Words, run: Sequence[str]) -> bool:
    return bool(run) and f" {' '.join(run)} " in f" {' '.join(words)} "


def _starts_one(words: Sequence[str], word: str) -> bool:
    return len(word) > 2 and not word[0].isdigit() and any(each.startswith(word) for each in words)


def _corrected(word: str, known: Sequence[str]) -> str:
    if word[0].isdigit() or word in known or _starts_one(known, word):
        return word
    return next(iter(get_close_matches(word, known, n=1, cutoff=0.8)), word)
