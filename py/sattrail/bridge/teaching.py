"""Practice and exports for the page."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from functools import partial
from typing import Any

from sattrail.bridge.run import Spec, run_of
from sattrail.checking.steps.checker import Report
from sattrail.checking.steps.hints import NUDGES, suggest
from sattrail.checking.steps.notation import RULES, Step, StepError, write_step
from sattrail.solvers.catalog import configure
from sattrail.solvers.pausing import in_slices
from sattrail.teaching import exports, predict
from sattrail.teaching.exercises import NONE_FOUND, PARAMETERS, find_exercise
from sattrail.teaching.marking import mark
from sattrail.teaching.task import Task
from sattrail.teaching.transcript import events_of

__all__ = ["check", "drive", "exercise", "export", "move", "questions", "respond"]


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
    task = _small_task(spec)
    return _position(task, mark(task, steps, strict=strict))


def drive(spec: Spec, moves: str, strict: bool) -> dict[str, object]:
    """Where the moves lead, with a hint for the next."""
    task = _small_task(spec)
    report = mark(task, moves, strict=strict, spelled_out=True)
    position = _position(task, report)
    if not report.checker.state.verdict:
        hint = suggest(report.checker)
        position["hint"] = {"nudge": NUDGES[hint.rule], "line": write_step(hint, task.cnf)}
    return position


def move(spec: Spec, moves: str, strict: bool, step: Mapping[str, Any]) -> dict[str, object]:
    """The legal moves with one more, or why that one is refused."""
    task = _small_task(spec)
    report = mark(task, moves, strict=strict, spelled_out=True)
    try:
        last = report.checker.take(Step(**{**step, "literals": tuple(step.get("literals", ()))}))
    except StepError as error:
        return {"refusal": str(error)}
    steps = [*(taken for _, taken in report.taken), last]
    return {"moves": [write_step(each, task.cnf) for each in steps]}


def _position(task: Task, report: Report) -> dict[str, object]:
    return {
        "passed": report.passed,
        "illegal": report.objection is not None,
        "line": report.line,
        "message": report.message,
        "taken": [write_step(step, task.cnf) for _, step in report.taken],
        "events": [next(task.events()), *events_of(task.cnf, report.checker.history)],
        "rules": [rule for rule in RULES if not report.checker.rules.objection(rule)],
    }


def exercise(
    algorithm: str, settings: Mapping[str, str], given: Mapping[str, str]
) -> Iterator[dict[str, object]]:
    formula = yield from in_slices(find_exercise(configure(algorithm, settings), given), _progress)
    yield {"text": formula} if formula else {"failure": NONE_FOUND}


def export(spec: Spec, what: str, format: str, step: int | None) -> Iterator[dict[str, object]]:
    text = yield from in_slices(exports.export(_task(spec), what, format, step), _progress)
    yield {"text": text}


def _progress(progress: object) -> dict[str, object]:
    return {"progress": progress}
