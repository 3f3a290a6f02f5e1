"""`python -m sattrail` is the `sattrail` command."""

import sys

from sattrail.cli import main

if __name__ == "__main__":
    sys.exit(main())
