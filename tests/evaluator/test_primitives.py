"""Each back end has a line for each primitive, and none for anything else."""

import pytest

from ruletrace.evaluator.arrays import functions as arrays
from ruletrace.evaluator.exact import functions as exact
from ruletrace.evaluator.verification.proofs import functions as proofs
from ruletrace.graph.syntax.primitives import PRIMITIVES
from ruletrace.reports.workbook import functions as workbook

# An inspection works on states, and so is part of each back end's own machinery.
ON_NUMBERS = [name for name, primitive in PRIMITIVES.items() if primitive.kind != "inspection"]
TABLES = {
    "evaluator/arrays/functions.py": arrays.OPERATIONS,
    "evaluator/exact/functions.py": exact.FUNCTIONS,
    "evaluator/verification/proofs/functions.py": proofs.FUNCTIONS,
    # The formula for `count` is made to fit its operands.
    "reports/workbook/functions.py": [*workbook.FUNCTIONS, "count"],
}


@pytest.mark.parametrize("file", TABLES)
def test_each_primitive_has_a_line_in(file):
    lacking = [name for name in ON_NUMBERS if name not in TABLES[file]]
    assert not lacking, f"{file} has no line for {', '.join(lacking)}"
    unknown = [name for name in TABLES[file] if name not in PRIMITIVES]
    assert not unknown, f"graph/syntax/primitives.py has no record for {', '.join(unknown)}"


def test_each_transcendental_function_can_be_differentiated():
    assert [each.name for each in PRIMITIVES.values() if each.kind == "transcendental" and not each.smooth] == []
