"""Decisions: the free variable that was most active in recent conflicts, with its saved phase."""

from heapq import heapify, heappop, heappush

from sattrail.solvers.modern.literals import Literal, Variable

DECAY = 0.95
RESCALE_AT = 1e100


class Vsids:
    """Variables that have been in a conflict wait in a heap, and all others in their own order.

    `heapq` runs at C's speed but cannot move an entry. So a variable whose activity has grown is
    pushed again once it is free, and its old entries are dropped when they come to the top.
    """

    def __init__(self, variables: list[Variable], phase: str) -> None:
        self._variables = variables
        self._phase = phase
        self._heap: list[tuple[float, int, Variable]] = []
        self._increment = 1.0
        self._cursors: list[int] = []
        """For each decision: the variables before this position were assigned by then."""

    def pick(self) -> Literal | None:
        """The literal to decide next, or None if every variable has a value."""
        variable = self._most_active() or self._first_free()
        if variable is None:
            return None
        if self._phase == "saved":
            return variable.phase
        return variable.negative if self._phase == "false" else variable.negative.negation

    def _most_active(self) -> Variable | None:
        heap = self._heap
        while heap:
            variable = heap[0][2]
            literal = variable.phase
            if literal.reason is None and literal.level is None:
                self._cursors.append(self._cursors[-1] if self._cursors else 0)
                return variable
            variable.queued = False
            heappop(heap)
        return None

    def _first_free(self) -> Variable | None:
        variables = self._variables
        for position in range(self._cursors[-1] if self._cursors else 0, len(variables)):
            literal = variables[position].phase
            if literal.reason is None and literal.level is None:
                self._cursors.append(position)
                return variables[position]
        return None

    def bump(self, literals: list[Literal]) -> None:
        """Reward the variables of a conflict. Growing the reward stands for decaying the rest."""
        increment = self._increment
        for literal in literals:
            variable = literal.variable
            variable.activity += increment
            variable.queued = False
        self._increment /= DECAY
        if increment > RESCALE_AT:
            for variable in self._variables:
                variable.activity /= RESCALE_AT
            self._increment /= RESCALE_AT
            self._rebuild()
        elif len(self._heap) > 8 * len(self._variables):
            self._rebuild()

    def _rebuild(self) -> None:
        active = [variable for variable in self._variables if variable.activity]
        for variable in active:
            variable.queued = True
        self._heap = [(-variable.activity, variable.number, variable) for variable in active]
        heapify(self._heap)

    def release(self, literals: list[Literal], level: int) -> None:
        """Unassign the literals above `level`, save their phases and queue their variables."""
        del self._cursors[level:]
        heap = self._heap
        # Three jobs share this loop, as it runs once for every assignment of the search.
        for literal in literals:
            literal.reason = literal.negation.level = None
            variable = literal.variable
            variable.phase = literal
            if not variable.queued:
                variable.queued = True
                heappush(heap, (-variable.activity, variable.number, variable))
