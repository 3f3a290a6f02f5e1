"""Reads clause sets: {{-a, b}, {a}}, the same without the outer braces, and [[1, -2], [2]]."""

import re
from collections.abc import Iterator
from itertools import islice, pairwise

from sattrail.errors import InputError
from sattrail.logic.problem import Problem
from sattrail.logic.source import Span
from sattrail.reading import brackets
from sattrail.reading.integers import ZERO_IS_NO_LITERAL, drop_repeats, numerals
from sattrail.reading.limits import MOST_VARIABLES, TOO_MANY_VARIABLES
from sattrail.reading.report import Report
from sattrail.reading.spellings import BINARY, ENDS_OPERAND
from sattrail.reading.tokens import Cursor, scan
from sattrail.reading.variables import Variables
from sattrail.reading.words import Meaning

_SET_NAME = re.compile(r"[\s$]*+\\?\w++[ \t]*+:?=(?=\s*+(?:\\left)?\\?[{\[])")
_EMPTY_CLAUSE = ("box", "empty", "false")
_SET_OPENERS = (("open", "{"), ("open", "["))


def read_clause_set(text: str) -> Problem | None:
    """None if the text is no clause set, but perhaps a formula such as [a | b] & c."""
    name = _SET_NAME.match(text)
    bare = " " * name.end() + text[name.end() :] if name else text
    start = list(islice(_meanings(bare), 3))
    kinds = [meaning.kind for meaning in start]
    if not start or kinds == ["open"] * 3:
        return None
    if kinds[0] not in ("box", "empty") and start[0][:2] not in _SET_OPENERS:
        return None
    has_outer_set = kinds[0] == "open" and len(kinds) > 1 and kinds[1] in ("open", *_EMPTY_CLAUSE)
    try:
        return _ClauseSetReader(text, bare).read(has_outer_set)
    except InputError:
        if _has_binary_operator(bare):
            return None
        raise


def _meanings(text: str) -> Iterator[Meaning]:
    return (m for m, _ in scan(text) if m.kind not in ("comment", "skip", "break"))


def _has_binary_operator(text: str) -> bool:
    return any(
        token.kind in BINARY
        or token.kind == "entails"
        or (token.value in ("v", "V") and previous.kind in ENDS_OPERAND)
        for previous, token in pairwise(_meanings(text))
    )


class _ClauseSetReader:
    def __init__(self, text: str, bare: str) -> None:
        """`bare` is the text with spaces for the "S =" of "S = {…}"."""
        self.report = Report(text)
        self.cursor = Cursor(bare, self.report)
        self.variables = Variables(self.report)
        self.clauses: list[list[tuple[int, str]]] = []
        """Each literal is a sign and a name, until the names have their numbers."""
        self.spans: list[Span] = []

    def read(self, has_outer_set: bool) -> Problem:
        cursor = self.cursor
        first_kind, shape, opened = cursor.kind, cursor.value, cursor.span
        if has_outer_set:
            cursor.advance()
        self._read_clauses()
        if has_outer_set:
            self._close(shape, opened)
        elif self.clauses == [[]] and first_kind != "box":
            self.clauses, self.spans = [], []  # Alone, {} and ∅ are the empty set of clauses.
        if cursor.kind == "close":
            raise brackets.never_opened(self.report, cursor.value, cursor.span)
        if cursor.kind != "end":
            raise self.report.error(
                cursor.span, "The clause set has already ended. Move this inside its brackets."
            )
        return self._problem(is_list=shape == "[")

    def _read_clauses(self) -> None:
        cursor = self.cursor
        while cursor.kind not in ("close", "end"):
            start = cursor.span[0]
            if cursor.kind in _EMPTY_CLAUSE:
                self.clauses.append([])
                cursor.advance()
            elif cursor.kind == "open":
                self.clauses.append(self._read_clause())
            else:
                raise self._expected("A clause in brackets of its own, such as {a, -b},")
            self.spans.append((start, cursor.previous[1]))
            if cursor.kind == "comma":
                cursor.advance()

    def _read_clause(self) -> list[tuple[int, str]]:
        cursor = self.cursor
        shape, opened = cursor.value, cursor.span
        cursor.advance()
        literals = []
        while cursor.kind not in ("close", "end"):
            if cursor.kind == "open":
                raise self.report.error(
                    cursor.span, "A clause cannot hold a set. Is a closing bracket missing before?"
                )
            literals.append(self._read_literal())
            if cursor.kind == "comma":
                cursor.advance()
            elif cursor.kind not in ("close", "end"):
                raise self._expected("A comma or a closing bracket")
        self._close(shape, opened)
        return literals

    def _read_literal(self) -> tuple[int, str]:
        """Brackets may follow a negation, as in ¬(a) and \\overline{a}."""
        cursor, sign = self.cursor, 1
        opened = []
        while cursor.kind == "not":
            sign = -sign
            cursor.advance()
            if cursor.kind == "open":
                opened.append((cursor.value, cursor.span))
                cursor.advance()
        if cursor.kind not in ("name", "overlined"):
            raise self._expected("A literal, such as a or -a,")
        literal = (-sign if cursor.kind == "overlined" else sign, cursor.value)
        self.variables.note(cursor.value, cursor.span)
        cursor.advance()
        for shape, span in reversed(opened):
            if cursor.kind not in ("close", "end"):
                raise self._expected("A closing bracket")
            self._close(shape, span)
        return literal

    def _close(self, shape: str, opened: Span) -> None:
        if self.cursor.kind == "end":
            raise brackets.never_closed(self.report, shape, opened)
        if self.cursor.value != shape:
            raise brackets.mismatched(self.report, shape, opened, self.cursor.span)
        self.cursor.advance()

    def _expected(self, what: str) -> InputError:
        cursor, report = self.cursor, self.report
        if cursor.kind == "end":
            return report.error(cursor.previous, f"{what} must follow here.")
        return report.error(cursor.span, f"{what} belongs here, not {report.quote(cursor.span)}.")

    def _problem(self, is_list: bool) -> Problem:
        first_seen = self.variables.first_seen
        if is_list and all(map(str.isdecimal, first_seen)):
            numbers = {name: self._number(name, span) for name, span in first_seen.items()}
            names = numerals(max(numbers.values(), default=0))
        else:
            if "0" in first_seen:
                self.report.warn(first_seen["0"], "0 was read as the name of a variable.")
            names = self.variables.finish()
            numbers = {name: number for number, name in enumerate(names, 1)}
        clauses = [[sign * numbers[name] for sign, name in clause] for clause in self.clauses]
        warnings, text = self.report.warnings(), self.report.text
        return Problem("clause-set", names, drop_repeats(clauses), warnings, text, self.spans.copy)

    def _number(self, numeral: str, span: Span) -> int:
        digits = numeral.lstrip("0")
        if not digits:
            raise self.report.error(span, ZERO_IS_NO_LITERAL)
        if len(digits) > len(str(MOST_VARIABLES)) or int(digits) > MOST_VARIABLES:
            raise self.report.error(span, TOO_MANY_VARIABLES)
        return int(digits)
