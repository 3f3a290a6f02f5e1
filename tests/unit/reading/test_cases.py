"""Sample inputs with their verdicts and model counts, and the public benchmark files."""

import json
import re
from pathlib import Path

import pytest

import sattrail
from sattrail.checking.model import is_model
from tests.support.corpus import corpus_files, needs_corpus
from tests.support.formulas import assignments

CASES = json.loads(Path(__file__).with_name("inputs.json").read_text(encoding="utf-8"))


def cases_with(key):
    return [pytest.param(case, id=case["kind"]) for case in CASES if key in case]


@pytest.mark.parametrize("case", cases_with("verdict"))
def test_a_sample_gets_its_verdict_its_model_count_and_its_warning(case):
    problem = sattrail.read(case["input"])
    models = [row for _, row in assignments(problem.variables) if is_model(problem, None, row)]
    assert sattrail.solve(problem).verdict == case["verdict"]
    assert len(models) == case["models"]
    assert bool(problem.warnings) == case["warns"]


@pytest.mark.parametrize("case", cases_with("error_line"))
def test_a_bad_sample_is_refused_at_its_line(case):
    with pytest.raises(sattrail.InputError) as refusal:
        sattrail.read(case["input"])
    assert refusal.value.line == case["error_line"]


@needs_corpus
def test_every_corpus_file_is_read_with_the_clause_count_of_its_header():
    files = corpus_files()
    assert len(files) > 100
    for path, _ in files:
        data = path.read_bytes()
        announced = int(re.search(rb"(?m)^p\s+cnf\s+\d+\s+(\d+)", data)[1])
        assert len(sattrail.read(data).content) == announced, path
