"""One reader for formulas, clause sets and DIMACS CNF, which tells them apart unaided."""

from sattrail.reading.decoding import decode
from sattrail.reading.integers import from_clauses
from sattrail.reading.notations import read

__all__ = ["decode", "from_clauses", "read"]
