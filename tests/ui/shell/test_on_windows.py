"""What was put right for Windows, as far as it can be held on any system."""

import sys
from pathlib import Path

import fontpkg
import pytest
from PySide6.QtGui import QImageReader, QRawFont

from app.base.errors import BadInput
from app.ui.common.scaling import fitting_scale
from app.ui.shell import shortcut
from forms.fonts import FAMILIES, platform_arguments

ROOT = Path(__file__).parents[3]


@pytest.fixture
def on_windows(monkeypatch, tmp_path, qapp):
    monkeypatch.setattr(shortcut, "sys", type("sys", (), {"platform": "win32", "executable": sys.executable}))
    monkeypatch.setattr(shortcut, "user_desktop_path", lambda: tmp_path)
    monkeypatch.setattr(shortcut, "package_folder", lambda: tmp_path)


def test_the_icon_starts_the_launcher_on_these_records(on_windows, tmp_path, monkeypatch):
    def write_link(path, target, arguments, _folder, _icon):
        path.write_text(f"{target.name} {arguments}", encoding="utf-8")

    monkeypatch.setattr(shortcut, "write_link", write_link)
    (tmp_path / "Station Master.exe").touch()
    (data := tmp_path / "O'Neil; रिकॉर्ड").mkdir()
    (link,) = shortcut.make_shortcut(data)
    assert link == tmp_path / "Station Master.lnk"
    assert link.read_text(encoding="utf-8") == f'Station Master.exe --data "{data}"'
    icon = QImageReader(str(data / "icon.ico"))
    widths = [icon.read().width() for number in range(icon.imageCount()) if icon.jumpToImage(number)]
    assert {16, 32, 48, 256} <= set(widths)


def test_an_icon_that_windows_did_not_write_is_not_reported_as_made(on_windows, tmp_path, monkeypatch):
    monkeypatch.setattr(shortcut, "write_link", lambda *_: None)
    (tmp_path / "Station Master.lnk").write_text("an older one")
    with pytest.raises(BadInput, match="The icon could not be made"):
        shortcut.make_shortcut(tmp_path)
    assert (tmp_path / "Station Master.lnk").read_text() == "an older one"


@pytest.mark.parametrize(
    ("asked", "room", "scale"),
    [
        (1.0, (1024, 600), 1.0),
        (1.25, (1366, 689), 1.0),
        (1.5, (1366, 674), 1.0),
        (1.25, (1920, 991), 1.25),
        (1.5, (1920, 974), 1.4),
        (2.0, (3840, 2020), 2.0),
    ],
)
def test_scaling_is_followed_while_the_desk_fits(asked, room, scale):
    assert fitting_scale(asked, *room) == scale


def test_freetype_is_chosen_unless_a_platform_has_been(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        assert platform_arguments() == []
        patch.delenv("QT_QPA_PLATFORM")
        assert platform_arguments() == ["-platform", "windows:fontengine=freetype"]


def test_every_sign_in_the_windows_is_in_our_fonts(qapp):
    fonts = [QRawFont(str(fontpkg.path(family)), 12) for family in FAMILIES]
    places = ("app/ui/**/*.py", "app/translations/*.ts", "app/**/*.toml", "forms/definitions/**/*.*")
    for file in (file for place in (*places, "panel_layouts/**/*.toml") for file in ROOT.glob(place)):
        signs = {each for each in file.read_text(encoding="utf-8") if not each.isascii()}
        lacking = {each for each in signs if not any(font.supportsCharacter(ord(each)) for font in fonts)}
        assert not lacking, file
