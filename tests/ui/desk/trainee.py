"""Trainees who work the desk with the mouse: one who is told what to do, and one who knows."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from app.railway.staff.phrases import filled
from app.rules.register_list import FAILURES, REGISTERS
from app.shift.commands import Bell, Call, Collar, ComeIn, Enter, Hold, Inspect, Issue, Saw, WatchTrain
from app.ui.desk.guide import controls_for, places_for
from app.ui.desk.papers import SELDOM
from app.ui.telephone.parties import button_for, party_name


def next_duty(hand):
    advice = hand.desk.controller.advice
    return advice[0].command if advice else None


def do_as_the_guide_says(hand):
    """He asks how at every step, and does only what the desk then points at."""
    command = next_duty(hand)
    assert hand.desk.desk_screen.trains.guide.isVisible()
    if hand.sees("how"):
        hand.click("how")
    do_as_pointed(hand, command)


def do_as_pointed(hand, command):
    if isinstance(command, Call):
        role = button_for(command.party)
        assert hand.find(f"call_{role}").property("wanted")
        hand.click("say_advised")
    elif isinstance(command, Issue):
        hand.menu(
            "forms",
            *["Out of the ordinary"]
            * (command.form in SELDOM and hand.desk.controller.station.has_absolute_block),
            command.form,
        )
        for button in ("sign", "hand_over"):
            hand.click(button, hand.desk.papers.dialog)
    elif isinstance(command, Enter):
        hand.click("register")
        window = hand.desk.papers.register
        if command.register != FAILURES.name:
            hand.menu("other_registers", str(REGISTERS[command.register].title), within=window)
            window = hand.desk.papers.other_registers[command.register]
        signing = ["sm_signature_sign"] * ("sm_signature" in command.values)
        buttons = ("close_entry" if command.entry else "new_entry", *signing)
        for button in (*buttons, "save"):
            hand.click(button, window)
        window.close()
    else:
        _work(hand, command)


def do_unaided(hand):
    """Normal working, with each sentence found among all the others."""
    command, station = next_duty(hand), hand.desk.controller.station
    if not isinstance(command, Call):
        _work(hand, command)
        return
    role, phrase = button_for(command.party), command.topic.phrase_to(command.party.role)
    number = hand.desk.desk_screen.telephone.sentences.number
    sentence = str(filled(phrase, tuple(number if gap == "number" else "___" for gap in phrase.gaps)))
    whom = [party_name(command.party, station)] if role in ("gate", "pilot") else []
    words = [word for gap, word in zip(phrase.gaps, command.details, strict=True) if gap != "number"]
    hand.menu(f"call_{role}", *whom, sentence, *words)


def _work(hand, command):
    station = hand.desk.controller.station
    if command is None:
        hand.click("next_event")
    elif isinstance(command, Collar):
        hand.right_click(command.button, "Collar")
    elif isinstance(command, Hold):
        hand.right_click(command.button, "Pull")
    elif isinstance(command, Inspect):
        hand.right_click(command.gear, "Go and see")
    elif isinstance(command, WatchTrain):
        trains = hand.desk.desk_screen.trains.list
        row = trains.findItems(command.train, Qt.MatchFlag.MatchStartsWith)[0]
        trains.customContextMenuRequested.emit(trains.visualItemRect(row).center())
        hand.choose(QApplication.activePopupWidget(), "watch it through")
    elif isinstance(command, Saw):
        for word in command.words:
            hand.click(f"saw_{word}")
    elif isinstance(command, ComeIn):
        hand.click("come_in")
    elif isinstance(command, Bell):
        bell, *holding = controls_for(command, station)
        hand.ring(bell, int(command.code), *holding)
    else:
        controls = places_for(command, station)
        hand.press(*controls)
        if "." in controls[0]:
            hand.board(controls[0]).finish_beats()


def work_until(hand, done, step=do_as_the_guide_says):
    for _ in range(400):
        if done():
            return
        step(hand)
    raise AssertionError(f"it never happened; the telephone's log:\n{hand.talk}")


def work_to_the_end(hand, step=do_as_the_guide_says):
    controller = hand.desk.controller
    work_until(hand, lambda: controller.is_over, step)
    return hand.result()
