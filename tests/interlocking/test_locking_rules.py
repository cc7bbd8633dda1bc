"""Taking any one locking rule out of the engine makes a test fail."""

import importlib
import pkgutil
import re
from functools import cache

import pytest

import tests.interlocking
from tests.interlocking.locking_rules import NOT_LOCKING, RULES
from tests.interlocking.mutation import changed, find, functions, source_of

REFUSES = re.compile(r"raise (Refused|self\._refusal)")


@cache
def scenarios():
    names = (each.name for each in pkgutil.iter_modules(tests.interlocking.__path__, "tests.interlocking."))
    modules = (importlib.import_module(name) for name in names if name != __name__)
    return {
        name: test for module in modules for name, test in vars(module).items() if name.startswith("test_")
    }


@pytest.mark.parametrize(("function", "old", "new", "test"), RULES, ids=[f"{r[0]}: {r[1]}" for r in RULES])
def test_a_scenario_fails_without(function, old, new, test):
    matches = [name for name in scenarios() if test in name]
    assert len(matches) == 1, matches
    scenario = scenarios()[matches[0]]
    scenario()
    # Only a failed assertion counts: a change that merely crashes the engine would show nothing.
    with changed(function, old, new), pytest.raises(AssertionError):
        scenario()


def test_every_function_that_can_refuse_is_in_the_list():
    listed = {find(name) for name in (*(rule[0] for rule in RULES), *NOT_LOCKING)}
    refusing = {name: each for name, each in functions().items() if REFUSES.search(source_of(each))}
    assert [name for name, each in refusing.items() if each not in listed] == []
