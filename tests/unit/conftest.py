import io

import pytest

from sattrail.cli import main


@pytest.fixture
def sattrail(capsys, monkeypatch):
    """Runs the command line, and gives its exit status, its output and its messages."""

    def run(*words, stdin=""):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        try:
            status = main(words)
        except SystemExit as end:
            status = end.code
        return status, *capsys.readouterr()

    return run
