import json
import shutil
import subprocess
import sysconfig

import pytest
from PySide6.QtCore import QTranslator
from typer.testing import CliRunner

from app.translations import collect
from app.translations.linguist import Translation, read_catalogue, write_catalogue

SOURCE = """
from app.base.text import say, tr
say("Point {point}", point=24)
tr("Gate")
"""


class Checkout:
    def __init__(self, root):
        self.root, self.file = root, root / collect.CATALOGUE
        self.file.parent.mkdir(parents=True)
        write_catalogue(self.file, {})
        self.write("app/desk.py", SOURCE)

    @property
    def catalogue(self):
        return read_catalogue(self.file)

    def write(self, name, text, encoding="utf-8"):
        path = self.root / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding=encoding)
        return str(path)

    def run(self, *arguments):
        return CliRunner().invoke(collect.tool, arguments)

    def merge(self, filled):
        return self.run("--merge", self.write("filled.json", json.dumps(filled)))


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    monkeypatch.setattr(collect, "ROOT", tmp_path)
    return Checkout(tmp_path)


def test_every_carrier_is_collected_from_every_package(checkout):
    checkout.write("db/store.py", 'from db.errors import StoreError\nStoreError("full")')
    checkout.write("forms/form.py", 'from forms import errors\nerrors.FormError("no " "form")')
    checkout.write(
        "app/desk.py",
        "from x import BadInput, KeyFault, Refused, Text, say, tr as now\n"
        'say("a", b=now("b")); Text(template="c"); Refused("d"); BadInput("e").at("file")\n'
        'KeyFault("key", "f"); Text(error.template, error.values); print("not a text")',
    )
    assert checkout.run().exit_code == 0
    assert checkout.catalogue == dict.fromkeys([*"abcdef", "full", "no form"], Translation())


def test_something_else_called_say_is_left_alone(checkout):
    checkout.write("app/menu.py", 'def fill(self):\n def say(menu): ...\n say(menu)\n self.say("topic")')
    assert checkout.run().exit_code == 0
    assert checkout.catalogue.keys() == {"Gate", "Point {point}"}


@pytest.mark.parametrize("code", ['tr(f"Gate {gate}")', 'tr("Gate " + gate)', "tr(words)", "tr("])
def test_what_cannot_be_collected_is_named_and_nothing_is_dropped(checkout, code):
    checkout.merge({"Gate": "फाटक"})
    checkout.write("app/desk.py", f"from app.base.text import tr\n{code}")
    result = checkout.run()
    assert result.exit_code == 2 and "desk.py, line 2" in result.stderr
    assert checkout.catalogue["Gate"].text == "फाटक"


def test_a_stale_text_is_dropped_and_its_hindi_shown(checkout):
    checkout.merge({"Gate": "फाटक", "Point {point}": "कांटा {point}"})
    checkout.write("app/desk.py", SOURCE.replace("Gate", "Gates"))
    assert "Gate = फाटक" in checkout.run().stderr
    assert checkout.catalogue == {"Gates": Translation(), "Point {point}": Translation("कांटा {point}", True)}


def test_moving_code_does_not_change_the_file(checkout):
    checkout.merge({"Gate": "फाटक"})
    before = checkout.file.read_bytes()
    checkout.write("app/desk.py", 'from x import tr\n\n\ntr("Gate"); tr("Gate")')
    checkout.write("db/moved.py", 'from x import say\nsay("Point {point}", point=1)')
    assert checkout.run().exit_code == 0 and checkout.file.read_bytes() == before


def test_a_translators_draft_and_note_are_kept(checkout):
    write_catalogue(checkout.file, {"Gate": Translation("गेट", False, "or फाटक?")})
    assert json.loads(checkout.run("--missing").stdout) == {"Gate": "गेट", "Point {point}": ""}
    assert checkout.catalogue["Gate"] == Translation("गेट", False, "or फाटक?")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_what_is_missing_can_be_filled_in_part_and_merged(checkout, encoding):
    filled = checkout.run("--missing").stdout.replace('"Gate": ""', '"Gate": "फाटक"')
    result = checkout.run("--merge", checkout.write("filled.json", filled, encoding), "--missing")
    assert json.loads(result.stdout) == {"Point {point}": ""}
    assert checkout.catalogue["Gate"] == Translation("फाटक", True)


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [
        ({"Point {point}": "कांटा"}, "same {gaps}"),
        ({"Point {point}": "कांटा {कांटा}"}, "same {gaps}"),
        ({"Point {point}": "कांटा {point:d}"}, "same {gaps}"),
        ({"Point {point}": "कांटा {point"}, "brace"),
        ({"Point {point}": "कांटा\0{point}"}, "plain text"),
        ({"Point {point}": None}, "plain text"),
        ({"Points": "कांटे"}, "no such text"),
    ],
)
def test_one_wrong_translation_stops_the_whole_merge(checkout, wrong, cause):
    result = checkout.merge({"Gate": "फाटक", **wrong})
    assert result.exit_code == 2 and checkout.catalogue == {}
    assert all(part in result.stderr for part in ("filled.json", *wrong, cause))


@pytest.mark.parametrize(("text", "cause"), [('{\n"Gate" "फाटक"}', "line 2"), ("[]", "one object")])
def test_a_broken_file_is_not_merged(checkout, text, cause):
    result = checkout.run("--merge", checkout.write("filled.json", text))
    assert result.exit_code == 2 and cause in result.stderr


def test_a_broken_catalogue_is_not_written_over(checkout):
    checkout.write(collect.CATALOGUE, "<TS>\n<<<<<<< ours")
    result = checkout.run()
    assert result.exit_code == 2 and "hi.ts, line 2" in result.stderr
    assert checkout.file.read_text(encoding="utf-8") == "<TS>\n<<<<<<< ours"


def test_qts_own_tools_read_the_file(checkout):
    english, hindi = "<b> & \"on\" 'off'", "<b> & \"ऑन\" 'ऑफ'"
    write_catalogue(checkout.file, {english: Translation(hindi, True, "a note"), "Gate": Translation()})
    lrelease = shutil.which("pyside6-lrelease", path=sysconfig.get_path("scripts"))
    subprocess.run([lrelease, checkout.file], check=True, capture_output=True)
    translator = QTranslator()
    assert translator.load(str(checkout.file.with_suffix(".qm")))
    assert translator.translate("StationMaster", english) == hindi
