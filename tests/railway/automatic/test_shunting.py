"""The four tokens of SR 9.08."""

import pytest

from app.base.talk.topics import Topic
from tests.railway.automatic.working import N_UP, T_DOWN, T_UP, Post


@pytest.mark.parametrize("kind", ["engine", "goods"])
@pytest.mark.parametrize(
    ("way", "token", "limit"),
    [
        (T_UP, "triangular", "S2"),
        (T_UP, "rectangular", "D3"),
        (T_DOWN, "pyramidal", "S1"),
        (T_DOWN, "rhombic", "U3"),
    ],
    ids=str,
)
def test_sr_9_08_2_each_token_takes_him_to_its_own_limit_and_back(way, token, limit, kind):
    post, outside = Post(way).bring("1", kind), limit[0] != "S"
    if outside:
        assert post.ask(f"{way.ahead} block-back next").private_number
    assert post.ask(f"pilot 1 token {token}").topic == Topic.TOKEN
    assert post.wave(way.starter).top_speed("1", "stopped", limit) == 15
    assert post.heard("limit", "1")
    if outside:
        post.do(f"press {'S2' if way is T_UP else 'S1'} L2")
    post.do("call pilot 1 come-back").until(lambda: len(post.moves("1", "arrived")) == 2)
    post.do(f"wait 300; call {way.ahead} remove-block next; wait 4")
    assert post.start("1").until_train("1", "left").works_normally()


@pytest.mark.parametrize(("way", "token"), [(T_UP, "rhombic"), (T_DOWN, "triangular"), (N_UP, "triangular")])
def test_sr_9_08_2_ii_a_token_is_good_only_at_its_own_end_of_a_single_line(way, token):
    assert Post(way).bring("1").ask(f"pilot 1 token {token}").topic == Topic.CANNOT


def test_sr_9_08_1_i_while_the_line_is_blocked_back_the_neighbour_sends_nothing():
    post = Post(T_UP, "call belsara block-back next; wait 4").offer("1").do("wait 900")
    assert not post.heard("ask-line-clear")
    assert post.ask("belsara ask-line-clear 2").topic == Topic.NO_LINE_CLEAR
    post.do("call belsara remove-block next").accept("1")
    assert post.ask("belsara block-back next").topic == Topic.NO_BLOCK_BACK
