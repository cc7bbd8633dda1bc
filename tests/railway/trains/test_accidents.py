"""A train goes where the blades send it, whatever the Station Master meant."""

from tests.interlocking.scenes import ready
from tests.railway.trains.running import THROUGH_MAIN, authority, held_at, place, send, speed, train


def on_authority(desk, signal):
    return desk.do(f"{authority(signal)}; call pointsman hand-signal {signal}")


def berthed(line):
    return send(ready(f"press S12 {line}")).until_train("1", "arrived").do("wait 180")


def test_a_train_follows_the_blades_and_not_the_panel():
    desk = held_at(send(ready("fail 24; press 24 WWN; wait 20")), "S12")
    assert desk.points["24"] == "flashing"
    assert on_authority(desk, "S12").until_train("1", "arrived").strips("red") == {"L1T"}


def test_points_left_for_the_sand_hump_trap_the_train():
    desk = on_authority(berthed("L1A"), "S6").do("wait 600")
    assert (desk.incidents, train(desk).head_tile.east) == (["trapped"], (32, 7))


def test_trailing_points_that_lie_against_a_train_are_burst():
    desk = on_authority(berthed("L2").do("press 21 WWN; wait 5"), "S4")
    assert (held_at(desk, "S2").incidents, desk.points["21"]) == (["burst_points"], "flashing")


def test_facing_points_that_stand_open_derail_a_train():
    desk = held_at(send(ready("fail 24 obstructed; press 24 WWN; wait 20")), "S12")
    on_authority(desk, "S12").do("wait 600")
    assert (desk.incidents, train(desk).head_tile.east, speed(desk)) == (["derailment"], (10, 5), 0)


def test_a_point_thrown_under_a_train_derails_it():
    desk = on_authority(held_at(send(ready()), "S12"), "S12")
    desk.until(lambda: desk.tracks["26AT"] == "red").do("press 24 EWN")
    wrecked_at = place(desk)
    assert (desk.incidents, place(desk.do("wait 600"))) == (["derailment"], wrecked_at)


def test_a_train_at_speed_runs_into_a_vehicle():
    desk = send(ready(THROUGH_MAIN), stops=False).until_train("1", "passed", "S12").do("occupy L2T; wait 600")
    assert desk.incidents == ["collision"]


def test_a_train_that_is_switched_into_an_occupied_line_collides():
    desk = berthed("L1A").do("press 24 WWN; wait 5; press S12 L2")
    send(desk, stops=False, number="2").until_train("2", "passed", "S12")
    desk.shift.railway.outdoors.points["24"].close("R")  # as if tampered with on the ground
    desk.do("wait 600")
    assert (desk.incidents, train(desk).wrecked, train(desk, "2").wrecked) == (["collision"], True, True)
    assert abs(train(desk).span(tile := train(desk, "2").head_tile)[0] - train(desk, "2").span(tile)[1]) < 0.1


def test_a_train_hits_a_vehicle_that_stands_foul_of_its_points():
    desk = send(ready("press S12 L4A")).until_train("1", "passed", "S12").do("occupy 28BT; wait 600")
    assert desk.incidents == ["collision"]


def test_a_wreck_is_removed_and_its_sections_clear():
    desk = on_authority(berthed("L1A"), "S6").do("wait 600; remove 1")
    assert not desk.strips("red")
    assert "no train" in desk.refused("remove 1")
