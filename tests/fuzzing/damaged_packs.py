"""Packs with something wrong in them. Each maker takes a `random.Random`, and gives files and a command's arguments."""

import re
from collections import defaultdict
from copy import deepcopy
from functools import cache
from pathlib import Path

import yaml

from ruletrace.graph.syntax.builtins import FUNCTIONS

ROOT = Path(__file__).resolve().parents[2]
TOKEN = re.compile(r"""[\w.£%-]+|"[^"\n]*"|\s+|.""")
VALUES = """
none true 0 -1 1 2 0.5 1e308 1e-320 99999999999999999999 £5 1/3 2030-02-29 2031-04-06 9999-12-31 0001-01-01 9999-00
"9999-12-31" "0001-01-01" "" "2030-31" law_date baseline record year age path ceased base GBP/week million^9 ../p
""".split()  # noqa: SIM905
MARKS = "& *a &a ! | > ? - : , # [ ] { } ( ) ^ / = \\ ' é ٣ \U0001f600 ~ {} [] --- %YAML <<:"
MARKS = [*MARKS.split(), "\n", "\t", "\r", "\x85", "\u2028", '"\\ud800"', '"\\UFFFFFFFF"']
KEYWORDS = {
    "over": ["age", "year", "(year, age)", "path", "region"],
    "along": ["age", "year", "region", "path"],
    "ties": ['"even"', '"down"'],
    "missing_day": ['"next"', '"last"'],
    "outside": ['"flat"', '"linear"'],
    "reverse": ["true"],
}
EVERY_KIND = """
format: 1
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2032-33}
  age: {from: 60, to: 62}
  region: [south, north]
  path: {kind: paths, count: 3}
rules:
  pay: {input: {default: 100, min: 0}, unit: GBP million}
  rate: {values: [{from: 2030-04-06, value: 10%}, {from: 2031-10-01, value: 0, act: cut}], within_period: average}
  born: {input: {type: date, default: 1968-02-29}}
  share: {table: {60: 0.5, 62: none}, by: [age]}
  shock: {random: normal, by: [year, path]}
  trial: {input: {default: 1}}
  root: {solve: trial * age = 30, vary: trial, between: [0, 1]}
  fund: {formula: "previous(fund, 0) + pay * rate"}
"""
TERMS = {
    "number": "rate share shock trial root age year x 0 1 -1 2 0.5 9 1e308 1e-300 none".split(),  # noqa: SIM905
    "amount": ["pay", "fund", "£5", "0"],
    "date": ["born", "law_date", '"9999-12-31"', '"0001-01-01"', '"2031-01-31"', "start_of(year)"],
    "condition": ["true", "false", 'region = "south"', "age > 60", 'year = "2031-32"', "shock > 0"],
}
PARAMETERS = {"date": "date", "from": "date", "to": "date", "condition": "condition", "where": "condition"}


def loaded(text):
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def dumped(tree):
    return yaml.dump(tree, Dumper=getattr(yaml, "CDumper", yaml.Dumper), allow_unicode=True, sort_keys=False)


def texts_in(folder):
    files = (path for path in sorted(folder.rglob("*")) if path.suffix in (".yaml", ".csv", ".j2"))
    return {f"p/{path.relative_to(folder).as_posix()}": path.read_text("utf-8") for path in files}


@cache
def cases():
    files = sorted((ROOT / "tests" / "language").glob("*.yaml"))
    found = [case for file in files for case in loaded(file.read_text("utf-8"))]
    return [case for case in found if "generate" not in case and "300" not in case["name"]]


@cache
def small_packs():
    folders = [path.parent for top in ("tests", "app") for path in sorted((ROOT / top).rglob("pack.yaml"))]
    return [files for files in map(texts_in, folders) if "uses:" not in files["p/pack.yaml"]]


@cache
def shipped():
    """Everything in the shipped packs, by section and name, and their tables."""
    sections, tables = defaultdict(dict), {}
    for manifest in sorted(ROOT.glob("rules/*/pack.yaml")):
        for name, text in texts_in(manifest.parent).items():
            if name.endswith(".csv"):
                tables[name] = text
            elif name.endswith(".yaml") and "/scenarios/" not in name:
                for section, entries in loaded(text).items():
                    sections[section] |= entries if isinstance(entries, dict) else {}
    sections["dimensions"]["path"] = {"kind": "paths", "count": "3"}
    return sections, tables


def shipped_slice(chance):
    """A few shipped rules or tests with all that they name. Far-off rules become constants, to keep the pack small."""
    sections, tables = shipped()
    section = chance.choice(["rules", "rules", "rules", "examples", "invariants"])
    tree, waiting = defaultdict(dict, format="1"), [(section, chance.choice(list(sections[section])))]
    for section, name in waiting:
        if name not in tree[section]:
            entry = deepcopy(sections[section][name])
            if section == "rules" and len(tree["rules"]) > 20 and "input" not in entry and "unit" in entry:
                entry = {"value": "1", "unit": entry["unit"]}
            for prose in ("title", "note", "source") if isinstance(entry, dict) else ():
                entry.pop(prose, None)
            tree[section][name] = entry
            words = dict.fromkeys(["year", *re.findall(r"\w+", str(entry))])
            waiting += [(kind, word) for word in words for kind in ("rules", "dimensions") if word in sections[kind]]
    text = dumped(dict(tree))
    return {"p/pack.yaml": text, **{name: table for name, table in tables.items() if name[2:] in text}}


def places(tree, key=""):
    """Every container with one of its slots, and the key that says what belongs there."""
    for slot in list(tree) if isinstance(tree, dict) else range(len(tree)) if isinstance(tree, list) else ():
        role = f"{key} item" if isinstance(tree, list) or key in ("rules", "changes", "dimensions") else slot
        yield tree, slot, role
        yield from places(tree[slot], role)


@cache
def grafts():
    """What other packs hold under each key."""
    found = defaultdict(list)
    for files in [*(case["files"] for case in cases()), *small_packs()]:
        for name, text in files.items():
            if name.endswith(".yaml") and (tree := tree_of(text)):
                for container, slot, role in places(tree):
                    found[role].append(container[slot])
    return found


def tree_of(text):
    try:
        return loaded(text)
    except yaml.YAMLError:
        return None


def formula(chance, kind="number", depth=3, terms=TERMS):
    def part(wanted=kind):
        return formula(chance, wanted if chance.random() < 0.97 else chance.choice(list(terms)), depth - 1, terms)

    form = chance.randrange(10) if depth else 0
    if form < 2:
        return chance.choice(terms[kind])
    if form == 2:
        return f"(if {part('condition')} then {part()} else {part()})"
    if form == 3:
        return f"({part()})[{chance.choice(['age', 'year', 'path'])} = {part('number')}]"
    if kind == "condition":
        other = chance.choice(list(terms))
        return f"({part(other)}) {chance.choice(['=', '<', '>=', '!='])} ({part(other)})"
    if kind == "date":
        later = f"add_months({part()}, {part('number')}, missing_day = 'next')"
        return chance.choice([later, f"add_days({part()}, {part('number')})", f"date({part('number')}, 2, 29)"])
    if form == 4:
        name, replaced = chance.choice([("trial", "number"), ("pay", "amount"), ("law_date", "date")])
        return f"{chance.choice(terms[kind][:5])}({name} = {part(replaced)})"
    if form < 7:
        sign = chance.choice("+-*/^")
        return f"({part()} {sign} {part(kind if sign in '+-' else 'number')})"
    function = chance.choice(list(FUNCTIONS.values()))
    parameters = [word.rstrip("?") for word in function.parameters][: chance.randint(function.fewest, 3)]
    arguments = [part(PARAMETERS.get(word, kind)) for word in parameters]
    for word in (word.rstrip("?") for word in function.keywords if word[-1] != "?" or chance.random() < 0.6):
        value = chance.choice(KEYWORDS[word]) if word in KEYWORDS else part(PARAMETERS.get(word, "number"))
        arguments.append(f"{word} = {value}")
    return f"{function.name}({', '.join(arguments)})"


def reshaped(text, chance):
    """Valid YAML in which a value is odd, missing, or taken from the same key of another pack."""
    tree = tree_of(text)
    for _ in range(chance.randint(1, 3)):
        found = [place for place in places(tree) if place[2] not in ("format", "title", "note")]
        if not found:
            return text
        names = [slot for _, slot, role in found if role == "rules item"] or ["x"]
        container, slot, role = chance.choice(found)
        old, donor, way = container[slot], deepcopy(chance.choice(grafts()[role] or [""])), chance.randrange(8)
        if way == 0:
            del container[slot]
        elif way == 1:
            container[slot] = donor
        elif isinstance(old, dict) and isinstance(donor, dict) and donor:
            key = chance.choice(list(donor))
            old[key] = donor[key]
        elif isinstance(old, list):
            old.append(deepcopy(chance.choice(old + (donor if isinstance(donor, list) else []) or [""])))
        elif way < 4 or not isinstance(old, str):
            container[slot] = chance.choice([*VALUES, *names, [old], {"value": old}])
        elif tokens := TOKEN.findall(old):
            at = chance.randrange(len(tokens))
            terms = dict.fromkeys(TERMS, (tokens[at], f"({old})", chance.choice(names), chance.choice(VALUES)))
            tokens[at] = formula(chance, depth=1, terms=terms) if tokens[at][0].isalnum() else chance.choice("+*/^=<")
            container[slot] = "".join(tokens)
    return dumped(tree)


def mistyped(text, chance):
    tokens = TOKEN.findall(text) or [""]
    for _ in range(chance.randint(1, 2)):
        tokens[chance.randrange(len(tokens))] = chance.choice(["", *map(chance.choice, (tokens, VALUES, MARKS, MARKS))])
    return "".join(tokens)


def command(chance, rule, scenarios=()):
    run, explain = ["run", "p", "--show", rule], ["explain", "p", rule, "--depth", "5"]
    common = [["check", "p"], run, [*run, "--keep-going", "--format", "json"], explain, [*explain, "--format", "json"]]
    rare = [["test", "p"], ["uses", "p", rule], ["graph", "p", rule], ["diff", "p", "p"], [*run, "--out", "x.xlsx"]]
    rare += [["report", "p", "--format", "html", "--format", "xlsx"], ["prove", "p"]]
    arguments = chance.choice(common if chance.random() < 0.85 else rare)
    if scenarios and arguments[0] in ("run", "explain") and chance.random() < 0.5:
        return [*arguments, "--scenario", chance.choice(scenarios)]
    return arguments


def damaged(files, chance, damage):
    name = chance.choice([name for name in files if name.endswith((".yaml", ".yml"))])
    rules = [slot for _, slot, role in places(tree_of(files.get("p/pack.yaml", ""))) if role == "rules item"]
    scenarios = [Path(name).stem for name in files if "/scenarios/" in name]
    return {**files, name: damage(files[name], chance)}, command(chance, chance.choice(rules or ["x"]), scenarios)


def mistyped_case(chance):
    case = chance.choice(cases())
    return damaged(case["files"], chance, mistyped)[0], case["args"]


def reshaped_case(chance):
    case = chance.choice(cases())
    files, arguments = damaged(case["files"], chance, reshaped)
    return files, chance.choice([arguments, case["args"]])


def reshaped_pack(chance):
    return damaged(chance.choice(small_packs()) if chance.random() < 0.3 else shipped_slice(chance), chance, reshaped)


def any_formula(chance):
    text = formula(chance, chance.choice(["number", *TERMS]))
    rules = dumped({"rules": {"x": {"formula": mistyped(text, chance) if chance.random() < 0.1 else text}}})
    arguments = command(chance, "x")
    if arguments[0] == "explain":
        at = {"year": "2031-32", "age": "61", "region": "north", "path": "2"}
        arguments += [f"--at={name}={label}" for name, label in at.items()]
    return {"p/pack.yaml": EVERY_KIND, "p/x.yaml": rules}, arguments


MAKERS = [mistyped_case, reshaped_case, reshaped_pack, any_formula]
