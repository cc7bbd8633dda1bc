"""Finds words that reach the screen without passing through `tr` or `say`."""

import ast
import re

# Each shows all its string arguments, or only those at these places.
SHOWS = dict.fromkeys(
    """
    setText setPlainText setHtml setToolTip setStatusTip setWhatsThis setWindowTitle setTitle setLabelText
    setPlaceholderText setAccessibleName setAccessibleDescription setInformativeText setDetailedText
    setHorizontalHeaderLabels setVerticalHeaderLabels setHeaderLabels setTabText setItemText setEditText
    setSpecialValueText setPrefix setSuffix addAction addMenu addSection addItems addTab addRow addButton
    addText drawText insertText showText showMessage getSaveFileName getOpenFileName getExistingDirectory
    information warning critical question QLabel QPushButton QCheckBox QRadioButton QGroupBox QAction QMenu
    QLineEdit QMessageBox QProgressDialog QTableWidgetItem QListWidgetItem QStandardItem
    tell letter Plate show_problem _message
    """.split(),  # noqa: SIM905
    slice(None),
)
SHOWS |= dict.fromkeys(("addItem", "label", "Label", "Sign", "button", "_button", "menu_button"), slice(1))
SHOWS |= {"tool_button": slice(0, 4, 3), "entry": slice(1, 2), "submenu": slice(1, 2)}
KEYWORDS = {"text", "title", "tip", "toolTip", "placeholderText", "windowTitle", "accessibleName"}

_MARKUP = re.compile(r"<[^>]*>|&\w+;|#[0-9a-f]{6}|\.[a-z]{2,4}\b")  # with colours and file suffixes
_WORD = re.compile(r"[A-Za-z][a-z]+")  # capitals alone are a button's code, the same in both languages


def bare_words(source):
    """The line and the text of each offender."""
    found = []
    for call in ast.walk(ast.parse(source)):
        if isinstance(call, ast.Call):
            name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
            shown = call.args[SHOWS[name]] if name in SHOWS else []
            if name not in ("tr", "say"):
                shown += [each.value for each in call.keywords if each.arg in KEYWORDS]
            texts = (text for argument in shown for text in _literals(argument))
            found += [(call.lineno, text) for text in texts if _WORD.search(_MARKUP.sub("", text))]
    return found


def _literals(node):
    match node:
        case ast.Constant(str(text)):
            return [text]
        case ast.JoinedStr(parts):
            return ["".join(part.value if isinstance(part, ast.Constant) else "{}" for part in parts)]
        case ast.BinOp(left, _, right) | ast.IfExp(_, left, right):
            return _literals(left) + _literals(right)
        case ast.List(items) | ast.Tuple(items) | ast.BoolOp(_, items):
            return [text for item in items for text in _literals(item)]
        case ast.Call(ast.Attribute(inner, "format" | "join")) | ast.Call(
            ast.Name("str" | "escape"), [inner]
        ):
            return _literals(inner)
    return []
