import errno
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.cli import main, no_console, streams
from app.office.error_log import FILE


@pytest.fixture
def shown(monkeypatch):
    boxes = []
    monkeypatch.setattr(no_console, "show", boxes.append)
    return boxes


def test_a_crash_is_logged_and_shown_in_both_languages(tmp_path, shown):
    assert no_console.watched(lambda: __import__("lost_part"), [f"--data={tmp_path}"]) == no_console.TOLD
    assert "Traceback" in (tmp_path / FILE).read_text(encoding="utf-8")
    (text,) = shown
    assert all(each in text for each in ("could not run", "स्टेशन मास्टर", "lost_part", str(tmp_path / FILE)))


@pytest.mark.parametrize("word", ["nowhere", "--no-such-option"])
def test_bad_input_is_logged_and_shown(tmp_path, shown, word):
    arguments = [word, "--data", str(tmp_path)]
    assert no_console.watched(lambda: main.main(arguments), arguments) == no_console.TOLD
    assert word in shown[0] and word in (tmp_path / FILE).read_text(encoding="utf-8")


def test_what_a_window_has_shown_is_only_logged(tmp_path, shown, monkeypatch):
    def refuse(_words):
        error = BadInput("already open")
        error.was_shown = True
        raise error

    monkeypatch.setattr(main, "_run", refuse)
    no_console.watched(lambda: main.main([]), ["--data", str(tmp_path)])
    assert not shown and "already open" in (tmp_path / FILE).read_text(encoding="utf-8")


def test_a_good_run_leaves_no_trace(tmp_path, shown):
    assert no_console.watched(lambda: main.main(["--version"]), ["--data", str(tmp_path)]) == 0
    assert not shown and not any(tmp_path.iterdir())


@pytest.mark.parametrize(("number", "is_broken"), [(errno.EINVAL, True), (errno.ENOSPC, False)])
def test_only_an_invalid_argument_means_that_the_pipe_is_closed(tmp_path, number, is_broken):
    class Failing(io.FileIO):
        def write(self, _data):
            raise OSError(number, "no")

    class OnWindows(streams.Pipe, Failing):
        pass

    with OnWindows(tmp_path / "out", "w") as pipe, pytest.raises(OSError) as raised:
        pipe.write(b"x")
    assert isinstance(raised.value, BrokenPipeError) == is_broken


def test_a_closed_pipe_brings_no_complaint():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "app", "--version"]
    done = subprocess.run(command, cwd=Path(__file__).parents[2], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert not done.stderr
