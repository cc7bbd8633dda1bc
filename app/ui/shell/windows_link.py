"""Writes a Windows shortcut through the shell's own IShellLinkW, which takes any path, Hindi included."""

import ctypes
import sys
from pathlib import Path
from uuid import UUID

SHELL_LINK = UUID("00021401-0000-0000-c000-000000000046").bytes_le
I_SHELL_LINK = UUID("000214f9-0000-0000-c000-000000000046").bytes_le
I_PERSIST_FILE = UUID("0000010b-0000-0000-c000-000000000046").bytes_le
IN_PROCESS = 1
# Each method's place in its interface.
QUERY_INTERFACE, RELEASE, SAVE = 0, 2, 6
SET_WORKING_DIRECTORY, SET_ARGUMENTS, SET_ICON_LOCATION, SET_PATH = 9, 11, 17, 20


def write_link(path: Path, target: Path, arguments: str, folder: Path, icon: Path) -> None:
    """Raises OSError if Windows refuses."""
    if sys.platform == "win32":

        def call(holder: ctypes.c_void_p, place: int, *values: object) -> None:
            methods = ctypes.cast(holder, ctypes.POINTER(ctypes.POINTER(ctypes.c_void_p)))[0]
            kinds = [ctypes.c_wchar_p if isinstance(each, str) else ctypes.c_void_p for each in values]
            ctypes.WINFUNCTYPE(ctypes.HRESULT, ctypes.c_void_p, *kinds)(methods[place])(holder, *values)

        link, file = ctypes.c_void_p(), ctypes.c_void_p()
        ctypes.windll.ole32.CoInitialize(None)
        try:
            create = ctypes.oledll.ole32.CoCreateInstance
            create(SHELL_LINK, None, IN_PROCESS, I_SHELL_LINK, ctypes.byref(link))
            call(link, SET_PATH, str(target))
            call(link, SET_ARGUMENTS, arguments)
            call(link, SET_WORKING_DIRECTORY, str(folder))
            call(link, SET_ICON_LOCATION, str(icon), 0)
            call(link, QUERY_INTERFACE, I_PERSIST_FILE, ctypes.byref(file))
            call(file, SAVE, str(path), 0)
        finally:
            for each in filter(None, (file, link)):
                call(each, RELEASE)
