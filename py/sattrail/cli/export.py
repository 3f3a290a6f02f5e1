"""Write a run as a table, a derivation, a worksheet or a graph."""

import argparse
import sys

from sattrail.cli import common
from sattrail.cli.common import Status
from sattrail.solvers.pausing import complete
from sattrail.teaching.exports import EXPORTS, export
from sattrail.teaching.task import Task


def add_arguments(parser: argparse.ArgumentParser) -> None:
    kinds = parser.add_subparsers(dest="what", required=True, metavar="WHAT")
    for name, entry in EXPORTS.items():
        kind = kinds.add_parser(name, help=entry.title, description=entry.title, allow_abbrev=False)
        common.add_input_arguments(kind)
        common.add_algorithm_argument(kind, "cdcl")
        default = next(iter(entry.formats))
        kind.add_argument(
            "--format", choices=entry.formats, default=default, help=f"default: {default}"
        )
        kind.set_defaults(step=None)
        if entry.takes_step:
            kind.add_argument("--step", type=int, metavar="N", help="the graph as it is at step N")


def run(arguments: argparse.Namespace) -> int:
    configuration = common.configuration_of(arguments)
    task = Task.of(common.load_problem(arguments), configuration, common.question_of(arguments))
    sys.stdout.write(complete(export(task, arguments.what, arguments.format, arguments.step)))
    return Status.OK
