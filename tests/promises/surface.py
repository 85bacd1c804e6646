"""What this release offers its callers, as lines of text. Run this file to add any new ones to promised.txt."""

import json
from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path

import click
from click.testing import CliRunner

from ruletrace.cli import main

HERE = Path(__file__).parent
PROMISED = HERE / "promised.txt"
CELL = "levy balance --at year=2032-33"
JSON_CALLS = {
    "run": "run levy --show balance --show pay_needed",
    "explain": f"explain {CELL} --scenario dearer --depth 9",
    "leaves": f"explain {CELL} --leaves",
    "why-changed": f"explain {CELL} --why-changed dearer",
    "diff": "diff levy amended",
    "reconcile": "reconcile levy",
    "sensitivity": f"sensitivity {CELL}",
    "uses": "uses levy levy_rate",
}


def commands() -> Iterator[str]:
    context = click.Context(main)
    for name in main.list_commands(context):
        yield f"command {name}"
        parameters = main.get_command(context, name).params
        for place, argument in enumerate(each for each in parameters if isinstance(each, click.Argument)):
            yield f"command {name} argument {place + 1}"
            if not argument.required:
                yield f"command {name} argument {place + 1} is optional"
        for option in (each for each in parameters if isinstance(each, click.Option) and not each.hidden):
            for flag in (*option.opts, *option.secondary_opts):
                yield f"command {name} {flag}{'' if option.is_flag else ' VALUE'}"
                yield from (f"command {name} {flag} {choice}" for choice in getattr(option.type, "choices", ()))


def shapes() -> Iterator[str]:
    for name, call in JSON_CALLS.items():
        with chdir(HERE / "format1"):
            done = CliRunner().invoke(main, [*call.split(), "--format", "json"], catch_exceptions=False)
        assert done.stdout, done.stderr
        yield from (f"json {name} {line}" for line in _shape(json.loads(done.stdout), ""))


def _shape(value: object, path: str) -> Iterator[str]:
    """Each key's path and type. A trail's steps have one shape at every depth."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _shape(item, f"{path}.{key}".replace(".inputs[].inputs", ".inputs"))
    elif isinstance(value, list):
        yield f"{path or '.'}: list"
        for item in value:
            yield from _shape(item, f"{path}[]")
    elif value is not None:
        yield f"{path}: { {bool: 'boolean', str: 'text'}.get(type(value), 'number') }"


def offered() -> set[str]:
    return {*commands(), *shapes()}


def promised() -> set[str]:
    return set(PROMISED.read_text("utf-8").splitlines())


if __name__ == "__main__":
    PROMISED.write_bytes("".join(f"{line}\n" for line in sorted(promised() | offered())).encode())
