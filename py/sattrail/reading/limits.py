"""How much input is too much, and what to say about it."""

import re
from collections.abc import Iterator

MOST_TEXT = 64 * 1024 * 1024
MOST_VARIABLES = 2_000_000
DEEPEST_NESTING = 100_000

TOO_MUCH_TEXT = f"The input is larger than the limit of {MOST_TEXT >> 20} MB of text."
TOO_MANY_VARIABLES = f"This goes past the limit of {MOST_VARIABLES:,} variables."
TOO_DEEP = f"This is nested deeper than the limit of {DEEPEST_NESTING:,} levels."

_PIECE = 1 << 18


def pieces(text: str, separator: str) -> Iterator[tuple[int, str]]:
    """Slices, with their offsets, so that a huge text's words are never all in memory at once."""
    start = 0
    while start < len(text):
        cut = re.compile(separator).search(text, start + _PIECE)
        end = cut.end() if cut else len(text)
        yield start, text[start:end]
        start = end
