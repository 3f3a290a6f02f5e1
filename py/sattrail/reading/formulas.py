"""Reads formulas: one or more, and perhaps |= and a conclusion.

The reader takes turns. It reads an operand, with any negations and opening brackets before it,
and then what may follow one: closing brackets, and an operator or the end of the formula.
"""

from sattrail.errors import InputError
from sattrail.logic.formula import Node
from sattrail.logic.problem import Problem
from sattrail.logic.source import NOWHERE, Span
from sattrail.reading import brackets
from sattrail.reading.advice import about_missing_operator
from sattrail.reading.expression import Expression
from sattrail.reading.layout import check_layout, without_line_numbers
from sattrail.reading.report import Report
from sattrail.reading.spellings import BINARY, STARTS_OPERAND
from sattrail.reading.tokens import Cursor
from sattrail.reading.variables import Variables

_SET_OF_FORMULAS = (
    "These braces were read as a set of formulas, which must all be true, and not as a clause."
)


def read_formula(text: str) -> Problem:
    return _FormulaReader(text).read()


class _FormulaReader:
    def __init__(self, text: str) -> None:
        self.report = Report(text)
        check_layout(self.report)
        self.cursor = Cursor(without_line_numbers(self.report), self.report)
        self.expression = Expression(self.report)
        self.formula = self.expression.formula
        self.variables = Variables(self.report)
        self.start = self.cursor.span[0]
        self.set_brace: Span | None = None
        """The opening brace, if the text turns out to start with a set of formulas."""
        self.uses_plus = self.uses_commas = False

    def read(self) -> Problem:
        cursor = self.cursor
        if cursor.kind == "end":
            raise self.report.error(NOWHERE, "There is nothing to solve. Try a formula: p & !q")
        members = []
        while cursor.kind not in ("entails", "end"):
            members.append(self._read_member())
        if self.set_brace and (cursor.kind == "end" or not self.formula.uses("or", "implies")):
            self.report.warn(self.set_brace, _SET_OF_FORMULAS)
        if cursor.kind == "entails":
            cursor.advance()
            members.append(self._read_member())
            if cursor.kind != "end":
                raise self.report.error(
                    cursor.span, "Only one formula may follow |=. Join conclusions with & or |."
                )
            self.formula.apply("entails", members, (self.start, cursor.previous[1]))
        else:
            self.formula.join("and", members, (self.start, cursor.previous[1]))
        self._settle_numerals()
        if self.uses_plus:
            self.variables.warn_of_products()
        names = self.variables.finish()
        return Problem("formula", names, self.formula, self.report.warnings(), self.report.text)

    def _read_member(self) -> int:
        """One formula of the list, and the comma after it."""
        cursor = self.cursor
        while True:
            self._read_operand()
            while cursor.kind == "close":
                self._read_closing_bracket()
            operator = self._operator()
            if operator is None:
                break
            if operator == "or":
                self._check_or()
            self.expression.binary(operator, cursor.span)
            cursor.advance()
        if self.expression.brackets:
            raise self._stuck_in_brackets()
        if cursor.kind == "comma":
            self.uses_commas = True
            cursor.advance()
        elif cursor.kind not in ("entails", "end") and not cursor.on_new_line:
            raise self._missing_operator()
        return self.expression.finish()

    def _read_operand(self) -> None:
        cursor, expression = self.cursor, self.expression
        while cursor.kind in ("not", "open"):
            if cursor.kind == "not":
                expression.negation(cursor.span)
            else:
                expression.open(cursor.value, cursor.span)
            cursor.advance()
        if cursor.kind in ("name", "overlined"):
            if cursor.kind == "overlined":
                expression.negation(cursor.span)
            self.variables.note(cursor.value, cursor.span)
            expression.operand(Node("variable", (), cursor.span, cursor.value))
        elif cursor.kind in ("true", "false"):
            expression.operand(Node("true" if cursor.kind == "true" else "false", (), cursor.span))
        else:
            raise self._missing_operand()
        cursor.advance()

    def _read_closing_bracket(self) -> None:
        cursor = self.cursor
        if not self.expression.brackets:
            raise brackets.never_opened(self.report, cursor.value, cursor.span)
        shape, opened = self.expression.brackets[-1]
        if shape != cursor.value:
            raise brackets.mismatched(self.report, shape, opened, cursor.span)
        self.expression.close(cursor.span)
        cursor.advance()
        if opened == self.set_brace and cursor.kind not in ("entails", "end"):
            raise self.report.error(
                cursor.span,
                "Sets cannot be mixed with formulas. Write each clause as a formula: (a | b).",
            )

    def _operator(self) -> str | None:
        """The binary operator that the current token is, after an operand."""
        cursor, open_brackets = self.cursor, self.expression.brackets
        if cursor.kind in BINARY:
            return cursor.kind
        if cursor.kind == "name" and cursor.value in ("v", "V"):
            # At the start of a line, v is a variable unless an operand follows it.
            if open_brackets or not cursor.on_new_line:
                return "or"
            kind, value, _ = cursor.peek()
            return "or" if kind in STARTS_OPERAND and value not in ("v", "V") else None
        if cursor.kind == "comma" and len(open_brackets) == 1:
            shape, opened = open_brackets[0]
            if shape == "{" and opened[0] == self.start:
                self.set_brace = opened
                return "comma"
        return None

    def _check_or(self) -> None:
        text, (start, end) = self.report.text, self.cursor.span
        self.uses_plus |= self.cursor.value == "+"
        may_be_turnstile = text.startswith("|-", start) and not self.expression.brackets
        if may_be_turnstile and (self.uses_commas or text[start - 1] == " "):
            message = "'|-' was read as 'or not'. To ask for entailment, write |=."
            self.report.warn((start, end + 1), message)

    def _settle_numerals(self) -> None:
        """1 and 0 are constants, unless some other numeral shows that numerals are variables."""
        first_seen, nodes = self.variables.first_seen, self.formula.nodes
        numerals = set(filter(str.isdecimal, first_seen))
        if not numerals or not numerals <= {"0", "1"}:
            return
        for index, node in enumerate(nodes):
            if node.name in numerals:
                nodes[index] = Node("true" if node.name == "1" else "false", (), node.span)
            elif node.operator == "not" and self.report.text.startswith("-1", node.span[0]):
                self.report.warn(node.span, "'-1' was read as 'not TRUE'. For a variable, use x1.")
        for numeral in numerals:
            del first_seen[numeral]

    def _missing_operand(self) -> InputError:
        cursor, report = self.cursor, self.report
        here, before = report.quote(cursor.span), report.quote(cursor.previous)
        if cursor.kind in ("box", "empty"):
            return report.error(cursor.span, f"{here} belongs in a clause set. Here, write FALSE.")
        if cursor.kind == "end":
            return report.error(cursor.previous, f"A name or a formula must follow {before}.")
        if cursor.previous == NOWHERE:
            return report.error(cursor.span, f"A name or a formula must come before {here}.")
        return report.error(
            cursor.span, f"A name or a formula is missing between {before} and {here}."
        )

    def _missing_operator(self) -> InputError:
        cursor, text = self.cursor, self.report.text
        before, after = text[slice(*cursor.previous)], text[slice(*cursor.span)]
        span, touching = cursor.span, cursor.previous[1] == cursor.span[0]
        if cursor.kind == "not":
            cursor.advance()  # If a bad symbol follows, as in "- >", that is the better message.
        return self.report.error(span, about_missing_operator(before, after, touching))

    def _stuck_in_brackets(self) -> InputError:
        cursor, report = self.cursor, self.report
        shape, opened = self.expression.brackets[-1]
        rest = report.text[cursor.span[0] :]
        closed_later = sum(map(rest.count, ")]}")) > sum(map(rest.count, "([{"))
        if not closed_later and (cursor.on_new_line or cursor.kind not in STARTS_OPERAND):
            return brackets.never_closed(report, shape, opened)
        if cursor.kind == "comma":
            return report.error(
                cursor.span,
                "A comma cannot stand inside brackets. Write & for 'and', or | for 'or'. "
                "A clause set looks like {{a, b}, {c}}, and has no other operator than 'not'.",
            )
        if cursor.kind == "entails":
            return report.error(
                cursor.span,
                f"{report.quote(cursor.span)} asks for entailment, and cannot stand inside "
                "brackets. Write -> for 'implies', or | ! for 'or not'.",
            )
        return self._missing_operator()
