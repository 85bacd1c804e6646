"""Invariants: reading them, and searching for cases that break them."""
