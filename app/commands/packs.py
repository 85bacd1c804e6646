"""`ruletrace packs`."""

from __future__ import annotations

import click


@click.command("packs")
def command() -> None:
    """List the shipped packs, with their scenarios."""
    import textwrap

    from ruletrace.graph.packs.packs import MANIFEST, read_file, shipped_packs, uses_in
    from ruletrace.graph.support.diagnostics import Problems
    from ruletrace.graph.syntax.yaml_fields import Fields

    packs = shipped_packs()
    width = max(map(len, packs), default=0) + 2
    for name, folder in packs.items():
        manifest = Fields(read_file(folder / MANIFEST, [], Problems()), "pack", MANIFEST)
        click.echo(f"{name:<{width}}{manifest.text('title', name)}")
        lists = {
            "uses": [used.text for used, _ in uses_in(manifest.pairs)],
            "scenarios": sorted(path.stem for path in folder.glob("scenarios/*.yaml")),
        }
        for word, names in lists.items():
            if names:
                click.echo(textwrap.indent(textwrap.fill(f"{word}: {', '.join(names)}", 100 - width), " " * width))
