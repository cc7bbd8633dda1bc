"""run.py, on a real .venv with real pip. The only packages are tiny ones made here: no network is used."""

import ast
import errno
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tomllib
import zipfile
from importlib import metadata
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import run

PROJECT = Path(run.ROOT)
HINDI = re.compile("[\u0900-\u097f]")

PROGRAM = """
import json, os, sys
import lamp

def main():
    print(json.dumps({
        "argv": sys.argv, "cwd": os.getcwd(), "stdin": sys.stdin.read(),
        "code": __file__, "lamp": lamp.VERSION,
    }))
    return 7 if "fail" in sys.argv else 0
"""
RUNNER = "import json, os, sys; print(json.dumps([os.getcwd(), *sys.argv[1:]])); sys.exit(5)"


def make_wheel(folder, name, version, source):
    info = f"{name}-{version}.dist-info"
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr(f"{name}.py", source)
        wheel.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n")
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{info}/RECORD", f"{name}.py,,\n{info}/METADATA,,\n{info}/WHEEL,,\n{info}/RECORD,,\n")


class Checkout:
    def __init__(self, root, wheels):
        self.root, self.wheels = root, wheels

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")

    def launch(self, *arguments, cwd=None, **settings):
        environment = {name: value for name, value in os.environ.items() if not name.startswith("PIP_")}
        environment |= {"PIP_CONFIG_FILE": os.devnull, "PIP_NO_INDEX": "1"}
        environment |= {"PIP_FIND_LINKS": self.wheels.as_uri()} | settings
        return subprocess.Popen(
            [sys.executable, self.root / "run.py", *arguments],
            cwd=cwd or self.root,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        )

    def run(self, *arguments, stdin="", **options):
        return finish(self.launch(*arguments, **options), stdin)


def finish(process, stdin=""):
    out, err = process.communicate(stdin, timeout=300)
    assert "Traceback" not in err
    return subprocess.CompletedProcess(process.args, process.returncode, out, err)


def new_checkout(folder):
    checkout = Checkout(folder / "स्टेशन master", folder / "wheels")
    checkout.write("app/__init__.py", "")
    checkout.write("app/cli/main.py", PROGRAM)
    checkout.write("requirements.txt", "lamp==1\n")
    checkout.write("requirements-dev.txt", "pytest==1\n")
    shutil.copy(PROJECT / "run.py", checkout.root)
    checkout.wheels.mkdir()
    make_wheel(checkout.wheels, "lamp", 1, "VERSION = 1")
    make_wheel(checkout.wheels, "lamp", 2, "VERSION = 2")
    make_wheel(checkout.wheels, "pytest", 1, RUNNER)
    return checkout


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    checkout = new_checkout(tmp_path_factory.mktemp("original"))
    first = checkout.run()
    assert first.returncode == 0, first.stderr
    return checkout


@pytest.fixture
def checkout(original, tmp_path):
    """A copy of a folder that has been set up."""
    return Checkout(shutil.copytree(original.root, tmp_path / "copy", symlinks=True), original.wheels)


def test_two_first_starts_at_once_install_once_and_keep_standard_output_clean(tmp_path):
    checkout = new_checkout(tmp_path)
    processes = [checkout.launch(PYTHONIOENCODING="cp1252") for _ in range(2)]
    for process in processes:
        process.stdin.close()
        process.stdin = None
    results = [finish(process, None) for process in processes]
    assert [json.loads(result.stdout)["lamp"] for result in results] == [1, 1]
    progress = "".join(result.stderr for result in results)
    assert progress.count("Installing...") == 1
    assert "इंस्टॉल" in progress


def test_the_program_gets_the_callers_arguments_folder_and_input_and_gives_its_exit_code(original, tmp_path):
    (tmp_path / "lamp.py").write_text("raise SystemExit('not ours')", encoding="utf-8")
    arguments = ["fail", "कटरा two", "", '"%x" $y', "--help", "test"]
    result = original.run(*arguments, cwd=tmp_path, stdin="key in")
    seen = json.loads(result.stdout)
    assert (result.returncode, result.stderr) == (7, "")
    assert (seen["argv"], seen["stdin"]) == (["stationmaster", *arguments], "key in")
    assert tmp_path.samefile(seen["cwd"])


def test_a_copied_folder_runs_its_own_code_without_installing(checkout):
    result = checkout.run()
    assert result.stderr == ""
    assert (checkout.root / "app/cli/main.py").samefile(json.loads(result.stdout)["code"])


def test_a_changed_pin_is_installed_in_the_copy_alone(checkout, original):
    checkout.write("requirements.txt", "lamp==2\n")
    assert json.loads(checkout.run().stdout)["lamp"] == 2
    assert json.loads(original.run().stdout)["lamp"] == 1


def test_test_tools_are_installed_only_for_the_tests(checkout, tmp_path):
    assert not list(checkout.root.glob(".venv/**/pytest.py"))
    result = checkout.run("test", "-k", "points", cwd=tmp_path)
    folder, *arguments = json.loads(result.stdout)
    assert (result.returncode, arguments) == (5, ["-n", "auto", "-k", "points"])
    assert checkout.root.samefile(folder)
    assert checkout.run("test").stderr == checkout.run().stderr == ""


def test_an_install_that_broke_off_is_done_again(checkout, tmp_path):
    wheels = shutil.copytree(checkout.wheels, tmp_path / "wheels")
    make_wheel(wheels, "lamp", 3, "VERSION = 3")
    with zipfile.ZipFile(wheels / "lamp-3-py3-none-any.whl", "a") as wheel:
        wheel.writestr("lamp-3.data/nowhere/file", "pip downloads this wheel, but cannot install it")
    checkout.write("requirements.txt", "lamp==3\n")
    assert "Set-up failed" in Checkout(checkout.root, wheels).run().stderr
    # As after a power cut: pip's record says that the package is there, and its code is not.
    next(checkout.root.glob(".venv/**/lamp.py")).unlink()
    checkout.write("requirements.txt", "lamp==1\n")
    assert json.loads(checkout.run().stdout)["lamp"] == 1


def test_a_folder_from_another_computer_is_set_up_afresh(checkout, tmp_path):
    checkout.write(".venv/installed/python.txt", str(tmp_path / "a Python that is not here"))
    result = checkout.run()
    assert "Installing..." in result.stderr
    assert json.loads(result.stdout)["lamp"] == 1


def test_no_network_is_explained_and_what_worked_still_works(checkout):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        index = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        result = checkout.run(
            "test", PIP_NO_INDEX="0", PIP_FIND_LINKS="", PIP_INDEX_URL=index, PIP_RETRIES="1", no_proxy="*"
        )
    assert (result.returncode, result.stdout) == (1, "")
    assert "needs the internet" in result.stderr
    after = checkout.run()
    assert (after.returncode, after.stderr) == (0, "")


def test_a_package_not_built_for_this_computer_is_not_blamed_on_the_network(checkout):
    checkout.write("requirements.txt", "lamp==9\n")
    result = checkout.run()
    assert (result.returncode, result.stdout) == (1, "")
    assert "64-bit Python" in result.stderr


def test_run_py_taken_out_of_its_folder_says_what_is_missing(tmp_path):
    shutil.copy(PROJECT / "run.py", tmp_path)
    result = Checkout(tmp_path, tmp_path).run()
    assert result.returncode == 1
    assert "requirements.txt is missing" in result.stderr
    assert not (tmp_path / ".venv").exists()


@pytest.mark.parametrize(
    ("code", "advice"),
    [(errno.EACCES, "Cannot write in"), (errno.EROFS, "Cannot write in"), (errno.ENOSPC, "disk is full")],
)
def test_a_folder_that_cannot_be_written_is_explained(code, advice, monkeypatch, capsys):
    def refuse(path, **_):
        raise OSError(code, os.strerror(code), path)

    with monkeypatch.context() as patch:
        patch.setattr(run, "is_ready", lambda pins: False)
        patch.setattr(os, "makedirs", refuse)
        assert run.main(["table"]) == 1
    out, err = capsys.readouterr()
    assert out == ""
    assert advice in err


def test_a_python_without_pip_is_told_its_package(monkeypatch, tmp_path):
    monkeypatch.setattr(run, "VENV", str(tmp_path))
    monkeypatch.setitem(sys.modules, "ensurepip", None)
    with pytest.raises(run.CannotStart, match=r"apt install python3\.\d+-venv"):
        run.make_venv(lock=0)


@pytest.mark.parametrize(("version", "age"), [((2, 7), "old"), ((3, 10), "old"), ((3, 16), "new")])
def test_the_wrong_python_is_refused(version, age):
    with pytest.raises(run.CannotStart, match=rf"\({version[0]}\.{version[1]}\) is too {age}.* 3\.11 to"):
        run.check_version(version)


def test_run_py_has_no_syntax_that_would_stop_an_old_python_from_saying_so():
    tree = ast.parse((PROJECT / "run.py").read_text(encoding="utf-8"), feature_version=(3, 4))
    newer = ("annotation", "returns", "cause", "kwonlyargs")
    for node in ast.walk(tree):
        assert not isinstance(node, ast.JoinedStr | ast.Starred | ast.Nonlocal | ast.YieldFrom), node.lineno
        assert not any(getattr(node, field, None) for field in newer), ast.unparse(node)


def test_every_message_is_in_both_languages():
    for name, (english, hindi) in run.MESSAGES.items():
        assert HINDI.search(hindi) and not HINDI.search(english), name


def pins(files):
    lines = [line for name in files for line in (PROJECT / name).read_text(encoding="utf-8").splitlines()]
    return [Requirement(line) for line in lines if line and not line.startswith("#")]


def test_pins_are_exact_and_hold_no_address():
    for pin in pins(run.TEST_PINS):
        assert pin.url is None
        assert [each.operator for each in pin.specifier] == ["=="], pin


@pytest.mark.parametrize("files", [run.PROGRAM_PINS, run.TEST_PINS])
@pytest.mark.parametrize("system", [("linux", "Linux"), ("win32", "Windows"), ("darwin", "Darwin")])
def test_pins_cover_every_dependency_on_every_system(files, system):
    """run.py tells pip to follow no dependency, so a package left out of the pins would be missing."""
    environment = {"sys_platform": system[0], "platform_system": system[1], "extra": ""}

    def applies(requirement):
        return requirement.marker is None or requirement.marker.evaluate(environment)

    pinned = {canonicalize_name(pin.name): next(iter(pin.specifier)) for pin in filter(applies, pins(files))}
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    needs = project["dependencies"] + (project["optional-dependencies"]["dev"] if files[1:] else [])
    for package in metadata.distributions():
        if canonicalize_name(package.name) in pinned:
            needs += package.requires or []
    for need in filter(applies, map(Requirement, needs)):
        assert pinned[canonicalize_name(need.name)].version in need.specifier, need


def test_a_folder_of_wheels_is_all_that_set_up_needs(checkout, tmp_path):
    shutil.copytree(checkout.wheels, checkout.root / "wheels")
    checkout.write("requirements.txt", "lamp==2\n")
    (nothing := tmp_path / "nothing").mkdir()
    assert json.loads(checkout.run(PIP_FIND_LINKS=nothing.as_uri()).stdout)["lamp"] == 2
