from contextlib import closing
from datetime import datetime

import pytest

from db import entries, issued
from db.models import ShiftRow, ValueRow
from db.store import Store


@pytest.fixture
def path(tmp_path):
    """A closed database that holds one shift, one entry with one value, and one form."""
    with closing(Store(tmp_path)) as store, store.writing() as session:
        names = {"station": "katra", "name_en": "Katra", "name_hi": "कटरा"}
        session.add(
            ShiftRow(**names, started=datetime(2026, 3, 1), seed=1, reached=0, layout="", timetable="")
        )
        entry = entries.add(session, "failures", 1)
        entry.values.append(ValueRow(column="gear", text="S6", shift_id=1, time=0))
        issued.add(session, "T/369(3b)", {"train": "14235"})
    return store.path
