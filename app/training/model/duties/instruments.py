"""Working the block instruments."""

from app.base.talk.parties import AtStation, OnTrain
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Neighbour
from app.railway.block_view import DaidoView, InstrumentView, LockAndBlockView, SlotView, UfsbiView
from app.rules.authorities import INTACT, REAR
from app.rules.bells import ATTENTION, CANCEL, ENTERING, LINE_CLEAR, OUT_OF_SECTION
from app.rules.requirements.block_working import (
    ARRIVAL_TOLD,
    BELL_ACKNOWLEDGED,
    BUZZER_ACKNOWLEDGED,
    DEPARTURE_TOLD,
    INSTRUMENT_SHOWS_THE_SECTION,
    SECTION_CLOSED,
    SLOT_UNDER_A_PRIVATE_NUMBER,
    TRAIN_RUNG_IN,
    TRAIN_RUNG_OUT,
)
from app.rules.requirements.complete_arrival import COMPLETE_ARRIVAL_PROVED
from app.shift.commands import Bell, Call, Issue, Press, Turn
from app.shift.paperwork import signature
from app.shift.view import TrainView
from app.training.model.duties.particulars import fill
from app.training.model.sight import Advice, Duties, Sight


def instrument_duties(sight: Sight, neighbour: Neighbour, view: InstrumentView) -> Duties:
    name = neighbour.id
    if not view.key_in:
        yield Advice(
            say("Put the key in the {station} instrument.", station=neighbour.name),
            Turn(f"{name}.KEY", "in"),
            INSTRUMENT_SHOWS_THE_SECTION,
        )
        return
    if isinstance(view, LockAndBlockView):
        yield from _lock_and_block(sight, neighbour, view)
        return
    if isinstance(view, SlotView):
        yield from _slots(sight, neighbour, view)
        return
    if not view.shunt_key_in:
        text = say("Put the shunt key back in the {station} instrument.", station=neighbour.name)
        yield Advice(text, Turn(f"{name}.SHUNT", "in"), INSTRUMENT_SHOWS_THE_SECTION)
    yield from (
        _ufsbi(sight, neighbour, view) if isinstance(view, UfsbiView) else _daido(sight, neighbour, view)
    )
    code = sight.notes.unanswered.get(name)
    if code in (ATTENTION, ENTERING):
        text = say("Acknowledge the bell from {station} by repeating it.", station=neighbour.name)
        yield Advice(text, Bell(name, code), BELL_ACKNOWLEDGED, at_once=True)


def tell_departure(sight: Sight, neighbour: Neighbour) -> Duties:
    train = sight.notes.last_out.get(neighbour.id)
    if train and sight.notes.said(AtStation(neighbour.id), Topic.DEPARTED, train) is None:
        text = say("Tell {station} that {train} has left.", station=neighbour.name, train=train)
        yield Advice(text, Call(AtStation(neighbour.id), Topic.DEPARTED, (train,)), DEPARTURE_TOLD)


def _ufsbi(sight: Sight, neighbour: Neighbour, view: UfsbiView) -> Duties:
    name, station = neighbour.id, neighbour.name
    if view.acknowledge:
        yield Advice(
            say("Acknowledge the buzzer of the {station} panel.", station=station),
            Press((f"{name}.ACKN",)),
            BUZZER_ACKNOWLEDGED,
        )
    if view.line_closed and view.line_free and view.snk and name in sight.notes.obtained:
        text = say("Take line clear on the {station} panel.", station=station)
        yield Advice(text, Press((f"{name}.BELL", f"{name}.TGT")), INSTRUMENT_SHOWS_THE_SECTION)
    last = sight.train(sight.notes.last_in.get(name))
    if last and not view.line_free and sight.is_in_doubt(last) and not sight.has_a_train(name):
        yield from send_for_certificate(sight, last)
    if view.going_to == "red":
        yield from tell_departure(sight, neighbour)
    if view.co_operation and view.coming_from == "green":
        yield Advice(
            say("Cancel the line clear of {station}.", station=station),
            Press((f"{name}.BELL", f"{name}.CANCEL")),
            INSTRUMENT_SHOWS_THE_SECTION,
        )


def _slots(sight: Sight, neighbour: Neighbour, view: SlotView) -> Duties:
    name, station = neighbour.id, neighbour.name
    if view.is_normal and view.line_free and view.snr and name in sight.notes.given:
        text = say("Release the slot to {station}.", station=station)
        yield Advice(text, Press((f"{name}.SLOT",)), SLOT_UNDER_A_PRIVATE_NUMBER)
    elif view.our_slot == "green" and name not in sight.notes.given:
        text = say("No train is to come on it. Withdraw the slot from {station}.", station=station)
        yield Advice(text, Press((f"{name}.WITHDRAW",)), SLOT_UNDER_A_PRIVATE_NUMBER)
    elif view.his_slot == "red":
        yield from tell_departure(sight, neighbour)


def _daido(sight: Sight, neighbour: Neighbour, view: DaidoView) -> Duties:
    name, station, notes = neighbour.id, neighbour.name, sight.notes
    unanswered, handle = notes.unanswered.get(name), f"{name}.HANDLE"
    if view.buzzer and view.handle == "tcf" and unanswered != ENTERING:  # any beat stops it
        yield Advice(
            say("Stop the buzzer of the {station} instrument.", station=station),
            Press((f"{name}.PB1",)),
            BUZZER_ACKNOWLEDGED,
        )
    elif view.current and view.handle != "closed" and notes.last_bell.get(name) in (OUT_OF_SECTION, CANCEL):
        if view.snr:
            text = say("Turn the {station} handle to line closed.", station=station)
            yield Advice(
                text, Turn(handle, "closed"), SECTION_CLOSED, at_once=True
            )  # he is kept holding PB2 meanwhile
    elif view.current and view.handle == "closed" and name in notes.obtained:
        text = say("Turn the {station} handle to train going to.", station=station)
        yield Advice(text, Turn(handle, "tgt"), INSTRUMENT_SHOWS_THE_SECTION, at_once=True)
    elif view.current and view.handle == "closed" and name in notes.given:
        text = say("Turn the {station} handle to train coming from.", station=station)
        yield Advice(text, Turn(handle, "tcf"), INSTRUMENT_SHOWS_THE_SECTION, at_once=True)
    elif unanswered and (unanswered, view.handle) in (
        (LINE_CLEAR, "tcf"),
        (OUT_OF_SECTION, "closed"),
        (CANCEL, "closed"),
    ):
        text = say("Answer the bell from {station}, holding PB2 to free his handle.", station=station)
        yield Advice(text, Bell(name, unanswered, releasing=True), BELL_ACKNOWLEDGED)
    elif (
        view.handle == "closed"
        and name in notes.obtained
        and not sight.is_recent(notes.rang(name, LINE_CLEAR))
    ):
        text = say("Ring “is line clear” to {station}, holding PB2.", station=station)
        yield Advice(text, Bell(name, LINE_CLEAR, releasing=True), INSTRUMENT_SHOWS_THE_SECTION)
    elif view.train_on_line and view.handle == "tgt":
        yield from tell_departure(sight, neighbour)
        if notes.rang(name, ENTERING) is None:
            yield Advice(
                say("Ring “train entering section” to {station}.", station=station),
                Bell(name, ENTERING),
                TRAIN_RUNG_IN,
            )
    elif view.train_on_line and view.snr:
        yield from _clear_section(sight, neighbour)


def _lock_and_block(sight: Sight, neighbour: Neighbour, view: LockAndBlockView) -> Duties:
    name, station, notes = neighbour.id, neighbour.name, sight.notes
    handle, rung_out = f"{name}.HANDLE", notes.rung_out.get(name, -1) > notes.last_in_at.get(name, 0)
    ours = notes.awaiting_answer.get(name)
    ringing = ours is not None and sight.is_recent(notes.rang(name, ours))
    if code := notes.unanswered.get(name):
        text = say("Acknowledge the bell from {station} by repeating it.", station=station)
        yield Advice(text, Bell(name, code), BELL_ACKNOWLEDGED, at_once=True)
        return
    if view.coming_from == "closed":
        # His two beats may only be the answer to ours, so he must have noted the line clear as well.
        noted = notes.heard(AtStation(name), Topic.LINE_CLEAR_NOTED, notes.given.get(name, "")) is not None
        if name in notes.given and noted and notes.last_bell.get(name) == LINE_CLEAR and view.snr:
            text = say("Turn the {station} handle to line clear.", station=station)
            yield Advice(text, Turn(handle, "clear"), INSTRUMENT_SHOWS_THE_SECTION)
    elif name not in notes.on_line:
        if name not in notes.given and not sight.has_a_train(name):
            yield Advice(
                say("Turn the {station} handle to line closed.", station=station),
                Turn(handle, "closed"),
                SECTION_CLOSED,
            )
    elif view.coming_from == "clear":
        text = say("Turn the {station} handle to train on line.", station=station)
        yield Advice(text, Turn(handle, "tol"), INSTRUMENT_SHOWS_THE_SECTION)
    elif not view.handle_locked:
        if (steps := report_arrival(sight, neighbour)) is not None:
            yield from steps
        elif rung_out:
            yield Advice(
                say("Turn the {station} handle to line closed.", station=station),
                Turn(handle, "closed"),
                SECTION_CLOSED,
            )
        elif not ringing:
            text = say("Ring “train out of section” to {station}.", station=station)
            yield Advice(text, Bell(name, OUT_OF_SECTION), TRAIN_RUNG_OUT)
    if view.train_has_entered:
        yield from tell_departure(sight, neighbour)
    if ringing:
        return
    if view.going_to == "closed" and name in notes.obtained:
        yield Advice(
            say("Ring “is line clear” to {station}.", station=station),
            Bell(name, LINE_CLEAR),
            INSTRUMENT_SHOWS_THE_SECTION,
        )
    elif view.going_to == "clear" and view.train_has_entered:
        text = say("Ring “train entering section” to {station}.", station=station)
        yield Advice(text, Bell(name, ENTERING), TRAIN_RUNG_IN)


def _clear_section(sight: Sight, neighbour: Neighbour) -> Duties:
    if (steps := report_arrival(sight, neighbour)) is not None:
        yield from steps
    elif not sight.is_recent(sight.notes.rang(neighbour.id, OUT_OF_SECTION)):
        text = say("Ring “train out of section” to {station}, holding PB2.", station=neighbour.name)
        yield Advice(text, Bell(neighbour.id, OUT_OF_SECTION, releasing=True), TRAIN_RUNG_OUT)


def report_arrival(sight: Sight, neighbour: Neighbour) -> list[Advice] | None:
    """None once it is reported. With no axle counter, only a person can say that the whole train is in."""
    name, notes = neighbour.id, sight.notes
    number = notes.last_in.get(name, "")
    if not number or notes.said(AtStation(name), Topic.ARRIVED, number) is not None:
        return None
    if any(each.origin == name and each.stage == "approaching" for each in sight.trains):
        return []  # it may be the rest of this one
    train = sight.train(number)
    if (
        train
        and train.origin == name
        and train.stage != "departed"
        and train.tracks & sight.section_tracks(name)
    ):
        return []
    # With no word from its guard, he waits until the station ahead has it complete.
    if train and sight.is_in_doubt(train):
        return send_for_certificate(sight, train)
    text = say("Tell {station} that {train} has arrived complete.", station=neighbour.name, train=number)
    return [Advice(text, Call(AtStation(name), Topic.ARRIVED, (number,)), ARRIVAL_TOLD)]


def send_for_certificate(sight: Sight, train: TrainView) -> list[Advice]:
    notes, number = sight.notes, train.train
    sent = sight.is_recent(notes.said(OnTrain(number), Topic.INTACT, number))
    if sent or not (number in notes.arrived and train.standing) or sight.train(number + REAR):
        return []
    values = fill(sight, INTACT, train) | {"station_master": signature(sight.station)}
    text = say(
        "Send {form} to the guard of {train}, to certify that it is complete.", form=INTACT, train=number
    )
    return [Advice(text, Issue(INTACT, number, values), COMPLETE_ARRIVAL_PROVED)]
