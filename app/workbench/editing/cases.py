"""One person's case: the facts that a rule asks for, and the answers given."""

from __future__ import annotations

from dataclasses import dataclass

from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import LAW_DATE, Input
from ruletrace.graph.syntax.tree import Constant, Expr
from ruletrace.graph.values.scalars import parse_number
from ruletrace.graph.wording.formula_words import FormulaWords
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.graph.wording.titles import title_of
from ruletrace.graph.wording.words import as_text
from ruletrace.workbench.editing.amounts import Notation, notation_of
from ruletrace.workbench.editing.forms import Form

GIVEN = "given."


@dataclass(frozen=True)
class Question:
    name: str
    title: str
    notation: Notation
    default: str

    @property
    def field(self) -> str:
        return GIVEN + self.name


def questions_for(program: Program, name: str) -> list[Question]:
    """The inputs beneath a rule. Those with no default come first."""
    reached, words = program.inputs_asked([name]), FormulaWords(program)

    def usual(name: str, default: Expr | None) -> str:
        if default is None or isinstance(default, Constant) or (not default.children and default.text[:1].isdigit()):
            return fact_words(program, name, one_line(default))[1] if default else ""
        return as_text(words.value(default))

    questions = [
        Question(each, title_of(rule), notation_of(program, each), usual(each, body.default))
        for each, rule in program.rules.items()
        if each in reached and isinstance(body := rule.body, Input)
    ]
    return sorted(questions, key=lambda question: (bool(question.default), question.name == LAW_DATE))


def given_of(form: Form, program: Program) -> dict[str, str]:
    """Each answer as a value, never a formula. Mistakes are left in the form."""
    given = {}
    for name, text in form.prefixed(GIVEN).items():
        try:
            given[name] = notation_of(program, name).read(text)
        except ValueError as reason:
            form.refuse(GIVEN + name, str(reason))
    return given


def fact_words(program: Program, name: str, written: str) -> tuple[str, str]:
    """A fact's title and its value. An example may give a formula, which is shown as it is."""
    title, notation = "On" if name == LAW_DATE else title_of(program.rule(name)), notation_of(program, name)
    try:
        if notation.kind == "number" and written != "none":
            parse_number(written)
            return title, notation.words(written.replace(",", ""))
        return title, notation.words(written)
    except ValueError:
        return title, written


def case_words(program: Program, given: dict[str, str]) -> list[tuple[str, str]]:
    return [fact_words(program, name, value) for name, value in given.items()]
