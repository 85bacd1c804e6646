"""The page on the studies, read as it is printed."""

import re


def test_the_counts_at_the_head_are_the_sums_of_the_tables(root):
    head, *sections = (root / "docs" / "packs" / "studies.md").read_text("utf-8").split("\n## ")
    headings, _, *rows = (line.strip("| ").split(" | ") for line in head.splitlines() if line.startswith("|"))
    assert len(rows) == len(sections) >= 4
    for row, section in zip(rows, sections, strict=True):
        sums = dict.fromkeys(headings[1:], 0)
        for table in re.findall(r"(?m)(?:^\|.*\n?)+", section):
            heading, _, *lines = (line.split(" | ") for line in table.splitlines() if " | " in line)
            sums[heading[0].removeprefix("| ")] = sum(int(line[1].split()[0]) for line in lines)
        assert list(sums.values()) == list(map(int, row[1:])), row[0]
