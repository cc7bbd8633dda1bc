"""What is heard at the desk."""

from app.base.events import BellRung, Spoken
from app.layout.timetables.timetable import Service
from tests.desk_script import Desk

REPLY = 4  # seconds


def heard(desk, party=None):
    return [each for each in desk.events(Spoken) if each.incoming and party in (None, str(each.party))]


def last_heard(desk, party=None):
    return str(heard(desk, party)[-1].text)


def answer(desk, line, wait=REPLY):
    """All that is said in the seconds after this line."""
    before = len(heard(desk))
    desk.do(f"{line}; wait {wait}")
    return " ".join(str(each.text) for each in heard(desk)[before:])


def bells(desk, neighbour):
    return [each.code for each in desk.events(BellRung) if each.incoming and each.neighbour == neighbour]


def offered_by(origin):
    """The neighbour has just asked line clear for train 101, a light engine that runs through at 10:14."""
    destination = "tikri" if origin == "ayodhya" else "ayodhya"
    service = Service("101", "", "engine", origin, destination, None, 10 * 3600 + 14 * 60, "2")
    desk = Desk("key in; arrange gate 22 closed; timetable on", services=(service,))
    return desk.until(lambda: heard(desk, origin))


def standing_at_starter(origin, button="L2"):
    """Train 202 has come from `origin`, and has made its stop."""
    home = "S12" if origin == "tikri" else "S1"
    desk = Desk(
        f"key in; arrange gate 22 closed; arrange train 202 from {origin} stop; press {home} {button}"
    )
    return desk.until_train("202", "arrived").do("wait 130")
