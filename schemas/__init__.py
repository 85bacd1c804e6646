"""JSON Schemas of the files that users write. The readers take their lists of keys from these."""

import json
from functools import cache
from pathlib import Path
from typing import Any


@cache
def schema(name: str) -> dict[str, Any]:
    """The schema `NAME.schema.json`, or one of its definitions as `NAME#DEFINITION`."""
    file, _, definition = name.partition("#")
    if definition:
        found: dict[str, Any] = schema(file)["$defs"][definition]
    else:
        found = json.loads((Path(__file__).parent / f"{file}.schema.json").read_text("utf-8"))
    return found
