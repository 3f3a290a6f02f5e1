"""The graphs of a run."""

from collections.abc import Sequence
from itertools import pairwise

from sattrail.checking.proof.resolution import Node
from sattrail.logic.cnf import Cnf
from sattrail.solvers.job import Event
from sattrail.teaching.exports.graph import Graph, Role
from sattrail.teaching.exports.phrases import clause, listed, literal
from sattrail.teaching.transcript import Transcript, steps_of

LITERALS_IN_A_LINE = 4


def implication_graph(cnf: Cnf, events: Sequence[Event]) -> Graph:
    """As it is after the last of the events."""
    transcript = Transcript(cnf)
    conflict = None
    for event in events:
        if event["type"] == "conflict":
            conflict = event["clause"]
        transcript.follow(event)
    state = transcript.state
    is_cut = bool(events) and events[-1]["type"] == "backtrack"
    graph = Graph("Implication graph", "rightwards")
    nodes: dict[int, int] = {}

    def link(causes: Sequence[int], target: int, number: int | None, role: Role) -> None:
        role = "learned" if role == "plain" and (number or 0) > len(cnf.clauses) else role
        for cause in causes:
            if -cause in nodes:
                graph.link(nodes[-cause], target, f"C{number}", role)

    for entry in list(state.trail.values())[: events[-1]["keep"] if is_cut else None]:
        role: Role = "decided" if entry.rule in ("decide", "backtrack") else "true"
        node = graph.add(f"{literal(entry.literal)} @{entry.level}", role=role)
        link(entry.reason, node, entry.clause, "plain")
        nodes[entry.literal] = node
    if conflict and state.conflict and not is_cut:
        link(state.clauses[conflict], graph.add("⊥", role="conflict"), conflict, "conflict")
    return graph


def search_tree(events: Sequence[Event]) -> Graph:
    """Decisions are edges. A node lists what followed, and a backjump starts a dashed branch."""
    graph = Graph("Search tree", "downwards")
    path = [graph.add("start")]  # the latest node of each level

    open_levels: list[int] = []
    implied: list[int] = []

    def branch(label: str, role: Role) -> int:
        implied.clear()
        node = graph.add()
        graph.link(path[-1], node, label, role)
        return node

    for step in steps_of(events):
        node = graph.nodes[path[-1]]
        match step.rule:
            case "decide":
                open_levels.append(len(path))
                path.append(branch(listed(step.literals), "decided"))
            case "backtrack":
                del path[open_levels.pop() :]
                path.append(branch(listed(step.literals), "decided"))
            case "backjump" | "restart":
                del path[(step.level or 0) + 1 :]
                path[-1] = branch(f"C{step.clause}" if step.clause else "restart", "learned")
            case "propagate" | "pure":
                if len(implied) % LITERALS_IN_A_LINE == 0:
                    implied.clear()
                    node.lines.append("")
                implied += step.literals
                node.lines[-1] = listed(implied)
            case "conflict":
                node.lines.append(f"conflict C{step.clause}")
                node.role = "conflict"
            case "sat":
                node.lines.append("SAT")
                node.role = "true"
    return graph


def two_sat_graph(cnf: Cnf, events: Sequence[Event]) -> Graph:
    """With the model, or the paths that refute the formula, if the events get that far."""
    true = {event["literal"] for event in events if event["type"] == "assign"}
    paths = [event["literals"] for event in events if event["type"] == "path"]
    refuting = {link for path in paths for link in pairwise(path)}
    graph = Graph("2-SAT implication graph", "ring")
    nodes = {}
    for each in [*cnf.variables, *(-variable for variable in cnf.variables)]:
        is_end = any(path[0] == each for path in paths)
        role: Role = "conflict" if is_end else "true" if each in true else "plain"
        nodes[each] = graph.add(literal(each), role=role)
    for event in events:
        for source, target in event.get("edges", ()):
            role = "conflict" if (source, target) in refuting else "plain"
            graph.link(nodes[source], nodes[target], f"C{event['clause']}", role)
    return graph


def refutation_graph(refutation: Sequence[Node]) -> Graph:
    graph = Graph("Resolution refutation", "downwards")
    for step in refutation:
        text = clause(sorted(step.literals, key=abs))
        role: Role = "conflict" if not step.literals else "plain" if step.clause else "learned"
        node = graph.add(f"C{step.clause}: {text}" if step.clause else text, role=role)
        for parent in step.parents or ():
            graph.link(parent, node)
    return graph
