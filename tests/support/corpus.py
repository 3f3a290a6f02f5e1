"""Public CNF files with published answers, where they lie beside the checkout."""

import csv
import os
from pathlib import Path

import pytest

BESIDE_THE_CHECKOUT = Path(__file__).parents[3] / "shared" / "corpus"
CORPUS = Path(os.environ.get("SATTRAIL_CORPUS", BESIDE_THE_CHECKOUT))

needs_corpus = pytest.mark.skipif(not (CORPUS / "INDEX.tsv").exists(), reason="no corpus")


def corpus_files(*folders, tiers=("easy", "medium", "hard")):
    """(path, published verdict) for the files in these folders, or in all. Empty with no corpus."""
    if not (CORPUS / "INDEX.tsv").exists():
        return []
    with (CORPUS / "INDEX.tsv").open(encoding="utf-8") as index:
        return [
            (CORPUS / row["path"], row["expected"])
            for row in csv.DictReader(index, delimiter="\t")
            if row["tier"] in tiers and (not folders or row["path"].split("/")[0] in folders)
        ]
