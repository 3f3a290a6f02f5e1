"""Inputs that are deep or that explode when handled naively. Each takes its size."""


def nested_negations(depth):
    """An even depth makes this a contradiction."""
    return "!a & " + "!(" * depth + "a" + ")" * depth


def iff_chain(last):
    return " <-> ".join(f"X{i}" for i in range(last + 1))


def disjunction_of_conjunctions(count):
    return " | ".join(f"(a{i} & b{i})" for i in range(count))


def implication_chain(length):
    """x0 is true, each variable implies the next, and the last is false."""
    return "\n".join(["x0", *(f"x{i} -> x{i + 1}" for i in range(length)), f"!x{length}"])


def dimacs_chain(length):
    links = (f"-{i} {i + 1} 0" for i in range(1, length + 1))
    return "\n".join([f"p cnf {length + 1} {length + 2}", "1 0", *links, f"-{length + 1} 0"])


def implication_cycle(size):
    """Clauses that make all variables equal, and one of them true."""
    return [[-v, v % size + 1] for v in range(1, size + 1)] + [[1, size]]


LARGE_INPUTS = [
    (nested_negations, 20_000, "UNSAT"),
    (iff_chain, 200, "SAT"),
    (disjunction_of_conjunctions, 3_000, "SAT"),
    (implication_chain, 100_000, "UNSAT"),
    (dimacs_chain, 100_000, "UNSAT"),
]
