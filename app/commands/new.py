"""`ruletrace new`."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import click

from ruletrace import schemas
from ruletrace.graph.packs.packs import shipped_packs
from ruletrace.graph.support.diagnostics import CallError
from ruletrace.output.destination import replacing

_SCHEMAS = ".vscode/schemas"
# Each schema with the files that it describes, for VS Code's YAML extension.
_SETTINGS = {
    "yaml.schemas": {
        f"./{_SCHEMAS}/pack.schema.json": ["pack.yaml"],
        f"./{_SCHEMAS}/scenario.schema.json": ["**/scenarios/**/*.yaml"],
        f"./{_SCHEMAS}/rules.schema.json": ["*.yaml", "!pack.yaml", "!**/scenarios/**/*.yaml"],
    }
}


def _files() -> Iterator[tuple[str, bytes]]:
    starter = Path(__file__).parent.parent / "starter"
    for path in sorted(starter.rglob("*.yaml")):
        yield path.relative_to(starter).as_posix(), path.read_bytes()
    for path in sorted(Path(schemas.__file__).parent.glob("*.schema.json")):
        yield f"{_SCHEMAS}/{path.name}", path.read_bytes()
    yield ".vscode/settings.json", json.dumps(_SETTINGS, indent=2).encode() + b"\n"


def _write_all(files: dict[Path, bytes]) -> None:
    """Or none, since half a pack would stand in the way of a second try."""
    absent = [path for path in files if not path.exists()]
    folders = {folder for path in absent for folder in path.parents if not folder.exists()}
    try:
        for path in absent:
            with replacing(path) as file:
                file.write(files[path])
    except BaseException:
        for path in sorted({*absent, *folders}, reverse=True):
            with suppress(OSError):
                (path.rmdir if path in folders else path.unlink)()
        raise


@click.command("new")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
def command(folder: Path) -> None:
    """Start a small working pack in a new or empty folder."""
    files = {folder / name: content for name, content in _files()}
    if folder.exists() and (not folder.is_dir() or any(not path.name.startswith(".") for path in folder.iterdir())):
        raise CallError(f"{folder} is not an empty folder; give a new name")
    _write_all(files)
    # Double quotes are the only kind that every shell knows.
    name = f'"{folder}"' if re.search(r"[^\w./:-]", folder.as_posix()) else folder.as_posix()
    click.echo(f"Started a pack in {folder}. Try:\n")
    for verb in ("run", "test", "report", "serve"):
        click.echo(f"  ruletrace {verb} {name}")
    if name in shipped_packs():
        click.echo(f"\nwarning: from this folder, `{name}` now means your pack and not the shipped one", err=True)
