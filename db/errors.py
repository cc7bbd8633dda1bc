"""The one error that leaves this package."""


class StoreError(Exception):
    """The records cannot be read or written. The template is English; the caller may translate it."""

    def __init__(self, template: str, /, **values: str | int) -> None:
        super().__init__(template.format_map(values))
        self.template = template
        self.values = values
        self.is_damage = False
