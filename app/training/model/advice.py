"""Gathers every duty that is due, most pressing first."""

from app.base.text import say
from app.railway.block_view import SectionView
from app.rules.requirements.automatic_block import PANEL_LOCKED_IN_AUTOMATIC
from app.rules.requirements.trains import PANEL_KEY_IN
from app.shift.commands import Key, Press, Turn
from app.training.model.duties.after_a_train import after_a_train_duties
from app.training.model.duties.change_of_working import section_duties
from app.training.model.duties.failures import failure_duties
from app.training.model.duties.fog import fog_duties
from app.training.model.duties.instruments import instrument_duties
from app.training.model.duties.knobs import knob_duties
from app.training.model.duties.line_blocks import line_block_duties
from app.training.model.duties.line_clear import line_clear_duties
from app.training.model.duties.outing import while_outside
from app.training.model.duties.paper_line_clear import paper_line_clear_duties
from app.training.model.duties.passing_trains import passing_train_duties
from app.training.model.duties.points import point_duties
from app.training.model.duties.power import power_duties
from app.training.model.duties.registers import register_duties
from app.training.model.duties.relief import relief_duties
from app.training.model.duties.shunting import shunting_duties
from app.training.model.movements import movement_duties, unsignalled_routes
from app.training.model.road import Road
from app.training.model.sight import Advice, Sight


def advise(sight: Sight) -> list[Advice]:
    """What can be done now comes before what must be waited for."""
    duties: list[Advice] = []
    for name, neighbour in sight.station.yard.neighbours.items():
        view = sight.instruments[name]
        if isinstance(view, SectionView):
            duties += section_duties(sight, neighbour, view)
        elif sight.instrument_is_dead(name) or sight.is_suspended(name):
            duties += [*paper_line_clear_duties(sight, neighbour), *relief_duties(sight, neighbour)]
        else:
            duties += [*instrument_duties(sight, neighbour, view), *relief_duties(sight, neighbour)]
        duties += line_clear_duties(sight, neighbour)
    road = Road(sight, unsignalled_routes(sight))
    duties += [*failure_duties(sight), *knob_duties(sight), *movement_duties(sight, road)]
    duties += [
        *shunting_duties(road),
        *point_duties(road),
        *passing_train_duties(sight),
        *line_block_duties(road),
        *power_duties(sight),
        *fog_duties(sight),
        *after_a_train_duties(road),
        *register_duties(sight),
    ]
    if sight.visit:
        return [while_outside(sight, sight.visit, duties)]
    return _with_the_key(
        sight, sorted(duties, key=lambda advice: (advice.command is None, not advice.at_once))
    )


def _with_the_key(sight: Sight, duties: list[Advice]) -> list[Advice]:
    kings = set(sight.station.king_routes)
    if not sight.panel.key_in and (not kings or any(map(_is_on_the_panel, duties))):
        return [Advice(say("Put the Station Master's key in the panel."), Key(True), PANEL_KEY_IN), *duties]
    idle = not duties and not any(
        each.stage in ("approaching", "in_station") and each.stops for each in sight.trains
    )
    if kings and sight.panel.key_in and kings <= sight.panel.knobs_reversed and idle and not sight.fog:
        return [
            Advice(
                say("The signals work themselves. Lock the panel, and keep the key."),
                Key(False),
                PANEL_LOCKED_IN_AUTOMATIC,
            )
        ]
    return duties


def _is_on_the_panel(advice: Advice) -> bool:
    match advice.command:
        case Press((button, _, *_)) | Turn(button):
            return "." not in button
    return False
