"""The desk, in Qt."""

import builtins

import PySide6.QtCore  # noqa: F401

# PySide watches every later import for `from __feature__`, which is not used here. To do so it reads each
# module's source and keeps it: a fifth of the time to start, and of the memory.
builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
