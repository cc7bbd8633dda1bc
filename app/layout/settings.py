"""A station's settings, each declared once with its default. Seconds, km/h and metres."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

from app.base.key_faults import KeyFault

Seconds = Annotated[float, Field(ge=1, le=86400, strict=True)]
Metres = Annotated[float, Field(ge=1, le=100_000, strict=True)]
Hour = Annotated[float, Field(ge=0, le=24, strict=True)]
Speed = Annotated[float, Field(ge=5, le=200, strict=True)]


class Table(BaseModel):
    """A table of the layout file. An unknown key is an error, as it is most likely a slip of the pen."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False, defer_build=True
    )


class Settings(Table):
    point_travel: Seconds = 5
    motor_cutout: Seconds = 10
    section_release: Seconds = 4
    overlap_release: Seconds = 120
    cancellation: Seconds = 120
    calling_on: Seconds = 60
    calling_on_sets_points: bool = False
    crank_handle: Seconds = 120
    button_alarm: Seconds = 10
    block_cancellation: Seconds = 120

    line_speed: Speed = 100
    turnout_speed: Speed = 30
    calling_on_speed: Speed = 15
    fog_speed: Speed = 60

    automatic_overlap: Metres = 120
    single_line_overlap: Metres = 180
    intermediate_overlap: Metres = 400
    gate_warning: Metres = 4500
    dawn: Hour = 6
    dusk: Hour = 18

    reply: Seconds = 4
    reminder: Seconds = 90
    ask_ahead: Seconds = 300
    gate_closing: Seconds = 40
    gate_opening: Seconds = 20
    walk: Seconds = 90
    hand_over: Seconds = 30
    coupling: Seconds = 300
    search: Seconds = 900
    notice_station: bool = False
    battery: Seconds = 1800
    engineering_work: Seconds = 1800
    maintainer_travel: Seconds = 900
    maintainer_repair: Seconds = 600


def check_settings(settings: Settings) -> Settings:
    if settings.motor_cutout <= settings.point_travel:
        given = "motor_cutout" if "motor_cutout" in settings.model_fields_set else "point_travel"
        raise KeyFault(
            ["settings", given], "motor_cutout must be longer than point_travel, or no point could go over"
        )
    return settings
