"""DRAT proofs: reading them, checking them, and retelling them as resolution."""

from sattrail.checking.proof.checker import Rejected, Verified, check_proof

__all__ = ["Rejected", "Verified", "check_proof"]
