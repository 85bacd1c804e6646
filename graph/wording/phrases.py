"""The English for each operator and function. `{0}` is the first argument, and `{over}` a named dimension."""

ARITHMETIC = {"+": "plus", "-": "less", "*": "multiplied by", "/": "divided by"}
OPPOSITE = {"=": "!=", "!=": "=", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}
RELATIONS = {
    "=": "is",
    "!=": "is not",
    "<": "is less than",
    "<=": "is at most",
    ">": "is more than",
    ">=": "is at least",
}
RELATIONS_IN_TIME = RELATIONS | {
    "<": "is before",
    "<=": "is no later than",
    ">": "is after",
    ">=": "is no earlier than",
}
POWERS = {"2": "the square of {0}", "3": "the cube of {0}", "0.5": "the square root of {0}"}

# Of two and of more, for numbers and then for dates.
EXTREMES = {
    "min": (("lesser", "least"), ("earlier", "earliest")),
    "max": (("greater", "greatest"), ("later", "latest")),
}

# By function and number of arguments.
CALLS = {
    ("abs", 1): "the size of {0}, ignoring its sign",
    ("band", 2): "the part of {0} that lies above {1}",
    ("band", 3): "the part of {0} that lies between {1} and {2}",
    ("mod", 2): "the remainder when {0} is divided by {1}",
    ("sqrt", 1): "the square root of {0}",
    ("exp", 1): "the exponential of {0}",
    ("ln", 1): "the natural logarithm of {0}",
    ("log10", 1): "the logarithm to base ten of {0}",
    ("normal_cdf", 1): "the chance that a standard normal draw is below {0}",
    ("normal_inverse", 1): "the value that a standard normal draw is below with a chance of {0}",
    ("round", 2): "{0}, rounded to the nearest {1}",
    ("round_down", 2): "{0}, rounded down to a multiple of {1}",
    ("round_up", 2): "{0}, rounded up to a multiple of {1}",
    ("sum", 1): "the total, over every {over}, of {0}",
    ("mean", 1): "the average, over every {over}, of {0}",
    ("product", 1): "the product, over every {over}, of {0}",
    ("minimum", 1): "the lowest value, for any {over}, of {0}",
    ("maximum", 1): "the highest value, for any {over}, of {0}",
    ("percentile", 2): "the percentile at {1}, over every {over}, of {0}",
    ("quantile_group", 2): "the place, among {1} equal groups ranked from the lowest, of {0}",
    ("slope", 2): "the slope of the line that best fits {0} to {1}, over every {over}",
    ("any", 1): "for at least one {over}, {0}",
    ("all", 1): "for every {over}, {0}",
    ("cumulative_sum", 1): "the running total, {along} by {along}, of {0}",
    ("cumulative_product", 1): "the running product, {along} by {along}, of {0}",
    ("interpolate", 1): "{0}, read along a straight line from one {along} to the next",
    ("first_component", 1): "the main pattern by {along}, over every {over}, of {0}",
    ("start_of", 1): "the first day of {0}",
    ("end_of", 1): "the last day of {0}",
    ("date", 3): "day {2} of month {1} in {0}",
    ("year_of", 1): "the calendar year of {0}",
    ("tax_year_of", 1): "the tax year of {0}",
    ("month_of", 1): "the month of {0}",
    ("day_of", 1): "the day of the month of {0}",
    ("weekday", 1): "the day of the week, with Monday as 1, of {0}",
    ("add_days", 2): "the day that is {1} days after {0}",
    ("add_months", 2): "the day that is {1} months after {0}",
    ("days_between", 2): "the number of days from {0} to {1}",
    ("months_between", 2): "the number of complete months from {0} to {1}",
    ("average_over_days", 1): "{0} under each day's law, averaged over the {along}",
    ("average_over_days", 3): "{0} under each day's law, averaged from {1} to {2}",
    ("changes_within_period", 1): "{0} changes within the period",
    ("as_of", 0): "the day as at which the law is known",
    ("supplied", 1): "{0} has been supplied",
    ("data_supplied", 0): "the publishers' files have been supplied",
}
# Where the argument is a condition, and so is counted.
COUNTS = {
    "sum": "the number of times, taking each {over} in turn, that {0}",
    "mean": "the proportion of times, taking each {over} in turn, that {0}",
    "cumulative_sum": "the number of times so far, {along} by {along}, that {0}",
}
COUNTS_OF_PATHS = {"sum": "the number of paths on which {0}", "mean": "the share of paths on which {0}"}
STEPS = {"previous": ("previous", "first"), "next": ("next", "last"), "first": ("first", ""), "last": ("last", "")}

# What a keyword adds. Those with a quoted word or a truth are looked up with it.
KEYWORDS = {
    "where": ", counting only those for which {0}",
    "weight": ", weighted by {0}",
    "at": ", at {0}",
    "within": ", afresh for each value of {0}",
    "ties=up": ", with a half rounded up",
    "ties=down": ", with a half rounded down",
    "ties=even": ", with a half rounded to the even multiple",
    "missing_day=next": ", or the first of the next month if there is no such day",
    "missing_day=last": ", or the last of that month if there is no such day",
    "outside=flat": ", and level beyond the ends",
    "outside=linear": ", and continued beyond the ends",
    "reverse=true": ", working back from the last",
    "reverse=false": "",
}
