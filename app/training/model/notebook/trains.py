"""Notes on the trains: where each has been, and what papers it holds."""

from app.base import events as e
from app.base.talk.topics import Topic
from app.interlocking.signals import AT_ON
from app.layout.ids import SignalId
from app.rules.authorities import MESSAGE_BOOKS, NOTICES, OPENING, PASS_AT_ON, SHUNTING_ORDER
from app.training.model.notebook.pages import Pages


def note_trains(notes: Pages, time: int, event: e.Event) -> None:
    match event:
        case e.TrainMoved(train, "entered", neighbour):
            notes.last_in_at[neighbour] = time
            _note_entering(notes, train, neighbour)
        case e.TrainMoved(train, "stopped", place):
            notes.stopped_at[train] = place
        case e.TrainMoved(train, "arrived" | "formed"):
            notes.arrived.add(train)
        case e.TrainMoved(train, "passed", signal):
            _note_passing(notes, time, train, SignalId(signal))
        case e.TrainMoved(train, "left" | "put_away", neighbour):
            _note_leaving(notes, train, neighbour)
        case e.Spoken(incoming=True, topic=Topic.ENGINE, subject=engine):
            notes.engines.add(engine)
            notes.sent_for_at = time
        case e.Spoken(incoming=True, topic=Topic.ASK_ARRIVED, subject=train):
            notes.on_their_own.add(train)
        case e.Spoken(incoming=True, topic=Topic.LIMIT, subject=train):
            notes.order_too_short.add(train)
        case e.Spoken(incoming=True, topic=Topic.SHUNT_OVER, subject=train):
            notes.order_too_short.discard(train)
            for form in (SHUNTING_ORDER, PASS_AT_ON):
                notes.papers.get(train, {}).pop(form, None)
            notes.authorities = {each for each in notes.authorities if each[0] != train}
        case e.FormIssued(form, train, values) if values.get("loco_pilot") or form in MESSAGE_BOOKS:
            notes.papers.setdefault(train, {})[form] = event
            if form in (*NOTICES, SHUNTING_ORDER):
                return
            notes.authorities |= {(train, each.upper()) for each in event.signals}


def _note_entering(notes: Pages, train: str, neighbour: str) -> None:
    notes.last_in[neighbour] = train
    notes.given.pop(neighbour, None)
    notes.forget(train, Topic.ARRIVED)
    chain = notes.station.chain(neighbour, outward=False)
    defective = chain is not None and any(each.id in notes.defective for each in chain.signals)
    if defective or neighbour in notes.suspended:
        notes.on_their_own.add(train)
    else:
        notes.on_their_own.discard(train)


def _note_leaving(notes: Pages, train: str, neighbour: str) -> None:
    notes.arrived.discard(train)
    if OPENING in notes.papers.get(train, {}):
        notes.engine_away.add(neighbour)
    for page in (notes.passed, notes.papers, notes.passed_at_on, notes.shunts, notes.placings):
        page.pop(train, None)
    notes.forget(train, keeping=(Topic.ARRIVED, Topic.DEPARTED))


def _note_passing(notes: Pages, time: int, train: str, signal: SignalId) -> None:
    notes.passed.setdefault(train, {})[signal] = time
    stood = notes.stopped_at.pop(train, None) == signal
    is_red = notes.aspects.get(signal, "red") == "red"  # one that failed before he came has never changed
    if stood and is_red and (train, signal.upper()) not in notes.authorities:
        notes.passed_at_on.setdefault(train, set()).add(signal)
    notes.authorities.discard((train, signal.upper()))
    if notes.aspects.get(signal, "red") in AT_ON and notes.station.has_absolute_block:
        passed_over = {point for route in notes.station.roads_from(signal) for point in route.points}
        motors = (
            p for p in passed_over if p in notes.clamped and notes.station.yard.points[p].kind != "key_locked"
        )
        notes.to_test |= {point: set() for point in sorted(motors)}
    notes.forget(signal, Topic.HAND_SIGNAL)
    notes.forget(signal, Topic.ASK_PERMIT)
    run_over = {track for route in notes.station.routes_from[signal] for track in route.proved_clear}
    for section in notes.station.block_sections.values():
        if section.home and section.home.id == signal and section.is_single_line:
            run_over |= section.tracks  # the next train out must not go on a look taken before this one
    for track in run_over:
        if notes.seen_clear.get(track):
            del notes.seen_clear[track]
            notes.forget(track, Topic.INSPECT)
    if SHUNTING_ORDER in notes.papers.get(train, {}):
        return
    taken = {route.neighbour for route in notes.station.routes_from[signal] if route.id in notes.routes}
    for neighbour, section in notes.station.block_sections.items():
        is_his = neighbour in taken or (not taken and notes.obtained.get(neighbour, ("", 0))[0] == train)
        one_way = {route.neighbour for route in notes.station.routes_from[signal]} <= {neighbour}
        if any(each.id == signal for each in section.entries) and (one_way or is_his):
            notes.last_out[neighbour], notes.last_out_at[neighbour] = train, time
            notes.first_train_has_gone.add(neighbour)
            notes.forget(train, Topic.DEPARTED)
            if notes.obtained.get(neighbour, ("", 0))[0] == train:
                del notes.obtained[neighbour]
