"""What each export holds, worked out from a run, before it is written in any format."""

import json
from collections.abc import Callable, Generator, Sequence
from typing import Any

from sattrail.checking.proof import Verified, check_proof
from sattrail.checking.proof.resolution import resolution_refutation
from sattrail.checking.steps.notation import write_step
from sattrail.errors import SettingsError
from sattrail.logic.printing import to_dimacs
from sattrail.solvers.catalog import configure
from sattrail.solvers.job import Event
from sattrail.teaching.exports import graphs
from sattrail.teaching.exports.graph import Graph
from sattrail.teaching.exports.phrases import Block
from sattrail.teaching.task import Task
from sattrail.teaching.transcript import need_plain_rules, steps_of

MOST_STEPS_ON_PAPER = 3000
MOST_STEPS = 200_000
MOST_RESOLUTIONS = 2000

Work = Generator[object, None, Any]
"""It may be paused at each yield."""


def _events(
    task: Task, most: int, is_last: Callable[[int, Event], bool] = lambda step, event: False
) -> Generator[None, None, list[Event]]:
    events: list[Event] = []
    for step, event in enumerate(task.events()):
        if step > most:
            raise SettingsError(
                f"This takes more than {most:,} steps, too many for this export. "
                "Try a smaller formula; the command `sattrail trace` prints any number of steps."
            )
        events.append(event)
        if is_last(step, event):
            break
        yield
    return events


def _events_to(task: Task, last: int | None) -> Generator[None, None, list[Event]]:
    events = yield from _events(task, MOST_STEPS, lambda step, _: step == last)
    if last is not None and last != len(events) - 1:
        raise SettingsError(f"There is no step {last}: the steps go from 0 to {len(events) - 1}.")
    return events


def page(
    write: Callable[[Task, Sequence[Event]], list[Block]],
) -> Callable[[Task, int | None], Work]:
    def content(task: Task, _: int | None) -> Work:
        return write(task, (yield from _events(task, MOST_STEPS_ON_PAPER)))

    return content


def steps(task: Task, _: int | None) -> Work:
    task.need_trail("A list of steps")
    events = yield from _events(task, MOST_STEPS)
    need_plain_rules(events)
    return "".join(f"{write_step(step, task.cnf)}\n" for step in steps_of(events))


def implication_graph(task: Task, step: int | None) -> Generator[None, None, Graph]:
    task.need_trail("An implication graph")
    if step is None:
        events = yield from _events(task, MOST_STEPS, lambda _, event: event["type"] == "conflict")
    else:
        events = yield from _events_to(task, step)
    return graphs.implication_graph(task.cnf, events)


def search_tree(task: Task, step: int | None) -> Generator[None, None, Graph]:
    task.need_trail("A search tree")
    return graphs.search_tree((yield from _events_to(task, step)))


def two_sat_graph(task: Task, step: int | None) -> Generator[None, None, Graph]:
    if (widest := max(map(len, task.cnf.clauses), default=0)) > 2:
        raise SettingsError(f"A 2-SAT graph takes clauses of 2 literals, but one has {widest}.")
    two_sat = configure("2sat", {"cnf": task.configuration.settings["cnf"]})
    events = yield from _events_to(Task.of(task.problem, two_sat, task.question), step)
    return graphs.two_sat_graph(task.cnf, events)


def refutation(task: Task, _: int | None) -> Generator[object, None, Graph]:
    too_long = SettingsError(
        f"The refutation has over {MOST_RESOLUTIONS:,} steps: too many to draw."
    )
    run = task.start(tracing=True, proving=True)
    for step, _event in enumerate(run.events()):
        if step > MOST_STEPS:
            raise too_long
        yield None
    if (verdict := run.finish().verdict) != "UNSAT":
        raise SettingsError(f"Only UNSAT has a refutation, and the answer here is {verdict}.")
    proof = yield from check_proof(task.cnf.clauses, "\n".join([*run.take_proof(), ""]).encode())
    assert isinstance(proof, Verified), proof
    refutation = resolution_refutation(proof, MOST_RESOLUTIONS)
    if refutation is None:
        raise too_long
    return graphs.refutation_graph(refutation)


def dimacs(task: Task, _: int | None) -> Work:
    yield None
    return to_dimacs(task.cnf)


def trace(task: Task, _: int | None) -> Work:
    events = yield from _events(task, MOST_STEPS)
    return "".join(json.dumps(event, ensure_ascii=False) + "\n" for event in events)
