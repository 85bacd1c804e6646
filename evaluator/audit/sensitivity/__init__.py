"""How one cell responds to each assumption beneath it."""
