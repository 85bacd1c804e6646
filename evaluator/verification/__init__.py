"""Checks a whole pack, and runs its examples and invariants as tests."""
