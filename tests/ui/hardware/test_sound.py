import sys
from pathlib import Path

import pytest

from app.ui.hardware import sound
from app.ui.hardware.sound import Sounds


class Effect:
    """Stands in for QSoundEffect, as a test machine has no loudspeaker."""

    def __init__(self, made):
        self.plays, self.playing = 0, False
        made.append(self)

    def setLoopCount(self, loops):
        self.loops = loops

    def setSource(self, url):
        self.wav = Path(url.toLocalFile()).read_bytes()

    def play(self):
        self.plays, self.playing = self.plays + 1, True

    def stop(self):
        self.playing = False


@pytest.fixture
def effects(qapp, monkeypatch):
    made = []
    monkeypatch.setattr(sound, "find_player", lambda: lambda _: Effect(made))
    return made


def test_without_the_library_it_is_silent_and_says_so_once(qapp, monkeypatch):
    monkeypatch.setitem(sys.modules, "PySide6.QtMultimedia", None)
    sounds, told = Sounds(), []
    sounds.unavailable.connect(lambda: told.append(True))
    assert told == []
    sounds.bell("2")
    sounds.telephone()
    sounds.buzzer(True)
    sounds.buzzer(False)
    assert told == [True]


def test_a_full_disk_only_silences_it(qtbot, effects, monkeypatch):
    def full(*_):
        raise OSError

    monkeypatch.setattr(Path, "write_bytes", full)
    sounds = Sounds()
    with qtbot.waitSignal(sounds.unavailable):
        sounds.click()
    assert effects == []


def test_each_sound_is_made_once(effects):
    sounds = Sounds()
    for code in ("1", "1", "3"):
        sounds.bell(code)
    assert [each.plays for each in effects] == [2, 1]
    assert len(effects[1].wav) > len(effects[0].wav)


def test_the_buzzer_goes_on_until_stopped_and_outlasts_muting(effects):
    sounds = Sounds()
    sounds.buzzer(True)
    sounds.buzzer(True)
    (buzzer,) = effects
    assert (buzzer.plays, buzzer.loops) == (1, sound.FOR_EVER)
    sounds.muted = True
    sounds.telephone()
    assert (effects, buzzer.playing) == ([buzzer], False)
    sounds.muted = False
    assert buzzer.playing
    sounds.buzzer(False)
    assert not buzzer.playing
