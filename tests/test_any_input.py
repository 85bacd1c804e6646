"""Whatever a rule file holds, the answer is a result or a located error. FUZZ_ROUNDS=50000 searches for longer."""

import os
import random
import re
import shutil
from pathlib import Path

import pytest
import yaml

from ruletrace.graph.functions import FUNCTIONS

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "400"))
CASES = yaml.safe_load((Path(__file__).parent / "conformance" / "cases.yaml").read_text("utf-8"))
CASES = [case for case in CASES if "generate" not in case and "300" not in case["name"]]
TOKEN = re.compile(r"""[\w.£%-]+|"[^"\n]*"|\s+|.""")
ODDITIES = """
none true 0 -1 0.5 1e308 1e-320 99999999999999999999 £5 2030-02-29 9999-12-31 0001-01-01 9999-00
"9999-12-31" "0001-01-01" "" "2030-31" law_date baseline record year age path ceased
& *a &a ! | > ? - : , # [ ] { } ( ) ^ / = \\ ' é ٣ \U0001f600 ~
"""
ODDITIES = [*ODDITIES.split(), "{}", "[]", "\n", "\t", "\r", "\x85", '"\\ud800"']
FIELDS = """
unit: GBP | unit: week/year | within_period: average | within_period: end | lasts: tax_year | keyed_on: law_date
| from: 2031-01-01 | until: 9999-12-31 | by: [year] | by: [record] | otherwise: none | default: none | min: 1
| one_of: [1] | type: date | type: boolean | enacted: 0001-01-01
| act: a | thereafter: baseline | exceptions: [{when: true, value: none}]
""".replace("\n", " ").split("|")
KEYWORDS = {"over": "age", "along": "year", "at": "1", "ties": '"even"', "missing_day": '"next"', "where": "none"}


def call_around(word, others, chance):
    function = chance.choice(list(FUNCTIONS.values()))
    arguments = [word, *chance.choices(others, k=3)][: chance.randint(function.fewest, function.most or 3)]
    arguments += [
        f"{key} = {value}" for key, value in KEYWORDS.items() if function.takes(key) and chance.random() < 0.9
    ]
    return f"{function.name}({', '.join(arguments)})"


def damaged(text, chance):
    tokens = TOKEN.findall(text)
    words = [token for token in tokens if token[0].isalnum() or token[0] == '"']
    in_formulas = [place for place in range(len(tokens)) if tokens[place] in words and tokens[:place].count("'") % 2]
    for _ in range(chance.randint(1, 2)):
        place, kind = chance.randrange(len(tokens)), chance.random()
        if kind < 0.55 and in_formulas:
            place, others = chance.choice(in_formulas), [tokens[each] for each in in_formulas] + ODDITIES[:21]
            word, other = tokens[place], chance.choice(others)
            forms = [other, call_around(word, others, chance), f"{word}({chance.choice(others)} = {other})"]
            tokens[place] = chance.choice([*forms, forms[1], f"{word}[year = {other}]", f"({word} ^ {other})"])
        elif kind < 0.7 and "{" in tokens:
            place = chance.choice([place for place, token in enumerate(tokens) if token == "{"])
            tokens[place] += f"{chance.choice(FIELDS)}, "
        else:
            tokens[place] = chance.choice(["", chance.choice(words), chance.choice(ODDITIES), chance.choice(ODDITIES)])
    return "".join(tokens)


@pytest.mark.parametrize("seed", range(4))
def test_damaged_packs_never_give_a_traceback(seed, write, cli, tmp_path):
    chance = random.Random(seed + ROUNDS)
    statuses = set()
    for _ in range(ROUNDS // 4):
        case = chance.choice(CASES)
        name = chance.choice(list(case["files"]))
        text = damaged(case["files"][name], chance)
        write({**case["files"], name: text})
        arguments = case["args"]
        if "--show" in arguments and chance.random() < 0.4:
            shown = [arguments[place + 1] for place, word in enumerate(arguments) if word == "--show"]
            arguments = ["explain", "p", chance.choice(shown), "--depth", 5]
        try:
            statuses.add(cli(*arguments).exit_code)
        except Exception as raised:
            raised.add_note(f"{arguments}\n{text}")
            raise
        for folder in filter(Path.is_dir, tmp_path.iterdir()):
            shutil.rmtree(folder)
    assert {0, 1} <= statuses <= {0, 1, 2}
