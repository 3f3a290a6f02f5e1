"""Clauses with the structure of hardware, whose answers follow from arithmetic."""

from itertools import product


class Circuit:
    def __init__(self):
        self.clauses = []
        self._wires = 0

    def wires(self, count):
        self._wires += count
        return list(range(self._wires - count + 1, self._wires + 1))

    def both(self, a, b):
        (out,) = self.wires(1)
        self.clauses += [[-out, a], [-out, b], [out, -a, -b]]
        return out

    def either(self, a, b):
        return -self.both(-a, -b)

    def differ(self, a, b):
        (out,) = self.wires(1)
        self.clauses += [[x * a, y * b, -x * y * out] for x, y in product((1, -1), repeat=2)]
        return out

    def add(self, xs, ys, carry):
        """A ripple-carry adder. Numbers are lists of literals, the lowest bit first."""
        total = []
        for x, y in zip(xs, ys, strict=True):
            half = self.differ(x, y)
            total.append(self.differ(half, carry))
            carry = self.either(self.both(x, y), self.both(half, carry))
        return [*total, carry]


def adder_miter(bits):
    """Says that x + y + c differs from y + x + c, and so is unsatisfiable."""
    circuit = Circuit()
    xs, ys, (carry,) = circuit.wires(bits), circuit.wires(bits), circuit.wires(1)
    differences = list(map(circuit.differ, circuit.add(xs, ys, carry), circuit.add(ys, xs, carry)))
    return [*circuit.clauses, differences]


def factoring(number):
    """Satisfiable unless the number is prime: each factor has too few bits to be the number."""
    circuit = Circuit()
    bits = number.bit_length() - 1
    xs, ys, (zero,) = circuit.wires(bits), circuit.wires((bits + 2) // 2), circuit.wires(1)
    result, running = [], [zero] * bits
    for y in ys:
        lowest, *running = circuit.add(running, [circuit.both(x, y) for x in xs], zero)
        result.append(lowest)
    digits = [[bit if number >> place & 1 else -bit] for place, bit in enumerate(result + running)]
    return [*circuit.clauses, [-zero], *digits]
