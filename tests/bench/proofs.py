"""Checking a proof, against finding it and against dratify's pure-Python checker."""

import random
from time import process_time

import sattrail
from sattrail.checking.proof import Verified
from tests.support.circuits import adder_miter, factoring
from tests.support.oracle import random_ksat
from tests.support.proofs import check, dratify_accepts, pigeonhole

INPUTS = {
    "random 3-SAT, 150 variables": lambda: random_ksat(random.Random(1), 150, 690),
    "8 pigeons in 7 holes": lambda: pigeonhole(7),
    "32-bit addition commutes": lambda: adder_miter(32),
    "65521 is prime": lambda: factoring(65521),
}


def timed(work, *arguments, **options):
    started = process_time()
    return work(*arguments, **options), process_time() - started


def main():
    print(f"{'input':30}{'lines':>8}{'check s':>9}{'of solving':>12}{'of dratify':>12}")
    for name, make in INPUTS.items():
        clauses = make()
        result, solving = timed(sattrail.solve, clauses, proof=True)
        ours, checking = timed(check, clauses, result.proof)
        theirs, dratifying = timed(dratify_accepts, clauses, result.proof)
        assert isinstance(ours, Verified)
        assert theirs
        ratios = f"{checking / solving:11.2f}×{checking / dratifying:11.2f}×"
        print(f"{name:30}{len(result.proof.splitlines()):8}{checking:9.2f}{ratios}")


if __name__ == "__main__":
    main()
