"""Finds rules by name, title or citation."""

from __future__ import annotations

import re
from difflib import get_close_matches

from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import LAW_DATE, Dated, Rule, branches

_SHORT_FORMS = {"section": "s", "sections": "s", "ss": "s", "regulation": "reg", "regs": "reg", "paragraph": "para"}


def _words(text: str) -> list[str]:
    return [_SHORT_FORMS.get(word, word) for word in re.findall(r"[^\W\d_]+|\d+", text.casefold())]


def _citations(program: Program, rule: Rule) -> str:
    entries = rule.body.entries if isinstance(rule.body, Dated) else ()
    parts = (rule, *entries, *branches(rule.body), *program.world.changes.get(rule.name, ()))
    return " ".join(dict.fromkeys(part.source.cite for part in parts if part.source))  # type: ignore[attr-defined]


def search(program: Program, query: str) -> list[Rule]:
    """Every word must be there. A word that is nowhere is taken for its nearest neighbour."""
    texts = {
        rule: [_words(text) for text in (rule.title, rule.name, _citations(program, rule), rule.note)]
        for rule in program.rules.values()
        if rule.name != LAW_DATE
    }
    known = {word for fields in texts.values() for words in fields for word in words}
    wanted = [_corrected(word, known) for word in _words(query)[:20]]
    ranked = []
    for rule, fields in texts.items():
        places = [next((n for n, words in enumerate(fields) if _has(words, word)), None) for word in wanted]
        if wanted and None not in places:
            phrase = [f" {' '.join(wanted)} " in f" {' '.join(words)} " for words in fields]
            is_exact, opens = query.strip() in (rule.name, rule.title), fields[0][: len(wanted)] == wanted
            closeness = (not is_exact, not opens, not any(phrase[:2]), not any(phrase), sum(filter(None, places)))
            ranked.append(((*closeness, rule.basis != "law", not isinstance(rule.body, Dated)), rule))
    return [rule for _, rule in sorted(ranked, key=lambda pair: pair[0])]


def _has(words: list[str], word: str) -> bool:
    return word in words or (len(word) > 2 and not word.isdigit() and any(each.startswith(word) for each in words))


def _corrected(word: str, known: set[str]) -> str:
    if word.isdigit() or _has(list(known), word):
        return word
    return next(iter(get_close_matches(word, sorted(known), n=1, cutoff=0.8)), word)
