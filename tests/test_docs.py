"""The commands and examples in the manual are run, and its links and generated pages are checked."""

import os
import re
import shlex
from decimal import ROUND_HALF_UP, Decimal
from itertools import pairwise
from pathlib import Path

import click
import pytest

from ruletrace.cli import main
from ruletrace.evaluator.verification.mutation.alterations import alterations_of
from ruletrace.graph.cache.packs import program_of
from ruletrace.graph.syntax.builtins import FUNCTIONS

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def blocks(page):
    return BLOCK.findall(page.read_text("utf-8"))


def assert_shown(expected, output):
    """Each expected line appears in order, give or take spaces. `...` stands for anything."""
    rest = iter(" ".join(line.split()) for line in output.splitlines())
    for line in expected:
        if line.strip() not in ("", "..."):
            pattern = ".*".join(map(re.escape, " ".join(line.split()).split("...")))
            assert any(re.fullmatch(pattern, each) for each in rest), f"{line!r} is not in:\n{output}"


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_examples_run_as_shown(page, write, cli, capsys):
    """A text block that follows a Python block is what that prints."""
    for (before, _), (language, text) in pairwise([("", ""), *blocks(page)]):
        if named := re.match(r"(?:# |\{# )([\w./-]+\.(?:ya?ml|csv|j2))(?: #\})?\n", text):
            write({named[1]: text[named.end() :]})
        elif language == "python":
            exec(compile(text, page.name, "exec"), {})
        elif (before, language) == ("python", "text"):
            assert_shown(text.splitlines(), capsys.readouterr().out)
        elif language == "console":
            for session in re.split(r"^\$ ", text.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
                command, *expected = session.splitlines()
                program, *arguments = shlex.split(command, comments=True)
                assert program == "ruletrace"
                done = cli(*arguments)
                status = re.search(r"# exits with (\d)", command)
                assert done.exit_code == (int(status[1]) if status else 0), done.output
                assert_shown(expected, done.output)


def quoted_commands(page):
    """Those that no `console` block runs, but for any with a word in capitals, which the reader is to replace."""
    text = page.read_text("utf-8")
    found = re.findall(r"`(ruletrace [^`]+)`", BLOCK.sub("", text))
    for language, block in blocks(page):
        found += re.findall(r"(?m)^(?:\$ )?(ruletrace .*)", block) if language in ("sh", "text") else []
    commands = (shlex.split(command, comments=True)[1:] for command in found)
    return [words for words in commands if not any(re.match(r"[A-Z]{3}|\[", word) for word in words)]


@pytest.mark.parametrize("page", [page for page in PAGES if quoted_commands(page)], ids=lambda page: page.name)
def test_quoted_commands_have_real_options(page):
    for name, *words in quoted_commands(page):
        if name != "--help":
            command = main.get_command(click.Context(main), name)
            command.make_parser(click.Context(command)).parse_args(words)


def test_the_commands_in_the_readmes_table_run(write, cli, monkeypatch):
    """The workbench stops as soon as it would serve, and reports are made without the deeper steps of their trails."""
    monkeypatch.setattr("uvicorn.Server.run", lambda *_: None)
    monkeypatch.setattr("webbrowser.open", lambda *_: True)
    readme = PAGES[0].read_text("utf-8")
    first = re.search(r"`(ruletrace report nif --out out)`", readme)[1]
    commands = re.findall(r"(?m)^\|.*?\| `(ruletrace [^`]+)` \|", readme)
    assert len(commands) >= 6
    for command in (first, *commands):
        words = shlex.split(command)[1:]
        if words[0] == "report" and "--bill" in words:
            # That report is slow, and test_ni_fund.py writes it.
            words[0] = "run"
        done = cli(*words, *(["--trail-cells", 0] if words[0] == "report" else []))
        assert done.exit_code == 0, (command, done.output)


def column(page, heading):
    """The numbers under this heading, in every table that has it."""
    found = []
    for table in re.findall(r"(?m)(?:^\|.*\n)+", page.read_text("utf-8")):
        headings, _, *rows = ([cell.strip() for cell in row.split("|")] for row in table.splitlines())
        cells = [row[headings.index(heading)] for row in rows] if heading in headings else []
        found += [float(cell) for cell in cells if re.fullmatch(r"[\d.]+", cell)]
    return found


def test_the_readmes_timings_are_those_of_the_speed_page():
    page, readme = ROOT / "docs/reference/speed.md", " ".join(PAGES[0].read_text("utf-8").split())
    warm = column(page, "ruletrace") + column(page, "Later runs")
    for words in (
        f"{len(warm)} workloads take from {min(warm):g} to {max(warm):g} of the time",
        f"at most {max(column(page, 'Against C')):g} times",
        f"up to {max(column(page, 'First run of a model')):g} times",
        f"or {max(column(page, 'First run, with no code cached')):g} times",
    ):
        assert words in readme


@pytest.mark.parametrize("name", ["auditing.md", "winners-and-losers.md", "one-person.md"])
def test_a_guide_quotes_only_amounts_that_its_examples_show(name):
    text = (ROOT / "docs/guides" / name).read_text("utf-8")
    output = " ".join(block for _, block in BLOCK.findall(text))
    # A comma separates thousands in a table, and cells in CSV.
    shown = [
        Decimal(each) for each in re.findall(r"\d+\.?\d*", f"{output} {output.replace(',', '')}") if len(each) < 20
    ]
    for amount in re.findall(r"£([\d,]*\d(?:\.\d+)?)", BLOCK.sub("", text)):
        quoted = Decimal(amount.replace(",", ""))
        assert any(each.quantize(quoted, ROUND_HALF_UP) == quoted for each in shown), amount


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text("utf-8")), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text("utf-8")))
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), anchor


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if page.relative_to(ROOT).as_posix() not in readme] == []


def test_the_function_reference_is_current():
    rows = "".join(f"| `{function.usage}` | {function.meaning} |\n" for function in FUNCTIONS.values())
    page = ROOT / "docs" / "reference" / "functions.md"
    introduction, rule, table = page.read_text("utf-8").partition("| --- | --- |\n")
    if os.environ.get("UPDATE_SNAPSHOTS"):
        page.write_text(introduction + rule + (table := rows), "utf-8")
    assert table == rows


@pytest.mark.parametrize("name", ["architecture.md", "contributing.md", "numerics.md"])
def test_the_files_that_a_contributor_is_sent_to_exist(name):
    prose = BLOCK.sub("", (ROOT / "docs" / "developers" / name).read_text("utf-8"))
    named = re.findall(r"`(?:python )?([\w.]+/[\w./]*)`", prose)
    assert named
    assert [path for path in named if not path.startswith("..") and not (ROOT / path).exists()] == []


def test_the_mutation_scores_are_of_the_packs_as_they_stand():
    """Measuring takes minutes, so a score is only held to be stale once its pack has changed in size by a twentieth."""
    page = (ROOT / "docs/guides/invariants.md").read_text("utf-8").replace(",", "")
    rows = re.findall(r"^\| `(\w+)` \| `--only (\w+)` \| (\d+) of (\d+) \(([\d.]+)%\)", page, re.MULTILINE)
    assert rows
    for pack, group, noticed, made, share in rows:
        possible = sum(each.group == group for each in alterations_of(program_of(pack)))
        assert int(made) == pytest.approx(possible, rel=0.05), pack
        assert float(share) == pytest.approx(100 * int(noticed) / int(made), abs=0.1), pack
