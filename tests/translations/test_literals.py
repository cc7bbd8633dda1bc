import pytest

from app.translations.collect import ROOT
from tests.translations.literals import bare_words


def test_no_words_reach_the_desk_untranslated():
    files = sorted((ROOT / "app" / "ui").rglob("*.py"))
    offenders = [
        f"{path.relative_to(ROOT)}, line {line}: {text}"
        for path in files
        for line, text in bare_words(path.read_text(encoding="utf-8"))
    ]
    assert files and offenders == []


@pytest.mark.parametrize(
    "code",
    [
        'QLabel("Train")',
        'menu.addAction("Set a fault")',
        'self.setWindowTitle(f"Panel of {name}")',
        'self.setToolTip(tr("Train") + " waiting")',
        'self.setText(name if name else "none")',
        'self.setText("<b>{} trains</b>".format(count))',
        'box.addItems([tr("Open"), "Closed"])',
        'QLineEdit(placeholderText="Search")',
        'entry(menu, "Quit", self.close)',
        'tool_button(tr("Fit"), "fit", self.fit, "Show the whole panel")',
    ],
)
def test_bare_words_are_found(code):
    assert len(bare_words(code)) == 1


@pytest.mark.parametrize(
    "code",
    [
        'QLabel(tr("Train"))',
        'self.setText(tr("Shift") + " ›")',
        "self.setToolTip(f'<p style=\"color:{ink}\">{tip}&nbsp;</p>')",
        'front.letter("CANCEL", 1, 2, 3)',
        'tool_button(tr("Help"), "help")',
        'self.setObjectName("entry_dialog")',
    ],
)
def test_codes_markup_and_object_names_are_not_words(code):
    assert bare_words(code) == []
