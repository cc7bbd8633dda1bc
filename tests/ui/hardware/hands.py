"""Works a board as a user would, and reads its face."""

from itertools import combinations

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from app.base import text

LEFT = Qt.MouseButton.LeftButton

# Stand-ins as long and as tall as the catalogue's Hindi is likely to be.
HINDI = {
    "sand hump": "सैंड हम्प",
    "dead end": "स्नैग डेड एंड",
    "overrun line": "ओवररन लाइन",
    "PLATFORM": "प्लेटफ़ॉर्म",
    "UP": "अप",
    "DOWN": "डाउन",
    "{track} · Line {line} · {length} m": "{track} · लाइन {line} · {length} मी.",
    "{km} km · gates {gates}": "{km} कि.मी. · समपार {gates}",
    "{km} km": "{km} कि.मी.",
    "{track} · Line {line}": "{track} · लाइन {line}",
    "modified": "संशोधित",
    "siding": "साइडिंग",
    "Direction": "दिशा",
    "King knobs": "किंग नॉब",
    "Fog knobs": "कोहरा नॉब",
    "Crank handles": "क्रैंक हैंडल",
    "Direction of traffic": "यातायात की दिशा",
    "Section clear": "सेक्शन खाली",
    "Automatic block, double line": "स्वचालित ब्लॉक, दोहरी लाइन",
    "Automatic working": "स्वचालित संचालन",
    "Automatic working suspended": "स्वचालित संचालन निलंबित है",
    "Points": "काँटे",
    "Signals and routes": "सिगनल और रूट",
    "Alarms": "अलार्म",
    "Button": "बटन",
    "Gates and crank handles": "समपार फाटक और क्रैंक हैंडल",
    "Axle counters": "धुरा गणक (एक्सल काउंटर)",
    "SM's key": "एसएम चाबी",
    "Shunt key": "शंट चाबी",
    "Bell codes": "घंटी कोड",
    "Line closed": "लाइन क्लोज़्ड",
    "Train going to": "गाड़ी जा रही है",
    "Train coming from": "गाड़ी आ रही है",
    "Line free": "लाइन खाली",
    "Train on line": "गाड़ी लाइन पर",
    "Time release": "टाइम रिलीज़",
    "Buzzer": "बज़र",
    "Locked": "लॉक्ड",
}


def speak(language, monkeypatch):
    hindi = HINDI | {source: words for source, words in text.catalogue("hi").items() if words}
    monkeypatch.setattr(text, "catalogue", lambda code: hindi if code == "hi" else {})
    text.set_language(language)


class Hands:
    def __init__(self, qtbot, board, size):
        qtbot.addWidget(board)
        self.board, self.sent = board, []
        board.commanded.connect(self.sent.append)
        board.resize(*size)
        board.show()
        qtbot.waitExposed(board)

    def place(self, where):
        return where if isinstance(where, QPoint) else self.board.place_of(where)

    def click(self, *places, button=LEFT):
        for each in places:
            QTest.mouseClick(self.board.viewport(), button, pos=self.place(each))

    def drag(self, start, end):
        start, end = self.place(start), self.place(end)
        QTest.mousePress(self.board.viewport(), LEFT, pos=start)
        for place in ((start + end) / 2, end):
            QTest.mouseMove(self.board.viewport(), place)
        QTest.mouseRelease(self.board.viewport(), LEFT, pos=end)

    def type(self, *keys):
        for each in keys:
            (QTest.keyClicks if isinstance(each, str) else QTest.keyClick)(self.board, each)

    def picture(self):
        return self.board.viewport().grab().toImage()

    def middle_of(self, part):
        return self.board.mapFromScene(part.centre)

    def colour_at(self, scene_place):
        picture = self.picture()
        return picture.pixelColor(self.board.mapFromScene(scene_place) * picture.devicePixelRatio())


def overlaps(face):
    """Lettering that touches other lettering, or hardware."""
    found = [(a.text, b.text) for a, b in combinations(face.labels, 2) if a.rect.intersects(b.rect)]
    for label in face.labels:
        for fitting in face.fittings:
            part = fitting.part
            bodies = getattr(part, "shape_taken", [part.body])
            upright = (
                not hasattr(part, "slit") or part.slit.dy() == 0
            )  # a slanting slit's box is mostly empty
            if upright and part.state is not None and any(map(label.rect.intersects, bodies)):
                found.append((label.text, type(part).__name__))
    return found
