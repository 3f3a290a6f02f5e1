"""The worker's one door: JSON in, JSON out.

The method "lab.generate" is the function `generate` of the module `bridge.lab`. Long work is a
generator, which the page pulls a slice at a time, so that it can show progress and can stop.
"""

from sattrail.bridge.dispatch import handle

__all__ = ["handle"]
