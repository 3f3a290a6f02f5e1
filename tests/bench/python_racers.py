"""The pure-Python solvers, from lists of integers to a verdict, for CPython and Pyodide alike."""

import cdclkit

import sattrail


def with_sattrail(clauses):
    return sattrail.solve(clauses).verdict


def with_cdclkit(clauses):
    """`Solver` is the pure-Python core, whether or not the Rust extra is installed."""
    solver = cdclkit.Solver()
    return "SAT" if all(map(solver.add_clause_dimacs, clauses)) and solver.solve() else "UNSAT"


RACERS = {"sattrail": with_sattrail, "cdclkit": with_cdclkit}
