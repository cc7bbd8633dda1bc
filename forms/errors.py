"""How this package says no."""


class FormError(Exception):
    """A form, a value or a file that cannot be used.

    The template is a literal English sentence with `{gaps}`, so that the application can translate it.
    """

    def __init__(self, template: str, /, **values: str | int) -> None:
        super().__init__(template)
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return self.template.format_map(self.values)
