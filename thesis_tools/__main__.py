"""`python -m thesis_tools`."""

import sys

from thesis_tools.cli import main

if __name__ == "__main__":
    sys.exit(main())
