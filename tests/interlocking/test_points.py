"""Points worked one by one, and their crank handles."""

from tests.interlocking.scenes import ready


def test_a_point_goes_over_in_5_seconds_and_back():
    desk = ready("press 24 WWN; wait 4.9")
    assert desk.points["24"] == "flashing"
    assert desk.do("wait 0.1").points["24"] == "reverse"
    assert desk.do("press 24 WWN; wait 5").points["24"] == "normal"


def test_a_route_locks_the_points_that_it_runs_over():
    assert "S12-L2" in ready("press S12 L2").refused("press 24 WWN")


def test_a_route_locks_its_overlap():
    assert "S12-L2" in ready("press S12 L2").refused("press 21 WWN")


def test_a_route_locks_its_isolation():
    desk = ready("press S12 L1A; wait 5")
    assert "S12-L1A" in desk.refused("press 26 WWN")
    desk.do("press 28 WWN")


def test_a_point_does_not_move_with_either_end_occupied():
    for track in ("24AT", "24BT"):
        assert track in ready(f"occupy {track}").refused("press 24 WWN")


def test_ewn_moves_a_point_under_a_failed_track_circuit():
    desk = ready("fail 24AT")
    assert "24AT" in desk.refused("press 24 WWN")
    assert desk.do("press 24 EWN; wait 5").points["24"] == "reverse"
    assert desk.counters["EWN"] == 1


def test_ewn_never_moves_a_point_under_a_route_lock():
    assert "S12-L2" in ready("press S12 L2; fail 24AT").refused("press 24 EWN")


def test_a_point_that_loses_detection_flashes_and_sounds_the_alarm():
    desk = ready("fail 24")
    assert (desk.points["24"], desk.panel.alarms) == ("flashing", {"point": True})
    assert desk.do("press WXYN").panel.alarms == {"point": False}
    assert (desk.do("repair 24").points["24"], desk.panel.alarms) == ("normal", {})


def test_the_motor_cuts_out_after_10_seconds():
    desk = ready("fail 24 obstructed; press 24 WWN; wait 9.9")
    assert (desk.points["24"], desk.panel.alarms) == ("flashing", {})
    assert desk.do("wait 0.1").panel.alarms == {"point": True}
    assert desk.do("wait 600").points["24"] == "flashing"
    assert desk.do("press 24 WWN; wait 5").points["24"] == "normal"


def test_a_clamped_point_does_not_move():
    desk = ready("call pointsman clamp 24; wait 100; press 24 WWN; wait 20")
    assert (desk.points["24"], desk.shift.railway.outdoors.points["24"].lie) == ("flashing", "N")
    assert desk.do("press 24 WWN").points["24"] == "normal"


def test_a_crank_handle_is_released_at_once_with_its_points_free():
    desk = ready("press CH4 GBN")
    assert (desk.panel.crank_handles["CH4"], desk.counters["CH"]) == ("released", 1)
    assert "already" in desk.refused("press CH4 GBN")


def test_a_crank_handle_is_not_released_with_a_signal_off():
    assert "S12" in ready("press S12 L2").refused("press CH4 GBN")


def test_a_crank_handle_is_released_120_seconds_after_the_signal_is_put_back():
    desk = ready("press S12 L2; wait 300; press S12 EGGN; wait 20; press CH4 GBN; wait 99.9")
    assert (desk.panel.crank_handles["CH4"], desk.counters["CH"]) == ("timing", 0)
    assert "CH4" in desk.refused("press S12 L2")
    assert (desk.do("wait 0.1").panel.crank_handles["CH4"], desk.counters["CH"]) == ("released", 1)


def test_a_crank_handle_taken_back_during_the_wait_stays_in():
    desk = ready("press S12 L2; press S12 EGGN; press CH4 GBN; press CH4 GBRN; press S12 L2; wait 300")
    assert desk.panel.crank_handles["CH4"] == "in"
    assert "already" in desk.refused("press CH4 GBRN")


def test_points_do_not_move_from_the_panel_while_their_handle_is_out():
    desk = ready("press CH4 GBN")
    for line in ("press 26 WWN", "press 28 WWN", "press 26 EWN"):
        assert "CH4" in desk.refused(line)


def test_no_signal_clears_over_points_whose_handle_is_out():
    desk = ready("press CH4 GBN")
    for line in ("press S12 L2", "press S1 L2", "press S12 L1A"):  # route, overlap, isolation
        assert "CH4" in desk.refused(line)
    assert desk.do("press CH4 GBRN; press S12 L2").signals["S12"] == "yellow"


def test_a_handle_is_not_locked_in_while_the_pointsman_has_it():
    desk = ready("press CH2 GBN; call pointsman crank 24 reverse; wait 100")
    assert desk.points["24"] == "reverse"
    assert "pointsman" in desk.refused("press CH2 GBRN")
    desk.do("call pointsman return-handle; wait 100; press CH2 GBRN; press S12 L1A")
    assert desk.signals["S12"] == "yellow"
