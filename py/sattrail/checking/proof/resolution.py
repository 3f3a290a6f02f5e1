"""From a verified proof to a resolution refutation, the kind that is drawn on a blackboard."""

from dataclasses import dataclass

from sattrail.checking.proof.checker import Verified


@dataclass(frozen=True)
class Node:
    """An input clause, or the resolvent of two earlier nodes."""

    literals: frozenset[int]
    clause: int | None = None
    """The number of an input clause."""
    parents: tuple[int, int] | None = None
    """Positions in the refutation: the parent that holds `pivot`, and the one with `-pivot`."""
    pivot: int | None = None


def resolution_refutation(proof: Verified, limit: int) -> list[Node] | None:
    """Each resolvent comes after its parents, and the empty clause last.

    None if the proof is not one by resolution, or takes more than `limit` resolutions.
    """
    if not proof.by_resolution:
        return None
    if sum(len(step.chain[1:]) for step in proof.derivations.values()) > limit:
        return None
    nodes: dict[frozenset[int], Node] = {}
    positions: dict[frozenset[int], int] = {}

    def note(node: Node) -> frozenset[int]:
        nodes.setdefault(node.literals, node)
        positions.setdefault(node.literals, len(positions))
        return node.literals

    def resolve(one: frozenset[int], other: frozenset[int], pivot: int) -> frozenset[int]:
        """`other` should hold `pivot`. A parent that lacks its half is as good as the resolvent."""
        if -pivot not in one:
            return one
        if pivot not in other:
            return other
        positive, negative = (other, one) if pivot > 0 else (one, other)
        parents = (positions[positive], positions[negative])
        return note(Node((one | other) - {pivot, -pivot}, parents=parents, pivot=abs(pivot)))

    # A chain may give less than its lemma states. So the stated clauses pick each pivot, and the
    # clauses really reached are the ones resolved.
    reached: dict[int, frozenset[int]] = {}
    for key, derivation in proof.derivations.items():
        if not derivation.chain:
            reached[key] = note(Node(frozenset(derivation.literals), clause=key + 1))
            continue
        first, *rest = derivation.chain
        stated, clause = set(proof.derivations[first].literals), reached[first]
        for link in rest:
            literals = proof.derivations[link].literals
            pivot = next(literal for literal in literals if -literal in stated)
            stated = stated.union(literals) - {pivot, -pivot}
            clause = resolve(clause, reached[link], pivot)
        reached[key] = clause
    return _ancestry(list(nodes.values()), positions[frozenset()])


def _ancestry(nodes: list[Node], last: int) -> list[Node]:
    """The node at `last` and all that it comes from, renumbered."""
    needed = {last}
    for position in range(last, -1, -1):
        if position in needed:
            needed.update(nodes[position].parents or ())
    moved = {old: new for new, old in enumerate(sorted(needed))}
    kept = []
    for node in (nodes[position] for position in moved):
        parents = node.parents and (moved[node.parents[0]], moved[node.parents[1]])
        kept.append(Node(node.literals, node.clause, parents, node.pivot))
    return kept
