"""The guard, who alone can say that a train standing in the station is complete (SWR 6.5)."""

from collections.abc import Callable

from app.base.events import Spoken
from app.base.talk.parties import OnTrain
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.gear import Yard
from app.railway.paper import Paper
from app.railway.private_numbers import PrivateNumberSheet
from app.railway.railway import Railway
from app.railway.trains.journey import Journey


def doubt(journey: Journey) -> tuple[Text, Topic] | None:
    """Why he cannot vouch for it, with the topic of his answer."""
    if not (journey.line and journey.train.is_standing):
        return say("We have not arrived yet."), Topic.CANNOT
    if journey.train.has_parted:
        return say("There is no guard's van: the train has parted, and its rear is missing."), Topic.PARTED
    return None


def vouch(journey: Journey, yard: Yard) -> Text:
    if journey.train.trail[0][0].track not in yard.line_of:
        return say("The guard says that the train is complete, but its rear stands foul of the points.")
    return say("The guard says that the train has arrived complete, clear of the points.")


def certify(
    journey: Journey, railway: Railway, paper: Paper, sheet: PrivateNumberSheet
) -> tuple[Callable[[], None], dict[str, str]]:
    """What happens when the T/1410 comes back, and what he has written on it."""
    scene, train = railway.scene, journey.train.number
    refusal = doubt(journey)
    if paper.named("train", railway.traffic.journeys).found != (train,) or not paper.text("station_master"):
        refusal = (
            say("The guard will not sign: it is not made out to his train, or not signed."),
            Topic.OBJECTION,
        )
    elif not refusal and not paper.line.is_empty and journey.line not in paper.line.candidates:
        refusal = say("The guard will not sign: it names another line."), Topic.OBJECTION
    number = None if refusal else sheet.take()
    words = say(
        "{text} Private number {number}.", text=vouch(journey, scene.station.yard), number=number or 0
    )
    text, topic = refusal or (words, Topic.COMPLETE)

    def come_back() -> None:
        scene.emit(Spoken(OnTrain(train), True, text, topic, train, number))
        if topic == Topic.PARTED:
            railway.traffic.find_unheard(train)

    signed = {"guard": f"TM, {train}", "guard_number": str(number), "arrived_at": scene.time_now()}
    return come_back, {} if refusal else signed
