"""The exports that are pages: the step table, the derivation and the worksheet."""

from collections.abc import Sequence

from sattrail.checking.steps.state import RunState
from sattrail.solvers.job import Event
from sattrail.solvers.settings import SETTINGS
from sattrail.solvers.steering import variable_order
from sattrail.teaching.exports.phrases import Block, Heading, Table, clause, listed
from sattrail.teaching.exports.step_table import step_table, trail
from sattrail.teaching.task import Task
from sattrail.teaching.transcript import need_plain_rules, steps_of

MOST_CLAUSES_LISTED = 300
SPARE_ROWS = 8
"""The empty rows are rounded up to a multiple of this, so that they do not give the run away."""

RULE_NAMES = {
    "decide": "Decide",
    "propagate": "UnitPropagate",
    "pure": "PureLiteral",
    "backtrack": "Backtrack",
    "learn": "Learn",
    "backjump": "Backjump",
    "restart": "Restart",
    "forget": "Forget",
    "unsat": "Fail",
}


def _formula(task: Task) -> Block:
    clauses = task.cnf.clauses
    if not 0 < len(clauses) <= MOST_CLAUSES_LISTED:
        return f"The formula F has {len(clauses)} clauses."
    cells = [f"C{number}: {clause(each)}" for number, each in enumerate(clauses, 1)]
    columns = 3 if max(map(len, clauses)) <= 3 else 2
    cells += [""] * (-len(cells) % columns)
    rows = [cells[first : first + columns] for first in range(0, len(cells), columns)]
    return Table(["The clauses of F", *[""] * (columns - 1)], rows, [1] * columns)


def table_page(task: Task, events: Sequence[Event]) -> list[Block]:
    return [_formula(task), step_table(events)]


def derivation_page(task: Task, events: Sequence[Event]) -> list[Block]:
    """Each row is a state M ∥ F: the trail, and the clauses."""
    task.need_trail("A derivation")
    need_plain_rules(events)
    state = RunState(task.cnf)
    rows = [["", "∅ ∥ F", ""]]
    ending: list[Block] = []
    jumped_by = None
    for step in steps_of(events):
        false_clause = state.conflict
        state.apply(step)
        if step.rule == "sat":
            ending = ["Every clause is satisfied, so F is satisfiable."]
        if step.rule not in RULE_NAMES:
            continue
        rule = RULE_NAMES[step.rule]
        if step.rule == "propagate" and step.clause == jumped_by:
            rule = "Backjump"  # This calculus jumps and asserts in one step.
            rows.pop()
        jumped_by = step.clause if step.rule == "backjump" else None
        if step.rule == "learn":
            rule += f" C{step.clause}: {clause(step.literals)}"
        elif step.rule == "forget":
            rule += f" C{step.clause}"
        elif step.clause:
            rule += f", by C{step.clause}"
        elif step.rule in ("backtrack", "unsat"):
            rule += f", as C{false_clause} is false"
        rows.append(["⟹", "fail" if step.rule == "unsat" else _state(state), rule])
    return [_formula(task), Table(["", "M ∥ F", "Rule"], rows, [1, 8, 5]), *ending]


def _state(state: RunState) -> str:
    learned = [f"C{number}" for number in state.clauses if number > len(state.cnf.clauses)]
    if len(learned) > 5:
        learned = [learned[0], "…", learned[-1]]
    return f"{trail(state)} ∥ {', '.join(['F', *learned])}"


def worksheet(task: Task, events: Sequence[Event]) -> list[Block]:
    solution = step_table(events)
    count = len(solution.rows) + 2
    blank = [[""] * len(solution.head)] * (count + -count % SPARE_ROWS)
    title = task.configuration.algorithm.title
    return [
        Heading(f"Worksheet: {title}"),
        "Name:",
        f"Is F satisfiable? Find out with {title}, and write down each step with its reason.",
        _formula(task),
        *_conventions(task, events),
        Table(solution.head, blank, solution.shares, to_fill_in=True),
        Heading("Solution", new_page=True),
        solution,
    ]


def _conventions(task: Task, events: Sequence[Event]) -> list[str]:
    """All that a student must know to arrive at the solution's very steps."""
    settings = task.configuration.settings
    if task.has_trail:
        priorities = [
            "a conflict, in the lowest-numbered false clause",
            *["the lowest-numbered unit clause"] * (settings.get("unit-propagation") != "off"),
            *["the pure literal of the lowest variable"] * (settings.get("pure-literals") == "on"),
            "a decision",
        ]
        order = f"Take the first that applies: {'; '.join(priorities)}. Mark decisions with a d."
    elif "order" in settings:
        order = "Repeat: propagate units; delete tautologies; delete the clauses of pure literals; "
        order += "eliminate a variable."
    else:
        order = "Build the implication graph, and search it for strongly connected components."
    chosen = [
        f"{SETTINGS[name].label}: {SETTINGS[name].choices[value]}."
        for name, value in settings.items()
        if SETTINGS[name].choices and name != "cnf" and value != "off"
    ]
    variables = variable_order(task.cnf, settings.get("variable-order", ""))
    if 0 < len(variables) <= MOST_CLAUSES_LISTED:
        chosen.append(f"Order of the variables: {listed(variables)}.")
    if settings.get("decisions") or settings.get("heuristic") == "random":
        picks = [event for event in events if event["type"] in ("decide", "eliminate")]
        picked = listed(event.get("literal") or event["variable"] for event in picks)
        chosen.append(f"Choose, in turn: {picked}.")
    return [order, " ".join(chosen)]
