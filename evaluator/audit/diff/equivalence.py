"""The prover's test of equivalence, as `diff` uses it."""

from ruletrace.evaluator.verification.proofs.equivalence import Allowance, Version, equivalent

__all__ = ["Allowance", "Version", "equivalent"]
