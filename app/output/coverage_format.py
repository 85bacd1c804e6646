"""What a pack's tests miss, as text."""

from __future__ import annotations

from collections.abc import Iterator

from ruletrace.evaluator.verification.mutation.alterations import GROUPS
from ruletrace.evaluator.verification.mutation.coverage import KINDS, Coverage
from ruletrace.evaluator.verification.mutation.mutation import Mutation


def coverage_lines(coverage: Coverage) -> Iterator[str]:
    if missed := coverage.missed():
        yield "\nNever exercised:"
        yield from (f"  {part.span}  {part.rule}: {part.words}" for part in missed)
    yield "\nExercised:"
    yield from (f"  {kind:<22}{_share(*coverage.count(kind))}" for kind in KINDS)


def mutation_lines(mutation: Mutation) -> Iterator[str]:
    for group in GROUPS:
        if unnoticed := [each for each in mutation.unnoticed if each.group == group]:
            yield f"\nAlterations to {group} that no test notices:"
        for each in unnoticed:
            yield f"  {each.span}  {each.rule}: {each.words}" + (
                " (never exercised)" if each not in mutation.reached else ""
            )
    yield "\nAlterations noticed:" if mutation.alterations else "\nThere is nothing to alter."
    for group, kinds in GROUPS.items():
        if mutation.count(*kinds)[1]:
            yield f"  {group:<22}{_share(*mutation.count(*kinds))}"
            yield from (f"    {kind:<20}{_share(*mutation.count(kind))}" for kind in kinds if mutation.count(kind)[1])


def _share(part: int, whole: int) -> str:
    """Rounded down, so that 100% means all."""
    return f"{part:,} of {whole:,}" + (f" ({part * 1000 // whole / 10:g}%)" if whole else "")
