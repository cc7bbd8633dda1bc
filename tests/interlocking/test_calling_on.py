from tests.interlocking.scenes import TO_LINE_2, ready, walk, with_settings

CALL_ON = "occupy C10T; press S12 COGGN L2"


def test_the_signal_clears_after_60_seconds_into_an_occupied_line():
    desk = ready(f"occupy L2T; fail 26AT; {CALL_ON}; wait 59.9")
    assert desk.signals["C10"] == "dark"
    desk.do("wait 0.1")
    assert [desk.signals[each] for each in ("A12", "S12", "C10")] == ["yellow", "red", "yellow"]
    assert desk.counters["COGGN"] == 1


def test_a_train_must_stand_on_the_calling_on_track():
    assert "C10T" in ready().refused("press S12 COGGN L2")
    assert ready(f"{CALL_ON}; wait 30; vacate C10T; occupy C10T; wait 120").signals["C10"] == "dark"


def test_it_has_no_overlap():
    desk = ready(f"{CALL_ON}; wait 60; press 23 WWN")
    assert (desk.strips("white"), desk.signals["C10"]) == (set(TO_LINE_2), "yellow")


def test_it_is_never_off_together_with_the_main_signal():
    assert "S12-L2" in ready("press S12 L2; occupy C10T").refused("press S12 COGGN L2")
    assert "C10-L2" in ready(f"{CALL_ON}; wait 60").refused("press S12 L2")


def test_its_points_are_set_beforehand():
    desk = ready("occupy C10T")
    assert "24" in desk.refused("press S12 COGGN L1")
    assert desk.do("press 24 WWN; wait 5; press S12 COGGN L1; wait 60").signals["C10"] == "yellow"


def test_a_station_may_let_it_set_its_own_points():
    desk = ready("occupy C10T; press S12 COGGN L1; wait 60", with_settings(calling_on_sets_points="true"))
    assert desk.signals["C10"] == "yellow"


def test_it_goes_back_as_the_train_passes_it():
    assert ready(f"{CALL_ON}; wait 60; occupy 12T").signals["C10"] == "dark"


def test_it_is_put_back_and_cancelled_with_the_main_signals_button():
    desk = ready(f"{CALL_ON}; wait 60; press S12 EGGN; press S12 EUUYN; wait 119")
    assert (desk.signals["C10"], desk.strips("white")) == ("dark", set(TO_LINE_2))
    assert not desk.do("wait 1").strips("white")


def test_its_route_releases_behind_a_train_that_joins_another():
    assert not ready(f"occupy L2T; {CALL_ON}; wait 60; {walk(*TO_LINE_2)}; wait 10").strips("white")


def test_a_train_that_entered_over_a_failed_section_is_not_cancelled_under():
    desk = ready(f"fail 12T; {CALL_ON}; wait 60; occupy 11AT")
    assert desk.signals["C10"] == "dark"
    assert "a train has entered" in desk.refused("press S12 EUUYN")


def test_one_euyn_then_frees_the_route_behind_it():
    desk = ready("fail 12T; arrange train 1 from tikri stop").until_train("1", "stopped", "S12")
    desk.do("press S12 COGGN L2").until_train("1", "arrived")
    assert not desk.do("press S12 EUYN").strips("white")


def test_it_does_not_clear_again_for_a_train_that_is_still_in_the_route():
    desk = ready(f"{CALL_ON}; wait 60; occupy 12T")
    assert "a train has entered" in desk.refused("press S12 COGGN L2")


def test_the_refusal_says_how_to_get_from_a_failed_home_to_calling_on():
    assert "cancel it with EUUYN" in ready("fail S12; press S12 L2; occupy C10T").refused(
        "press S12 COGGN L2"
    )
