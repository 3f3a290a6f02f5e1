"""Tells the three notations apart, and hands the text to the right reader."""

from sattrail.logic.problem import Problem
from sattrail.reading.clause_sets import read_clause_set
from sattrail.reading.decoding import decode
from sattrail.reading.dimacs import read_dimacs
from sattrail.reading.dimacs_layout import is_dimacs
from sattrail.reading.formulas import read_formula
from sattrail.reading.variables import refuse_too_many_names


def read(source: str | bytes) -> Problem:
    """Read text, or the bytes of a file, which may be compressed. Raises `InputError`."""
    if not isinstance(source, str | bytes | bytearray):
        raise TypeError(f"read() takes text or bytes, not {type(source).__name__}.")
    text = decode(source)
    if is_dimacs(text):
        return read_dimacs(text)
    refuse_too_many_names(text)
    return read_clause_set(text) or read_formula(text)
