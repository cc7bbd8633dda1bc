"""Takes a piece out of one function of the engine, in this process, and puts it back afterwards."""

import ast
import importlib
import inspect
import pkgutil
import textwrap
from contextlib import contextmanager
from functools import cache, cached_property
from types import CodeType

from tests.desk_script import station_from

PACKAGES = ("app.interlocking", "app.layout")
WRAPPERS = {"fget": property, "func": cached_property, "__func__": staticmethod}


@cache
def functions():
    """Every function and method, by its qualified name, whichever file it is in."""
    found = {}
    for package in PACKAGES:
        for info in pkgutil.walk_packages(importlib.import_module(package).__path__, f"{package}."):
            if info.name.startswith("app.layout.drafting"):  # the editor's tools lock nothing
                continue
            module = importlib.import_module(info.name)
            members = list(vars(module).values())
            members += [each for owner in members if inspect.isclass(owner) for each in vars(owner).values()]
            for member in members:
                for inner in WRAPPERS:
                    member = getattr(member, inner) if isinstance(member, WRAPPERS[inner]) else member
                if inspect.isfunction(member) and member.__code__.co_filename == module.__file__:
                    found[f"{info.name}.{member.__qualname__}"] = member
    return found


def find(name):
    matches = [function for full, function in functions().items() if full.endswith(f".{name}")]
    assert len(matches) == 1, f"{len(matches)} functions are called {name}"
    return matches[0]


def source_of(function):
    """One statement to a line and no comments, so that reformatting does not matter."""
    return ast.unparse(ast.parse(textwrap.dedent(inspect.getsource(function))))


@contextmanager
def changed(name, old, new):
    function = find(name)
    source, original = source_of(function), function.__code__
    assert source.count(old) == 1, f"{old!r} must be in this once:\n{source}"
    module = compile(source.replace(old, new), f"<{name} changed>", "exec")
    (code,) = (c for c in module.co_consts if isinstance(c, CodeType) and c.co_name == original.co_name)
    # A change to the layout code needs control tables that are derived afresh.
    forget_stations = (
        station_from.cache_clear if function.__module__.startswith("app.layout") else lambda: None
    )
    function.__code__ = code
    forget_stations()
    try:
        yield
    finally:
        function.__code__ = original
        forget_stations()
