"""`ruletrace uses`."""

from __future__ import annotations

import json
import textwrap
from itertools import groupby
from typing import TYPE_CHECKING

import click

from ruletrace.commands._options import checked_program, run_options
from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import counted

if TYPE_CHECKING:
    from ruletrace.graph.linking.options import Options


@click.command("uses")
@click.argument("pack")
@click.argument("rule")
@click.option("--depth", type=click.IntRange(min=1), metavar="N", help="List only the rules within this many steps.")
@click.option("--format", "style", type=click.Choice(["text", "json"]), default="text")
@run_options
def command(pack: str, rule: str, depth: int | None, style: str, options: Options) -> None:
    """List what a rule feeds, from the rules that read it up to the pack's outputs."""
    from ruletrace.evaluator.audit.provenance.dependants import dependants_of
    from ruletrace.evaluator.numerics.display import aligned

    program = checked_program(pack, options)
    rule = program.key_of(rule)
    found = dependants_of(program, rule)
    routes = {name: route for name, route in found.routes.items() if depth is None or route.steps <= depth}
    titles = {each.rule.name: each.rule.title for each in program.instances}
    outputs = {name: found.routes[name] for name in program.outputs if name in found.routes}
    listed = routes if style == "json" else outputs
    enforce("route_steps", sum(route.steps for route in listed.values()), program.rule(rule).span)
    if style == "json":
        feeds = [
            {"rule": name, "title": titles[name] or None, "steps": route.steps, "route": route.names()}
            for name, route in routes.items()
        ]
        data = {"rule": rule, "feeds": feeds, "outputs": list(outputs), "replaced_in": found.replaced_in}
        click.echo(json.dumps(data, indent=1))
        return
    count = len(found.routes)
    lines = [f"{rule} feeds {counted(count, 'rule') if count else 'no rules'}."]
    if outputs:
        lines += [
            "\nOutputs reached, each by a shortest route",
            *(_route_text(route.names()) for route in outputs.values()),
        ]
    elif count:
        lines.append("It reaches none of the pack's outputs.")
    for steps, names in groupby(routes, lambda name: routes[name].steps):
        lines.append("\nRead directly by" if steps == 1 else f"\n{steps} steps away")
        lines += aligned([(name, titles[name]) for name in names], [], "  ")
    if found.replaced_in:
        lines.append(f"\nGiven another value, by a what-if or a solve, in: {', '.join(found.replaced_in)}")
    click.echo("\n".join(lines))


def _route_text(route: list[str]) -> str:
    text = f"{route[-1]}, through {' > '.join(route[1:-1])}" if route[2:] else f"{route[-1]}, directly"
    return textwrap.fill(text, 110, initial_indent="  ", subsequent_indent="    ", break_long_words=False)
