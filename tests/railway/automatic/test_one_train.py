"""A train on T/D 912 passes red signals, so the neighbour gives it the section to itself."""

from tests.railway.automatic.working import NER, SHIPPED, Post, each_way


@each_way(*NER)
def test_an_extra_train_waits_for_the_section_when_his_starter_has_failed(way):
    post = Post(way).send("1").until_train("1", "stopped", way.home)
    post.do(f"fail {way.inward[0]}").send("2").do("wait 1800")
    assert not post.moves("2", "entered")
    post.receive("1").until_train("2", "stopped", way.home)
    assert "T/D 912" in post.papers("2")
    assert not post.incidents


@each_way(*SHIPPED)
def test_extra_trains_come_one_at_a_time_while_automatic_working_is_suspended(way):
    post = Post(way, f"fail {way.rear} signals").suspend(way.rear).send("1").send("2").do("wait 3000")
    assert post.moves("1", "entered") and not post.moves("2", "entered")
    assert not post.incidents


@each_way(*NER)
def test_no_train_follows_one_on_td_912_though_his_starter_is_repaired(way):
    post = Post(way, f"fail {way.inward[0]}").send("1").until_train("1", "passed", way.inward[1])
    post.do(f"repair {way.inward[0]}").send("2").until_train("1", "stopped", way.home)
    assert not post.moves("2", "entered")
    post.receive("1").until_train("2", "stopped", way.home)
    assert not post.papers("2")
