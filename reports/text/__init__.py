"""Numbers, labels, formulas and rules as a reader sees them."""
