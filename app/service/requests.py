"""Reads the body of a request. Whatever passes is plain values, and can name no file, folder or cluster."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterable, Iterator
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from ruletrace.graph.support.diagnostics import nearest
from ruletrace.graph.values.scalars import parse_date
from ruletrace.service.descriptions import Json
from ruletrace.service.refusals import Reason, Refused, wrong_field

_LONGEST_QUOTED = 60
_MOST_DIGITS = 30
_TIMESTAMP = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:")


def parsed(body: bytes) -> Json:
    try:
        found = json.loads(body, parse_constant=_finite, parse_float=_finite, parse_int=_whole, object_pairs_hook=_once)
        if b"\\ud" in body.lower():
            # JSON can spell half of a character, which no text can hold.
            json.dumps(found, ensure_ascii=False).encode()
    except (ValueError, RecursionError) as failure:
        raise Refused(400, Reason("E801", f"the body is not valid JSON: {str(failure)[:200]}")) from None
    if not isinstance(found, dict):
        raise Refused(400, Reason("E801", "the body must be a JSON object"))
    return found


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{text[:_LONGEST_QUOTED]} is not a finite number")
    return number


def _whole(text: str) -> int | float:
    return int(text) if len(text) <= _MOST_DIGITS else _finite(text)


def _once(pairs: list[tuple[str, Any]]) -> Json:
    found: Json = {}
    for key, value in pairs:
        if key in found:
            raise ValueError(f"`{key}` is given twice")
        found[key] = value
    return found


def check(request: Json, schema: Json) -> None:
    records = request.get("records")
    if isinstance(records, dict):
        # With `keep_going`, a cell outside its input's limits is that record's fault, and not the request's.
        sampled = {name: _sample(cells, bool(request.get("keep_going"))) for name, cells in records.items()}
        request = {**request, "records": sampled}
    for failure in Draft202012Validator(schema).iter_errors(request):
        raise _explained(failure, records)
    if isinstance(records, dict):
        _check_lengths(records, schema["properties"]["records"]["additionalProperties"]["maxItems"])
    for name, value in (request.get("set") or {}).items():
        if name in (records or ()) and value is not None:
            message = f"`{name}` is under both `set` and `records`"
            raise wrong_field(f"set.{name}", message, "give one value for all the records, or one for each")
        if isinstance(value, str) and _TIMESTAMP.match(value):
            message = f"`set.{name}` has a time of day, and the law goes by whole days"
            raise wrong_field(f"set.{name}", message, f'give the day alone, as in "{value[:10]}"')
    if (day := request.get("law_as_of")) is not None:
        try:
            parse_date(day)
        except ValueError as reason:
            raise wrong_field("law_as_of", str(reason)) from None


def _sample(cells: object, only_shapes: bool) -> object:
    """The few cells of a column that could fail its schema, since checking every one is slow."""
    if not isinstance(cells, list) or not cells:
        return cells
    by_type = {type(cell): cell for cell in cells}
    if only_shapes:
        return [cell for cell in by_type.values() if isinstance(cell, list | dict)] or [None]
    numbers = [cell for cell in cells if type(cell) in (int, float)]
    return [*by_type.values(), *([min(numbers), max(numbers)] if numbers else [])]


def _check_lengths(records: Json, most: int) -> None:
    first = next(iter(records))
    for name, cells in records.items():
        if len(cells) > most:
            message = f"there are {len(cells):,} records, and one request may have {most:,}"
            raise Refused(422, Reason("E803", message, f"records.{name}", "send them in several requests"))
        if len(cells) != len(records[first]):
            message = f"the columns differ in length: `{first}` has {len(records[first])} and `{name}` {len(cells)}"
            raise wrong_field(f"records.{name}", message)


def _explained(failure: ValidationError, records: Any) -> Refused:
    while failure.context:
        # Of the ways to give a value, the one of the right type says most about what is wrong with it.
        failure = min(failure.context, key=lambda each: each.validator == "type" and not each.relative_path)
    path, value = list(failure.absolute_path), failure.instance
    schema: Any = failure.schema
    if path[:1] == ["records"] and len(path) == 3:
        path[2] = next(row for row, cell in enumerate(records[path[1]]) if cell is value)
    field = "".join(_steps(path)).removeprefix(".")
    shown = json.dumps(value, ensure_ascii=False)[:_LONGEST_QUOTED]
    match failure.validator:
        case "additionalProperties" if isinstance(value, dict):
            unknown = next(key for key in value if key not in schema["properties"])
            message = f"there is no field `{unknown[:_LONGEST_QUOTED]}`"
            return wrong_field(unknown, message, nearest(unknown, schema["properties"]))
        case "required":
            return wrong_field(schema["required"][0], f"`{schema['required'][0]}` is needed")
        case "enum":
            choices = [str(choice) for choice in schema["enum"] if choice is not None]
            return wrong_field(field, f"`{field}` cannot be {shown}", nearest(str(value), choices))
        case "minimum" | "maximum":
            bound = f"{'less' if failure.validator == 'minimum' else 'more'} than {failure.validator_value:,.15g}"
            return wrong_field(field, f"`{field}` is {shown}, but cannot be {bound}")
        case "type":
            kinds = [schema["type"]] if isinstance(schema["type"], str) else schema["type"]
            hint = 'give columns, as in {"name": [1, 2]}' if field == "records" else ""
            return wrong_field(field, f"`{field}` is {shown}, but must be of the type {' or '.join(kinds)}", hint)
        case "minItems" | "minProperties":
            return wrong_field(field, f"`{field}` is empty")
    return wrong_field(field, failure.message[:200])


def _steps(path: Iterable[str | int]) -> Iterator[str]:
    return (f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)
