"""The panel as it was. It can be zoomed and asked about, but not worked."""

from app.ui.panel.view import PanelWidget


class ReplayPanel(PanelWidget):
    def control_at(self, place: object) -> None:
        return None

    def push(self, name: str) -> None:
        """The keyboard comes this way."""

    def let_go(self) -> None:
        """A button that was held stays held."""
