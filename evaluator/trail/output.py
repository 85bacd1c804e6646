"""A trail to a given depth, as data or as an indented tree."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from typing import Any

from ruletrace.evaluator.numerics.display import cell_text, value_text
from ruletrace.evaluator.trail.summary_text import summary_as_data, summary_lines
from ruletrace.evaluator.trail.tracer import MOST_TERMS, Cell, Step, Tracer
from ruletrace.graph.limits import enforce
from ruletrace.graph.linking.bills import clauses_text

# JSON readers recurse, and a trail can be a tree far larger than the graph that it comes from.
_DEEPEST = 200
_MOST_NODES = 20_000


def step_as_data(step: Step) -> dict[str, Any]:
    source = step.source
    found: dict[str, Any] = {
        "id": step.id,
        "rule": step.rule,
        "title": step.title or None,
        "at": step.at,
        "value": step.value,
        "unit": step.unit,
        "formula": step.formula,
        "worked": step.worked,
        "basis": step.basis or None,
        "source": source.cite if source else None,
        "file": step.file,
        "line": step.line,
        "arithmetic": step.arithmetic,
        **step.details,
    }
    beneath = [{"role": w.role, "formula": w.formula, "worked": w.worked, "value": w.shown} for w in step.workings[1:]]
    optional = {"url": source and source.url, "beneath": beneath, "terms_omitted": step.omitted, "sums": _sums(step)}
    optional |= {"source_status": source and source.status, "seen_in": source and source.seen_in}
    found |= {key: value for key, value in optional.items() if value}
    if source and source.verified is not None:
        found["verified"] = source.verified
    return found


def _sums(step: Step) -> list[dict[str, Any]]:
    """Those that are not listed in full."""
    reader, sums = step.reader, step.usage.sums
    partial = [each for each in sums if each.omitted or any(inner.omitted for t in each.terms for inner in t.sums)]
    return [summary_as_data(reader.program, each) for each in partial] if reader else []


def _steps_beneath(tracer: Tracer, top: Cell, depth: int, most_terms: int | None) -> dict[Cell, Step]:
    """Level by level, so that too wide a trail is refused before its widest level is worked out."""
    steps, level, count = {}, [top], 0
    while level:
        for cell in level:
            steps[cell] = tracer.explain(cell, most_terms)
            count += len(steps[cell].inputs) if depth else 0
            enforce("trail_cells", count, top.node.detail.rule.span)
        used = dict.fromkeys(each for cell in level for each in steps[cell].inputs if depth)
        level, depth = [cell for cell in used if cell not in steps], depth - 1
    return steps


def trail_as_data(tracer: Tracer, cell: Cell, depth: int, most_terms: int | None = MOST_TERMS) -> dict[str, Any]:
    """A node whose inputs are not listed says how many it has, in `unopened`."""
    steps, listed = _steps_beneath(tracer, cell, min(depth, _DEEPEST), most_terms), set()
    top: list[dict[str, Any]] = []
    waiting = deque([(cell, top, min(depth, _DEEPEST))])
    count = 0
    while waiting:
        cell, siblings, left = waiting.popleft()
        step, repeated = steps[cell], cell in listed
        listed.add(cell)
        node: dict[str, Any] = step_as_data(step) | {"inputs": []}
        siblings.append(node)
        if left and not (repeated and count > _MOST_NODES):
            count += len(step.inputs)
            waiting += [(used, node["inputs"], left - 1) for used in step.inputs]
        elif step.inputs:
            node["unopened"] = len(step.inputs)
    return top[0]


def trail_as_text(tracer: Tracer, cell: Cell, depth: int, most_terms: int | None = MOST_TERMS) -> Iterator[str]:
    steps = _steps_beneath(tracer, cell, depth, most_terms)
    opened: dict[Cell, int] = {}
    waiting = [(cell, depth, "", "")]
    while waiting:
        cell, left, lead, indent = waiting.pop()
        step = steps[cell]
        if opened.get(cell, -1) >= left:
            yield f"{lead}{heading(step)}  (see above)"
            continue
        opened[cell] = left
        inputs = step.inputs if left else []
        yield lead + heading(step)
        lines = list(particulars(step))
        if step.inputs and not left:
            lines.append(f"open with --node {step.id}")
        yield from (f"{indent}{'│ ' if inputs else '  '}{line}" for line in lines)
        for position, used in reversed(list(enumerate(inputs))):
            last = position == len(inputs) - 1
            waiting.append((used, left - 1, indent + ("└─ " if last else "├─ "), indent + ("   " if last else "│  ")))


def heading(step: Step) -> str:
    place = f" [{cell_text(step.at)}]" if step.at else ""
    value = "a fault" if "fault" in step.details else " ".join(filter(None, (step.shown, step.unit)))
    return f"{step.rule}{place} = {value}" + (f"  ({step.title})" if step.title else "")


def particulars(step: Step) -> Iterator[str]:
    details = step.details
    if step.arithmetic == "disagrees":
        yield f"WARNING: worked out again by itself, this cell is {value_text(details['exact_value'])}"
    if "fault" in details:
        yield details["fault"]
    if replaced := details.get("replaced"):
        yield f"given by a {replaced['by']} in {replaced['in']}"
    for position, working in enumerate(step.workings):
        if position or working.parts or any(sign in working.formula for sign in "*/+(%"):
            yield f"{'baseline: ' if position else ''}{working.formula}"
        if working.worked not in (working.formula, working.shown):
            yield f"= {working.worked}"
    yield from _circumstances(details)
    for summary in _sums(step):
        yield from summary_lines(summary)
    if step.omitted:
        yield f"{step.omitted:,} more terms are summarised; --all-terms lists them"
    unverified = " (unverified)" if step.source and step.source.verified is False else ""
    about = ": ".join(filter(None, (step.basis, step.source.cite + unverified if step.source else "")))
    yield f"{about}  [{step.file}{f':{step.line}' if step.line else ''}]".strip()
    if step.source and step.source.provisions and step.source.url:
        yield step.source.url + (f"  ({step.source.status_words})" if step.source.status == "read" else "")
    for words in details.get("words", ()):
        yield f"{words['provision']}, {words['version']}, reads:"
        yield from (f"> {line}" for line in words["text"].split("\n"))
        yield from filter(None, [words["caution"]])


def _circumstances(details: dict[str, Any]) -> Iterator[str]:
    if bindings := details.get("bindings"):
        shown = (
            f"{name} = {b['formula'] if b['value'] is None else value_text(b['value'])}" for name, b in bindings.items()
        )
        yield f"what if {', '.join(shown)}"
    for key, words in (("scenario", "under the scenario"), ("law_as_of", "law as of"), ("law_date", "law read on")):
        if key in details:
            yield f"{words} {details[key]}"
    if "bill_clauses" in details:
        yield clauses_text(details["bill_clauses"])
    if "without" in details:
        yield f"without {', '.join(details['without']) or 'leaving out any Act'}"
    for change in details.get("changes", ()):
        dates = "".join(f" {word} {change[word]}" for word in ("from", "until") if word in change)
        named = "".join(
            f": {change[key]}" if key == "title" else f" ({change[key]})" for key in ("act", "title") if key in change
        )
        yield f"changed by {change['by']}{dates}{named}"
    if entry := details.get("entry"):
        facts = [f"enacted {entry['enacted']}"] if "enacted" in entry else []
        doubts = ["unverified"] if entry.get("verified") is False else []
        yield ", ".join([f"entry from {entry['from']}", *facts, *doubts])
    if branch := details.get("branch"):
        yield "no case applies" if branch["when"] == "otherwise" else f"because {branch['when']}: {branch['worked']}"
    yield from (details[key] for key in ("period", "doubt") if key in details)
    if "provision" in details:
        yield f"under {details['provision']}"
    if "projected" in details:
        yield "projected: the last enacted entry has expired"
    if "default" in details:
        yield "the input's default"
    if "table_row" in details:
        yield f"read from {details['table_row']}"
    if draw := details.get("draw"):
        yield f"a {draw['distribution']} draw from the stream {draw['stream']}, seed {draw['seed']}"
    for key, words in (("before_rounding", "before rounding"), ("residual", "left over by the solve")):
        if key in details:
            yield f"{words}: {value_text(details[key])}"
