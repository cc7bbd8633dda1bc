"""A relief engine at the disabled train: called on by the guard, coupled, and away."""

from collections.abc import Callable

from app.base.clock import Timer
from app.base.talk.topics import Topic
from app.base.text import say
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.orders import Order
from app.railway.trains.standing import FOR_THE_GUARD

ASSISTED_SPEED = 25.0  # km/h, assumed


class Relief:
    def __init__(self, scene: Scene, journeys: dict[str, Journey], remove: Callable[[str], None]) -> None:
        self._scene, self._journeys, self._remove = scene, journeys, remove
        self._at_work: dict[str, Timer] = {}

    def update(self) -> None:
        for number, engine in self._journeys.items():
            stop, order = engine.standing_at, engine.driver.order
            if not (order and order.kind == "relief" and stop and stop.why == "obstruction"):
                continue
            cripple = self._journeys.get(str(stop.place))
            if (
                cripple
                and cripple.train.protected
                and not (number in self._at_work and self._at_work[number].running)
            ):
                self._next_step(engine, cripple)

    def _next_step(self, engine: Journey, cripple: Journey) -> None:
        def call_on() -> None:
            engine.driver.called_on = True

        clock, coupling = self._scene.clock, self._scene.settings.coupling
        if engine.driver.called_on:
            self._at_work[engine.train.number] = clock.after(coupling, lambda: self._couple(engine, cripple))
        else:
            text = say(
                "I am at the detonators of {train}. Its guard will call me on.", train=cripple.train.number
            )
            engine.standing.say(text, Topic.AT_DETONATORS)
            self._at_work[engine.train.number] = clock.after(FOR_THE_GUARD, call_on)

    def _couple(self, engine: Journey, cripple: Journey) -> None:
        order, train, yard = engine.driver.order, cripple.train, self._scene.station.yard
        present = all(self._journeys.get(each.train.number) is each for each in (engine, cripple))
        if not (
            present
            and order
            and train.disabled
            and not train.wrecked
            and not engine.train.wrecked
            and engine.train.is_standing
        ):
            return
        self._remove(engine.train.number)
        train.disabled = train.protected = False
        train.has_engine = True
        section = yard.section_of.get(train.head_tile)
        outward = section is not None and yard.neighbours[section].side is train.heading
        away = section is not None and self._scene.station.is_one_station(order.clear_to, section)
        driver = cripple.driver
        if outward != away:
            cripple.set_back()
        elif not (driver.order and driver.order.kind in ("set_back", "shunt")):
            driver.order = Order("assisted", ASSISTED_SPEED, on_sight=True)
            driver.stop_is_due |= section is not None and not away
        driver.wary_of_gates |= set(yard.gates)
        name = yard.neighbours[section].name if section and away else self._scene.station.name
        text = say(
            "{engine} is coupled on. We are clearing the section to {station}.",
            engine=engine.train.number,
            station=name,
        )
        cripple.standing.say(text, Topic.COUPLED)
