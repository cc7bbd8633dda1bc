"""A Windows of our own: a Wine prefix, a virtual screen, and a sound card that writes to a file."""

import getpass
import os
import re
import shutil
import subprocess
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import fontpkg

from app.packaging.parts import fetch_parts, read_parts

# Each program, with its Debian package.
TOOLS = {
    "wine": "wine wine64",
    "Xvfb": "xvfb",
    "xdotool": "xdotool",
    "import": "imagemagick",
    "pulseaudio": "pulseaudio",
    "parec": "pulseaudio-utils",
    "pdftoppm": "poppler-utils",
    "x86_64-w64-mingw32-ld": "binutils-mingw-w64-x86-64",
}
WINDOWS = r"HKLM\Software\Microsoft\Windows"
SOUND_DEVICES = rf"{WINDOWS}\CurrentVersion\MMDevices\Audio\Render"
CONTAINER_ID = "{8C7ED206-3F8A-4827-B3AB-AE9E1FAEFC6C},2"
PATIENCE = 300  # seconds


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


def wait_for(condition, what):
    until = time.monotonic() + PATIENCE / 2
    while not (found := condition()):
        assert time.monotonic() < until, f"waited in vain for {what}"
        time.sleep(0.5)
    return found


class Wine:
    def __init__(self, folder, pictures):
        self.folder, self.pictures = folder, pictures
        self.system = folder / "prefix/drive_c/windows/system32"
        self.home = folder / "prefix/drive_c/users" / getpass.getuser()
        self.sound = folder / "sound.raw"
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("QT_")}
        self.environment |= {
            "WINEPREFIX": str(folder / "prefix"),
            "WINEARCH": "win64",
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe,winealsa.drv=",
            "PULSE_SERVER": f"unix:{folder}/pulse",
            "LANG": "C.UTF-8",
        }

    def start(self, *command):
        # Into pipes: Python under Wine cannot start with its output sent to a file.
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        return subprocess.Popen(["wine", *command], env=self.environment, cwd=self.folder, **streams)

    def run(self, *command, code=0):
        process = self.start(*command)
        out, errors = (each.decode(errors="replace") for each in process.communicate(timeout=PATIENCE))
        assert process.returncode == code, f"{command} gave {process.returncode}\n{out}\n{errors}"
        return out

    def host(self, *command):
        done = subprocess.run(
            command, env=self.environment, cwd=self.folder, stdout=subprocess.PIPE, text=True
        )
        return done.stdout

    def set(self, key, name, value, kind="REG_SZ"):
        self.run("reg", "add", key, "/v", name, "/t", kind, "/d", str(value), "/f")

    def window(self, title):
        search = ("xdotool", "search", "--onlyvisible", "--name", title)
        return wait_for(lambda: self.host(*search).split(), f"a window called {title}")[-1]

    def photograph(self, name):
        time.sleep(2)
        self.host("import", "-window", "root", self.pictures / f"{name}.png")

    def press(self, window, key):
        self.host("xdotool", "windowfocus", "--sync", window, "key", key)

    def _boot(self):
        # With no pipe of ours, which Wine's services would hold open.
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, "env": self.environment}
        (self.folder / "prefix").mkdir(exist_ok=True)
        subprocess.run(["wineserver", "--persistent"], check=True, **quiet)
        subprocess.run(["wine", "wineboot"], check=True, timeout=PATIENCE, **quiet)

    def stop(self):
        """Ends the programs of this prefix alone."""
        self.host("wineserver", "--kill")
        self.host("wineserver", "--wait")

    @contextmanager
    def screen(self, size="1366x768", percent=100):
        command = ["Xvfb", "-displayfd", "1", "-screen", "0", f"{size}x24", "-nolisten", "tcp", "-noreset"]
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
        ) as server:
            try:
                self.environment["DISPLAY"] = ":" + server.stdout.readline().strip()
                self._boot()
                self.set(r"HKCU\Control Panel\Desktop", "LogPixels", 96 * percent // 100, "REG_DWORD")
                self.stop()
                self._boot()
                yield
            finally:
                self.stop()
                server.terminate()

    def prepare(self, cache, qt_core):
        """Makes up for what Wine 8 lacks and Windows 10 has. None of this is shipped."""
        self.run("winecfg", "-v", "win10")
        for each in self.home.iterdir():
            if each.is_symlink():  # to the real user's Desktop or Documents
                each.unlink()
                each.mkdir()
        parts = fetch_parts(read_parts(Path(__file__).with_name("parts.toml")), cache)
        # Qt uses Windows's ICU, whose functions have no version in their names.
        for name in ("icuuc78.dll", "icudt78.dll"):
            shutil.copy(parts["icu"] / "Library/bin" / name, self.system)
        wanted = {each.decode() for each in re.findall(rb"(?i)ucnv_\w+(?=\0)", qt_core)}
        self._forward("icuuc", {name: f"icuuc78.{name}_78" for name in wanted})
        self._forward("bcryptprimitives", {"ProcessPrng": "advapi32.SystemFunction036"})  # for pydantic
        # numpy needs the complex numbers of Microsoft's C runtime.
        (self.system / "ucrtbase.dll").unlink()
        shutil.copy(parts["ucrt"] / "ucrtbase.dll", self.system)
        for program in ("python.exe", "pythonw.exe"):
            self.set(rf"HKCU\Software\Wine\AppDefaults\{program}\DllOverrides", "ucrtbase", "native,builtin")
        # Given a colour profile, Qt calls a function that Wine does not have.
        for profile in self.system.glob("spool/drivers/color/*.icm"):
            profile.unlink()
        # Windows's own dialogs need a typeface with Hindi in it.
        shutil.copy(fontpkg.path("Noto Sans Devanagari"), self.system.parent / "Fonts/hindi.ttf")
        for face in ("MS Shell Dlg", "Tahoma"):
            self.set(rf"{WINDOWS} NT\CurrentVersion\FontSubstitutes", face, "Noto Sans Devanagari")

    @contextmanager
    def listening(self, python):
        """Records in `sound` what is played. By PulseAudio, since Qt crashes Wine 8's driver for ALSA."""
        socket = self.folder / "pulse"
        modules = [
            "-L",
            "module-null-sink",
            "-L",
            f"module-native-protocol-unix socket={socket} auth-anonymous=1",
        ]
        own = self.environment | dict.fromkeys(
            ("HOME", "PULSE_RUNTIME_PATH"), str(self.folder / "pulse-home")
        )
        (self.folder / "pulse-home").mkdir(mode=0o700, exist_ok=True)
        with ExitStack() as running:

            def keep(*command, **streams):
                process = running.enter_context(subprocess.Popen(command, env=own, **streams))
                running.callback(process.terminate)

            keep("pulseaudio", "-n", "--exit-idle-time=-1", *modules, stderr=subprocess.DEVNULL)
            wait_for(socket.exists, "the sound server")
            self.run(python, "-c", "import ctypes; ctypes.windll.winmm.waveOutGetNumDevs()")  # Wine finds it
            # Qt passes over a device with no container id, and Wine gives none.
            for device in self.run("reg", "query", SOUND_DEVICES).split():
                self.set(rf"{device}\Properties", CONTAINER_ID, device.rpartition("\\")[2])
            file = running.enter_context(self.sound.open("wb"))
            keep("parec", "--device=null.monitor", "--latency-msec=50", stdout=file)
            yield

    def _forward(self, name, functions):
        """A library that only passes each call on."""
        lines = [f"{ours} = {theirs}" for ours, theirs in sorted(functions.items())]
        (self.folder / "forward.def").write_text("\n".join(["EXPORTS", *lines, ""]))
        self.host("x86_64-w64-mingw32-as", "-o", "nothing.o", os.devnull)
        library = self.system / f"{name}.dll"
        self.host("x86_64-w64-mingw32-ld", "--shared", "--entry=0", "-o", library, "nothing.o", "forward.def")
