"""The yard as it really was, which the replay can show in the panel's place."""

from app.base.text import tr
from app.office.recording import Recording
from app.office.yard_recording import has_the_yard, yard_at
from app.ui.common.widgets import push_button
from app.ui.debrief.desk_then import ReplayPanel
from app.ui.outside.yard import YardWidget


class YardThen(YardWidget):
    def __init__(self, recording: Recording, panel: ReplayPanel) -> None:
        super().__init__(panel.station)
        self._recording, self._panel, self._time = recording, panel, 0
        self.switch = push_button(tr("The whole yard"), "whole_yard")
        self.switch.setCheckable(True)
        self.switch.setEnabled(has_the_yard(recording))
        self.switch.toggled.connect(self._take_the_panels_place)
        self.hide()

    def show_time(self, ms: int) -> None:
        self._time = ms
        if self.switch.isChecked():
            self.show_view(yard_at(self._recording, ms, self._panel.station))

    def _take_the_panels_place(self, on: bool) -> None:
        self._panel.setHidden(on)
        self.setVisible(on)
        self.show_time(self._time)
