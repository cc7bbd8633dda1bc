"""Finds the English templates in the source, without running it."""

import ast
from collections.abc import Iterator
from pathlib import Path

from app.base.errors import BadInput
from app.base.files import read_text

PACKAGES = ("app", "db", "forms")
# What takes a template, and as which of its arguments.
CARRIERS = {
    "say": 0,
    "tr": 0,
    "Text": 0,
    "Refused": 0,
    "BadInput": 0,
    "KeyFault": 1,
    "FormError": 0,
    "StoreError": 0,
}


def source_files(root: Path) -> list[Path]:
    """Without this tool's own, since it speaks only English."""
    files = (path for package in PACKAGES for path in (root / package).rglob("*.py"))
    return sorted(path for path in files if path.parent != root / "app" / "translations")


def parse(path: Path) -> ast.Module:
    try:
        return ast.parse(read_text(path))
    except SyntaxError as error:
        raise BadInput("this is not valid Python: {why}", why=error.msg).at(path, error.lineno) from None


def all_templates(root: Path) -> set[str]:
    return {template for path in source_files(root) for template in templates_in(path)}


def templates_in(path: Path) -> Iterator[str]:
    for argument in _template_arguments(parse(path)):
        match argument:
            case ast.Constant(str(template)):
                yield template
            case ast.Name("template") | ast.Attribute(attr="template"):
                pass  # handed on from another carrier, where it was collected
            case _:
                raise BadInput(
                    "a template must be a literal, or it cannot be translated: {code}",
                    code=ast.unparse(argument),
                ).at(path, argument.lineno)


def _template_arguments(module: ast.Module) -> Iterator[ast.expr]:
    # Going by what the module imports or defines keeps out a local function or a method called `say`.
    known = {each.name: each.name for each in module.body if isinstance(each, ast.FunctionDef | ast.ClassDef)}
    known |= {each.asname or each.name: each.name for each in ast.walk(module) if isinstance(each, ast.alias)}
    for node in ast.walk(module):
        match node:
            case ast.Call(ast.Name(local)) if local in known:
                name = known[local]
            case ast.Call(ast.Attribute(owner, name)) if ast.unparse(owner) in known:
                pass
            case _:
                continue
        if name in CARRIERS:
            yield from node.args[CARRIERS[name] : CARRIERS[name] + 1]
            yield from (each.value for each in node.keywords if each.arg == "template" and not node.args)
