"""Print every step of a run, as JSON Lines."""

import argparse
import json

from sattrail.cli import common
from sattrail.cli.common import Status


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_input_arguments(parser)
    common.add_algorithm_argument(parser, "cdcl")
    common.add_timeout_argument(parser)


def run(arguments: argparse.Namespace) -> int:
    for event in common.load_run(arguments, tracing=True).events():
        print(json.dumps(event, ensure_ascii=False))
    return Status.UNKNOWN if event["verdict"] == "UNKNOWN" else Status.OK
