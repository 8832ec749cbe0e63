import pytest

from coverpatch_derivation import cli


@pytest.fixture
def derive(capsys):
    """Run `coverpatch-derive`, and return its exit status, output and errors."""

    def run(*words):
        try:
            status = cli.main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run
