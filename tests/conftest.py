import os

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Each worker has one core.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def planetary(capsys):
    """Runs the command line in this process, and gives its exit code, output and error output."""
    from planetary_wb.cli import main

    def run(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    return run


@pytest.fixture
def short_search(monkeypatch):
    """Has `size` try only a few trains, and only for their cost: for tests that do not ask how good the best one is."""
    from planetary_wb.search import size, size_search

    monkeypatch.setattr(size, "searched_thoroughly", size_search.searched)
    monkeypatch.setattr(size_search, "FIRST_TRIES", 1)
    monkeypatch.setattr(size_search, "OTHER_RANKINGS", ())
    monkeypatch.setattr(size_search, "NEIGHBOUR_TRIES", 0)
    monkeypatch.setattr(size_search, "MORE_MASS", size_search.MORE_MASS._replace(tries=0))
    monkeypatch.setattr(size_search, "MORE_COST", size_search.MORE_COST._replace(tries=1))
