"""The notebook's pages. The modules beside this one write on them."""

from collections import Counter
from collections.abc import Mapping

from app.base.events import FormIssued, Spoken
from app.base.talk.parties import AtStation, NeighbourId, Party
from app.base.talk.topics import Topic
from app.layout.ids import Position
from app.layout.station import Station

Remark = tuple[Party, bool, Topic]  # the second is whether it was incoming
NEVER = None, None


class Pages:
    def __init__(self, station: Station) -> None:
        self.station = station
        # By subject: when each was made, and with what private number
        self._remarks: dict[str, dict[Remark, tuple[int, int | None]]] = {}

        # The block sections, by neighbour
        self.bells: dict[tuple[str, str], int] = {}  # when we rang each code, for this train
        self.awaiting_answer: dict[str, str] = {}
        self.unanswered: dict[str, str] = {}  # his bell that we have yet to repeat
        self.last_bell: dict[str, str] = {}
        self.asking: dict[str, str] = {}  # the train for which he waits for our answer
        self.given: dict[str, str] = {}  # the train for which we have given him line clear
        self.obtained: dict[str, tuple[str, int]] = {}  # train and private number
        self.last_in: dict[str, str] = {}
        self.last_in_at: dict[str, int] = {}
        self.on_line: set[str] = set()  # his train has entered, and we have yet to close the section
        self.rung_out: dict[str, int] = {}  # when we last gave four beats of our own
        self.last_out: dict[str, str] = {}
        self.last_out_at: dict[str, int] = {}
        self.suspended: set[str] = set()
        self.first_train_has_gone: set[str] = set()  # since automatic working was suspended
        self.engine_away: set[str] = set()  # an engine has gone to fetch his reply
        self.cut_off: set[str] = set()
        self.lines_are_down = False  # to a neighbour, to Control, or to someone in a section

        # The trains
        self.arrived: set[str] = set()
        self.passed: dict[str, dict[str, int]] = {}  # when each train passed each signal
        self.stopped_at: dict[str, str] = {}
        self.passed_at_on: dict[str, set[str]] = {}
        self.on_their_own: set[str] = set()  # sent to us on papers, under the rule of one train
        self.engines: set[str] = set()  # light engines that we have sent for
        self.sent_for_at = -1
        self.papers: dict[str, dict[str, FormIssued]] = {}  # each train's forms, by name
        self.authorities: set[tuple[str, str]] = set()  # train and signal

        # The yard
        self.routes: dict[str, str] = {}  # those that are set, with their state
        self.route_changed_at: dict[str, int] = {}
        self.gates: dict[str, str] = {}
        self.point_changed_at: dict[str, int] = {}
        self.track_changed_at: dict[str, int] = {}
        self.aspects: dict[str, str] = {}
        self.seen_clear: dict[str, bool] = {}  # what the last walk to each track found
        self.clamped: set[str] = set()
        self.clamps_unseen: set[str] = set()  # on the pointsman's word alone
        self.cranked: dict[str, str] = {}
        self.will_not_move: dict[str, Position] = {}  # obstructed points, and the way that they will not go

        # Work about the station, and the lesser registers
        self.line_blocks: dict[str, Topic] = {}  # the last word on each
        self.restrictions: dict[str, tuple[str, str]] = {}  # km and speed, by neighbour
        self.means: dict[str, str] = {}  # the telephone that we last took up to each neighbour
        self.warned_at: dict[tuple[str, str], int] = {}  # when we rang each neighbour each warning of a train
        self.dead_lines: set[str] = set()  # neighbours who did not answer on it
        self.generator_running = self.fog_signalmen_out = False
        self.relay_room = Topic.KEY_BACK  # the last word on it
        self.detonators_used = ""
        self.over_detonators: list[str] = []  # trains that came in while the fog signalmen were out
        self.unentered_steps: dict[str, int] = {}  # counter and reading
        self.open_loans: dict[str, list[str]] = {}  # by register: the subjects of its open entries

        self.shunts: dict[str, str] = {}  # by train: the line to which it must go, or none for running round
        self.placings: dict[str, str] = {}  # by train: the line that Control has ordered
        self.blocked_back: dict[str, int] = {}  # by neighbour: his private number
        self.order_too_short: set[str] = set()  # trains whose shunting order does not take them far enough
        self.spoken_to: set[Party] = set()  # those whose answer has yet to come
        self.forewarnings: dict[str, Mapping[str, str]] = {}  # by neighbour: what his T/369(1) must say
        self.disconnections: dict[str, Topic] = {}  # by point: the maintainer's last word
        self.to_test: dict[str, set[str | None]] = {}  # points, and how each has since been detected
        self.diary_is_due = self.reliever_waits = False
        # Failures
        self.minor: dict[str, str] = {}  # gear whose failure keeps no signal at on, and how it has failed
        self.reset_tried: set[str] = set()  # lines whose axle counter has been reset in this failure
        self.stuck_off: set[str] = set()  # until the maintainer's memo
        self.misbehaving: dict[str, str] = {}  # signals that bob or are stuck off, until dealt with

        self.failed: dict[str, int] = {}  # seen or reported; until the maintainer's memo
        self.will_not_clear: set[str] = set()
        self.red_reports: Counter[str] = Counter()
        self.defective: set[str] = set()  # automatic signals declared so, by us or to us
        self.entered: set[str] = set()  # gear with an open entry in the register
        self.symptoms: dict[str, str] = {}  # of gear that has plainly misbehaved, until its entry is closed
        self.detained: dict[str, Counter[str]] = {}  # by failed gear: each train's seconds at signals
        self.repaired: set[str] = set()  # its entry is still to be closed
        self.repaired_ever: set[str] = set()
        self.memo_at: dict[str, int] = {}

    def said(self, party: Party, topic: Topic, subject: str = "") -> int | None:
        remarks = self._remarks.get(subject)
        return remarks.get((party, False, topic), NEVER)[0] if remarks else None

    def heard(self, party: Party, topic: Topic, subject: str = "") -> int | None:
        remarks = self._remarks.get(subject)
        return remarks.get((party, True, topic), NEVER)[0] if remarks else None

    def has_failed(self, neighbour: str, what: str) -> bool:
        """By his word: the section's "signals", or its "instrument"."""
        return what in self._remarks and (
            self.heard(AtStation(NeighbourId(neighbour)), Topic.SECTION_FAILED, what) is not None
        )

    def number(self, party: Party, incoming: bool, topic: Topic, subject: str) -> int | None:
        return self._remarks.get(subject, {}).get((party, incoming, topic), NEVER)[1]

    def rang(self, neighbour: str, code: str) -> int | None:
        return self.bells.get((neighbour, code))

    def remember(self, time: int, talk: Spoken) -> None:
        self._remarks.setdefault(talk.subject, {})[talk.party, talk.incoming, talk.topic] = (
            time,
            talk.private_number,
        )

    def forget_heard(self, party: Party, topic: Topic, subject: str = "") -> None:
        self._remarks.get(subject, {}).pop((party, True, topic), None)

    def forget(self, subject: str, topic: Topic | None = None, keeping: tuple[Topic, ...] = ()) -> None:
        self._remarks[subject] = {
            remark: value
            for remark, value in self._remarks.get(subject, {}).items()
            if topic not in (None, remark[2]) or remark[2] in keeping
        }
