"""`ruletrace sources`."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

import click

from ruletrace.commands._options import run_options, warn

if TYPE_CHECKING:
    from ruletrace.graph.linking.options import Options


@click.command("sources")
@click.argument("pack")
@click.option("--show", "names", multiple=True, metavar="RULE", help="List only what lies beneath this rule.")
@click.option(
    "--status", type=click.Choice(["read", "secondary", "unchecked"]), help="List only sources of this status."
)
@click.option("--format", "style", type=click.Choice(["text", "json", "addresses"]), default="text")
@run_options
def command(pack: str, names: tuple[str, ...], status: str | None, style: str, options: Options) -> None:
    """List every provision relied on, how far it has been checked, and whether it has been amended since."""
    from ruletrace.evaluator.audit.provenance.sources import by_provision, law_relied_on, status_of
    from ruletrace.graph.cache.packs import program_of
    from ruletrace.graph.statutes.texts import texts_in
    from ruletrace.output.sources_format import sources_as_data, sources_as_text

    program, texts = program_of(pack, options), texts_in(options.data_folder)
    statements = law_relied_on(program, [program.key_of(name) for name in names])
    warn([*program.warnings, *texts.warnings])
    listed = by_provision([each for each in statements if status in (None, status_of(each))], texts)
    if style == "json":
        click.echo(json.dumps(sources_as_data(statements, listed), indent=1))
    elif style == "addresses":
        for address in dict.fromkeys(each.provision.download for each in listed if each.provision):
            click.echo(address, nl=bool(address))
    else:
        click.echo("\n".join(sources_as_text(statements, listed, options.data_folder is not None)))
