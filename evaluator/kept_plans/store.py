"""Finds the kept plan that suits a run, if there is one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from threading import Lock

from ruletrace.evaluator.kept_plans.new_amounts import AMOUNT, NewAmounts
from ruletrace.evaluator.kept_plans.new_records import NewRecords
from ruletrace.evaluator.run import Run, run
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.contents import Pack

_MOST_KEPT = 32


class KeptPlans:
    """Runs are alike if they differ only in the amounts that they set, or only in their records."""

    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self._kept: dict[object, NewAmounts | NewRecords] = {}
        self._lock = Lock()

    def __reduce__(self) -> tuple[type, tuple[Pack]]:
        return KeptPlans, (self._pack,)

    def run(self, options: Options, names: Sequence[str] | None) -> Run:
        """Faults are marked, not raised."""
        # A scenario, a bill or a data folder is read afresh each time, since its files may have changed.
        rest = replace(options, settings=(), law_as_of=None, paths=None, seed=None, records=None, column_map={})
        if rest != Options():
            return run(Program(self._pack, options), names=names, keep_going=True)
        settings = [(name, None if AMOUNT.fullmatch(str(text)) else text) for name, text in options.settings]
        sets_amounts = options.records is None and any(text is None for _, text in settings)
        asked = (options.law_as_of, options.paths, options.seed, None if names is None else tuple(names))
        shape = (*(settings if sets_amounts else options.settings), options.records is None, asked)
        # A plan is taken out while it is in use, so that threads never share one.
        with self._lock:
            kept = self._kept.pop(shape, None) or (NewAmounts if sets_amounts else NewRecords)(self._pack, names)
        done = kept.run(options)
        with self._lock:
            self._kept[shape] = kept
            if len(self._kept) > _MOST_KEPT:
                del self._kept[next(iter(self._kept))]
        return done
