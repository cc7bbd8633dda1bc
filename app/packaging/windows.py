"""The installer and the portable zip."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

from app.office.folder import LAUNCHER, PORTABLE_MARK
from app.packaging.bundle import make_bundle
from app.packaging.parts import HERE
from app.packaging.tools import TOOLS, CannotBuild, require, run
from app.version import __version__

LARGEST_INSTALLER = 75_000_000
FOLDER = "StationMaster"
PORTABLE_NOTE = (
    "While this file is here, Station Master keeps its records in the folder 'records' beside it.\r\n"
    "जब तक यह फ़ाइल यहां है, स्टेशन मास्टर अपने रिकॉर्ड इसके पास वाले 'records' फ़ोल्डर में रखता है।\r\n"
)


def build(dist: Path, cache: Path) -> Iterator[str]:
    """Says what it is doing as it goes. Nothing in `dist` is replaced until both files are whole."""
    require(*TOOLS)
    dist.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=dist) as scratch:
        bundle, icon = Path(scratch, FOLDER), Path(scratch, "icon.ico")
        installer = Path(scratch, f"{FOLDER}-{__version__}-setup.exe")
        portable = Path(scratch, f"{FOLDER}-{__version__}-portable.zip")
        icon.write_bytes(_icon())
        yield "[1/3] Fetching the parts and putting them together..."
        make_bundle(bundle, cache)
        _compile("launcher.nsi", OUT=bundle / LAUNCHER, ICON=icon)
        yield "[2/3] Making the portable zip..."
        write_zip(bundle, portable)
        yield "[3/3] Making the installer..."
        size = sum(each.stat().st_size for each in bundle.rglob("*") if each.is_file())
        _compile("installer.nsi", OUT=installer, ICON=icon, BUNDLE=bundle, KILOBYTES=size // 1024)
        if installer.stat().st_size > LARGEST_INSTALLER:
            raise CannotBuild(
                f"The installer has {installer.stat().st_size:,} bytes, over {LARGEST_INSTALLER:,}"
            )
        for each in (installer, portable):
            made = each.replace(dist / each.name)
            yield f"{made} ({made.stat().st_size / 1e6:.1f} MB)"


def write_zip(bundle: Path, path: Path) -> None:
    with ZipFile(path, "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        archive.writestr(f"{FOLDER}/{PORTABLE_MARK}", PORTABLE_NOTE)
        for each in sorted(bundle.rglob("*")):
            archive.write(each, FOLDER / each.relative_to(bundle))


def _icon() -> bytes:
    from app.ui.shell.icon import windows_icon  # a missing tool is told even where Qt cannot load

    return windows_icon()


def _compile(script: str, **values: object) -> None:
    defined = (f"-D{name}={value}" for name, value in {"VERSION": __version__, **values}.items())
    run("makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defined, HERE / script)
