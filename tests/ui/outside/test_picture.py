"""`picture --view`."""

import subprocess
import sys

from PySide6.QtGui import QImage


def picture(tmp_path, *options):
    out = tmp_path / "desk.png"
    command = [sys.executable, "-m", "app", "picture", "katra", str(out), "--start", "10:00", *options]
    return subprocess.run(command, capture_output=True, text=True, check=False), QImage(str(out))


def is_sky(image):
    colour = image.pixelColor(683, 44)
    return colour.blue() > colour.red() + 60


def test_outside_is_the_whole_yard_or_what_the_script_went_to_see(tmp_path):
    script = tmp_path / "script.txt"
    script.write_text("look S12\nwait 90\n", encoding="utf-8")
    _, yard = picture(tmp_path, "--view", "outside")
    _, signal = picture(tmp_path, "--view", "outside", "--script", str(script))
    _, panel = picture(tmp_path, "--script", str(script))
    assert is_sky(yard) and is_sky(signal) and not is_sky(panel)
    assert yard.copy(0, 40, 1000, 300) != signal.copy(0, 40, 1000, 300)


def test_an_unknown_view_is_refused(tmp_path):
    done, image = picture(tmp_path, "--view", "roof")
    assert done.returncode == 2 and "outside" in done.stderr and image.isNull()
