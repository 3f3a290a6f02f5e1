"""Practice and exports for the page."""

from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import asdict
from functools import partial
from time import perf_counter
from typing import Any

from sattrail.bridge.run import Spec, run_of
from sattrail.checking.steps import Report
from sattrail.checking.steps_hints import NUDGES, suggest
from sattrail.checking.steps_notation import RULES, Step, StepError, write_step
from sattrail.run import SLICE_SECONDS
from sattrail.solvers.catalog import configure
from sattrail.teaching import exports, predict
from sattrail.teaching.exercises import NONE_FOUND, PARAMETERS, find_exercise
from sattrail.teaching.marking import mark
from sattrail.teaching.task import Task

__all__ = ["check", "drive", "exercise", "export", "questions", "respond"]


def site_data() -> dict[str, object]:
    """What the forms need before Python has started."""
    return {
        "exercise": [asdict(parameter) for parameter in PARAMETERS],
        "exports": [
            {
                "id": name,
                "title": entry.title,
                "takesStep": entry.takes_step,
                "formats": [
                    {"id": key, "title": each.title, "extension": each.extension}
                    for key, each in entry.formats.items()
                ],
            }
            for name, entry in exports.EXPORTS.items()
        ],
    }


def _task(spec: Spec) -> Task:
    return Task(partial(run_of, spec))


def _small_task(spec: Spec) -> Task:
    task = _task(spec)
    task.need_trail("Practice")
    predict.need_small(task, "Practice")
    return task


def questions(spec: Spec) -> list[dict[str, object]]:
    return [asdict(question) for question in predict.questions(_task(spec))]


def respond(spec: Spec, step: int, answer: Sequence[predict.Choice]) -> dict[str, object]:
    return asdict(predict.respond(_task(spec), step, answer))


def check(spec: Spec, steps: str, strict: bool) -> dict[str, object]:
    return _position(mark(_small_task(spec), steps, strict=strict))


def drive(
    spec: Spec, steps: str, strict: bool, move: Mapping[str, Any] | None = None
) -> dict[str, object]:
    """Where the steps lead, with a hint. Or, given a move, its line or why it is refused."""
    task = _small_task(spec)
    report = mark(task, steps, strict=strict, spelled_out=True)
    if move:
        step = Step(**{**move, "literals": tuple(move.get("literals", ()))})
        try:
            return {"line": write_step(report.checker.take(step), task.cnf)}
        except StepError as error:
            return {"refusal": str(error)}
    if report.checker.state.verdict or report.objection:
        return _position(report)
    hint = suggest(report.checker)
    words = write_step(hint, task.cnf)
    return _position(report) | {"hint": {"nudge": NUDGES[hint.rule], "line": words}}


def _position(report: Report) -> dict[str, object]:
    state, rules = report.checker.state, report.checker.rules
    return {
        "passed": report.passed,
        "illegal": report.objection is not None,
        "line": report.line,
        "message": report.message,
        "taken": [write_step(step, state.cnf) for _, step in report.taken],
        "rules": [rule for rule in RULES if not rules.objection(rule)],
        "variables": list(state.cnf.names),
        "given": len(state.cnf.clauses),
        "clauses": [{"number": n, "literals": list(each)} for n, each in state.clauses.items()],
        "trail": [asdict(entry) for entry in state.trail.values()],
        "conflict": state.conflict,
        "verdict": state.verdict,
    }


def exercise(
    algorithm: str, settings: Mapping[str, str], given: Mapping[str, str]
) -> Iterator[dict[str, object]]:
    formula = yield from _in_slices(find_exercise(configure(algorithm, settings), given))
    yield {"text": formula} if formula else {"failure": NONE_FOUND}


def export(spec: Spec, what: str, format: str, step: int | None) -> Iterator[dict[str, object]]:
    yield {"text": (yield from _in_slices(exports.export(_task(spec), what, format, step)))}


def _in_slices(work: Generator[object, None, Any]) -> Generator[dict[str, object], None, Any]:
    due = perf_counter() + SLICE_SECONDS
    while True:
        try:
            progress = next(work)
        except StopIteration as end:
            return end.value
        if perf_counter() >= due:
            yield {"progress": progress}
            due = perf_counter() + SLICE_SECONDS
