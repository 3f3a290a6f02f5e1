"""Set the step checker up for an algorithm: its rules and, for the strict option, its own run."""

from sattrail.checking.steps.checker import ModelAnswer, Report, check_steps
from sattrail.checking.steps.notation import Rule
from sattrail.checking.steps.rules import Rulebook
from sattrail.errors import SettingsError
from sattrail.teaching.task import Task
from sattrail.teaching.transcript import steps_of

SWITCHES: dict[Rule, str] = {
    "propagate": "unit-propagation",
    "pure": "pure-literals",
    "restart": "restarts",
    "forget": "forget",
}


def rulebook(task: Task) -> Rulebook:
    task.need_trail("Checking steps")
    settings = task.configuration.settings
    off = {rule: name for rule, name in SWITCHES.items() if settings.get(name) == "off"}
    return Rulebook(task.learns, off)


def mark(task: Task, steps: str, *, strict: bool = False, spelled_out: bool = False) -> Report:
    rules = rulebook(task)
    return check_steps(steps, task.cnf, rules, _own_run(task) if strict else None, spelled_out)


def _own_run(task: Task) -> ModelAnswer:
    if task.configuration.engine.id == "cdcl-modern":
        raise SettingsError(
            "Modern CDCL promises no particular order of steps, so there is none to be strict "
            "about. Choose cdcl, with the settings that your course uses."
        )
    return lambda: steps_of(task.events())
