"""The book's way back to an idle panel, from any state. It goes by the panel and by what can be seen."""

from app.railway.faults import failable_gear


def trains(desk):
    return [journey.train for journey in desk.shift.railway.traffic.journeys.values()]


def is_in_a_route(desk, train):
    """Some of it is where a route can be set, and neither on a running line nor waiting at a home."""
    station, yard = desk.shift.station, desk.shift.station.yard
    outside = {signal.rear.track for signal in yard.signals.values() if signal.kind == "home"}
    inside = {track for route in station.routes.values() for track in route.tracks} - {
        *outside,
        *yard.line_of,
    }
    return any(tile.track in inside for tile, _ in train.trail)


def pull_up_buttons(desk):
    for button in list(desk.shift.railway.panel.held):
        desk.do(f"release {button}")


def signal_buttons(station):
    return [signal.id for signal in station.yard.signals.values() if signal.has_button]


def release_every_route(desk):
    """Whatever has failed stays failed."""
    station = desk.shift.station
    signals = signal_buttons(station)

    def press_all(buttons, group):
        lines = (f"press {each} {group}; release {each}" for each in buttons)
        return len(buttons) - len(desk.attempt(";".join(lines)))

    desk.do("key in")
    pull_up_buttons(desk)
    for knob in station.yard.knobs:
        desk.do(f"turn {knob} normal")
    press_all(signals, "EGGN")
    # A queue of trains past failed signals takes hours to close up at 10 km/h.
    desk.do("wait 120").until(lambda: all(train.is_standing for train in trains(desk)), within=4 * 3600)
    for train in trains(desk):
        if is_in_a_route(desk, train):
            desk.do(f"remove {train.number}")  # in life it would be drawn back
    # Routes from one signal are released one after another.
    for _ in range(len(station.yard.lines)):
        locked = [lock.route.buttons[0] for lock in desk.shift.railway.interlocking.locking]
        press_all(locked, "EUUYN")
        desk.do("wait 120")
        while press_all(locked, "EUYN") + press_all(locked, "OYN"):
            pass


def put_everything_right(desk):
    railway = desk.shift.railway
    while trains(desk):  # as one goes, a neighbour may start the next
        desk.do(f"remove {trains(desk)[0].number}")
    for track in list(railway.outdoors.occupancy.vehicles):
        desk.do(f"vacate {track}")
    for gear in failable_gear(desk.shift.station):
        if gear in railway.outdoors.faults.present:
            desk.do(f"repair {gear}")
    desk.do("call pointsman return-handle; weather clear; wait 200")
    for handle, state in desk.panel.crank_handles.items():
        if state != "in":
            desk.do(f"press {handle} GBRN")


def turn_the_direction_for(desk, route):
    """On single line, a home signal clears only while the direction is not away from it."""
    chain = desk.shift.station.chain_of.get(route.entry)
    if chain and chain.single_line and not chain.outward:
        desk.do(f"arrange train 0 from {chain.neighbour} stop; remove 0")


def prepare(desk, route):
    """Does what must come before the route's buttons. Any of it may be refused."""
    for gate in route.gates:
        desk.attempt(f"arrange gate {gate} closed")
    if route.neighbour:
        desk.attempt(f"arrange line-clear {route.neighbour}")
    if route.kind == "calling_on":
        for point, lie in route.all_points.items():
            if desk.panel.points[point].position != lie:
                desk.attempt(f"press {point} WWN")
