"""Reads clause sets: {{-a, b}, {a}}, the same without the outer braces, and [[1, -2], [2]]."""

import re
from itertools import chain, islice

from sattrail.errors import InputError
from sattrail.logic.problem import Problem
from sattrail.logic.source import Span
from sattrail.reading import brackets
from sattrail.reading.integers import ZERO_IS_NO_LITERAL, numerals, without_repeats
from sattrail.reading.limits import MOST_VARIABLES, TOO_MANY_VARIABLES
from sattrail.reading.report import Report
from sattrail.reading.spellings import BINARY
from sattrail.reading.tokens import Cursor, scan
from sattrail.reading.variables import Variables

_SET_NAME = re.compile(r"[\s$]*+\\?\w++[ \t]*+:?=(?=\s*+(?:\\left)?\\?[{\[])")
_EMPTY_CLAUSE = ("box", "empty", "false")
_SET_OPENERS = (("open", "{"), ("open", "["))


def is_clause_set(text: str) -> bool:
    """Whether the text starts like a set, and has no operator that makes it a formula."""
    tokens = (m for m, _ in scan(_without_name(text)) if m.kind not in ("comment", "skip", "break"))
    start = list(islice(tokens, 3))
    if not start or not (start[0].kind in ("box", "empty") or start[0][:2] in _SET_OPENERS):
        return False
    if [token.kind for token in start] == ["open"] * 3:
        return False
    previous = ""
    for kind, value, _ in chain(start, tokens):
        is_or = value in ("v", "V") and previous in ("name", "overlined", "close")
        if kind in BINARY or kind == "entails" or is_or:
            return False
        previous = kind
    return True


def _without_name(text: str) -> str:
    """Blank out the "S =" of "S = {…}"."""
    name = _SET_NAME.match(text)
    return " " * name.end() + text[name.end() :] if name else text


def read_clause_set(text: str) -> Problem:
    return _ClauseSetReader(text).read()


class _ClauseSetReader:
    def __init__(self, text: str) -> None:
        self.report = Report(text)
        self.cursor = Cursor(_without_name(text), self.report)
        self.variables = Variables(self.report)
        self.clauses: list[list[tuple[int, str]]] = []
        """Each literal is a sign and a name, until the names have their numbers."""
        self.spans: list[Span] = []

    def read(self) -> Problem:
        cursor = self.cursor
        is_list = cursor.value == "["
        ahead = Cursor(_without_name(self.report.text), Report(self.report.text))
        ahead.advance()
        if cursor.kind == "open" and ahead.kind in ("open", *_EMPTY_CLAUSE):
            self._read_outer_set()
        else:
            self._read_clauses()
            if cursor.kind == "close":
                raise brackets.never_opened(self.report, cursor.value, cursor.span)
            if self.clauses == [[]] and self._is_lone_empty_set():
                self.clauses, self.spans = [], []
        return self._problem(is_list)

    def _is_lone_empty_set(self) -> bool:
        """Alone, {} and ∅ are the empty set, but □ is still the empty clause."""
        first, _ = next(scan(self.report.text[slice(*self.spans[0])]))
        return first.kind != "box"

    def _read_outer_set(self) -> None:
        cursor = self.cursor
        shape, opened = cursor.value, cursor.span
        cursor.advance()
        self._read_clauses()
        self._close(shape, opened)
        if cursor.kind == "close":
            raise brackets.never_opened(self.report, cursor.value, cursor.span)
        if cursor.kind != "end":
            raise self.report.error(
                cursor.span, "The clause set has already ended. Move this inside its brackets."
            )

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
        return Problem(
            "clause-set", names, without_repeats(clauses), warnings, text, self.spans.copy
        )

    def _number(self, numeral: str, span: Span) -> int:
        digits = numeral.lstrip("0")
        if not digits:
            raise self.report.error(span, ZERO_IS_NO_LITERAL)
        if len(digits) > len(str(MOST_VARIABLES)) or int(digits) > MOST_VARIABLES:
            raise self.report.error(span, TOO_MANY_VARIABLES)
        return int(digits)
