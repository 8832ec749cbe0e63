"""`python -m coverpatch`."""

import sys

from coverpatch.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
