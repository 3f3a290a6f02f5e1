"""Every setting, declared once. The command line, the controls and links derive from this."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from sattrail.errors import SettingsError


@dataclass(frozen=True)
class Setting:
    name: str
    label: str
    help: str
    choices: Mapping[str, str] = field(default_factory=dict)
    """Each value, with its label."""
    kind: Literal["choice", "integer", "names"] = "choice"

    def parse(self, value: object, excluded: Iterable[str] = ()) -> str:
        """The value's one spelling, from text or from a Python bool, number or list."""
        if self.kind == "names":
            text = ",".join(map(str, value)) if isinstance(value, list | tuple) else str(value)
            return ",".join(re.findall(r"[^,\s]+", text))
        text = str(value).strip().lower()
        if self.kind == "integer":
            if not re.fullmatch(r"-?[0-9]{1,30}", text):
                raise SettingsError(f"{self.name} must be a whole number, not {value!r}.")
            return str(int(text))
        if isinstance(value, bool) and "on" in self.choices:
            return "on" if value else "off"
        allowed = [choice for choice in self.choices if choice not in excluded]
        if text not in allowed:
            why = "needs conflict analysis, as in cdcl" if text in excluded else "does not exist"
            raise SettingsError(f"{self.name}={value} {why}. Choose from: {', '.join(allowed)}.")
        return text


SWITCH = {"on": "on", "off": "off"}

_ALL = (
    Setting("unit-propagation", "Unit propagation", "Assign a clause's last literal.", SWITCH),
    Setting("pure-literals", "Pure literals", "Assign literals that occur in one sign.", SWITCH),
    Setting(
        "propagation",
        "Propagation",
        "How unit and false clauses are found.",
        {"scan": "scan every clause", "watched": "two watched literals"},
    ),
    Setting(
        "learning",
        "Learning",
        "Where conflict analysis stops.",
        {"first-uip": "first UIP", "last-uip": "last UIP", "decision": "decisions only"},
    ),
    Setting(
        "backjump",
        "Backjump",
        "How far to go back after learning.",
        {"assertion": "to the assertion level", "one-level": "one level"},
    ),
    Setting("minimize", "Minimize", "Drop a learned clause's redundant literals.", SWITCH),
    Setting(
        "heuristic",
        "Heuristic",
        "Which variable to decide next.",
        {
            "index": "first unassigned",
            "first-literal": "first open literal",
            "dlis": "DLIS",
            "moms": "MOMS",
            "jeroslow-wang": "Jeroslow–Wang",
            "random": "random",
            "vsids": "VSIDS",
        },
    ),
    Setting(
        "phase",
        "Phase",
        "Which value to try first.",
        {"false": "false first", "true": "true first", "saved": "saved"},
    ),
    Setting(
        "restarts",
        "Restarts",
        "When to drop the trail and start again.",
        {"off": "off", "luby": "Luby", "glucose": "Glucose"},
    ),
    Setting("forget", "Forget", "Delete poor learned clauses.", {"off": "off", "lbd": "by LBD"}),
    Setting(
        "order",
        "Elimination order",
        "Which variable to eliminate next.",
        {"index": "natural order", "fewest-resolvents": "fewest resolvents"},
    ),
    Setting("subsumption", "Subsumption", "Delete clauses that contain another.", SWITCH),
    Setting("seed", "Seed", "Fixes the random heuristic's picks.", kind="integer"),
    Setting("variable-order", "Variable order", "Names that come first: c, a", kind="names"),
    Setting("decisions", "Your decisions", "In turn, or by number: -a, b, 5:c", kind="names"),
    Setting(
        "cnf",
        "To CNF",
        "How a formula becomes clauses.",
        {"auto": "automatic", "distribute": "distribute", "tseitin": "Tseitin"},
    ),
)
SETTINGS = {setting.name: setting for setting in _ALL}
