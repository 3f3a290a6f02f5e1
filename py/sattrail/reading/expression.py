"""Builds a formula from operands and operators, by Dijkstra's shunting-yard method.

An operator waits on a stack until one arrives that binds more loosely. Only then are its operands
known. The two stacks take the place of recursion.
"""

from dataclasses import dataclass
from typing import cast

from sattrail.logic.formula import Formula, Node, Operator
from sattrail.logic.source import Span
from sattrail.reading.limits import DEEPEST_NESTING, TOO_DEEP
from sattrail.reading.report import Report

_BINDING = {"not": 7, "and": 6, "xor": 5, "or": 4, "implies": 3, "implied": 3, "iff": 2, "comma": 1}
_ARROWS = ("implies", "implied")
_CHAINS = ("and", "or", "comma")
_CHAINED_ARROWS = (
    "A chain of implications was grouped to the right: a -> b -> c is a -> (b -> c). "
    "Courses differ on this, so add brackets."
)


@dataclass(slots=True)
class _Waiting:
    kind: str
    binding: int
    span: Span
    arity: int


class Expression:
    def __init__(self, report: Report) -> None:
        self.formula = Formula()
        self.brackets: list[tuple[str, Span]] = []
        """The shape and place of each bracket that is open."""
        self._report = report
        self._operators: list[_Waiting] = []
        self._operands: list[int] = []
        self._extents: list[Span] = []
        """The text of each operand, with the brackets around it."""
        self._negations = 0

    def operand(self, node: Node) -> None:
        self._operands.append(self.formula.add(node))
        self._extents.append(node.span)

    def negation(self, span: Span) -> None:
        self._negations += 1
        if self._negations > DEEPEST_NESTING:
            raise self._report.error(span, TOO_DEEP)
        self._operators.append(_Waiting("not", _BINDING["not"], span, 1))

    def binary(self, kind: str, span: Span) -> None:
        binding = _BINDING[kind]
        self._reduce_tighter_than(binding)
        if self._operators and self._operators[-1].binding == binding:
            if kind in _CHAINS:
                self._operators[-1].arity += 1
                return
            if kind in _ARROWS:
                self._report.warn(span, _CHAINED_ARROWS)
            else:
                self._reduce_tighter_than(binding - 1)
        self._operators.append(_Waiting(kind, binding, span, 2))

    def open(self, shape: str, span: Span) -> None:
        if len(self.brackets) == DEEPEST_NESTING:
            raise self._report.error(span, TOO_DEEP)
        self.brackets.append((shape, span))
        self._operators.append(_Waiting("open", 0, span, 0))

    def close(self, span: Span) -> None:
        self._reduce_tighter_than(0)
        self.brackets.pop()
        self._extents[-1] = (self._operators.pop().span[0], span[1])

    def finish(self) -> int:
        """The node of the whole expression. A new one can then begin."""
        self._reduce_tighter_than(0)
        self._extents.pop()
        return self._operands.pop()

    def _reduce_tighter_than(self, binding: int) -> None:
        while self._operators and self._operators[-1].binding > binding:
            waiting = self._operators.pop()
            kind, first = waiting.kind, -waiting.arity
            operands = self._operands[first:]
            start = self._extents[first][0]
            if kind == "not":
                self._negations -= 1
                start = waiting.span[0]
            elif kind == "implied":
                kind, operands = "implies", operands[::-1]
            elif kind == "comma":
                kind = "and"
            span = (start, self._extents[-1][1])
            self._operands[first:] = [self.formula.apply(cast(Operator, kind), operands, span)]
            self._extents[first:] = [span]
