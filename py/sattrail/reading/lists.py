"""Formulas that were pasted as a numbered or bulleted list."""

import re

from sattrail.reading.report import Report

_NUMBER = re.compile(r"(?m)^[ \t]*+(\d++[.:)]|\(\d++\))(?=[ \t]++[^\s&|∧∨→↔<=*+^,#])")
_BULLET = re.compile(r"(?m)^[ \t]*+(-)[ \t]")
_CONTENT = re.compile(r"(?m)^[ \t]*+[^\s#`]")


def without_list_marks(report: Report) -> str:
    """The text with spaces for its line numbers, if every line has one."""
    text = report.text
    first_line = _CONTENT.search(text)
    if not first_line:
        return text
    if (bullet := _BULLET.search(text)) and _BULLET.search(text, bullet.end()):
        report.warn(
            bullet.span(1),
            "The '-' that starts this line was read as 'not'. If it is a list's bullet, delete it.",
        )
    number = _NUMBER.match(text, first_line.start())
    if not number:
        return text
    blanked, numbered = _NUMBER.subn(lambda mark: " " * len(mark[0]), text)
    # A lone "(1) or p" is a formula.
    if numbered != len(_CONTENT.findall(text)) or (numbered == 1 and number[1][0] == "("):
        return text
    report.warn(number.span(1), "The numbers that start the lines were skipped as labels.")
    return blanked
