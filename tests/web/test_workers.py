import asyncio

import pytest

from plomada.engine.catalog import Catalog
from plomada.reports.wording import Style
from plomada.web.replies import RefusedError
from plomada.web.workers import Workers
from serving import die


def test_the_death_of_a_worker_is_told_to_both_ends(capsys):
    with pytest.raises(RefusedError) as refusal:
        asyncio.run(Workers(Catalog(), 1, 120).run(die, Style("en", "si")))
    assert refusal.value.status == 500
    assert refusal.value.cause.en.startswith("the process that was checking ended abruptly")
    assert capsys.readouterr().err == refusal.value.cause.en + "\n"
