"""How much memory this process holds, as the system counts it."""

import ctypes
import re
import sys
from pathlib import Path

MEGABYTE = 1024 * 1024


def megabytes() -> tuple[float, float]:
    """Now, and at its peak. macOS tells only the peak."""
    if sys.platform == "win32":
        # PROCESS_MEMORY_COUNTERS, whose first word holds two counts and whose next two are wanted.
        words = (ctypes.c_size_t * 9)()
        ctypes.windll.psapi.GetProcessMemoryInfo(ctypes.c_void_p(-1), words, ctypes.sizeof(words))
        return words[2] / MEGABYTE, words[1] / MEGABYTE
    if sys.platform == "linux":
        kilobytes = dict(re.findall(r"(Vm\w+):\s+(\d+)", Path("/proc/self/status").read_text("utf-8")))
        return int(kilobytes["VmRSS"]) / 1024, int(kilobytes["VmHWM"]) / 1024
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / MEGABYTE
    return peak, peak
