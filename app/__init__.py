"""Rules as code, where every number opens its derivation."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ruletrace.evaluator.results.result import Result
    from ruletrace.graph.support.diagnostics import CallError, RuleError
    from ruletrace.model import Model, RuleWarning, load

__all__ = ["CallError", "Model", "Result", "RuleError", "RuleWarning", "load"]

_HOMES = {
    "CallError": "graph.support.diagnostics",
    "RuleError": "graph.support.diagnostics",
    "Result": "evaluator.results.result",
}


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `ruletrace --help` does not wait for NumPy.
    if name not in __all__:
        raise AttributeError(f"module 'ruletrace' has no attribute '{name}'")
    return getattr(import_module(f"ruletrace.{_HOMES.get(name, 'model')}"), name)
