"""Other processes that take routes off the same list, so that every core is used.

They are plain child processes: `multiprocessing` would run the program's main file again in each on Windows.
"""

import gc
import os
import pickle
import subprocess
import sys
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Thread
from typing import IO, Any, TypeVar

from app.base.text import language, set_language

Result = TypeVar("Result")
ROOT = Path(__file__).parents[3]
PROGRAM = f"import sys; sys.path.insert(0, sys.argv[1]); from {__name__} import serve; serve()"


def cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


@contextmanager
def helping(
    count: int, work: Callable[[int], Result], waiting: deque[int], done: dict[int, Result]
) -> Iterator[None]:
    """Each helper takes jobs from `waiting` and files them in `done`. One that fails puts its job back.

    `work` must pickle.
    """
    brief = pickle.dumps((language(), work)) if count else b""
    helpers: list[tuple[subprocess.Popen[bytes], Thread]] = []
    try:
        with suppress(OSError):  # no more can be started; the caller works too
            for _ in range(count):
                child = _start()
                helpers.append((child, Thread(target=_feed, args=(child, brief, waiting, done), daemon=True)))
                helpers[-1][1].start()
        yield
    finally:
        for child, _thread in helpers:
            child.kill()
        for _child, thread in helpers:
            thread.join()


def shared_out(
    work: Callable[[int], Result], jobs: int, helpers: int, cancelled: Callable[[], bool]
) -> list[Result]:
    """The results in the jobs' order; if it is cancelled, of those that were done."""
    waiting, done = deque(range(jobs)), dict[int, Result]()
    with helping(helpers, work, waiting, done):
        while len(done) < jobs and not cancelled():
            try:
                job = waiting.popleft()
            except IndexError:
                time.sleep(0.01)
            else:
                done[job] = work(job)
    return [done[job] for job in sorted(done)]


def _start() -> "subprocess.Popen[bytes]":
    """Apart from the console: it opens no window, and Ctrl+C goes only to the program."""
    return subprocess.Popen(
        [sys.executable, "-P", "-c", PROGRAM, str(ROOT)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        start_new_session=sys.platform != "win32",
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _feed(child: "subprocess.Popen[bytes]", brief: bytes, waiting: deque[int], done: dict[int, Any]) -> None:
    assert child.stdin and child.stdout
    job = None
    with suppress(OSError, EOFError, pickle.UnpicklingError, IndexError), child:
        try:
            child.stdin.write(brief)
            child.stdin.flush()
            pickle.load(child.stdout)  # it is ready; until then, no job waits on it
            while True:
                job = waiting.popleft()
                _send(job, child.stdin)
                done[job], job = pickle.load(child.stdout), None
        finally:
            if job is not None:
                waiting.appendleft(job)


def _send(value: object, pipe: IO[bytes]) -> None:
    pickle.dump(value, pipe)
    pipe.flush()


def serve() -> None:
    """Until its pipe is closed, as it also is if the program is killed."""
    jobs, results = sys.stdin.buffer, sys.stdout.buffer
    code, work = pickle.load(jobs)
    set_language(code)
    gc.freeze()  # the station need not be searched for cycles after every few trials
    gc.set_threshold(20_000)
    _send(None, results)
    with suppress(EOFError):
        while True:
            _send(work(pickle.load(jobs)), results)
