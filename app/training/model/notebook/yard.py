"""Notes on the yard: what the panel has shown, and what has been done at the site."""

from app.base import events as e
from app.base.talk.parties import AtGate, GateId
from app.base.talk.topics import Topic
from app.layout.ids import POSITION_WORDS
from app.railway.staff.site import IS_CLEAR, WILL_NOT_GO
from app.training.model.notebook.pages import Pages


def note_yard(notes: Pages, time: int, event: e.Event) -> None:
    match event:
        case e.Spoken():
            _note_site(notes, time, event)
        case e.SignalChanged(signal, aspect):
            notes.aspects[signal] = aspect
        case e.TrackChanged(track):
            notes.seen_clear.pop(track, None)
            notes.forget(track, Topic.INSPECT)
            notes.track_changed_at[track] = time
        case e.RouteChanged(route, "released" | "abandoned"):
            notes.routes.pop(route, None)
        case e.RouteChanged(route, state):
            notes.routes[route], notes.route_changed_at[route] = state, time
        case e.PointChanged(point, detected):
            notes.point_changed_at[point] = time
            # A detection that merely comes back, with no throw before it, proves nothing.
            if point in notes.to_test and (detected is None or None in notes.to_test[point]):
                notes.to_test[point].add(detected)
                if notes.to_test[point] >= set(POSITION_WORDS):
                    del notes.to_test[point]
                    notes.diary_is_due |= point not in notes.disconnections
        case e.GateChanged(gate, state):
            notes.gates[gate] = state


def _note_site(notes: Pages, time: int, talk: e.Spoken) -> None:
    gear = talk.subject
    match talk.incoming, talk.topic:
        case True, Topic.INSPECT:
            notes.seen_clear[gear] = talk.text.template == IS_CLEAR.template
            notes.clamps_unseen.discard(gear)
        case False, Topic.ADVISE_GATE:
            notes.remember(
                time,
                e.Spoken(AtGate(GateId(str(talk.text.values["gate"]))), False, talk.text, Topic.CLOSE, gear),
            )
        case True, Topic.CLOSED:
            notes.forget(gear, Topic.ADVISE_GATE)
        case False, Topic.CRANK:
            notes.cranked[gear] = str(getattr(talk.text.values["position"], "template", ""))
            notes.forget("", Topic.RETURN_HANDLE)
        case True, Topic.CRANK if talk.text.template == WILL_NOT_GO.template:
            notes.will_not_move[gear] = "N" if notes.cranked.get(gear) == "normal" else "R"
        case False, Topic.CLAMP | Topic.CLAMP_ALONE:
            notes.forget(gear, Topic.UNCLAMP)
        case True, Topic.CLAMP | Topic.CLAMP_ALONE:
            notes.clamped.add(gear)
            (notes.clamps_unseen.discard if talk.topic is Topic.CLAMP else notes.clamps_unseen.add)(gear)
        case True, Topic.UNCLAMP:
            notes.clamped.discard(gear)
            notes.forget(gear, Topic.CLAMP)
