"""The names in docs/developer/python.md stay where they are, and take what they took in 0.1.0."""

import inspect
import json
import re
from importlib.util import find_spec
from pathlib import Path
from pkgutil import resolve_name

import pytest

from tests.office.release import make

DOCS = Path(__file__).parents[1] / "docs/developer"
# Each name's parameters in 0.1.0, in order; "=" marks one that could be left out. Add to it, never change it.
PROMISED = json.loads(Path(__file__).with_name("public_names.json").read_text(encoding="utf-8"))


def listed():
    rows = re.findall(r"^\| `(.+?)` \|(.+?)\|", (DOCS / "python.md").read_text(encoding="utf-8"), re.M)
    return [f"{module}:{name}" for module, names in rows for name in re.findall(r"`(.+?)`", names)]


def test_the_page_lists_what_was_promised():
    assert set(listed()) == set(PROMISED)


@pytest.mark.parametrize("name", PROMISED)
def test_a_public_name_is_called_as_it_was(name):
    found, promised = resolve_name(name), PROMISED[name]
    assert found is not None
    if promised is not None:
        signature, names = inspect.signature(found), [each.rstrip("=") for each in promised]
        assert list(signature.parameters)[: len(names)] == names
        required = [each for each, now in signature.parameters.items() if now.default is now.empty]
        assert set(required) <= set(promised)


@pytest.mark.parametrize(
    "module", ["app.benchmark.__main__", "app.training.audit.__main__", "app.translations.collect"]
)
def test_a_module_that_is_run_is_there(module):
    assert find_spec(module)


def test_the_examples_run(capsys):
    names = {}
    for page in ("architecture.md", "safety.md"):
        exec(re.search(r"```python\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.S)[1], names)
    assert capsys.readouterr().out == "yellow\n"
    assert not names["monitor"].breaches


def test_the_program_that_keeps_a_release_runs(tmp_path):
    make(tmp_path / "kept")
    kept = json.loads((tmp_path / "kept/contents.json").read_text(encoding="utf-8"))
    assert len(kept["results"]) == 2 and kept["unfinished"] and kept["forms"]
