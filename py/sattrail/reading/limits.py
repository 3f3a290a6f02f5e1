"""How much input is too much, and what to say about it."""

MOST_TEXT = 64 * 1024 * 1024
MOST_VARIABLES = 2_000_000
DEEPEST_NESTING = 100_000

TOO_MUCH_TEXT = f"The input is larger than the limit of {MOST_TEXT >> 20} MB of text."
TOO_MANY_VARIABLES = f"This goes past the limit of {MOST_VARIABLES:,} variables."
TOO_DEEP = f"This is nested deeper than the limit of {DEEPEST_NESTING:,} levels."
