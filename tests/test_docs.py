"""The commands and examples in the manual are run, and its links and generated pages are checked."""

import os
import re
import shlex
from itertools import pairwise
from pathlib import Path

import pytest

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
