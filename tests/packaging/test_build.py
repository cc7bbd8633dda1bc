"""What can be held without Wine or a network. .ci/windows tries the real thing."""

import json
import re
import struct
import sys
from zipfile import ZipFile

import pytest

from app.office.folder import data_folder
from app.packaging import bundle, notices, parts, tools, trimming, windows
from app.packaging.__main__ import main
from app.packaging.tools import CannotBuild


def library(*needs):
    """The least of a 64-bit DLL: one section, loaded at 0x1000 and stored at 0x200, holding the imports."""
    image = bytearray(0x400)
    struct.pack_into("<I", image, 0x3C, 0x40)
    struct.pack_into("<4sHH12xH", image, 0x40, b"PE", 0x8664, 1, 240)
    struct.pack_into("<I", image, 0x58 + 120, 0x1000 if needs else 0)
    struct.pack_into("<8s4I", image, 0x58 + 240, b".idata", 0x200, 0x1000, 0x200, 0x200)
    for number, name in enumerate(needs):
        struct.pack_into("<12xI", image, 0x200 + 20 * number, 0x1100 + 32 * number)
        struct.pack_into("32s", image, 0x300 + 32 * number, name.encode())
    return bytes(image)


def test_a_missing_tool_is_named_before_any_work(monkeypatch, capsys):
    monkeypatch.setattr(tools, "find", lambda tool: None if tool == "makensis" else tool)
    assert main(["windows"]) == 1
    said = capsys.readouterr()
    assert not said.out and "micromamba" not in said.err
    assert "makensis is missing" in said.err and "apt install nsis" in said.err


def test_a_tool_that_fails_is_quoted():
    with pytest.raises(CannotBuild, match=r"(?s)This failed.*no room$"):
        tools.run(sys.executable, "-c", "raise SystemExit('no ' + 'room')")


def test_every_part_is_pinned_by_its_hash():
    parts.check_wheel_pins()
    for line in parts.WHEEL_PINS.read_text(encoding="utf-8").splitlines()[1:]:
        assert re.fullmatch(r"[\w.-]+==[\w.]+ --hash=sha256:[0-9a-f]{64}", line)
    assert all(re.fullmatch("[0-9a-f]{64}", each.sha256) for each in parts.read_parts())


def test_stale_pins_are_refused(tmp_path, monkeypatch):
    (newer := tmp_path / "requirements.txt").write_text(parts.REQUIREMENTS.read_text("utf-8") + "lamp==2\n")
    monkeypatch.setattr(parts, "REQUIREMENTS", newer)
    with pytest.raises(CannotBuild, match=r"differ in lamp==2\. Run: python3 run.py package pins"):
        parts.fetch_wheels(tmp_path)


def test_a_part_with_another_hash_is_refused(tmp_path):
    (tmp_path / "conda-meta").mkdir()
    record = {"sha256": "aa", "extracted_package_dir": str(tmp_path)}
    (tmp_path / "conda-meta/lamp-1-b.json").write_text(json.dumps(record))
    assert parts.unpacked(parts.Part("lamp", "1", "b", "aa"), tmp_path) == tmp_path
    with pytest.raises(CannotBuild, match="not bb as pinned"):
        parts.unpacked(parts.Part("lamp", "1", "b", "bb"), tmp_path)


def test_a_library_is_kept_if_anything_kept_needs_it(tmp_path):
    needs = {"a.pyd": ["KERNEL32.dll", "B.DLL"], "b.dll": ["c.dll"], "c.dll": ["b.dll"], "d.dll": []}
    for name, others in needs.items():
        (tmp_path / name).write_bytes(library(*others))
    kept = trimming.with_their_libraries([tmp_path / "a.pyd"], tmp_path)
    assert {each.name for each in kept} == {"a.pyd", "b.dll", "c.dll"}


def test_the_program_is_copied_whole_and_uses_only_the_qt_that_is_kept(tmp_path):
    bundle.copy_program(tmp_path)
    for data in ("hi.ts", "qt_hi.qm", "chapters.toml", "layout.toml", "timetable.csv", "*.html", "env.py"):
        assert any(tmp_path.rglob(data)), data
    assert not any(tmp_path.rglob("*.pyc")) and not (tmp_path / "app/packaging").exists()
    source = "".join(each.read_text(encoding="utf-8") for each in tmp_path.rglob("*.py"))
    assert set(re.findall(r"PySide6\.Qt(\w+)", source)) <= {*trimming.QT_MODULES, "Test"}


def test_every_part_has_a_licence(tmp_path):
    (lamp := tmp_path / "lamp/licenses").mkdir(parents=True)
    (lamp / "TERMS").write_text("free")
    notices.gather(tmp_path / "out", {("lamp", "1"): lamp.parent, ("pyside6_essentials", "6"): None})
    assert (tmp_path / "out/lamp/TERMS").read_text() == "free"
    assert "LESSER GENERAL PUBLIC LICENSE" in (tmp_path / "out/Qt/LGPL-3.0.txt").read_text()
    (lamp / "TERMS").unlink()
    with pytest.raises(CannotBuild, match="lamp brings no licence"):
        notices.gather(tmp_path / "out", {("lamp", "1"): lamp.parent})


def test_only_the_portable_copy_keeps_its_records_beside_itself(tmp_path, monkeypatch):
    usual = data_folder(None)
    (tmp_path / "installed/python").mkdir(parents=True)
    windows.write_zip(tmp_path / "installed", tmp_path / "portable.zip")
    with ZipFile(tmp_path / "portable.zip") as archive:
        archive.extractall(tmp_path)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "installed/python/pythonw.exe"))
    assert data_folder(None) == usual
    monkeypatch.setattr(sys, "executable", str(tmp_path / "StationMaster/python/pythonw.exe"))
    assert data_folder(None) == tmp_path / "StationMaster/records"
    assert data_folder(tmp_path) == tmp_path
