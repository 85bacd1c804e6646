"""Writes the results of `ruletrace run` as a table, JSON, CSV or xlsx."""
