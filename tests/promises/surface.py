"""What this release offers its callers, as lines of text. Run this file to add any new ones to promised/."""

import inspect
import json
import re
from collections.abc import Iterator
from contextlib import chdir
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from textwrap import wrap

import click
from click.testing import CliRunner

import ruletrace
from ruletrace import evaluator, graph, pytest_plugin, reports, rules, schemas
from ruletrace.cli import main
from ruletrace.graph.data.publishers.reading import LAYOUTS
from ruletrace.graph.limits import LIMITS
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.packs.scenarios import load_scenario
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problems
from ruletrace.graph.syntax.builtins import FUNCTIONS, WORDS
from ruletrace.graph.syntax.definitions import Dated, Input
from ruletrace.workbench.server import application
from ruletrace.workbench.web import Site
from ruletrace.workbench.workspace import Workspace

HERE = Path(__file__).parent
CELL = "levy balance --at year=2032-33"
LAST_YEAR = "--at year=2032-33"
# Together, each list's calls reach the keys that appear only where they apply.
JSON_CALLS = {
    "run": [
        "run levy --show balance --show pay_needed",
        "run levy --show levy --records faulty.csv --map pay=wage --keep-going",
    ],
    "explain": [
        f"explain {CELL} --scenario dearer --depth 9",
        "explain levy pay_needed --depth 2",
        "explain levy mean_shock --paths 20 --depth 1",
        f"explain levy cost_of_relief {LAST_YEAR} --depth 1",
        "explain gazette duty --at year=2031-32 --set class=A",
        f"explain gazette duty {LAST_YEAR}",
        f"explain gazette old_fee {LAST_YEAR}",
        f"explain gazette total_if_generous {LAST_YEAR} --depth 1",
        "explain gazette fee_on_average --at year=2030-31",
        "explain gazette grade --set class=A",
    ],
    "leaves": [f"explain {CELL} --leaves", "explain gazette pension_age --leaves"],
    "why-changed": [f"explain {CELL} --why-changed dearer"],
    "diff": ["diff levy amended"],
    "reconcile": ["reconcile levy", "reconcile gazette later"],
    "sensitivity": [f"sensitivity {CELL}", f"sensitivity levy levy {LAST_YEAR} --set pay=120 --vary threshold=1"],
    "uses": ["uses levy levy_rate", "uses levy pay"],
}


def commands() -> Iterator[str]:
    context = click.Context(main)
    for name in main.list_commands(context):
        yield f"command {name}"
        parameters = main.get_command(context, name).params
        for place, argument in enumerate(each for each in parameters if isinstance(each, click.Argument)):
            yield f"{name} argument {place + 1}"
            if not argument.required:
                yield f"{name} optional argument {place + 1}"
        for option in (each for each in parameters if isinstance(each, click.Option) and not each.hidden):
            for flag in (*option.opts, *option.secondary_opts):
                yield f"{name} {'flag' if option.is_flag else 'option'} {flag}"
                yield from (f"{name} {flag} {choice}" for choice in getattr(option.type, "choices", ()))
                if option.multiple:
                    yield f"{name} repeatable option {flag}"
    yield from (f"pytest {flag}" for flag in re.findall(r'"(--ruletrace-\w+)"', inspect.getsource(pytest_plugin)))


def json_keys() -> Iterator[str]:
    for name, calls in JSON_CALLS.items():
        for call in calls:
            with chdir(HERE / "format1"):
                done = CliRunner().invoke(main, [*call.split(), "--format", "json"], catch_exceptions=False)
            assert done.stdout, done.stderr
            yield from (f"{name} {line}" for line in _shape(json.loads(done.stdout), ""))


def _shape(value: object, path: str) -> Iterator[str]:
    """Each key's path and type. A trail's steps have one shape at every depth."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield f"{path or '.'} has {key}"
            yield from _shape(item, f"{path}.{key}".replace(".inputs[].", "."))
    elif isinstance(value, list):
        yield f"{path} is list"
        for item in value:
            yield from _shape(item, f"{path}[]")
    elif value is not None:
        yield f"{path} is { {bool: 'boolean', str: 'text'}.get(type(value), 'number') }"


def language() -> Iterator[str]:
    for name, function in FUNCTIONS.items():
        yield from (f"function {name} takes {n}" for n in range(function.fewest, (function.most or 0) + 1))
        yield f"function {name}"
        yield from (f"function {name} {keyword.rstrip('?')}=" for keyword in function.keywords)
        yield from (f"function {name} optional {word[:-1]}=" for word in function.keywords if word[-1] == "?")
    yield from (f"keyword {keyword}={word}" for keyword, words in WORDS.items() for word in words)
    for name, layout in LAYOUTS.items():
        options = [*layout.settings, *(field for fields in layout.keyed_by for field in fields)]
        yield from (f"layout {name} {option}" for option in options)
    for file in Path(schemas.__file__).parent.glob("*.schema.json"):
        yield from _schema_keys(json.loads(file.read_bytes()), f"schema {file.name.partition('.')[0]}")


def _schema_keys(schema: dict, path: str) -> Iterator[str]:
    yield from (f"{path} = {choice}" for choice in schema.get("enum", ()))
    for key, part in (*schema.get("properties", {}).items(), *schema.get("$defs", {}).items()):
        yield f"{path} {key}"
        yield from _schema_keys(part, f"{path} {key}")


def messages_and_settings() -> Iterator[str]:
    folders = [Path(package.__file__).parent for package in (ruletrace, graph, evaluator, reports)]
    source = "".join(file.read_text("utf-8") for folder in folders for file in folder.rglob("*.py"))
    yield from (f"code {code}" for code in re.findall(r'"([EW]\d{3})"', source))
    yield from (f"variable {name}" for name in re.findall(r'"(RULETRACE_\w+)"', source))
    yield from (f"limit {name}" for name in LIMITS)


def routes() -> Iterator[str]:
    guard = application(Site(Workspace(str(HERE / "format1" / "levy")), "token"), 0)
    for route in guard.app.routes[0].routes:
        for method in getattr(route, "methods", {"GET"}) - {"HEAD"}:
            yield f"{method} {re.sub(r'{[^}]*}', '*', route.path)}"


def packs() -> Iterator[str]:
    """A rule may move to a pack that this one uses, so each pack lists all the names that it can see."""
    for file in Path(rules.__file__).parent.glob("*/pack.yaml"):
        yield from (f"{file.parent.name} {line}" for line in _names_in(Program(load_pack(file.parent.name))))


def _names_in(program: Program) -> Iterator[str]:
    pack = program.pack
    yield from (f"output {name}" for name in program.outputs)
    for name, rule in pack.rules.items():
        found = program.type_of(name)
        kind = f"{found.kind} {found.unit or ''}".rstrip()
        yield f"rule ({kind}) {name}"
        if isinstance(rule.body, Input):
            yield from (f"input {name} may be {choice.value}" for choice in rule.body.one_of)
        if isinstance(rule.body, Dated):
            yield from (f"act {entry.act}" for entry in rule.body.entries if entry.act)
    for name, dimension in pack.dimensions.items():
        yield f"dimension ({dimension.kind}) {name}"
        if dimension.kind != "paths":
            yield from (f"label {name} {label}" for label in dimension.labels)
    for name in pack.scenario_files:
        yield f"scenario {name}"
        yield from (f"scenario {name} rule {rule}" for rule in load_scenario(pack, name, Problems()).rules)
    for section in ("reconciliations", "calibrations"):
        yield from (f"{section[:-1]} {e.name.text}" for e in pack.sections.get(section, ()) if e.pack == pack.name)


OFFERED = {each.__name__: each for each in (commands, json_keys, language, messages_and_settings, routes, packs)}


def promised(topic: str) -> set[str]:
    """In the file, `a b: c d` stands for the lines `a b c` and `a b d`."""
    rows = (row.partition(": ") for row in (HERE / "promised" / f"{topic}.txt").read_text("utf-8").splitlines())
    return {f"{start} {end}" for start, _, ends in rows for end in ends.split()}


def promise(topic: str, lines: set[str]) -> None:
    rows = []
    for start, group in groupby(sorted(line.rpartition(" ") for line in lines), itemgetter(0)):
        ends = " ".join(end for _, _, end in group)
        rows += [f"{start}: {some}\n" for some in wrap(ends, 120, break_long_words=False, break_on_hyphens=False)]
    (HERE / "promised" / f"{topic}.txt").write_bytes("".join(rows).encode())


if __name__ == "__main__":
    for topic, offered in OFFERED.items():
        promise(topic, promised(topic) | set(offered()))
