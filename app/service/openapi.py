"""The service's OpenAPI document, generated from its pack. Requests are checked against these same schemas."""

from __future__ import annotations

from ruletrace.graph.syntax.definitions import BASE_SCENARIO, LAW_DATE
from ruletrace.service import limits
from ruletrace.service.descriptions import Json, value_schema
from ruletrace.service.served_pack import ServedPack

_VALUE: Json = {"type": ["number", "string", "boolean", "null"]}
_TEXT: Json = {"type": "string"}
_TEXT_OR_NULL: Json = {"type": ["string", "null"]}
_REFUSALS = {
    "400": "The body is not a JSON object.",
    "401": "The service has a token, and the request lacks it.",
    "403": "The request names a host other than this machine, and the service has no token.",
    "413": f"The body has more than {limits.MOST_BYTES:,} bytes.",
    "422": "A field is wrong, the rules cannot answer for these inputs, or the request passes a limit.",
    "503": "Too many requests are waiting, or the pack's files have been altered.",
}


def request_schemas(served: ServedPack) -> dict[str, Json]:
    """By the name of the route."""
    names = [name for name, rule in served.rules.items() if not rule.needs_values]
    qualified = {"type": "string", "pattern": r"^[^.]+\.[^.]+$", "description": "A rule of one pack, as PACK.RULE."}
    rule = {"anyOf": [{"type": "string", "enum": names}, qualified]}
    shared = _options(served)
    run = {
        "rules": {
            "description": "The rules to work out. The default is the pack's outputs.",
            "anyOf": [{"type": "array", "items": rule, "minItems": 1}, rule, {"type": "null"}],
        },
        **shared,
        "keep_going": {"type": ["boolean", "null"], "description": "List faulty records, and answer for the rest."},
    }
    explain = {
        "rule": rule,
        "at": {
            "description": "The cell's label on each of the rule's dimensions.",
            "type": ["object", "null"],
            "additionalProperties": {"type": ["string", "number"]},
        },
        "depth": {"type": ["integer", "null"], "minimum": 0, "maximum": limits.MOST_DEPTH, "default": 3},
        **shared,
    }
    return {
        "run": {"type": "object", "properties": run, "additionalProperties": False},
        "explain": {"type": "object", "properties": explain, "required": ["rule"], "additionalProperties": False},
    }


def _options(served: ServedPack) -> Json:
    program, scenarios = served.program, list(served.pack.scenario_files)

    def given(name: str, as_text: str) -> Json:
        ways = [value_schema(program, name), {"type": "string", "description": as_text}, {"type": "null"}]
        return {"title": program.rule(name).title or name, "anyOf": ways}

    def column(cell: Json) -> Json:
        return {"type": "array", "items": cell, "minItems": 1, "maxItems": limits.MOST_RECORDS}

    return {
        "set": {
            "description": f"A value or a formula for any rule, or for `{LAW_DATE}`.",
            "type": ["object", "null"],
            "properties": {name: given(name, "A formula, or a value as text.") for name in served.inputs},
            "additionalProperties": _VALUE,
        },
        "records": {
            "description": "Columns of equal length, each under the name of an input. A null takes the default.",
            "type": ["object", "null"],
            "minProperties": 1,
            "properties": {name: column(given(name, "A value as a spreadsheet shows it.")) for name in served.inputs},
            "additionalProperties": column(_VALUE),
        },
        "scenario": {"enum": [BASE_SCENARIO, *scenarios, None], "description": "One of the pack's own scenarios."},
        "law_as_of": {**_TEXT_OR_NULL, "format": "date", "description": "Ignore whatever was enacted later."},
        "paths": {"type": ["integer", "null"], "minimum": 1, "maximum": limits.MOST_PATHS},
        "seed": {"type": ["integer", "null"]},
    }


def document(served: ServedPack, has_token: bool) -> Json:
    requests = request_schemas(served)
    name = {"name": "name", "in": "path", "required": True, "schema": {"type": "string", "enum": list(served.rules)}}
    one_rule = _operation("rule", "A rule's unit, inputs and sources.", "Rule")
    one_rule["parameters"] = [name]
    one_rule["responses"]["404"] = _response("There is no such rule.", "Refusal")
    found: Json = {
        "openapi": "3.1.0",
        "info": {"title": served.pack.title, "description": served.pack.note, "version": served.hash},
        "paths": {
            "/run": {"post": _operation("run", "Works rules out.", "Results", requests["run"])},
            "/explain": {"post": _operation("explain", "The trail of one cell.", "Trail", requests["explain"])},
            "/rules": {"get": _operation("rules", "Lists the pack's rules.", "Rules")},
            "/rules/{name}": {"get": one_rule},
        },
        "components": {"schemas": _answers()},
    }
    if has_token:
        found["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
        found["security"] = [{"token": []}]
    return found


def _operation(name: str, summary: str, answer: str, request: Json | None = None) -> Json:
    responses = {status: _response(meaning, "Refusal") for status, meaning in _REFUSALS.items()}
    found = {"operationId": name, "summary": summary, "responses": {"200": _response(summary, answer), **responses}}
    if request:
        found["requestBody"] = {"required": True, "content": {"application/json": {"schema": request}}}
    return found


def _response(meaning: str, schema: str) -> Json:
    return {"description": meaning, "content": {"application/json": {"schema": _named(schema)}}}


def _named(schema: str) -> Json:
    return {"$ref": f"#/components/schemas/{schema}"}


def _object(optional: Json | None = None, **required: Json) -> Json:
    return {"type": "object", "properties": {**required, **(optional or {})}, "required": list(required)}


def _list(item: Json) -> Json:
    return {"type": "array", "items": item}


def _answers() -> Json:
    pack, at = _object(name=_TEXT, hash=_TEXT), {"type": "object"}
    warnings = _list(_object(code=_TEXT, message=_TEXT, hint=_TEXT_OR_NULL, place=_TEXT_OR_NULL))
    result = _object(unit=_TEXT_OR_NULL, cells=_list(_object(at=at, value=_VALUE)))
    faults = _list(_object(record={"type": ["integer", "null"]}, code=_TEXT_OR_NULL, message=_TEXT_OR_NULL))
    reason = {"code": _TEXT, "message": _TEXT, "field": _TEXT_OR_NULL, "hint": _TEXT_OR_NULL}
    summary = {"name": _TEXT, "title": _TEXT_OR_NULL, "kind": _TEXT, "unit": _TEXT_OR_NULL}
    source = _object(cite=_TEXT, url=_TEXT_OR_NULL, status=_TEXT_OR_NULL, seen_in=_TEXT_OR_NULL)
    results = {"type": "object", "additionalProperties": result}
    return {
        "Results": _object({"faults": faults}, results=results, warnings=warnings, pack=pack),
        "Trail": _object(id=_TEXT, rule=_TEXT, at=at, value=_VALUE, inputs=_list(at), warnings=warnings, pack=pack),
        "Rules": _object(rules=_list(_object(**summary)), outputs=_list(_TEXT), scenarios=_list(_TEXT), pack=pack),
        "Rule": _object(**summary, inputs=_list(_object(**summary)), sources=_list(source), pack=pack),
        "Refusal": _object(**reason, errors=_list(_object(**reason))),
    }
