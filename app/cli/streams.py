"""Makes standard output and standard error behave alike on every system."""

import errno
import io
import os
import stat
import sys
from typing import Any


class Pipe(io.FileIO):
    """Windows calls writing to a pipe that has been closed an invalid argument."""

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno == errno.EINVAL:
                raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE)) from error
            raise


def prepare_streams() -> None:
    if sys.platform == "win32" and sys.stdout is sys.__stdout__ and sys.stdout:
        number = sys.stdout.fileno()
        if stat.S_ISFIFO(os.fstat(number).st_mode):
            sys.stdout = io.TextIOWrapper(io.BufferedWriter(Pipe(number, "w", closefd=False)), "utf-8")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # a Windows code page has no Hindi


def finish_output() -> None:
    """If the reader has gone, what is left is thrown away. Python would complain of it on the way out."""
    try:
        if sys.stdout:
            sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
