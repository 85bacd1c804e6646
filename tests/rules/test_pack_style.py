"""The shipped packs keep to docs/developers/pack-style.md, as far as a program can tell."""

import re
from pathlib import Path

import pytest
import yaml

from ruletrace.evaluator.results.result import unit_text
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program

ROOT = Path(__file__).resolve().parents[2]
PACKS = sorted(path.parent for path in (ROOT / "rules").glob("*/pack.yaml"))
WIDTH = 120
CHECKS = ("examples", "invariants", "reconciliations", "calibrations", "warnings")
FORMULAS = ("formula", "when", "otherwise", "thereafter", "solve")
PROSE = "title basis source note"
ORDER = {
    "rules": f"{PROSE} unit within_period keyed_on by",
    "changes": f"{PROSE} act enacted from until unit keyed_on by",
    "examples": f"{PROSE} scenario law_as_of paths records given at expect",
    "invariants": f"{PROSE} scenario law_as_of paths records cases prove given for_any assuming holds",
    "reconciliations": f"{PROSE} scenario paths ours published at except claim",
    "calibrations": f"{PROSE} paths fit",
}
REQUIRED = {"examples": "source", "invariants": "title", "reconciliations": "title", "calibrations": "title"}
MISWRITTEN_CITATION = re.compile(r"Act \d{4} (ss?\.|Sch)|\bNICs? .*Act|\bONS series|\b(ss?|reg|para)\.\d|\.$")


def pairs(node):
    """Every key with its value, at any depth."""
    if isinstance(node, yaml.MappingNode):
        for key, value in node.value:
            yield key.value, value
            yield from pairs(value)
    elif isinstance(node, yaml.SequenceNode):
        for each in node.value:
            yield from pairs(each)


def faults_of_text(name, text):
    if not text.startswith("# ") and name != "pack.yaml" and not name.startswith("scenarios/"):
        yield "no opening comment"
    yield from (f"line {n} is too wide" for n, line in enumerate(text.splitlines(), 1) if len(line) > WIDTH)
    if re.search(r"^ +#|: [&*]\w+( |$)", text, re.MULTILINE):
        yield "an inner comment or an anchor"
    for key, node in pairs(yaml.compose(text, yaml.CBaseLoader)):
        if not isinstance(node, yaml.ScalarNode):
            continue
        line = node.start_mark.line + 1
        folded = text.splitlines()[line : node.end_mark.line] if node.style == ">" else []
        if key in FORMULAS and len([each for each in folded if each]) > 3:
            yield f"line {line}: a long formula"
        if key in (*FORMULAS, "holds") and any(re.search(r" ([-+*/^=]|and|or|then|else)$", each) for each in folded):
            yield f"line {line}: a break after an operator"
        if key in ("source", "cite") and MISWRITTEN_CITATION.search(node.value):
            yield f"line {line}: the form of a citation"
        if key == "title" and (node.value[0].islower() or node.value.endswith(".")):
            yield f"line {line}: the form of a title"
        if key in ("note", "known_miss") and not node.value.endswith("."):
            yield f"line {line}: a note that is not a sentence"


def faults_of_entry(section, entry):
    leading = [key for key in ORDER.get(section, "").split() if key in entry]
    if list(entry)[: len(leading)] != leading:
        yield "keys out of order"
    if section in REQUIRED and REQUIRED[section] not in entry:
        yield f"no {REQUIRED[section]}"
    if section == "reconciliations" and not entry.get("title", "").endswith(")"):
        yield "no place in the study"
    if section == "rules" and re.match("Fitted|Chosen", str(entry["source"])) and entry["basis"] != "calibrated":
        yield "fitted, but not marked calibrated"


def faults_of_file(name, text):
    yield from faults_of_text(name, text)
    file = yaml.load(text, yaml.CBaseLoader)
    if name == "pack.yaml" and ("note" not in file or "rules" in file):
        yield "a manifest has a note, and no rules"
    for section in (*CHECKS, "rules", "changes"):
        if section in CHECKS and section in file and not name.startswith((f"checks/{section}", "scenarios/")):
            yield f"{section} outside checks/"
        listed = ((key, each if isinstance(each, list) else [each]) for key, each in file.get(section, {}).items())
        for key, entry in ((key, entry) for key, entries in listed for entry in entries):
            yield from (f"{key}: {fault}" for fault in faults_of_entry(section, entry))
            if section == "changes" and "source" not in entry | file:
                yield f"{key}: no source"
            if name.startswith("published/") and not entry["title"].endswith(", as published"):
                yield f"{key}: the title of a published figure"


@pytest.mark.parametrize("pack", PACKS, ids=lambda pack: pack.name)
def test_the_files_keep_the_style(pack):
    files = {path.relative_to(pack).as_posix(): path.read_text("utf-8") for path in pack.rglob("*.yaml")}
    assert [f"{name}: {fault}" for name, text in files.items() for fault in faults_of_file(name, text)] == []


@pytest.mark.parametrize("folder", PACKS, ids=lambda pack: pack.name)
def test_amounts_declare_their_units_and_conditions_are_titled_whether(folder):
    program = Program(load_pack(folder))
    files = [path for path in folder.rglob("*.yaml") if path.parent.name != "scenarios"]
    faults = []
    for path in files:
        for name, rule in yaml.load(path.read_text("utf-8"), yaml.CBaseLoader).get("rules", {}).items():
            kind = program.type_of(name)
            if unit_text(kind) not in (None, "%") and "unit" not in rule:
                faults.append(f"{name}: no unit")
            if (kind.kind == "boolean") != bool(re.match(r"(Step \d\. )?Whether ", rule["title"])):
                faults.append(f"{name}: {rule['title']}")
    assert faults == []


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("# Duty.\n", "", "no opening comment"),
        ("1990, s. 1", "1990 s.1", "the form of a citation"),
        ("title: Duty", "title: duty", "the form of a title"),
        ("    basis: law\n", "    unit: GBP\n    basis: law\n", "keys out of order"),
        ("Hearth Act 1990, s. 1", "Fitted to the accounts", "not marked calibrated"),
        ("rate\n      *", "rate *\n     ", "a break after an operator"),
        ("rules:", "examples:", "examples outside checks/"),
    ],
)
def test_a_lapse_is_noticed(old, new, fault):
    good = "# Duty.\nrules:\n  duty:\n    title: Duty\n    basis: law\n    source: Hearth Act 1990, s. 1\n"
    good += "    formula: >-\n      rate\n      * hearths\n"
    assert list(faults_of_file("duty.yaml", good)) == []
    assert fault in " ".join(faults_of_file("duty.yaml", good.replace(old, new)))
