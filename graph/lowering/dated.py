"""A rule through time: its dated entries and the changes laid over them, read on a day or over a period."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta
from fractions import Fraction
from operator import attrgetter

from ruletrace.graph.ir.contexts import UNSET
from ruletrace.graph.ir.nodes import ChooseNode, FaultNode, LookupNode, Node, Passage, PassageNode, Refusal
from ruletrace.graph.linking.dependencies import change_days, expiry
from ruletrace.graph.linking.law_versions import Layer
from ruletrace.graph.lowering.baselines import (
    averages_its_own_projection,
    only_freezes,
    reads_law_of_other_periods,
    shifts_in_time,
)
from ruletrace.graph.lowering.bodies import at_its_opening, lower_body, passage, within_limits
from ruletrace.graph.lowering.formulas import lower
from ruletrace.graph.lowering.periods import period_holding
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.support.trampoline import finish
from ruletrace.graph.syntax.definitions import LAW_DATE, Change, Dated, Entry, Supplied
from ruletrace.graph.syntax.tree import Call, Constant, Expr, mentions, walk
from ruletrace.graph.values.cells import GAP
from ruletrace.graph.values.dimensions import Dimension

_BEFORE, _EXPIRED = "before", "expired"
_Reading = Entry | str | None
_start = attrgetter("start")


class Timeline:
    def __init__(self, scope: Scope, layers: Sequence[Layer]) -> None:
        self.scope, self.layers, self.rule = scope, layers, scope.owner.rule
        self.read_on: Node | None = None
        self._nodes: dict[tuple[int, _Reading, Node | None], Node] = {}
        self._compounded: dict[Node, Node] = {}

    @property
    def is_numeric(self) -> bool:
        return self.scope.expansion.findings.rules[self.rule].is_numeric

    def lower(self) -> Node:
        scope, time = self.scope, self.scope.expansion.time
        dated = [layer.body for layer in self.layers if isinstance(layer.body, Dated) and not layer.body.keyed_on]
        changes = [day for layer in self.layers if layer.change for day in change_days(layer.change)]
        if not dated and not changes:
            return self.on(date.min)
        repeats = [day for layer in self.layers if date.min < (day := self.repeats_from(layer)) < date.max]
        days = sorted({*changes, *repeats, *(day for body in dated for day in _turning_days(body))})
        self.read_on, fixed = scope.expansion.law_date(scope) if self.rule.name != LAW_DATE else (None, None)
        # Entries that cannot add a dimension need not be lowered when the day is known, or is known to be later.
        if fixed and not changes and all(map(_adds_no_dimension, dated)):
            node = self.on(fixed)
        elif self.read_on:
            first = fixed or scope.context.bindings.get(LAW_DATE, UNSET).earliest_day
            if any(day <= first for day in changes) or not all(_is_constant_until(body, first) for body in dated):
                first = date.min
            days = days[max(0, bisect_right(days, first) - 1) :]
            node = _by_date(scope, self.read_on, days, [self.on(max(day, first)) for day in (date.min, *days)])
        elif time:
            node = self.by_period(time, days)
        else:
            hint = "give it with `--set law_date=2024-04-06`, or declare a time dimension"
            return scope.fault("E064", f"`{self.rule.name}` is dated law, but `law_date` has no value", hint=hint)
        return self.with_doubts(node, time)

    def on(self, day: date) -> Node:
        """The rule as it reads on one day. Each change is given the body beneath it on that same day."""
        if len(self.layers) == 1 and self.layers[0].change is None:
            return self.unchanged_on(day)
        applying = [position for position, layer in enumerate(self.layers) if layer.applies_on(day)]
        lowest = max(index for index, position in enumerate(applying) if not self.layers[position].reads_beneath)
        node, variant, carries_itself = None, "", False
        for position in applying[lowest:]:
            layer = self.layers[position]
            reading = _reading(layer.body, day) if isinstance(layer.body, Dated) and not layer.body.keyed_on else None
            key = (position, reading, node)
            if key not in self._nodes:
                self._nodes[key] = self.layer(self.scope.over(node, variant), layer, reading)
            node = self._nodes[key]
            if carries_itself and day >= self.repeats_from(layer):
                node = self.compounding(node, layer)
            projection = layer.body.thereafter if isinstance(layer.body, Dated) and reading == _EXPIRED else None
            carries_itself |= projection is not None and mentions(projection, self.rule.name)
            variant += f" {position} {reading.start if isinstance(reading, Entry) else reading}"
        assert node is not None
        return node

    def unchanged_on(self, day: date) -> Node:
        body = self.layers[0].body
        reading = _reading(body, day) if isinstance(body, Dated) and not body.keyed_on else None
        if (key := (0, reading, None)) not in self._nodes:
            self._nodes[key] = self.layer(self.scope.over(None, ""), self.layers[0], reading)
        return self._nodes[key]

    def repeats_from(self, layer: Layer) -> date:
        """The first day on which a change can be made on top of a projection that already holds it."""
        change, time, own = layer.change, self.scope.expansion.time, self.layers[0].body
        if change is None or isinstance(layer.body, Supplied):
            return date.max
        if layer.reads_beneath and only_freezes(self.scope, change):
            return date.max
        if change.until is None:
            return date.min
        if not (time and time.calendar and layer.reads_beneath and isinstance(own, Dated) and own.thereafter):
            return date.max
        if change.start is None:
            return date.min
        calendar = time.calendar
        day = calendar.start_after(change.start)
        if self.rule.within_period == "start" and change.start > calendar.start(calendar.holding(change.start)):
            day = calendar.start_after(day)
        return day if day <= change.until else date.max

    def compounding(self, node: Node, layer: Layer) -> Node:
        assert layer.change is not None
        if node not in self._compounded:
            remark = "each projected year builds on the last as changed, so this change is made again every year"
            detail = Passage("compounding", layer.change.span, remark=remark)
            self._compounded[node] = self.scope.node(PassageNode, node, detail=detail)
        return self._compounded[node]

    def layer(self, scope: Scope, layer: Layer, reading: _Reading) -> Node:
        body, own = layer.body, self.rule.body
        if layer.change and isinstance(own, Dated) and not own.keyed_on and _adds_no_dimension(own):
            scope.expansion.shifted_law.update(shifts_in_time(scope.expansion.reach, layer.change))
        if not isinstance(body, Dated):
            node = lower_body(scope, body)
        elif body.keyed_on:
            key, days = finish(lower(scope, body.keyed_on)), _turning_days(body)
            entries = [self.entry(scope, body, _reading(body, day), key) for day in (date.min, *days)]
            node = _by_date(scope, key, days, entries)
        else:
            node = self.entry(scope, body, reading, self.read_on)
        node = at_its_opening(scope, node, (layer.change or self.rule).opens)
        if layer.change is None:
            return node
        if layer.reads_beneath and self.rule.name != LAW_DATE and reads_law_of_other_periods(scope, layer.change):
            node = _on_one_day(scope, node, layer.change)
        return scope.node(PassageNode, node, detail=Passage("change", layer.change.span, change=layer.change))

    def entry(self, scope: Scope, body: Dated, reading: _Reading, day: Node | None) -> Node:
        name, as_of = self.rule.name, scope.context.world.law_as_of
        if isinstance(reading, Entry) and reading.formula:
            return passage(scope, "entry", reading.formula, reading.span, entry=reading, read_on=day)
        if reading == _EXPIRED and body.thereafter:
            return self.projection(scope, body, body.thereafter, None if body.keyed_on else day)
        when = f" for {body.keyed_on.name} {{day}}" if body.keyed_on else " on {day}" if day else ""
        if isinstance(reading, Entry):
            is_amended = any(each.change and each.body is body for each in self.layers)
            hint = "other rules still read it; for an amount that is no longer paid, give it the value 0"
            why = "it has ceased" if reading.start == date.min else f"it ceased on {reading.start}"
            message = f"`{name}` has no value{when}: {why}"
            refusal = Refusal("E068", message, GAP, hint if is_amended and self.is_numeric else "", span=reading.span)
        elif reading == _EXPIRED:
            last = expiry(body) - timedelta(days=1)
            hint = "add an entry, or a projection under `thereafter:`"
            refusal = Refusal("E068", f"`{name}` has no value{when}: its last entry expired on {last}", hint=hint)
        else:
            why = f"it starts on {body.entries[0].start}" if body.entries else "none of its entries exists"
            hint = f"entries enacted after {as_of} are left out" if as_of else ""
            refusal = Refusal("E068", f"`{name}` has no value{when}: {why}", GAP, hint)
        if day is None:
            return scope.node(FaultNode, detail=refusal)
        holes = (("day", scope.expansion.findings.rules[scope.context.world.rules[LAW_DATE]]),)
        return scope.node(FaultNode, day, detail=replace(refusal, holes=holes))

    def projection(self, scope: Scope, body: Dated, formula: Expr, day: Node | None) -> Node:
        time = scope.expansion.time
        if time and time.calendar and time.calendar.is_yearly and _steps(formula) and not body.keyed_on:
            first, fixed = time.period(0)[0], scope.expansion.law_date(scope)[1]
            scope = replace(scope, runs_in=expiry(body) <= first)
            if fixed and fixed < min(first, expiry(body)):
                return scope.fault("E068", f"`{self.rule.name}` is not projected for {fixed}")
            if fixed and fixed < first:
                return passage(scope, "projection", formula, read_on=day)
        if day is None or time is None or time.calendar is None or not _steps(formula):
            return passage(scope, "projection", formula, read_on=day)
        # Under one fixed law_date every period would be the same, so step through the periods and read the day's own.
        by_period = scope.under(scope.expansion.contexts.bind(scope.context, {LAW_DATE: UNSET}))
        projected, period = passage(by_period, "projection", formula), period_holding(scope, time.calendar, day)
        if averages_its_own_projection(scope, formula, day):
            # A loop along time cannot select along it, so only the days of the period in hand can be read.
            message = f"a change to `{self.rule.name}` cannot average its projection over the days of another period"
            hint = 'give the change an `act`, and average `baseline(without = "that_act")`'
            is_own = scope.apply("=", period, scope.coordinate(time.name))
            return scope.when(is_own, projected, scope.fault("E063", message, hint=hint))
        return scope.pick(*scope.hide(projected, time.name), period)

    def by_period(self, time: Dimension, days: list[date]) -> Node:
        readings: dict[Node, int] = {}
        chosen = []
        only = self.scope.owner.only_period
        unread = None if only is None else self.scope.constant(None)
        for position in range(len(time)):
            if unread and position != only:
                chosen.append(readings.setdefault(unread, len(readings)))
                continue
            first, last = time.period(position)
            stretches: dict[date, Node] = {first: self.on(first)}
            for day in days[bisect_right(days, first) : bisect_right(days, last)]:
                if self.on(day) is not stretches[max(stretches)]:
                    stretches[day] = self.on(day)
            node = stretches[first] if len(stretches) == 1 else self.within(stretches, last)
            chosen.append(readings.setdefault(node, len(readings)))
        return self.scope.node(ChooseNode, self.scope.series(time.name, chosen), *readings)

    def within(self, stretches: dict[date, Node], last: date) -> Node:
        scope, how = self.scope, self.rule.within_period
        starts, values = list(stretches), list(stretches.values())
        if how in ("start", "end"):
            node, remark = values[0 if how == "start" else -1], f"read at the {how} of the period"
            return scope.node(PassageNode, node, detail=Passage("period", self.rule.span, remark=remark))
        changed = self.change_inside(starts[0], starts[1], last)
        in_force = [scope.apply("not", scope.apply("is_gap", value)) for value in values]
        if how == "average":
            if not self.is_numeric:
                return scope.fault("E069", f"`{self.rule.name}` is not a number, so it has no average")
            node = self.average(starts, [within_limits(scope, value) for value in values], last)
        else:
            node = values[0]
            for value in values[1:]:
                node = scope.when(scope.apply("=", values[0], value), node, changed)
        # Law in force for part of a period is a change inside it, and must not pass for law not in force.
        for other in in_force[1:]:
            node = scope.when(scope.apply("=", in_force[0], other), node, changed)
        return node

    def change_inside(self, first: date, day: date, last: date) -> Node:
        """Whoever wrote a change can move its dates, but cannot say how another's rule is to be read."""
        message = f"`{self.rule.name}` changes on {day}, inside the period"
        hint, span = "say `within_period: start`, `end` or `average`, or read it on a `law_date`", None
        for change in (layer.change for layer in self.layers if layer.change and day in change_days(layer.change)):
            one_day = timedelta(days=1)
            if day == change.start:
                dates = f"start the change on {first} or {last + one_day}"
            else:
                dates = f"end the change on {first - one_day} or {last}"
            hint, span = f"these results take one value from {first} to {last}, so {dates}", change.span
            if self.is_numeric:
                hint += ", or give that whole period a blended figure"
        return self.scope.fault("E069", message, hint=hint, span=span)

    def average(self, starts: list[date], values: list[Node], last: date) -> Node:
        scope = self.scope
        counts = [
            (end - start).days for start, end in zip(starts, [*starts[1:], last + timedelta(days=1)], strict=True)
        ]
        total = scope.constant(0)
        for value, count in zip(values, counts, strict=True):
            total = scope.apply("+", total, scope.apply("*", value, scope.constant(Fraction(count, sum(counts)))))
        stretches = ", then ".join(f"{count} days from {start}" for start, count in zip(starts, counts, strict=True))
        return scope.node(
            PassageNode, total, detail=Passage("period", self.rule.span, remark=f"the average of {stretches}")
        )

    def with_doubts(self, node: Node, time: Dimension | None) -> Node:
        """Marks the cells that an entry of unknown enactment would govern, had `law_as_of` not cut it off."""
        scope, as_of = self.scope, self.scope.context.world.law_as_of
        doubtful = [entry for layer in self.layers for entry in layer.doubtful]
        if not doubtful or as_of is None:
            return node
        entry = min(doubtful, key=lambda entry: entry.start)
        day = self.read_on
        if day is None:
            assert time is not None
            day = scope.series(time.name, [time.period(position)[1].toordinal() for position in range(len(time))])
        remark = f"the entry from {entry.start} has no `enacted` date, so it is taken not to have existed on {as_of}"
        doubted = scope.node(PassageNode, node, detail=Passage("doubt", entry.span, remark=remark))
        return scope.when(scope.apply(">=", day, scope.constant(entry.start.toordinal())), doubted, node)


def _on_one_day(scope: Scope, node: Node, change: Change) -> Node:
    """Marks a freeze or a delay that a `law_date` may undo."""
    day = scope.expansion.law_date(scope)[0]
    return scope.node(PassageNode, node, detail=Passage("one day", change.span, read_on=day)) if day else node


def _turning_days(body: Dated) -> list[date]:
    days = {entry.start for entry in body.entries}
    if body.lasts and body.entries:
        days.add(expiry(body))
    return sorted(days)


def _reading(body: Dated, day: date) -> _Reading:
    count = bisect_right(body.entries, day, key=_start)
    if not count:
        return _BEFORE
    entry = body.entries[count - 1]
    expired = body.lasts and count == len(body.entries) and entry.formula and day >= expiry(body)
    return _EXPIRED if expired else entry


def _by_date(scope: Scope, day: Node, days: list[date], readings: list[Node]) -> Node:
    return scope.node(
        ChooseNode, scope.node(LookupNode, day, detail=tuple(each.toordinal() for each in days)), *readings
    )


def _steps(formula: Expr) -> bool:
    return any(isinstance(part, Call) and part.function in ("previous", "next") for part in walk(formula))


def _is_constant_until(body: Dated, day: date) -> bool:
    return all(isinstance(entry.formula, Constant) for entry in body.entries if entry.formula and entry.start <= day)


def _adds_no_dimension(body: Dated) -> bool:
    return _is_constant_until(body, date.max) and (body.thereafter is None or _steps(body.thereafter))
