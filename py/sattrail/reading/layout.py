"""Text that is laid out for a human reader: numbered lists, bullets, rules and tables."""

import re

from sattrail.reading.report import Report

_NUMBER = re.compile(r"(?m)^[ \t]*+(\d++[.:)]|\(\d++\))(?=[ \t]++[^\s&|∧∨→↔<=*+^,#])")
_CONTENT = re.compile(r"(?m)^[ \t]*+[^\s#`]")
_BULLET_OR_RULE = re.compile(r"\n[ \t]*+(?:(?P<rule>[-_=—─]{3,}+)[ \t]*+(?![^\n])|(?P<bullet>-) )")
_NOT_A_TABLE = re.compile(r"[^-0-9,;\s]")


def check_layout(report: Report) -> None:
    """These marks happen to be readable as formulas, but hardly ever are meant so."""
    bullets = []
    for mark in _BULLET_OR_RULE.finditer("\n" + report.text):
        start, end = mark.span(mark.lastgroup or "")
        if mark["rule"]:
            raise report.error(
                (start - 1, end - 1),
                "A ruled line cannot be read. Write |= if a conclusion follows, or delete it.",
            )
        bullets.append((start - 1, end - 1))
    if len(bullets) > 1:
        report.warn(bullets[0], "This '-' was read as 'not'. If it is a list's bullet, delete it.")
    if not _NOT_A_TABLE.search(report.text) and (comma := report.text.find(",")) >= 0:
        report.warn(
            (comma, comma + 1),
            "The commas were read as 'and'. For clauses write 1 -2 0, or [[1, -2], [2]].",
        )


def without_line_numbers(report: Report) -> str:
    """The text with spaces in place of "1.", "2)" or "(3)", if its first line starts so."""
    text = report.text
    first_line = _CONTENT.search(text)
    number = first_line and _NUMBER.match(text, first_line.start())
    if not number:
        return text
    blanked, numbered = _NUMBER.subn(lambda mark: " " * len(mark[0]), text)
    if numbered == 1 and number[1].startswith("("):  # "(1) or p" is a formula.
        return text
    report.warn(number.span(1), "The numbers that start the lines were skipped as labels.")
    return blanked
