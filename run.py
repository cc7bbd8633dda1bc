#!/usr/bin/env python3
# -*- coding: utf-8 -*-
"""Starts Station Master, first setting up .venv beside this file if need be.

    python3 run.py [ARGS]             the same as `stationmaster ARGS`
    python3 run.py test [ARGS]        the tests; ARGS go to pytest
    python3 run.py package windows    the Windows installer and portable zip, in dist/

Python 2.7 has to get far enough into this file to say that it is too old: hence the type comments,
and no f-strings or pathlib. Slow imports wait until they are needed, as every start passes through here.
"""

import errno
import os
import sys

OLDEST, NEWEST = (3, 11), (3, 15)  # The pinned Qt refuses a newer Python.

ROOT = os.path.dirname(os.path.realpath(__file__))
VENV = os.path.join(ROOT, ".venv")
PYTHON = (
    os.path.join(VENV, "Scripts", "python.exe") if os.name == "nt" else os.path.join(VENV, "bin", "python")
)
DOWNLOADS = os.path.join(VENV, "downloads")
# If a classroom has put this folder here, set-up takes everything from it and needs no internet.
WHEELS = os.path.join(ROOT, "wheels")
LOG = os.path.join(VENV, "setup.log")
# Holds a copy of each pin file that has been installed.
INSTALLED = os.path.join(VENV, "installed")
# Names the Python that .venv was made from. It is absent for as long as .venv is being changed.
SEAL = os.path.join(INSTALLED, "python.txt")

PROGRAM_PINS = ["requirements.txt"]
TEST_PINS = PROGRAM_PINS + ["requirements-dev.txt"]

# The project is not installed into .venv, so a moved or copied folder runs its own code.
START = (
    "import sys; sys.path.insert(0, sys.argv.pop(1)); sys.argv[0] = 'stationmaster'; "
    "from app.cli.main import main; sys.exit(main())"
)

# No language has been chosen yet, so each message is given in both.
MESSAGES = {
    "version": (
        "This Python ({found}) is too {age}. Station Master needs Python {oldest} to {newest}.\n"
        "Install one of those from python.org, then start Station Master with it.",
        "इस Python ({found}) पर स्टेशन मास्टर नहीं चल सकता। Python {oldest} से {newest} तक का संस्करण चाहिए।\n"
        "उसे python.org से इंस्टॉल करें, फिर उसी से स्टेशन मास्टर चलाएँ।",
    ),
    "incomplete": (
        "{path} is missing. If Station Master came as a ZIP file, extract all of it, then start again.",
        "{path} नहीं मिली। यदि स्टेशन मास्टर ZIP फ़ाइल में मिला है, तो उसे पूरा निकालें (Extract All) और फिर चलाएँ।",
    ),
    "no venv": (
        "This Python lacks its venv or pip part. On Debian or Ubuntu, run: sudo apt install {package}\n"
        "On other systems, install Python again from python.org.",
        "इस Python में venv या pip भाग नहीं है। Debian या Ubuntu पर यह चलाएँ: sudo apt install {package}\n"
        "दूसरे सिस्टम पर python.org से Python दोबारा इंस्टॉल करें।",
    ),
    "network": (
        "The download failed. Set-up needs the internet once. Check the connection, then start again.",
        "डाउनलोड नहीं हो सका। सेट-अप के लिए एक बार इंटरनेट चाहिए। कनेक्शन जाँचें और फिर चलाएँ।",
    ),
    "unavailable": (
        "A part that Station Master needs was not found for this computer.\n"
        "It needs a 64-bit Python and a recent Windows, macOS or Linux: see docs/instructor/install.md.",
        "स्टेशन मास्टर का एक ज़रूरी भाग इस कंप्यूटर के लिए नहीं मिला।\n"
        "64-बिट Python और नया Windows, macOS या Linux चाहिए: docs/instructor/install.md देखें।",
    ),
    "read-only": (
        "Cannot write in {root}. If Station Master is open, close it.\n"
        "Otherwise copy the whole folder to a place of your own, such as Documents, and start it there.",
        "{root} में लिखा नहीं जा सकता। यदि स्टेशन मास्टर खुला है, तो उसे बंद करें।\n"
        "अन्यथा पूरा फ़ोल्डर अपनी किसी जगह (जैसे Documents) में कॉपी करें और वहाँ से चलाएँ।",
    ),
    "disk full": (
        "The disk is full. Make 1 GB of room, then start again.",
        "डिस्क भर गई है। 1 GB जगह खाली करें और फिर चलाएँ।",
    ),
    "long path": (
        "The path {root} is too long for Windows. Move the folder to a short one, such as C:\\StationMaster.",
        "{root} का पथ Windows के लिए बहुत लंबा है। फ़ोल्डर को किसी छोटे पथ पर रखें, जैसे C:\\StationMaster",
    ),
    "failed": (
        "Set-up failed. Delete the folder {venv}, then start again. Your records are not kept in it.",
        "सेट-अप नहीं हो सका। {venv} फ़ोल्डर हटाएँ और फिर चलाएँ। आपके रिकॉर्ड उसमें नहीं रखे जाते।",
    ),
    "stopped": (
        "Set-up was stopped. It will be done again at the next start.",
        "सेट-अप रोक दिया गया। अगली बार चलाने पर यह फिर से होगा।",
    ),
    "waiting": (
        "Station Master is being set up in another window. Waiting for it...",
        "दूसरी विंडो में स्टेशन मास्टर का सेट-अप चल रहा है। प्रतीक्षा करें...",
    ),
    "preparing": (
        "[1/3] Setting up Station Master. This is done once, and can take a few minutes.",
        "[1/3] स्टेशन मास्टर का सेट-अप हो रहा है। यह एक ही बार होता है और इसमें कुछ मिनट लग सकते हैं।",
    ),
    "downloading": ("[2/3] Downloading...", "[2/3] डाउनलोड हो रहा है..."),
    "installing": ("[3/3] Installing...", "[3/3] इंस्टॉल हो रहा है..."),
    "ready": ("Set-up is complete.", "सेट-अप पूरा हुआ।"),
    "close": ("Press Enter to close.", "बंद करने के लिए Enter दबाएँ।"),
}

# The first that matches wins: with no network, pip too ends by saying that it found no version.
SYMPTOMS = [
    ("disk full", r"No space left|not enough space|quota exceeded"),
    ("long path", r"Long Path|WinError 206"),
    ("read-only", r"Permission denied|Read-only file system|WinError (5|32)\]"),
    ("network", r"(?i)connect|timed out|proxy|SSLError|HTTP error|incomplete.?(read|download)|the hashes"),
    ("unavailable", r"No matching distribution"),
]


class CannotStart(Exception):
    """Carries a message that is ready to be shown."""


def message(name, **gaps):
    # type: (str, **str) -> str
    return "\n".join(MESSAGES[name]).format(root=ROOT, venv=VENV, **gaps)


def tell(text):
    # type: (str) -> None
    """Writes to standard error, in UTF-8 because no Windows code page can spell Hindi."""
    if hasattr(sys.stderr, "buffer"):
        sys.stderr.buffer.write((text + "\n\n").encode("utf-8", "replace"))
        sys.stderr.buffer.flush()
    elif sys.stderr:  # Python 2, whose strings are bytes already. pythonw has no stream at all.
        sys.stderr.write(text + "\n\n")


def diagnose(details):
    # type: (str) -> CannotStart
    import re

    name = next((name for name, symptom in SYMPTOMS if re.search(symptom, details)), "failed")
    last_lines = details.strip().splitlines()[-2:]
    return CannotStart("\n".join(last_lines + ["", message(name)]))


def check_version(version):
    # type: (tuple[int, int]) -> None
    if not OLDEST <= version <= NEWEST:
        found, oldest, newest = ("%d.%d" % each for each in (version, OLDEST, NEWEST))
        age = "old" if version < OLDEST else "new"
        raise CannotStart(message("version", found=found, age=age, oldest=oldest, newest=newest))


def read(path):
    # type: (str) -> str
    """A file's text; empty if there is no such file."""
    if not os.path.isfile(path):
        return ""
    with open(path, encoding="utf-8", errors="replace") as file:
        return file.read()


def write(path, text):
    # type: (str, str) -> None
    with open(path, "w", encoding="utf-8") as file:
        file.write(text)


def is_sound():
    # type: () -> bool
    """False after an interrupted install, and where the Python that .venv was made from has gone."""
    return os.path.isfile(read(SEAL)) and os.access(PYTHON, os.X_OK)


def is_ready(pins):
    # type: (list[str]) -> bool
    return is_sound() and all(
        read(os.path.join(INSTALLED, name)) == read(os.path.join(ROOT, name)) for name in pins
    )


def try_lock(lock):
    # type: (int) -> bool
    """The system drops such a lock when its holder dies, so none is ever left behind."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(lock, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        if error.errno not in (errno.EACCES, errno.EAGAIN):
            raise
        return False
    return True


def run_step(command, lock):
    # type: (list[str], int) -> None
    """Progress goes to standard error. Complaints go to the log, and come back in plain words."""
    import subprocess

    with open(LOG, "wb") as log:
        failed = subprocess.call(
            command,
            stdin=subprocess.DEVNULL,
            stdout=sys.stderr or log,
            stderr=log,
            # If this process is killed and pip lives on, pip keeps the lock.
            pass_fds=() if os.name == "nt" else (lock,),
        )
    if failed:
        raise diagnose(read(LOG))


def make_venv(lock):
    # type: (int) -> None
    import shutil
    from importlib.util import find_spec

    if not (find_spec("venv") and find_spec("ensurepip")):
        raise CannotStart(message("no venv", package="python%d.%d-venv" % sys.version_info[:2]))
    # Not `venv --clear`, which would delete the lock too.
    for name in ("installed", "bin", "Scripts", "lib", "Lib"):
        if os.path.isdir(os.path.join(VENV, name)):
            shutil.rmtree(os.path.join(VENV, name))
    # The real file: a link such as /usr/bin/python3 changes its meaning when the system is upgraded.
    base = os.path.realpath(getattr(sys, "_base_executable", sys.executable))
    run_step([base, "-I", "-m", "venv", VENV], lock)
    os.mkdir(INSTALLED)
    write(SEAL, base)


def install(pins, lock):
    # type: (list[str], int) -> None
    import shutil

    tell(message("preparing"))
    if not is_sound():
        make_venv(lock)
    wanted = {name: read(os.path.join(ROOT, name)) for name in pins}
    pip = [PYTHON, "-I", "-X", "utf8", "-m", "pip", "--disable-pip-version-check", "--no-input"]
    packages = ["--no-deps", "--only-binary", ":all:"]
    for name in pins:
        if read(os.path.join(INSTALLED, name)) != wanted[name]:
            packages += ["--requirement", os.path.join(ROOT, name)]

    # Everything is fetched first, so that a failed download leaves a working .venv as it was.
    tell(message("downloading"))
    shutil.rmtree(DOWNLOADS, ignore_errors=True)
    offline = os.path.isdir(WHEELS) and "requirements-dev.txt" not in pins
    source = ["--no-index", "-f", WHEELS] if offline else []
    run_step(pip + ["download", "--dest", DOWNLOADS] + source + packages, lock)

    tell("\n" + message("installing"))
    base = read(SEAL)
    os.remove(SEAL)
    run_step(pip + ["install", "--quiet", "--no-user", "--no-index", "-f", DOWNLOADS] + packages, lock)
    shutil.rmtree(DOWNLOADS, ignore_errors=True)
    for name in pins:
        write(os.path.join(INSTALLED, name), wanted[name])
    write(SEAL, base)
    tell(message("ready"))


def set_up(pins):
    # type: (list[str]) -> None
    import time

    os.makedirs(VENV, exist_ok=True)
    with open(os.path.join(VENV, "setup.lock"), "ab") as file:
        lock = file.fileno()
        if not try_lock(lock):
            tell(message("waiting"))
            while not try_lock(lock):
                time.sleep(0.2)
        if not is_ready(pins):
            install(pins, lock)


def hand_over(arguments):
    # type: (list[str]) -> int
    command = [PYTHON] + arguments
    if os.name != "nt":
        os.execv(PYTHON, command)
    # On Windows, exec would return to the prompt at once and lose the exit code.
    import signal
    import subprocess

    signal.signal(signal.SIGINT, lambda *_: None)  # The child gets Ctrl+C too, and answers it.
    return subprocess.call(command)


def start(arguments):
    # type: (list[str]) -> int
    check_version(sys.version_info[:2])
    testing = arguments[:1] == ["test"]
    pins = TEST_PINS if testing else PROGRAM_PINS
    for name in pins + ["app"]:
        if not os.path.exists(os.path.join(ROOT, name)):
            raise CannotStart(message("incomplete", path=os.path.join(ROOT, name)))
    if not is_ready(pins):
        set_up(pins)
    if testing:
        os.chdir(ROOT)
        return hand_over(["-m", "pytest", "-n", "auto"] + arguments[1:])
    if arguments[:1] == ["package"]:
        os.chdir(ROOT)
        return hand_over(["-m", "app.packaging"] + arguments[1:])
    # -P: a file in the caller's folder must not be mistaken for one of our modules.
    return hand_over(["-P", "-c", START, ROOT] + arguments)


def main(arguments):
    # type: (list[str]) -> int
    try:
        return start(arguments)
    except KeyboardInterrupt:
        tell("\n" + message("stopped"))
        return 130
    except CannotStart as error:
        tell(str(error))
    except OSError as error:
        tell(str(diagnose(str(error))))
    # After a double click, Windows would close the window before the message could be read.
    if os.name == "nt" and not arguments and sys.stdin and sys.stdin.isatty():
        tell(message("close"))
        sys.stdin.readline()
    return 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
