import pytest

from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.wording import phrases
from ruletrace.graph.wording.rule_words import RuleWords

RULES = """
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2032-33}
  region: {labels: {n: The North, s: The South}}
  path: {kind: paths, count: 4, seed: 1}
rules:
  pay: {title: Weekly pay, unit: GBP, value: 300}
  limit: {title: "Upper limit, annual", unit: GBP, value: 900}
  rate: {title: Class 1 rate, value: 8%}
  director: {title: Whether the earner is a director, value: true}
  odd: {title: Whether the earner is old or ill, value: true}
  held: {title: "Whether accounts are held, and were known", value: true}
  exempt: {title: Exemption, value: false}
  born: {title: Date of birth, value: 1960-01-01}
"""


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("formula: rate * (pay - limit)",
         "It is the Class 1 rate multiplied by [the weekly pay less the annual upper limit]."),
        ("formula: 'max(pay, limit, £5)'", "It is the greatest of the weekly pay, the annual upper limit and £5."),
        ("formula: 'max(pay - limit, 0)'", "It is the weekly pay less the annual upper limit, but not less than nil."),
        ("formula: 'round(pay, 0.01)'", "It is the weekly pay, rounded to the nearest penny."),
        ("formula: ln(rate / 2)", "It is the natural logarithm of [the Class 1 rate divided by 2]."),
        ("formula: ln(rate) / 2", "It is [the natural logarithm of the Class 1 rate] divided by 2."),
        ("formula: 'mean(pay < limit, over = path)'",
         "It is the share of paths on which the weekly pay is less than the annual upper limit."),
        ("formula: 'pay[region = \"n\", year = \"2031-32\"]'",
         "It is the weekly pay for region “The North” and 2031-32."),
        ("formula: 'previous(pay, 0)'", "It is the weekly pay for the previous year (or, for the first year, nil)."),
        ("formula: pay(director = false)",
         "It is the weekly pay, worked out on the basis that the earner is not a director."),
        ("formula: not (director or exempt)",
         "The answer is yes if the earner is not a director, and “Exemption” does not apply."),
        ("formula: not odd", "The answer is yes if it is not the case that the earner is old or ill."),
        ("formula: not held", "The answer is yes if it is not the case that accounts are held, and were known."),
        ("formula: 'minimum(year, over = year, where = director)'",
         "It is the first year for which the earner is a director."),
        ("formula: born < \"1961-04-06\"", "The answer is yes if the date of birth is before 6 April 1961."),
        ("unit: GBP, value: 1250, exceptions: [{when: director, formula: 'refuse(\"Ask\")'}]",
         "It is £1,250. But where the earner is a director, there is no answer: “Ask”."),
        ("cases: [{when: director, value: 1}, {when: exempt, value: 2}], otherwise: 0",
         "Where the earner is a director, it is 1. Failing that, where “Exemption” applies, it is 2. "
         "In any other case it is nil."),
    ],
)  # fmt: skip
def test_a_rule_reads_as_sentences(pack, body, expected):
    program = Program(load_pack(pack(f"{RULES}  said: {{{body}}}\n")), Options())
    rule = program.rules["said"]
    assert " ".join(map(str, RuleWords(program).sentences(rule.body, rule.unit))) == expected


def test_every_function_has_its_english():
    worded = {name for name, _ in phrases.CALLS} | {*phrases.EXTREMES, *phrases.STEPS, "exists", "refuse"}
    assert set(FUNCTIONS) <= worded


def test_titles_keep_their_grammar_inside_a_sentence(write):
    rules = """\
        format: 1
        rules:
          gross_pay: {title: "Earnings in the week, before tax", unit: GBP, input: {}}
          is_boss: {title: "Whether the earner is a director, assessed yearly", input: {type: boolean}}
          known: {formula: exists(as_of())}
          due: {formula: 'if gross_pay > £1500 and not is_boss then 1 else refuse("Lower gross_pay")'}
        """
    write({"q/pack.yaml": rules})
    program = Program(load_pack("q"))
    assert str(RuleWords(program).sentences(program.rules["known"].body)[0]).endswith("has a value.")
    assert str(RuleWords(program).sentences(program.rules["due"].body)[0]) == (
        "It is 1 if the earnings in the week (before tax) are more than £1,500, "
        "and the earner is not a director (assessed yearly), "
        "and otherwise left without an answer (“Lower the earnings in the week (before tax)”)."
    )
