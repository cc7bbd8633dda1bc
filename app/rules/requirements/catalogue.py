"""Every requirement, gathered from the files that declare them."""

import importlib
import inspect
import pkgutil
from functools import cache
from types import ModuleType

from app.rules import requirements
from app.rules.requirements.requirement import Requirement


@cache
def by_procedure() -> dict[ModuleType, dict[str, Requirement]]:
    """Each file that declares any, with its constants by name."""
    names = sorted(each.name for each in pkgutil.iter_modules(requirements.__path__))
    modules = [importlib.import_module(f"{requirements.__name__}.{name}") for name in names]
    return {module: declared for module in modules if (declared := _declared_in(module))}


def _declared_in(module: ModuleType) -> dict[str, Requirement]:
    source = inspect.getsource(module)  # what it only imports belongs to another file
    return {
        name: each
        for name, each in vars(module).items()
        if isinstance(each, Requirement) and f"\n{name} = " in source
    }


@cache
def all_requirements() -> dict[str, Requirement]:
    return {each.id: each for declared in by_procedure().values() for each in declared.values()}
