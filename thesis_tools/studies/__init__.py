"""One subpackage per dissertation, and the ledger that holds each against its print."""

from thesis_tools.studies._catalogue import STUDIES, reproduce

__all__ = ["STUDIES", "reproduce"]
