"""Length, speed and stops. The expected figures are worked from the stock table by v² = u² + 2as."""

import pytest
from pytest import approx

from app.base.events import TrainDetained
from app.railway.trains.motion import next_piece
from app.railway.trains.stock import KMH, STOCK
from tests.interlocking.scenes import ready
from tests.railway.trains.running import THROUGH_MAIN, held_at, place, send, speed, top_speed_until, train

LINE_SPEED = 100


@pytest.mark.parametrize("kind", STOCK)
def test_a_train_accelerates_evenly_to_its_own_or_the_line_speed(kind):
    desk, stock = send(ready(), kind).do("wait 20"), STOCK[kind]
    assert speed(desk) == approx(stock.acceleration * 20 / KMH)
    assert place(desk) == approx(stock.acceleration * 20**2 / 2)
    assert speed(desk.do("wait 180")) == approx(min(stock.top_speed, LINE_SPEED))


@pytest.mark.parametrize("kind", STOCK)
def test_a_train_brakes_evenly_and_stands_on_the_calling_on_track(kind):
    (stopped, _), *_ = held_at(send(ready(), kind), "S12").moves("1", "stopped", "S12")
    desk = send(ready(), kind).do(f"wait {stopped - 20:.3f}")
    assert speed(desk) == approx(STOCK[kind].braking * 20 / KMH, abs=0.1)
    assert (speed(desk.do("wait 3600")), desk.strips("red")) == (0, {"C10T"})


@pytest.mark.parametrize("kind", ["express", "goods", "engine"])
def test_a_section_is_occupied_for_its_own_length_and_the_trains(kind):
    desk, stock = send(ready(THROUGH_MAIN), kind, stops=False), STOCK[kind]
    entered = desk.until(lambda: desk.tracks["L2T"] == "red").now
    cleared = desk.until(lambda: desk.tracks["L2T"] != "red").now
    assert cleared - entered == approx(
        (687 + stock.length) / (min(stock.top_speed, LINE_SPEED) * KMH), abs=0.05
    )


@pytest.mark.parametrize("line", ["L1", "L2", "L3", "L4"])
def test_the_longest_train_fits_every_line(line):
    desk = send(ready(f"press S12 {line}"), "goods").until_train("1", "arrived")
    assert desk.strips("red") == {f"{line}T"}


def test_a_train_runs_through_on_the_main_at_line_speed_and_leaves_the_panel_dark():
    desk = send(ready(THROUGH_MAIN), stops=False).until_train("1", "left", "ayodhya")
    assert [kmh for _, kmh in desk.moves("1", "passed")] == [LINE_SPEED] * 3
    assert (set(desk.tracks.values()), desk.incidents) == ({"dark"}, [])


def test_a_down_train_does_too():
    desk = ready("arrange line-clear tikri; press S1 L2; press S5 TK; press S11 TKB")
    send(desk, origin="ayodhya", stops=False).until_train("1", "left", "tikri")
    assert [kmh for _, kmh in desk.moves("1", "passed")] == [LINE_SPEED] * 3
    assert (set(desk.tracks.values()), desk.incidents) == ({"dark"}, [])


def test_turnouts_are_taken_at_30_until_the_tail_is_over_them():
    desk = send(ready("arrange line-clear ayodhya; press S12 L1; press S6 AY; press S2 AYB"), stops=False)
    desk.until(lambda: desk.tracks["24BT"] == "red")
    assert top_speed_until(desk, lambda: desk.tracks["21BT"] == "red") == approx(30)
    assert top_speed_until(desk, lambda: desk.tracks["21BT"] != "red") == approx(30)
    assert speed(desk.do("wait 120")) == approx(LINE_SPEED)


def test_a_passenger_train_calls_at_a_halt_and_an_express_does_not():
    desk = held_at(send(ready(), "passenger"), "S12")
    ((stopped, _),), ((started, _),) = (desk.moves("1", each, "Nawabganj") for each in ("stopped", "started"))
    assert started - stopped == approx(60)
    assert not held_at(send(ready()), "S12").moves("1", "stopped", "Nawabganj")


def test_a_stopping_train_stops_though_its_starter_is_off():
    desk = send(ready(THROUGH_MAIN)).until_train("1", "arrived", "2")
    assert speed(desk.do("wait 59")) == 0
    assert speed(desk.do("wait 2")) > 0


def test_a_train_waits_at_a_signal_until_it_clears():
    desk = held_at(send(ready()), "S12").do("wait 200; press S12 L2; wait 1")
    assert speed(desk) > 0
    assert desk.events(TrainDetained) == [TrainDetained("1", "S12", 200)]


@pytest.mark.parametrize("left_over", [-1e-16, 1e-16])
@pytest.mark.parametrize("mark", [97, 100 + 1e-9])
def test_a_speed_left_over_from_rounding_is_a_stand(left_over, mark):
    assert next_piece(100, left_over, 10, [(mark, 0)], STOCK["goods"]).is_standing


def test_many_short_waits_move_a_train_as_one_long_one():
    whole, parts = (send(ready(THROUGH_MAIN), "passenger") for _ in range(2))
    whole.shift.wait(1000)
    for _ in range(4000):
        parts.shift.wait(0.25)
    assert whole.moves("1", "arrived")
    assert (parts.shift.log, train(parts).place_and_speed) == (whole.shift.log, train(whole).place_and_speed)
