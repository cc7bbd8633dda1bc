import pytest

from app.manual import DOCS, WRITERS, stale_pages, table

BELLS = {"bells": lambda: table(("Beats", "Means"), [("1", r"call | attend \1")])}
PAGE = "Before\n<!-- generated: bells -->\n{}<!-- end -->\nAfter\n"


def test_the_manual_is_up_to_date():
    assert list(stale_pages()) == [], "run python -m app.manual"


def test_whatever_is_generated_is_on_some_page():
    manual = "".join(page.read_text(encoding="utf-8") for page in DOCS.rglob("*.md"))
    assert [name for name in WRITERS if f"<!-- generated: {name} -->" not in manual] == []


@pytest.mark.parametrize("old", ["", "an old\ntable\n"])
def test_only_the_text_between_the_markers_is_rewritten(tmp_path, old):
    page = tmp_path / "page.md"
    page.write_text(PAGE.format(old))
    fresh = PAGE.format("| Beats | Means |\n| --- | --- |\n| 1 | call \\| attend \\1 |\n")
    assert stale_pages(tmp_path, BELLS) == {page: fresh}
    page.write_text(fresh)
    assert stale_pages(tmp_path, BELLS) == {}


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("<!-- generated: gongs -->\n<!-- end -->\n", "writes gongs"),
        ("<!-- generated: bells -->\nprose\n" + PAGE.format(""), "no <!-- end -->"),
    ],
)
def test_a_wrong_marker_is_named(tmp_path, text, complaint):
    (tmp_path / "page.md").write_text(text)
    with pytest.raises(ValueError, match=complaint):
        stale_pages(tmp_path, BELLS)
