"""The two ways in which the product says no."""

from pathlib import Path

from app.base.text import Text, Value, tr


class Refused(Exception):
    """A well-formed command that the equipment will not carry out. Nothing has changed."""

    def __init__(self, template: str, /, **values: Value) -> None:
        super().__init__(template)
        self.reason = Text(template, values)

    def __str__(self) -> str:
        return str(self.reason)


class BadInput(Exception):
    """A file, a line or an argument that cannot be understood."""

    def __init__(self, template: str, /, **values: Value) -> None:
        super().__init__(template)
        self.cause = Text(template, values)
        self.file: str | None = None
        self.line: int | None = None
        self.was_shown = False  # in a window, so it need not be shown again

    def at(self, file: Path | str, line: int | None = None) -> "BadInput":
        self.file, self.line = str(file), line
        return self

    def __str__(self) -> str:
        if self.file is None:
            return str(self.cause)
        if self.line is None:
            return f"{self.file}: {self.cause}"
        return tr("{file}, line {line}: {cause}", file=self.file, line=self.line, cause=self.cause)
