"""CNF by Tseitin's definitions: a helper variable stands for each subformula.

The result grows only as fast as the formula. Each definition is a full equivalence, so a model of
the formula extends to exactly one model of the clauses, and counts of models are kept. Links to
runs depend on the order: inner subformulas first, from left to right.
"""

from collections.abc import Sequence

from sattrail.logic.cnf import Clause
from sattrail.logic.encoding import Definition, Encoding
from sattrail.logic.formula import Formula, Operator
from sattrail.logic.rewrite import fold_constants


def tseitin(formula: Formula, numbers: dict[str, int]) -> Encoding:
    formula = fold_constants(formula)
    encoding = Encoding(formula)
    literal_of: dict[int, int] = {}
    helpers: dict[tuple[Operator, Sequence[int]], int] = {}

    def helper_for(operator: Operator, literals: Sequence[int], index: int) -> int:
        """A subformula that occurs again gets the helper that it had the first time."""
        if (operator, literals) not in helpers:
            helper = helpers[operator, literals] = len(numbers) + len(helpers) + 1
            definition = Definition(helper, operator, literals)
            clauses = [list(dict.fromkeys(clause)) for clause in _defining_clauses(*definition)]
            encoding.add(clauses, index, definition)
        return helpers[operator, literals]

    if formula.nodes[formula.root].operator in ("true", "false"):
        encoding.add([[]] if formula.nodes[formula.root].operator == "false" else [], formula.root)
        return encoding
    for conjunct in formula.conjuncts():
        if (clause := formula.as_clause(conjunct, numbers)) is not None:
            encoding.add([clause], conjunct)
            continue
        for index, operands in formula.inside_out(conjunct, literal_of):
            node = formula.nodes[index]
            literals = tuple([literal_of[operand] for operand in operands])
            if node.operator == "variable":
                literal_of[index] = numbers[node.name]
            elif node.operator == "not":
                literal_of[index] = -literals[0]
            else:
                literal_of[index] = helper_for(node.operator, literals, index)
        encoding.add([[literal_of[conjunct]]], conjunct)
    return encoding


def _defining_clauses(t: int, operator: Operator, literals: Sequence[int]) -> list[Clause]:
    """The clauses of t → subformula, then those of subformula → t."""
    if operator == "and":
        return [*([-t, a] for a in literals), [t, *(-a for a in literals)]]
    if operator == "or":
        return [[-t, *literals], *([t, -a] for a in literals)]
    a, b = literals
    if operator == "implies":
        return [[-t, -a, b], [t, a], [t, -b]]
    if operator == "iff":
        return [[-t, -a, b], [-t, a, -b], [t, a, b], [t, -a, -b]]
    return [[-t, a, b], [-t, -a, -b], [t, -a, b], [t, a, -b]]
