"""Scalars, units, dimensions and the cells of a table."""
