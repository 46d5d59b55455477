"""How many processes a run takes."""

import pytest

from plomada.cli.batch import processes_for


@pytest.mark.parametrize(
    ("cores", "files", "asked", "processes"),
    [(8, 199, None, 1), (8, 200, None, 2), (8, 9000, None, 4), (2, 9000, None, 2), (8, 9000, 1, 1), (8, 5, 0, 8)],
)
def test_only_a_large_batch_takes_several_unasked(monkeypatch, cores, files, asked, processes):
    monkeypatch.setattr("os.cpu_count", lambda: cores)
    assert processes_for(files, asked) == processes
