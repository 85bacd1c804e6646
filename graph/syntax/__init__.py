"""What an author wrote: YAML, formulas and definitions."""
