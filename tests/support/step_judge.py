"""A second opinion on which steps are legal: brute force, and nothing from sattrail.

It lists every legal move of a position. A move is a line of text over numbered variables.
"""

from itertools import combinations

from tests.support.oracle import satisfies, truth_table_models


class Position:
    def __init__(self, clauses, variables, learning):
        self.given = [set(clause) for clause in clauses]
        self.variables = variables
        self.learning = learning
        self.learned = []
        self.levels = [[]]
        self.flipped = [True]
        self.stuck = False
        self.fresh = []
        self.over = False

    @property
    def true(self):
        return {literal for level in self.levels for literal in level}

    def moves(self):
        if self.over:
            return set()
        true, clauses = self.true, self.given + self.learned
        rests = [{x for x in c if -x not in true} for c in clauses if not c & true]
        free = [x for v in range(1, self.variables + 1) for x in (v, -v) if not {v, -v} & true]
        moves = set()
        if not self.stuck:
            moves |= {f"decide {x}" for x in free}
            moves |= {f"propagate {x}" for x in free if {x} in rests}
        if not self.stuck and not self.learning:
            left = set().union(*rests)
            moves |= {f"pure {x}" for x in free if x in left and -x not in left}
        if all(any(-x in rest for x in rest) for rest in rests):
            moves.add("sat")
        if set() in rests:
            moves.add("conflict")
            moves |= self._learning_moves() if self.learning else self._chronological_moves()
        return moves

    def _chronological_moves(self):
        return {"unsat" if all(self.flipped) else "backtrack"}

    def _learning_moves(self):
        clauses = self.given + self.learned
        moves = set()
        if any(all(-x in self.levels[0] for x in clause) for clause in clauses):
            moves.add("unsat")
        for size in range(len(self.true) + 1):
            for blamed in combinations(sorted(self.true, key=abs), size):
                if _refutes(clauses, {*blamed, *self.levels[0]}):
                    moves.add(" ".join(["learn", *(str(-x) for x in blamed)]))
        for level in range(len(self.levels)):
            kept = {x for each in self.levels[: level + 1] for x in each}
            freed = {sum(-x not in kept for x in clause) for clause in self.fresh}
            if 1 in freed or (0 in freed and level == 0):
                moves.add(f"backjump {level}")
        return moves

    def play(self, move):
        rule, *numbers = move.split()
        numbers = list(map(int, numbers))
        if rule == "decide":
            self.levels.append(numbers)
            self.flipped.append(False)
        elif rule in ("propagate", "pure"):
            self.levels[-1] += numbers
        elif rule == "backtrack":
            while self.flipped[-1]:
                del self.levels[-1], self.flipped[-1]
            self.levels[-1], self.flipped[-1] = [-self.levels[-1][0]], True
        elif rule == "learn":
            models = truth_table_models(self.given, self.variables)
            assert all(satisfies(model, [numbers]) for model in models)
            self.learned.append(set(numbers))
            self.fresh.append(set(numbers))
        elif rule == "backjump":
            del self.levels[numbers[0] + 1 :], self.flipped[numbers[0] + 1 :]
            self.fresh = []
        self.stuck = rule in ("conflict", "learn")
        self.over = rule in ("sat", "unsat")


def _refutes(clauses, true):
    """Unit resolution, by rewriting the clause set."""
    clauses = [*clauses, *({x} for x in true)]
    while unit := next((clause for clause in clauses if len(clause) == 1), None):
        (x,) = unit
        clauses = [clause - {-x} for clause in clauses if x not in clause]
    return set() in clauses


def first_illegal_line(position, lines):
    """Counted from 1; None if every line is legal."""
    for number, line in enumerate(lines, 1):
        if line not in position.moves():
            return number
        position.play(line)
    return None
