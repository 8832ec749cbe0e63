import sys

from coverpatch_derivation.cli import main

sys.exit(main())
