"""One route that is set, and its release behind a train."""

from app.base.clock import Timer, idle_timer
from app.base.events import GearMisbehaved, RouteChanged
from app.interlocking.field import Wiring
from app.layout.conflicts import Claim
from app.layout.ids import GateId, PointId, TrackId
from app.layout.route import Route, Section


class RouteLock:
    def __init__(self, route: Route, wiring: Wiring) -> None:
        self.route = route
        self._wiring, self._field, self._settings = wiring, wiring.field, wiring.station.settings
        self.sections = route.sections
        self.overlap = route.overlap_sections
        self.locked = False  # its points have all been detected

        self.called = False  # the press stands: the signal is off, or will clear when it can
        self.automatic = False  # a king knob has set it
        self.off = False
        self.has_been_off = False
        self.on_since = wiring.clock.now
        self.approached = False
        self.calling_on_wait = idle_timer()
        self.cancellation = idle_timer()

        self.train_has_entered = False
        self._entered: set[TrackId] = set()
        self._reached: set[TrackId] = set()  # in sequence or not
        self._passed: dict[TrackId, Timer] = {}
        self._overlap_release = idle_timer()
        self._stuck: Section | None = None

    @property
    def held(self) -> tuple[Section, ...]:
        return self.sections + self.overlap

    @property
    def claim(self) -> Claim:
        return Claim.of(self.route, self.sections, self.overlap)

    @property
    def is_whole(self) -> bool:
        return self.sections == self.route.sections and self.overlap == self.route.overlap_sections

    @property
    def is_approach_locked(self) -> bool:
        nothing_came_near = bool(self.route.signal.approach) and not self.approached
        return self.train_has_entered or (self.has_been_off and not nothing_came_near)

    @property
    def train_is_in_berth(self) -> bool:
        berth = self.route.line.tracks if self.route.line else self.route.tracks[-1:]
        return self.train_has_entered and any(map(self._field.reads_occupied, berth))

    def train_may_yet_reach(self, section: Section) -> bool:
        """A flicker of the first section is no proof that the train has passed the others, or stopped."""
        has_had_time = self._wiring.clock.now - self.on_since >= self._settings.cancellation * 1000
        reached = section.track in self._reached or self._field.reads_occupied(section.track)
        return not (reached or has_had_time)

    def holds_point(self, point: PointId) -> bool:
        return any(point in each.points or point in each.isolation for each in self.held)

    def holds_gate(self, gate: GateId) -> bool:
        return any(gate in each.gates for each in self.held)

    def call_signal(self) -> None:
        """A new press: what the track circuits did before it no longer counts as a train."""
        self.cancellation.cancel()
        self._overlap_release.cancel()
        for timer in self._passed.values():
            timer.cancel()
        self._passed.clear()
        self._entered.clear()
        self._reached.clear()
        self.called, self.train_has_entered = True, False
        if self.route.kind == "calling_on":
            self.calling_on_wait = self._wiring.clock.after(self._settings.calling_on, lambda: None)

    def take_train(self) -> None:
        """For a route that is locked with a train already in it."""
        self.train_has_entered = True
        self._entered = set(filter(self._field.reads_occupied, self.route.tracks))

    def put_back(self) -> None:
        if self.called:
            self.on_since = self._wiring.clock.now
        self.called = self.off = False
        self.calling_on_wait.cancel()

    def free(self, section: Section) -> None:
        self.sections = tuple(each for each in self.sections if each is not section)

    def free_overlap(self) -> None:
        self.overlap = ()

    def free_all(self) -> None:
        self.sections = self.overlap = ()

    def track_occupied(self, track: TrackId) -> None:
        if all(each.track != track for each in self.sections):
            return
        self._reached.add(track)
        if self.cancellation.running:
            self.cancellation.cancel()
            self._wiring.emit(RouteChanged(self.route.id, "cancel_stopped"))
        if track in self._passed:
            self._passed.pop(track).cancel()
        in_rear = self.route.tracks[: self.route.tracks.index(track)]
        # A calling-on move may begin over failed sections: it first shows in the one after them.
        if all(map(self._field.reads_occupied, in_rear)):
            self.put_back()
            self.train_has_entered = True
            self._entered.add(track)
        elif self._train_is_on(in_rear[-1]):
            self._entered.add(track)

    def track_cleared(self, track: TrackId) -> None:
        if track not in self._entered:
            return
        if not self._train_has_gone_on_from(track):
            self._entered.discard(track)
            return
        self._passed[track] = self._wiring.clock.after(self._settings.section_release, lambda: None)
        last = (self.route.short_of_berth if self.route.line else self.route.tracks[:-1])[-1:]
        if self.overlap and track in last and not self._overlap_release.running:
            self._overlap_release = self._wiring.clock.after(
                self._settings.overlap_release, self.free_overlap
            )

    def pass_overlap_on(self, onward: "RouteLock", track: TrackId) -> None:
        """As the train runs on, the onward route holds the overlap's sections and releases them."""
        continues = onward.route.kind == "main" and onward.route.entry == self.route.exit
        # Else one flicker could leave the overlap to a route that is half gone, or that cancels at once.
        will_hold = onward.is_whole and onward.has_been_off
        if continues and will_hold and track == onward.route.tracks[0] and self.train_is_in_berth:
            self.free_overlap()

    def release_behind_train(self) -> None:
        while self.sections:
            first = self.sections[0]
            passed = first.track in self._passed and not self._passed[first.track].running
            in_a_siding = self.route.ends_at_buffers and first is self.route.sections[-1]
            berthed = (in_a_siding or first.track not in self.route.short_of_berth) and self.train_is_in_berth
            if not (passed or berthed):
                return
            if self._field.stays_locked(first.track):
                if first is not self._stuck:
                    self._stuck = first
                    self._wiring.emit(GearMisbehaved(first.track, "sub_route"))
                return
            self.free(first)

    def _train_is_on(self, track: TrackId) -> bool:
        return track in self._entered and self._field.reads_occupied(track)

    def _train_has_gone_on_from(self, track: TrackId) -> bool:
        """The right sequence: the section ahead was occupied after this one, and still is."""
        route = self.route
        index = route.tracks.index(track)
        if index + 1 < len(route.tracks):
            ahead = route.tracks[index + 1]
            # A calling-on or shunt move may run up to vehicles that were already in the berth.
            may_be_occupied = route.kind != "main" and ahead not in route.short_of_berth
            return self._field.reads_occupied(ahead) and (may_be_occupied or ahead in self._entered)
        if index > 0:
            return route.tracks[index - 1] in self._passed
        if route.neighbour and route.beyond is None:
            return not self._field.line_clear(route.neighbour)
        return route.beyond is not None and self._field.reads_occupied(route.beyond)
