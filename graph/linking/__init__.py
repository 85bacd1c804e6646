"""Joins a pack, its scenario, records and settings into the law of one run."""
