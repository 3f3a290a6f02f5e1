"""Places in the text that a problem was read from."""

from dataclasses import dataclass

from sattrail.errors import InputError

Span = tuple[int, int]
"""The offsets, in characters, at which a piece of the text starts and ends."""

NOWHERE: Span = (0, 0)


def locate(text: str, span: Span) -> tuple[int, int, int]:
    """A span's line and column, both from 1, and its length."""
    start, end = span
    return text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start), end - start


def error_at(text: str, span: Span, cause: str) -> InputError:
    return InputError(cause, *locate(text, span))


@dataclass(frozen=True, order=True)
class InputWarning:
    """A doubtful piece of the input, and what was assumed about it."""

    line: int
    column: int
    length: int
    message: str

    def __str__(self) -> str:
        return f"line {self.line}, column {self.column}: {self.message}"
