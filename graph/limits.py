"""Limits that stop someone else's pack from exhausting this machine. Only the user, never a pack, can raise them."""

from __future__ import annotations

import os
from contextlib import suppress
from functools import lru_cache
from pathlib import Path, PureWindowsPath

from ruletrace.graph.support.diagnostics import CallError, RuleError, Span, error, nearest
from ruletrace.graph.values.scalars import parse_whole

VARIABLE = "RULETRACE_LIMITS"

# Each limit's default, and what it counts.
LIMITS = {
    "file_bytes": (10_000_000, "bytes in a rule file or a template"),
    "nesting": (64, "levels of nesting in a rule file"),
    "aliases": (100_000, "values repeated by YAML aliases"),
    "formula_length": (50_000, "characters in a formula"),
    "versions": (40_000, "versions of rules made by what-ifs"),
    "nodes": (1_000_000, "operations once what-ifs are expanded"),
    "days": (40_000, "separate days in an average over days"),
    "cells": (250_000_000, "cells held in memory at once"),
    "work": (1_000_000_000_000, "cells worked out in one run"),
    "steps": (50_000_000, "steps of loops, solves and draws in one run"),
    "solver_steps": (400, "trials in solving one cell"),
    "total_work": (5_000_000_000_000, "cells worked out in all the runs of one command"),
    "total_steps": (200_000_000, "steps taken in preparing and making all the runs of one command"),
    "proof_seconds": (1_800, "seconds of processor time in all the proofs of one command"),
    "cases": (10_000_000, "values of variables in the `cases` that an invariant asks for"),
    "fitted_numbers": (2_000, "numbers fitted by one calibration"),
    "trail_cells": (50_000, "cells, and terms of sums, followed for one trail"),
    "chain_cells": (500_000, "cells in a running total or a recurrence that is followed cell by cell"),
    "exact_cells": (200_000_000, "cells worked out in fractions to settle one run's close calls"),
    "route_steps": (2_000_000, "steps in all the routes that `uses` lists"),
    "sheet_bytes": (500_000_000, "bytes in a table, records or publisher's file, once unpacked"),
    "sheet_cells": (50_000_000, "cells in such a file, from A1 to each sheet's furthest value"),
    "template_steps": (2_000_000, "steps taken by a report's templates"),
    "template_text": (50_000_000, "characters handled by a report's templates"),
    "template_depth": (40, "levels of macros, lists or tags nested in a template"),
    "template_seconds": (60, "seconds of processor time in one pass through a report's templates"),
    "report_blocks": (500, "tables, charts and formulas in a report"),
    "report_cells": (200_000, "figures shown or drawn in a report"),
    "report_text": (2_000_000, "characters written by a report's templates"),
    "report_runs": (200, "runs of the rules for one report"),
}


def limit(name: str) -> int:
    return _chosen(os.environ.get(VARIABLE, "")).get(name, LIMITS[name][0])


@lru_cache(maxsize=8)
def _chosen(text: str) -> dict[str, int]:
    chosen = {}
    for setting in text.replace(",", " ").split():
        name, _, value = setting.partition("=")
        if name not in LIMITS:
            raise CallError(f"{VARIABLE} has no limit `{name}`; {nearest(name, LIMITS)}")
        try:
            chosen[name] = parse_whole(value)
        except ValueError as reason:
            raise CallError(f"in {VARIABLE}, {reason}") from None
    return chosen


def exceeded(name: str, span: Span | None, needed: int = 0) -> RuleError:
    enough = max(needed, 10 * limit(name))
    hint = f"if you trust this, raise the limit by setting the environment variable {VARIABLE} to {name}={enough}"
    return error("E052", f"this passes the limit of {limit(name):,} {LIMITS[name][1]}", span, hint)


def enforce(name: str, count: int, span: Span | None) -> None:
    if count > limit(name):
        raise exceeded(name, span, count)


def lies_within(path: Path, folder: Path) -> bool:
    """Whether a path stays inside a folder once every link is followed."""
    with suppress(OSError, ValueError, RuntimeError):
        return path.resolve().is_relative_to(folder.resolve())
    return False


def path_within(written: str, folder: Path) -> Path | None:
    """A pack's path, with either kind of slash. Even to look at `//server/share` would call that server."""
    parsed = PureWindowsPath(written)
    return path if not parsed.anchor and lies_within(path := folder.joinpath(*parsed.parts), folder) else None
