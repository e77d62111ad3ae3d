"""One subpackage per dissertation, and the ledger that holds each against its print."""

from thesis_tools.studies._catalogue import STUDIES, reproduce
from thesis_tools.studies._causes import Cause as Cause
from thesis_tools.studies._causes import causes as causes
from thesis_tools.studies._coverage import coverage as coverage
from thesis_tools.studies._coverage import status_counts as status_counts

__all__ = ["STUDIES", "reproduce"]
