"""The exact back end: one cell at a time, in fractions."""
