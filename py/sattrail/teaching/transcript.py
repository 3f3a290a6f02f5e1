"""A solver's trace, retold in the steps that a student would write, and the other way round."""

from collections.abc import Iterable, Iterator

from sattrail.checking.steps_notation import Step
from sattrail.checking.steps_state import RunState
from sattrail.logic.cnf import Cnf
from sattrail.solvers.job import Event


def cnf_of(start: Event) -> Cnf:
    return Cnf(start["variables"], start["clauses"], start["own_variables"])


class Transcript:
    """Follows the events of an algorithm with a trail."""

    def __init__(self, cnf: Cnf) -> None:
        self.state = RunState(cnf)
        self._restarting = False

    def follow(self, event: Event) -> Step | None:
        """Bring `state` up to date. Returns the step, if the event completes one."""
        step = self.step_of(event)
        self._restarting = event["type"] == "restart"
        if step:
            self.state.apply(step)
        return step

    def step_of(self, event: Event) -> Step | None:
        """The step that the next event would complete."""
        match event["type"]:
            case "decide" | "propagate" | "pure" as rule:
                return Step(rule, (event["literal"],), event.get("clause"))
            case "conflict" | "forget" as rule:
                return Step(rule, clause=event["clause"])
            case "flip":
                return Step("backtrack", (event["literal"],))
            case "learn":
                return Step("learn", tuple(event["literals"]), event["clause"])
            case "backtrack" if self._restarting:
                return Step("restart")
            case "backtrack" if self.state.lemmas:
                kept = list(self.state.trail.values())[: event["keep"]]
                level = kept[-1].level if kept else 0
                return Step("backjump", clause=self.state.lemmas[-1], level=level)
            case "result" if event["verdict"] != "UNKNOWN":
                return Step("sat" if event["verdict"] == "SAT" else "unsat")
        return None


def steps_of(events: Iterable[Event]) -> Iterator[Step]:
    events = iter(events)
    transcript = Transcript(cnf_of(next(events)))
    return filter(None, map(transcript.follow, events))


def events_of(cnf: Cnf, steps: Iterable[Step]) -> Iterator[Event]:
    """What the trace would hold between its start and its result."""
    state = RunState(cnf)
    for step in steps:
        state.apply(step)
        match step.rule:
            case "decide" | "pure":
                yield {"type": step.rule, "literal": step.literals[0]}
            case "propagate":
                yield {"type": "propagate", "literal": step.literals[0], "clause": step.clause}
            case "conflict" | "forget":
                yield {"type": step.rule, "clause": step.clause}
            case "learn":
                yield {"type": "learn", "clause": step.clause, "literals": list(step.literals)}
            case "backtrack":
                yield {"type": "backtrack", "keep": len(state.trail) - 1}
                yield {"type": "flip", "literal": step.literals[0]}
            case "backjump" | "restart":
                yield {"type": "backtrack", "keep": len(state.trail)}
