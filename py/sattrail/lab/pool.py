"""Runs an experiment's trials on every core."""

import multiprocessing
import os
import signal
from collections.abc import Generator
from functools import partial

from sattrail.lab.experiment import Experiment, Row


def run_on_all_cores(experiment: Experiment) -> Generator[list[Row], None, None]:
    """Each trial's rows as it ends. Closing the generator ends the workers."""
    # Ctrl-C is for this process to handle. Workers inherit the ignoring of it where they can, so
    # that it cannot strike one that is still starting, and otherwise set it first thing.
    ignore_interrupt = (signal.SIGINT, signal.SIG_IGN)
    handler = signal.signal(*ignore_interrupt)
    try:
        # Spawn is the one start method that every system has.
        pool = multiprocessing.get_context("spawn").Pool(
            min(_cores(), experiment.trials), signal.signal, ignore_interrupt
        )
    finally:
        signal.signal(signal.SIGINT, handler)
    with pool:
        yield from pool.imap_unordered(partial(_finish_trial, experiment), range(experiment.trials))


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _finish_trial(experiment: Experiment, trial: int) -> list[Row]:
    running = experiment.run_trial(trial)
    try:
        while True:
            next(running)
    except StopIteration as end:
        rows: list[Row] = end.value
        return rows
