"""Writes fitted numbers back into their rule files, and leaves every other byte as it was."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from decimal import Decimal

from ruletrace.evaluator.calibration.calibration import StoredNumber
from ruletrace.graph.packs.file_encoding import decode
from ruletrace.graph.support.atomic_write import drafts_of
from ruletrace.graph.support.diagnostics import Problems, Source, error
from ruletrace.graph.support.walks import pre_order
from ruletrace.graph.syntax.yaml_tree import Items, Pairs, Text, Tree, read_source, read_tree
from ruletrace.graph.values.currencies import sign_in


def written_like(number: StoredNumber, value: float) -> str:
    """A percentage stays a percentage, and an amount keeps its currency sign."""
    old = number.text.text.strip()
    percent = old.endswith("%")
    size = abs(Decimal(repr(value))) * (100 if percent else 1)
    return f"{'-' if value < 0 else ''}{sign_in(old)}{size.normalize():f}{'%' if percent else ''}"


def store(values: Mapping[StoredNumber, float]) -> list[str]:
    """Every file is prepared before any is replaced. Gives the names of the files."""
    edits: dict[Source, dict[StoredNumber, float]] = defaultdict(dict)
    for number, value in values.items():
        edits[number.text.span.source][number] = value
    contents = {source: _edited(source, changes) for source, changes in edits.items()}
    paths = [source.path.resolve() for source in contents if source.path]
    try:
        with drafts_of(paths) as drafts:
            for draft, content in zip(drafts, contents.values(), strict=True):
                draft.write_bytes(content)
    except OSError as reason:
        names = ", ".join(source.name for source in contents)
        hint = "calibrate a copy of the pack in a folder that you can write to"
        raise error("E209", f"cannot write {names}: {reason.strerror}", hint=hint) from None
    return [source.name for source in contents]


def _edited(source: Source, values: Mapping[StoredNumber, float]) -> bytes:
    assert source.path is not None
    if read_source(source.path, source.name).text != source.text:
        raise error("E209", f"{source.name} was edited while it was being calibrated", hint="calibrate again")
    text, encoding = decode(source.path.read_bytes())
    uses = _uses_by_place(source)
    for number in sorted(values, key=lambda number: -number.text.span.start):
        span = number.text.span
        if text[span.start] in "&|>" or uses[span.start] > 1:
            raise error("E209", "a fitted number must be written out plainly, with no anchor, alias or block", span)
        quote = text[span.start] if number.text.quoted else ""
        text = f"{text[: span.start]}{quote}{written_like(number, values[number])}{quote}{text[span.end :]}"
    return encoding.encode(text)


def _uses_by_place(source: Source) -> Counter[int]:
    """An alias repeats all that its anchor holds, so a number written once may belong to other rules too."""

    def parts(tree: Tree) -> list[Tree]:
        if isinstance(tree, Pairs):
            return list(tree.values.values())
        return tree.items if isinstance(tree, Items) else []

    trees = pre_order([read_tree(source, Problems())], parts)
    return Counter(tree.span.start for tree in trees if isinstance(tree, Text))
