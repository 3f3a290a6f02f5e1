"""Collects the names in a text, and warns of those that are probably slips."""

import re

from sattrail.errors import InputError
from sattrail.logic.names import natural_order
from sattrail.logic.source import Span
from sattrail.reading.limits import MOST_VARIABLES, TOO_MANY_VARIABLES, pieces
from sattrail.reading.report import Report, quote
from sattrail.reading.spellings import KIND_OF

_LOOK_ALIKES = str.maketrans(
    "АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEKMHOPCTXaeopcyxABEZHIKMNOPTYXo"
)
_UNSPACED_OR = re.compile(r"[A-Z]\d*(?:v[A-Z]\d*)+|[p-s]\d*(?:v[p-s]\d*)+|\w\d+(?:v\w\d+)+")
_COMMENT_OR_PLAIN_WORD = re.compile(r"#.*|\\\w+|\b([A-Za-z0-9_]++)\b")


def refuse_too_many_names(text: str) -> None:
    """A rough count that refuses a hopeless text much sooner than parsing it would."""
    if len(text) <= 2 * MOST_VARIABLES:
        return
    names: set[str] = set()
    for _, piece in pieces(text, "\n" if "#" in text else r"[^\w\\]"):
        names.update(filter(_is_name, set(_COMMENT_OR_PLAIN_WORD.findall(piece))))
        if len(names) > MOST_VARIABLES:
            raise InputError(TOO_MANY_VARIABLES)


def _is_name(word: str) -> bool:
    return word not in ("", "v", "V") and word.lower() not in KIND_OF


class Variables:
    def __init__(self, report: Report) -> None:
        self._report = report
        self.first_seen: dict[str, Span] = {}

    def note(self, name: str, span: Span) -> None:
        if name not in self.first_seen:
            if len(self.first_seen) == MOST_VARIABLES:
                raise self._report.error(span, TOO_MANY_VARIABLES)
            self.first_seen[name] = span

    def finish(self) -> list[str]:
        """The names in natural order."""
        self._warn_of_twins()
        self._warn_of_truth_values()
        for name in filter(_UNSPACED_OR.fullmatch, self.first_seen):
            self._warn(name, "was read as one name. For 'or', put spaces around the v.")
        return natural_order(self.first_seen)

    def warn_of_products(self) -> None:
        """Those who write + for "or" often write AB for "A and B"."""
        for name in self.first_seen:
            if 1 < len(name) < 5 and name.isalpha():
                letters_occur = any(letter in self.first_seen for letter in name)
                if letters_occur or len(name) == 2 or name.isupper():
                    self._warn(name, "was read as one name. For 'and', put & between the letters.")

    def _warn(self, name: str, message: str) -> None:
        self._report.warn(self.first_seen[name], f"{quote(name)} {message}", topic=message)

    def _warn_of_twins(self) -> None:
        first_with_look: dict[str, str] = {}
        for name, span in self.first_seen.items():
            latin = name if name.isascii() else name.translate(_LOOK_ALIKES)
            twin = first_with_look.setdefault(latin.casefold().replace("_", "", 1), name)
            if twin == name:
                continue
            if twin.casefold() == name.casefold():
                how = "differ only in case"
            elif twin.isascii() and name.isascii():
                how = "look alike"
            else:
                how = "look alike, but mix alphabets or underscores"
            message = f"{quote(name)} and {quote(twin)} {how}. They were read as two variables."
            self._report.warn(span, message, topic=how)

    def _warn_of_truth_values(self) -> None:
        suspects = [name for name in ("T", "F") if name in self.first_seen]
        if suspects and all(n in suspects or n == n.lower() for n in self.first_seen):
            first = min(suspects, key=self.first_seen.__getitem__)
            self._warn(first, "was read as a variable. The constants are TRUE and FALSE.")
