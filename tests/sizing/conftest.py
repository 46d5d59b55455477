import pytest

from plomada.sizing import search


@pytest.fixture
def first_answer(monkeypatch):
    """The search stops at the first change that passes, trimmed: trying other ways takes most of its time."""
    monkeypatch.setattr(search, "_FOR_OTHER_WAYS", 0)
