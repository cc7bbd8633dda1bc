"""What a user would do with the installer and the zip, in order."""

import json
import shutil
import time
from pathlib import Path
from zipfile import ZipFile

from wine import wait_for, windows_path

from app.packaging.parts import ROOT
from app.version import __version__

INSTALLER = ROOT / f"dist/StationMaster-{__version__}-setup.exe"
PORTABLE = ROOT / f"dist/StationMaster-{__version__}-portable.zip"
OLD_RECORDS = ROOT / "tests/fixtures/0.1.0/records.sqlite3"
INSIDE = windows_path(Path(__file__).with_name("inside.py"))
LISTING = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\StationMaster"
TITLES = {"en": "Station Master", "hi": "स्टेशन मास्टर"}
IN_USE, NOT_OUR_FOLDER = 3, 4


def contents(folder):
    return {each: each.read_bytes() for each in folder.rglob("*") if each.is_file()}


class Trials:
    def __init__(self, wine):
        self.wine = wine
        self.installed = wine.home / "AppData/Local/Programs/Station Master"
        self.records = wine.home / "AppData/Local/stationmaster"
        self.entry = wine.home / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Station Master.lnk"
        self.python, self.launcher = (
            self.installed / "python/python.exe",
            self.installed / "Station Master.exe",
        )

    def command(self, *arguments):
        return self.wine.run(self.python, "-m", "app", *arguments)

    def close(self, window):
        self.wine.press(window, "alt+F4")
        wait_for(lambda: "pythonw.exe" not in self.wine.run("tasklist"), "the desk to close")

    def wait_for_desk(self, language, records):
        """The window is up before the desk has moved into it. Then it saves its settings, all of them."""
        settings = records / "preferences.json"
        wait_for(lambda: settings.exists() and '"places"' in settings.read_text("utf-8"), "the desk")
        time.sleep(3)
        return self.wine.window(TITLES[language])

    def install(self):
        """Page by page, as after a double click. The last page opens the desk."""
        setup = self.wine.start(INSTALLER)
        window = self.wine.window("Station Master")
        self.wine.photograph("installer")
        self.wine.press(window, "Return")
        wait_for(self.entry.exists, "the Start menu entry")
        self.wine.photograph("installed")
        self.wine.press(window, "Return")
        assert setup.wait(60) == 0
        window = self.wait_for_desk("en", self.records)
        self.wine.photograph("first-start")
        self.close(window)
        assert __version__ in self.wine.run("reg", "query", LISTING, "/v", "DisplayVersion")
        assert "LESSER GENERAL PUBLIC" in (self.installed / "licences/Qt/LGPL-3.0.txt").read_text()
        shipped = self.wine.host("git", "-C", ROOT, "ls-files", "app", "db", "forms", "panel_layouts").split()
        absent = [each for each in shipped if not (self.installed / "program" / each).is_file()]
        assert all(each.startswith("app/packaging/") for each in absent), absent

    def work_a_drill(self):
        said = self.wine.run("cmd", "/c", windows_path(self.installed / "stationmaster.cmd"), "--version")
        assert said.split() == ["stationmaster", __version__]
        result = json.loads(
            self.command("drill", "demo", "katra:failed-starter", "--json", "--forms-out", "f")
        )
        assert (result["score"], result["forms"]) == (100, ["T/369(3b)"])
        form = next(self.wine.folder.glob("f/*.pdf"))
        self.wine.host("pdftoppm", "-png", "-r", "80", "-singlefile", form, self.wine.pictures / "pdf")
        self.command("picture", "katra", windows_path(self.wine.pictures / "picture.png"), "--lang", "hi")
        self.command("register", "failures", "--out", "failures.xlsx")

    def close_a_pipe(self):
        """Windows's own pipe, since Wine treats one from outside differently."""
        reader = (
            "import subprocess as s, sys; "
            "p = s.Popen([sys.executable, '-m', 'app', *sys.argv[1:]], stdout=s.PIPE, stderr=s.PIPE); "
            "p.stdout.close(); print(p.stderr.read().decode(), end='')"
        )
        for command in (["table", "katra"], ["drill", "list"], ["--version"]):
            complaint = self.wine.run(self.python, "-c", reader, *command)
            assert not complaint, complaint

    def ring_a_bell(self):
        with self.wine.listening(self.python):
            self.wine.run(self.python, INSIDE, "sound")
        assert len(set(self.wine.sound.read_bytes())) > 100, "the sound card was given only silence"

    def be_killed(self):
        shutil.copytree(ROOT / "tests", self.wine.folder / "tests", dirs_exist_ok=True)
        trial = (
            "import sys, pathlib; sys.path.append('.'); from tests.office import killing; "
            "print(killing.run(pathlib.Path('killed'), 6, 1))"
        )
        print(self.wine.run(self.python, "-c", trial).strip())

    def fail_to_start(self):
        """Without a library; with a bad argument; and without Python's own library."""
        own, launchers = self.records, self.wine.home / "Temp"
        for name, lost, arguments, folder, words in (
            ("library", "python/Lib/site-packages/pydantic", [], own, "No module named 'pydantic'"),
            ("argument", "licences", ["nowhere"], own, "nowhere"),
            ("python", "python/Lib/encodings", [], launchers, "ended with the code"),
        ):
            hidden = (self.installed / lost).rename(self.wine.folder / "hidden")
            desk = self.wine.start(self.launcher, *arguments)
            box = self.wine.window("Station Master")
            self.wine.photograph(f"failure-{name}")
            self.wine.press(box, "Return")
            assert desk.wait(60) != 0
            hidden.rename(self.installed / lost)
            assert words in (folder / "stationmaster-errors.log").read_text(encoding="utf-8")

    def upgrade(self):
        """0.1.0 had no installer, so this one, with a module that has since gone, stands for the older."""
        shutil.rmtree(self.records)
        self.records.mkdir()
        shutil.copy(OLD_RECORDS, self.records)
        stale, before = self.installed / "program/app/gone.py", contents(self.records)
        stale.touch()
        self.wine.run(INSTALLER, "/S")
        assert not stale.exists() and contents(self.records) == before
        assert "Control relay contact open" in self.command("register", "failures")

    def open_the_desk(self):
        """On 0.1.0's records: in English from the Start menu, and in Hindi from the desktop's icon."""
        self.wine.run(self.python, INSIDE, "icon")
        for language, link in (("en", self.entry), ("hi", self.wine.home / "Desktop/Station Master.lnk")):
            (self.records / "preferences.json").write_text(
                json.dumps({"language": language, "has_run": True})
            )
            self.wine.start("start", "/unix", link)
            window = self.wait_for_desk(language, self.records)
            self.wine.photograph(f"upgraded-{language}")
            self.wine.run(INSTALLER, "/S", code=IN_USE)
            self.close(window)
        assert not (self.records / "stationmaster-errors.log").exists()

    def tour(self, name, language, python=None):
        inside = self.wine.start(
            python or self.python, INSIDE, "tour", windows_path(self.wine.pictures), name, language
        )
        for line in inside.stdout:
            self.wine.photograph(line.decode().strip())
        complaints = inside.stderr.read().decode(errors="replace")
        assert inside.wait() == 0 and "Traceback" not in complaints, complaints

    def carry_on_a_pen_drive(self):
        with ZipFile(PORTABLE) as archive:
            archive.extractall(self.wine.folder / "पेन ड्राइव")
        copy, before = self.wine.folder / "पेन ड्राइव/StationMaster", contents(self.records)
        desk = self.wine.start(copy / "Station Master.exe", "katra", "--lang", "hi")
        window = self.wait_for_desk("hi", copy / "records")
        self.wine.photograph("portable")
        self.close(window)
        assert desk.wait(60) == 0 and contents(self.records) == before
        self.tour("portable", "hi", copy / "python/python.exe")

    def spare_another_folder(self):
        (self.wine.folder / "mine/python").mkdir(parents=True)
        self.wine.run(INSTALLER, "/S", "/D=" + windows_path(self.wine.folder / "mine"), code=NOT_OUR_FOLDER)
        assert [each.name for each in (self.wine.folder / "mine").iterdir()] == ["python"]

    def uninstall(self):
        mine, before = self.installed / "my form.pdf", contents(self.records)
        mine.touch()
        self.wine.run(self.installed / "Uninstall Station Master.exe", "/S")
        wait_for(lambda: not self.entry.exists(), "the Start menu entry to go")
        self.wine.run("reg", "query", LISTING, code=1)
        assert list(self.installed.iterdir()) == [mine] and contents(self.records) == before
