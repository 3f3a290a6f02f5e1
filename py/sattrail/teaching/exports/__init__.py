"""A run as a table, a derivation, a worksheet or a graph, in several formats."""

from sattrail.teaching.exports.catalog import EXPORTS, export

__all__ = ["EXPORTS", "export"]
