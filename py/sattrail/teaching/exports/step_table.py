"""A run as a table with a row for each step, for every algorithm."""

from collections.abc import Iterator, Sequence

from sattrail.checking.steps.state import RunState
from sattrail.logic.cnf import Clause
from sattrail.solvers.job import Event
from sattrail.teaching.exports.phrases import Table, clause, listed, literal, numbered
from sattrail.teaching.transcript import Transcript, cnf_of

MOST_LITERALS_SHOWN, MOST_CLAUSES_SHOWN = 40, 24

VISITS = {
    "satisfied": "the other watch is true",
    "unit": "no other literal to watch: a unit",
    "conflict": "no other literal to watch: false",
}
ASSIGNMENTS = {
    "unit": "it was a unit",
    "pure": "it was pure",
    "unforced": "either value will do",
    "vanished": "it left with other variables' clauses",
    "order": "its component was complete before its negation's",
}


def step_table(events: Sequence[Event]) -> Table:
    """Steps are numbered as in the page."""
    start = events[0]
    head = ["Step", "Action", "Why"]
    if start["algorithm"] == "2sat":
        rows = [[str(step), *describe(event)] for step, event in enumerate(events)]
        return Table(head, rows[1:], [2, 11, 10])
    if start["algorithm"] == "dp":
        sets = enumerate(zip(events, _eliminated_sets(events), strict=True))
        rows = [[str(step), *describe(event), left] for step, (event, left) in sets]
        return Table([*head, "Clause set"], rows, [2, 6, 6, 10])
    on_sets = start["algorithm"] == "dpll-sets"
    transcript = Transcript(cnf_of(start))
    state = transcript.state
    rows = []
    for step, event in enumerate(events):
        transcript.follow(event)
        action, why = describe(event)
        row = [str(step), action, why, str(state.level), trail(state)]
        if event["type"] == "backtrack":
            # A flip undoes and assigns in one step, so the state still has what is cut off here.
            kept = list(state.trail.values())[: event["keep"]]
            level = kept[-1].level if kept else 0
            row[1:] = f"back to level {level}", why, str(level), trail(state, event["keep"])
        if on_sets:
            row.append("" if event["type"] == "backtrack" else _rewritten_set(state))
        rows.append(row)
    if on_sets:
        return Table([*head, "Level", "Trail", "Clause set"], rows, [2, 5, 5, 2, 5, 9])
    return Table([*head, "Level", "Trail"], rows[1:], [2, 6, 8, 2, 8])


def trail(state: RunState, length: int | None = None) -> str:
    """Decisions that can still be flipped are marked with a d."""
    entries = list(state.trail.values())[:length]
    shown = [literal(at.literal) + "ᵈ" * (at.rule == "decide") for at in entries]
    if len(shown) > MOST_LITERALS_SHOWN:
        shown = ["…", *shown[-MOST_LITERALS_SHOWN:]]
    return " ".join(shown) or "∅"


def _clause_set(clauses: Sequence[Clause]) -> str:
    if len(clauses) > MOST_CLAUSES_SHOWN:
        return f"{len(clauses)} clauses"
    return ", ".join(f"{{{listed(each)}}}" if each else "□" for each in clauses) or "∅"


def _rewritten_set(state: RunState) -> str:
    unsatisfied = state.unsatisfied(state.clauses)
    return _clause_set([state.not_false(state.clauses[number]) for number in unsatisfied])


def _eliminated_sets(events: Sequence[Event]) -> Iterator[str]:
    """Davis–Putnam's set after each step that changes it."""
    clauses: dict[int, Clause] = dict(enumerate(events[0]["clauses"], 1))
    for event in events:
        if event["type"] == "learn":
            clauses[event["clause"]] = event["literals"]
        for number in event["clauses"] if event["type"] in ("unit", "strike") else ():
            del clauses[number]
        for number in event.get("shortened", ()):
            clauses[number] = [each for each in clauses[number] if each != -event["literal"]]
        changes = event["type"] in ("start", "unit", "strike", "learn")
        yield _clause_set(list(clauses.values())) if changes else ""


def describe(event: Event) -> tuple[str, str]:
    """What a step does, and why."""
    it = literal(event.get("literal") or event.get("variable", 0))
    number = f"C{event.get('clause')}"
    literals = event.get("literals", ())
    match event:
        case {"type": "decide"}:
            return f"decide {it}", "your choice" if "by" in event else ""
        case {"type": "flip"}:
            return f"flip to {it}", f"{literal(-event['literal'])} has failed"
        case {"type": "propagate" | "unit"}:
            return f"propagate {it}", f"{number} is a unit"
        case {"type": "pure"}:
            return f"pure {it}", f"no unsatisfied clause holds {literal(-event['literal'])}"
        case {"type": "conflict"}:
            return "conflict", f"{number} is false"
        case {"type": "visit", "outcome": outcome}:
            result = VISITS.get(outcome) or f"the watch moves to {literal(event['to'])}"
            return f"visit {number}", f"{it} is false; {result}"
        case {"type": "resolve", "pivot": pivot}:
            return f"resolve with {number}", f"on {literal(abs(pivot))}, to {clause(literals)}"
        case {"type": "minimize", "removed": removed}:
            return f"minimize to {clause(literals)}", f"no need for {listed(removed)}"
        case {"type": "learn", "parents": parents}:
            return f"add {number}: {clause(literals)}", f"resolvent of {numbered(parents)}"
        case {"type": "learn"}:
            return f"learn {number}", clause(literals)
        case {"type": "rephase"}:
            return "rephase", "local search has found a model"
        case {"type": "forget"}:
            return f"forget {number}", ""
        case {"type": "strike", "clauses": clauses, "rule": rule}:
            reasons = {"pure": f"{it} is pure", "eliminated": f"{it} is eliminated"}
            return f"delete {numbered(clauses)}", reasons.get(rule) or _redundancy(event)
        case {"type": "eliminate", "positive": positive, "negative": negative}:
            return f"eliminate {it}", f"resolve {numbered(positive)} with {numbered(negative)}"
        case {"type": "discard", "parents": parents}:
            origin = f"resolvent of {numbered(parents)}"
            return f"discard {clause(literals)}", f"{origin}; {_redundancy(event)}"
        case {"type": "assign", "rule": rule}:
            return f"assign {it}", ASSIGNMENTS.get(rule) or f"{number} needs it"
        case {"type": "edges", "edges": edges}:
            return ", ".join(map(_chain, edges)) or "no edges", f"from {number}"
        case {"type": "explore"}:
            return f"explore {it}", f"from {literal(event['source'])}" if "source" in event else ""
        case {"type": "component"}:
            return f"component {{{listed(literals)}}}", "strongly connected"
        case {"type": "path", "clauses": clauses}:
            return f"path {_chain(literals)}", f"by {numbered(clauses)}"
        case {"type": "result", "verdict": verdict}:
            model = event.get("model", ())
            shown = listed(model[:MOST_LITERALS_SHOWN]) + ", …" * (len(model) > MOST_LITERALS_SHOWN)
            return verdict, f"model: {shown}" if model else event.get("reason", "")
    return event["type"], ""


def _chain(literals: Sequence[int]) -> str:
    return " → ".join(map(literal, literals))


def _redundancy(event: Event) -> str:
    if event["rule"] == "tautology":
        return "tautology"
    return f"{'the same as' if event['rule'] == 'duplicate' else 'subsumed by'} C{event['by']}"
