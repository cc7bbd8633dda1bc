"""The board of an automatic section. Only on single line has it anything to work."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QWidget

from app.base.text import tr
from app.layout.gear import Neighbour
from app.railway.block_view import SectionView
from app.ui.hardware.face import Face
from app.ui.instruments.bell_less import BellLessBoard
from app.ui.instruments.front import HEIGHT
from app.ui.instruments.section_front import DOUBLE_WIDTH, SINGLE_WIDTH, double_line_front, single_line_front

AT_REST = SectionView(
    direction=None,
    section_clear=True,
    far_co_operation=False,
    our_co_operation=False,
    failed=False,
    suspended=False,
)


class SectionBoard(BellLessBoard[SectionView]):
    def __init__(self, neighbour: Neighbour, parent: QWidget | None = None) -> None:
        super().__init__(AT_REST, neighbour, parent)
        self._single_line = len(neighbour.edges) == 1
        self._size = QSize(SINGLE_WIDTH if self._single_line else DOUBLE_WIDTH, HEIGHT)
        self.SHARE = self._size.width() // 10
        self.setMinimumSize(self._size * 0.75)
        if not self._single_line:
            self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.retranslate()

    def sizeHint(self) -> QSize:
        return self._size

    def build_face(self) -> Face[SectionView]:
        self.setAccessibleName(tr("Automatic section to {name}", name=self.neighbour.title))
        return (single_line_front if self._single_line else double_line_front)(self.neighbour)
