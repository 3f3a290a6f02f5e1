"""Formulas, clauses, and the ways from one to the other."""
