"""A station whose control table has had one thing taken out."""

from dataclasses import replace


def _with(station, *routes):
    return replace(station, routes={**station.routes, **{route.id: route for route in routes}})


def without_flank(station, name, point):
    def less(sections):
        return tuple(
            replace(each, isolation={p: lie for p, lie in each.isolation.items() if p != point})
            for each in sections
        )

    route = station.routes[name]
    assert point in route.isolation
    return _with(
        station, replace(route, sections=less(route.sections), overlap_sections=less(route.overlap_sections))
    )


def without_overlap_section(station, name, track):
    route = station.routes[name]
    assert track in route.overlap_tracks
    kept = tuple(each for each in route.overlap_sections if each.track != track)
    return _with(station, replace(route, overlap_sections=kept))


def without_gates(station, name):
    route = station.routes[name]
    assert route.gates
    return _with(station, replace(route, sections=tuple(replace(each, gates=()) for each in route.sections)))


def without_conflict(station, one, other):
    first, second = station.routes[one], station.routes[other]
    assert other in first.conflicts
    return _with(
        station,
        replace(first, conflicts=first.conflicts - {other}),
        replace(second, conflicts=second.conflicts - {one}),
    )


def only(station, *names):
    """A table of these rows alone, which is quick to check. A king knob would need its own rows."""
    knobs = {name: knob for name, knob in station.yard.knobs.items() if knob.kind != "king"}
    yard = replace(station.yard, knobs=knobs)
    return replace(station, yard=yard, routes={name: station.routes[name] for name in names})
