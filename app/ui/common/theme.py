"""The desk's colours and type."""

from PySide6.QtGui import QColor, QFont, QPalette
from PySide6.QtWidgets import QApplication, QToolTip

from forms.fonts import load_fonts

ROOM = "#22272a"
CARD = "#2f3639"
WELL = "#262c2f"
EDGE = "#4d585d"
INK = "#e9eeec"
FAINT = "#aab6b4"
AMBER = "#ffc53d"
ALERT = "#ff8a80"
GOOD = "#7fdc9c"
LINK = "#8fcdff"
ACCENT = "#2f6f9f"

STYLE = f"""
QToolTip {{ color: #15191b; background: #fff8dc; border: 1px solid #8a8468; padding: 5px; }}
QFrame#card {{ background: {CARD}; border-radius: 8px; }}
QLabel#heading {{ font-weight: 600; }}
QLabel#title {{ font-size: 20px; font-weight: 600; }}
QLabel#mode {{ background: {ACCENT}; border-radius: 5px; padding: 1px 8px; font-weight: 600; }}
QPlainTextEdit#reading {{ background: transparent; border: none; font-size: 16px; }}
QLabel#faint {{ color: {FAINT}; }}
QLabel#problem {{ color: {AMBER}; }}
QPushButton, QToolButton {{ background: #3d474b; border: 1px solid {EDGE}; border-radius: 5px;
    padding: 3px 10px; }}
QPushButton:hover, QToolButton:hover {{ background: #4b575c; }}
QToolButton {{ padding: 1px 6px; }}
QPushButton:focus, QToolButton:focus {{ border-color: {AMBER}; }}
QPushButton:checked, QToolButton:checked, QPushButton#primary {{ background: {ACCENT}; }}
QPushButton:disabled, QToolButton:disabled, QPushButton#primary:disabled {{ color: #7d8987;
    background: #333b3e; }}
QToolButton#choices {{ padding-left: 0; }}
QToolButton[arrow="true"] {{ padding-right: 15px; }}
QToolButton::menu-indicator {{ image: none; }}
QCheckBox::indicator:unchecked {{ border: 1px solid {FAINT}; }}
QRadioButton::indicator:unchecked {{ border: 1px solid {FAINT}; border-radius: 7px; }}
QRadioButton::indicator:checked {{ background: {AMBER}; border: 1px solid {AMBER}; border-radius: 7px; }}
QToolButton#rule {{ background: transparent; border-color: transparent; color: {LINK};
    text-decoration: underline; padding: 0; }}
QToolButton#rule:focus {{ border-color: {AMBER}; }}
QTreeWidget#listing {{ background: {WELL}; border: none; border-radius: 5px; }}
QTreeWidget#listing::item {{ padding: 2px 3px; }}
QTreeWidget#listing::item:selected {{ background: {ACCENT}; color: white; }}
QTreeWidget#listing QHeaderView::section {{ background: {WELL}; color: {FAINT}; border: none;
    border-bottom: 1px solid {EDGE}; padding: 1px 5px; }}
QToolButton[wanted="true"], QPushButton[wanted="true"] {{ background: {AMBER}; color: #15191b; }}
QLabel#on_amber {{ background: transparent; color: #15191b; }}
QLabel#clock {{ font-size: 22px; }}
QLabel#status {{ color: {AMBER}; padding-left: 4px; }}
QLabel#status[alarming="true"] {{ color: {ALERT}; font-weight: 600; }}
QFrame#guide {{ background: #3c3a2b; border: 1px solid #8a7630; border-radius: 5px; }}
QScrollArea#lesson_page {{ background: transparent; border: none; }}
QLabel#task {{ color: #ffe9a8; background: #3c3a2b; border: 1px solid #8a7630; border-radius: 5px;
    padding: 2px 4px; }}
QLabel#verdict {{ color: {GOOD}; font-weight: 600; }}
QLabel#verdict[wrong="true"] {{ color: {ALERT}; }}
QLabel#duty {{ color: #ffe9a8; }}
QTextBrowser#talk, QTableWidget#trains {{ background: {WELL}; border: none; border-radius: 5px; }}
QTableWidget#trains QHeaderView::section {{ background: {WELL}; color: {FAINT}; border: none;
    border-bottom: 1px solid {EDGE}; padding: 0 3px; }}
QDialog#saving, QDialog#entry_dialog {{ background: {CARD}; }}
QMenu {{ border: 1px solid {EDGE}; }}
"""


def apply_theme(application: QApplication, screen_height: int = 768) -> None:
    font = QFont(load_fonts())
    font.setPixelSize(13 if screen_height < 950 else 16)
    if (application.font().pixelSize(), application.styleSheet()) == (font.pixelSize(), STYLE):
        return  # every widget would be styled again
    application.setStyle("Fusion")
    role = QPalette.ColorRole
    palette = QPalette(QColor(CARD), QColor(ROOM))
    for part, colour in {
        role.Base: WELL,
        role.AlternateBase: CARD,
        role.Text: INK,
        role.WindowText: INK,
        role.ButtonText: INK,
        role.PlaceholderText: "#869290",
        role.Highlight: ACCENT,
        role.HighlightedText: "#ffffff",
    }.items():
        palette.setColor(part, QColor(colour))
    for part in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, part, QColor("#7d8987"))
    application.setPalette(palette)
    application.setStyleSheet(STYLE)
    # Last: a change of style brings back the fonts that Windows has for menus, lists and message boxes.
    application.setFont(font)
    QToolTip.setFont(font)
