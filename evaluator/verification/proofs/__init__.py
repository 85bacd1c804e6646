"""Proofs: an invariant as one exact expression, settled by SymPy or Z3."""
