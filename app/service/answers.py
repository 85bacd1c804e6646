"""Answers one request, from its body to the JSON that goes back."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Sequence
from dataclasses import replace
from math import prod

from ruletrace.evaluator.planning.budget import budgeted
from ruletrace.evaluator.run import Run, run
from ruletrace.evaluator.trail.output import trail_as_data
from ruletrace.evaluator.trail.tracer import Tracer
from ruletrace.evaluator.warnings.gathering import warnings_about_cell
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, Problem, RuleError, nearest
from ruletrace.graph.syntax.definitions import Input
from ruletrace.model import options_of
from ruletrace.output.json_format import write_json
from ruletrace.output.outcome import outcome_of
from ruletrace.service import limits, requests
from ruletrace.service.descriptions import Json, description
from ruletrace.service.openapi import request_schemas
from ruletrace.service.refusals import Answer, Reason, Refused, wrong_field
from ruletrace.service.served_pack import ServedPack
from ruletrace.service.shortcut import Shortcut

_OPTIONS = ("set", "records", "scenario", "law_as_of", "paths", "seed")
_MOST_REASONS = 20
_FLAG = re.compile(r"(?<![\w-])--[a-z]")
_IN_PLACE_OF_A_FLAG = {
    "E064": "give it under `set`, or as a column of `records`",
    "W101": "a column is read only if it has an input's name",
}
ALTERED = Reason("E807", "the pack's files have been altered since the service started", hint="restart the service")


class Answerer:
    def __init__(self, served: ServedPack) -> None:
        self.served, self.schemas, self._shortcut = served, request_schemas(served), Shortcut(served.pack)

    def answer(self, route: str, body: bytes) -> Answer:
        request: Json = {}
        try:
            if not self.served.is_unaltered():
                raise Refused(503, ALTERED)
            with budgeted():
                if route == "rule":
                    return self._json(description(self.served.program, body.decode()))
                request = requests.parsed(body)
                requests.check(request, self.schemas[route])
                if route == "run":
                    return self._run(request, is_small=len(body) <= limits.MOST_BYTES_KEPT)
                return self._explain(self._program(request), request)
        except Refused as refused:
            return refused.answer
        except RuleError as raised:
            return Refused(422, *(self._reason(each, request) for each in raised.problems[:_MOST_REASONS])).answer
        except CallError as raised:
            return wrong_field(None, str(raised)).answer
        except MemoryError:
            return Refused(422, Reason("E803", "this request needs more memory than there is")).answer

    def _options(self, request: Json) -> Options:
        keywords = {key: request.get(key) for key in _OPTIONS} | {"data": self.served.data_folder}
        for key in ("paths", "seed"):
            # JSON does not tell 5 from 5.0.
            keywords[key] = None if request.get(key) is None else int(request[key])
        return options_of(keywords)

    def _program(self, request: Json) -> Program:
        try:
            return Program(self.served.pack, self._options(request))
        except CallError as raised:
            unknown = [name for name in request.get("set") or () if f"`{name}`" in str(raised)]
            raise wrong_field(f"set.{unknown[0]}" if unknown else None, str(raised)) from None

    def _run(self, request: Json, is_small: bool) -> Answer:
        asked = [request["rules"]] if isinstance(request.get("rules"), str) else request.get("rules")
        done = self._shortcut.run(self._options(request), asked) if is_small else None
        if done and done.results:
            _check_size(sum(result.numbers.size for result in done.results.values()))
        else:
            done = _run_afresh(self._program(request), asked)
        body = io.BytesIO()
        outcome = outcome_of(done, bool(request.get("keep_going")))
        outcome.warnings = [_for_a_caller(each) for each in outcome.warnings]
        write_json(outcome, body, {"warnings": [], "pack": self.served.identity})
        return Answer(200, body.getvalue())

    def _explain(self, program: Program, request: Json) -> Answer:
        _key(program, request["rule"], "rule")
        tracer, (rule, at) = Tracer(program), program.keys_of_cell(request["rule"], request.get("at") or {})
        for name in at:
            if name not in program.dimensions:
                raise wrong_field(f"at.{name}", f"there is no dimension `{name}`", nearest(name, program.dimensions))
        try:
            cell = tracer.cell(rule, at)
        except CallError as raised:
            raise wrong_field("at", str(raised)) from None
        tracer.raise_fault(cell)
        found = warnings_about_cell(program, cell.node, dict(zip(tracer.dims(cell.node), cell.index, strict=True)))
        depth = 3 if request.get("depth") is None else int(request["depth"])
        warnings = [_for_a_caller(each).as_data() for each in found]
        return self._json(trail_as_data(tracer, cell, depth) | {"warnings": warnings})

    def _json(self, data: Json) -> Answer:
        return Answer(200, json.dumps({**data, "pack": self.served.identity}).encode())

    def _reason(self, problem: Problem, request: Json) -> Reason:
        message = problem.message.replace("\n  ", "; ")
        return Reason(problem.code, message, self._field(problem, request), _for_a_caller(problem).hint or None)

    def _field(self, problem: Problem, request: Json) -> str:
        settings, columns = request.get("set") or {}, request.get("records") or {}
        for mark in problem.marks:
            if (name := mark.span.source.name.removeprefix("--set ")) in settings:
                return f"set.{name}"
        subject = self.served.program.rules.get(problem.subject)
        if problem.subject in columns and problem.subject not in settings:
            return f"records.{problem.subject}" + ("" if problem.record is None else f"[{problem.record}]")
        if problem.subject in settings or (subject and isinstance(subject.body, Input)):
            return f"set.{problem.subject}"
        if problem.record is not None:
            return "records"
        return "rule" if "rule" in request else "rules"


def _for_a_caller(problem: Problem) -> Problem:
    """The engine's advice is for the command line, so what names a flag is left out."""
    advice = "; ".join(line for line in problem.hint.split("\nhint: ") if line and not _FLAG.search(line))
    if problem.code == "E052":
        advice = "ask for less in one request"
    return replace(problem, hint=advice or _IN_PLACE_OF_A_FLAG.get(problem.code, ""))


def _key(program: Program, name: str, field: str) -> str:
    if (key := program.key_of(name)) not in program.rules:
        raise wrong_field(field, f"there is no rule `{name}`", nearest(name, program.rules))
    return key


def _run_afresh(program: Program, asked: Sequence[str] | None) -> Run:
    if not (names := asked or program.outputs):
        raise wrong_field("rules", "this pack has no outputs, so `rules` is needed")
    nodes = program.nodes(dict.fromkeys(_key(program, name, "rules") for name in names))
    _check_size(sum(prod(len(program.all_dimensions[name]) for name in node.dims) for node in nodes))
    return run(program, names=names, keep_going=True)


def _check_size(count: int) -> None:
    if count > limits.MOST_CELLS_ANSWERED:
        message = f"the answer would have {count:,} cells, and may have {limits.MOST_CELLS_ANSWERED:,}"
        raise Refused(422, Reason("E803", message, "rules", "ask for fewer rules, records or paths"))
