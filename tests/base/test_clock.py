from app.base.clock import Clock, milliseconds


def nothing():
    pass


def test_things_happen_in_order_of_time_then_of_asking():
    clock, seen = Clock(), []
    for name, seconds in (("c", 2), ("a", 1), ("b", 1), ("late", 2.001)):
        clock.after(seconds, lambda name=name: seen.append((name, clock.now)))
    clock.run_until(2000, nothing)
    assert seen == [("a", 1000), ("b", 1000), ("c", 2000)]
    assert clock.next_due == 2001


def test_a_cancelled_timer_does_nothing():
    clock, seen = Clock(), []
    timer = clock.after(1, lambda: seen.append("rang"))
    assert timer.running
    timer.cancel()
    assert clock.next_due is None
    clock.run_until(5000, nothing)
    assert (seen, timer.running, clock.now) == ([], False, 5000)


def test_a_timer_set_by_a_timer_runs_in_the_same_wait():
    clock, settled = Clock(), []
    clock.after(1, lambda: clock.after(2, nothing))
    clock.run_until(10_000, lambda: settled.append(clock.now))
    assert settled == [1000, 3000]


def test_time_never_runs_backward():
    clock = Clock()
    clock.run_until(500, nothing)
    clock.run_until(100, nothing)
    assert clock.now == clock.after(-3, nothing).due == 500


def test_decimal_seconds_are_exact():
    assert [milliseconds(each) for each in (0.1, 1.1, 0.07, 2_678_400)] == [100, 1100, 70, 2_678_400_000]
