"""Tasks for the tests of practice and export."""

from sattrail.reading import read
from sattrail.solvers.catalog import configure
from sattrail.solvers.pausing import complete
from sattrail.teaching.exports import export
from sattrail.teaching.task import Task

# CDCL decides ¬a, ¬b and ¬c; C1 forces d, C2 forces e, and C3 is false. It learns a ∨ ¬d as C5,
# and jumps from level 3 to level 1.
BACKJUMP = "c | d\na | !d | e\na | !d | !e\nb | c | f\n"
SQUARE = "a | b\na | !b\n!a | b\n!a | !b\n"


def task(text, algorithm="cdcl", **settings):
    named = {name.replace("_", "-"): value for name, value in settings.items()}
    return Task.of(read(text), configure(algorithm, named))


def exported(job, what, format_name, step=None):
    return complete(export(job, what, format_name, step))
