"""The law as it stands under one scenario, one `law_as_of` and one set of Acts left out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from ruletrace.graph.syntax.definitions import BASELINE, Body, Change, Dated, Entry, Rule, Supplied, formulas_of
from ruletrace.graph.syntax.tree import mentions


@dataclass(eq=False)
class Layer:
    """A rule's own body, or a change laid over it. `doubtful` entries were cut off with no known enactment date."""

    body: Body
    change: Change | None = None
    doubtful: tuple[Entry, ...] = ()

    @property
    def always_applies(self) -> bool:
        return self.change is None or not (self.change.start or self.change.until)

    def applies_on(self, day: date) -> bool:
        return self.change is None or (self.change.start or date.min) <= day <= (self.change.until or date.max)

    @cached_property
    def reads_beneath(self) -> bool:
        if self.change is None:
            return False
        return isinstance(self.body, Supplied) or any(mentions(part, BASELINE) for part in formulas_of(self.body))


@dataclass(eq=False)
class World:
    scenario: str
    rules: Mapping[str, Rule]
    changes: Mapping[str, Sequence[Change]]
    law_as_of: date | None
    without: frozenset[str]
    # The bills' and the scenario's own rules, which `law_as_of` never cuts.
    exempt: frozenset[str] = frozenset()
    # How many of the bills' clauses are in force, if not all.
    clauses: int | None = None
    # The pack's own later changes, which its `amended_to` keeps in force.
    kept: frozenset[Change] = frozenset()
    _layers: dict[tuple[str, Change | None], tuple[Layer, ...]] = field(default_factory=dict)

    @property
    def key(self) -> str:
        key = f"{self.scenario} {self.law_as_of} {sorted(self.without)}"
        key = f"{key} amended" if self.kept else key
        return key if self.clauses is None else f"{key} {self.clauses}"

    def layers(self, name: str, beneath: Change | None = None) -> tuple[Layer, ...]:
        """The bodies that can give the rule its value, lowest first. Any that a change wholly replaces is left out.

        `beneath` leaves out that change and those made after it.
        """
        if (name, beneath) not in self._layers:
            layers = [self._layer(self.rules[name].body, None, name not in self.exempt)]
            for change in self.changes.get(name, ()):
                if change is beneath:
                    break
                if self.makes(change):
                    layer = self._layer(change.body, change, change.by_pack)
                    layers = [layer] if layer.always_applies and not layer.reads_beneath else [*layers, layer]
            self._layers[name, beneath] = tuple(layers)
        return self._layers[name, beneath]

    def text_of(self, name: str) -> object:
        """Equal for two worlds if the rule reads the same in both."""
        if name not in self.rules:
            return None
        return self.rules[name], [
            (layer.change, layer.body.entries if isinstance(layer.body, Dated) else None, layer.doubtful)
            for layer in self.layers(name)
        ]

    def makes(self, change: Change) -> bool:
        return self._exists(change.act, change.enacted if change.by_pack and change not in self.kept else None)

    def _exists(self, act: str, enacted: date | None) -> bool:
        return act not in self.without and not (self.law_as_of and enacted and enacted > self.law_as_of)

    def _layer(self, body: Body, change: Change | None, is_law: bool) -> Layer:
        if not isinstance(body, Dated):
            return Layer(body, change)
        kept, doubtful = [], []
        for entry in body.entries:
            # Entries keyed on another date, such as a birth, start on that date and say nothing of enactment.
            assumed = None if body.keyed_on else entry.start
            if self._exists(entry.act, (entry.enacted or assumed) if is_law else None):
                kept.append(entry)
            elif entry.enacted is None and entry.act not in self.without:
                doubtful.append(entry)
        return Layer(replace(body, entries=tuple(kept)), change, tuple(doubtful))
