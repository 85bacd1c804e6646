"""How tightly each operator binds. The parser and everything that writes a formula out again share this table."""

LOOSEST, OR, AND, NOT, COMPARISON, SUM, PRODUCT, NEGATION, POWER, ATOM = range(10)
COMPARISONS = ("=", "!=", "<", "<=", ">", ">=")

# By `Operation.operator`.
PRECEDENCE = {
    "if": LOOSEST,
    "or": OR,
    "and": AND,
    "not": NOT,
    **dict.fromkeys((*COMPARISONS, "in"), COMPARISON),
    "+": SUM,
    "-": SUM,
    "*": PRODUCT,
    "/": PRODUCT,
    "negate": NEGATION,
    "^": POWER,
}
