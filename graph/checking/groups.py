"""Checks the keywords that divide cells into groups or weigh them: `into`, `at`, `within` and `weight`."""

from __future__ import annotations

from ruletrace.graph.checking.formulas import FormulaChecker
from ruletrace.graph.checking.types import ANY_AMOUNT, NUMBER, Type, coordinate_type
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.syntax.builtins import FUNCTIONS
from ruletrace.graph.syntax.tree import Call, Name, keys_of
from ruletrace.graph.values.groups import Groups


def check_grouping(checker: FormulaChecker, call: Call) -> Task[None]:
    if "into" in call.along:
        yield _into(checker, call)
    elif "at" in call.keywords and FUNCTIONS[call.function].takes("into"):
        hint = "add `into = …`, the dimension whose coordinate it gives"
        checker.complain("E078", "`at` goes with `into`", call.keywords["at"], hint=hint)
    for key in keys_of(call):
        yield checker.infer(key)
        if isinstance(key, Name) and isinstance(groups := checker.dimensions.get(key.name), Groups):
            message = f"`within` takes each cell's own value, and `{key.name}` is a dimension"
            checker.complain("E078", message, key, hint=f"write `within = {groups.of}`")
    if "within" in call.keywords and ("into" in call.along or len(call.along.get("over", ())) > 1):
        message = "`within` runs along one dimension, and does not go with `into`"
        checker.complain("E078", message, call.keywords["within"])
    if "weight" in call.keywords:
        yield checker.need(call.keywords["weight"], ANY_AMOUNT, "`weight`")


def weighted_type(checker: FormulaChecker, call: Call, unweighted: Type) -> Type:
    """A weighted sum is a sum of products, so its unit includes the weight's."""
    if call.function != "sum" or "weight" not in call.keywords or unweighted.unit is None:
        return unweighted
    weight = checker.findings.parts[call.keywords["weight"]]
    return Type("number", unweighted.unit * weight.unit) if weight.unit else ANY_AMOUNT


def _into(checker: FormulaChecker, call: Call) -> Task[None]:
    name, *others = call.along["into"]
    dimension = checker.dimensions.get(name.name)
    if others:
        hint = "for a table by two, use one as `into` and the other in `where`, as in `where = own_region = region`"
        checker.complain("E078", "`into` takes one dimension", *others, hint=hint)
    elif dimension is None:
        return
    elif "at" in call.keywords:
        yield checker.give(call.keywords["at"], coordinate_type(dimension), f"a coordinate of `{name.name}`")
    elif not isinstance(dimension, Groups):
        hint = f"add `at = …`, a rule that gives each cell's own `{name.name}`"
        checker.complain("E078", f"nothing says which `{name.name}` each cell belongs to", name, hint=hint)


def check_quantile_group(checker: FormulaChecker, call: Call) -> Task[Type]:
    ranked, count = call.arguments
    found: Type = yield checker.infer(ranked)
    if not (found.is_numeric or found.kind == "date"):
        checker.complain("E040", f"`{call.function}` cannot put {found} in order", ranked)
    yield checker.need(count, NUMBER, "the number of groups")
    return NUMBER
