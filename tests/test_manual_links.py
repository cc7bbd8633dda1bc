"""Every link, anchor and picture in the manual leads somewhere, and so does every mention of a page."""

import re
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

ROOT = Path(__file__).resolve().parents[1]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
TRAINEES = sorted((DOCS / "trainee").glob("*.md"))


@cache
def tokens(page):
    return MarkdownIt("commonmark").enable("table").parse(page.read_text(encoding="utf-8"))


def anchors(page):
    """As GitHub makes them; a repeated heading gets -1, -2 and so on."""
    found = []
    for opening, heading in zip(tokens(page), tokens(page)[1:], strict=False):
        if opening.type == "heading_open":
            words = "".join(each.content for each in heading.children)
            found.append(re.sub(r"[^\w\u0900-\u0963\- ]", "", words.lower()).replace(" ", "-"))
    return {f"{name}-{n}" if n else name for name in found for n in range(found.count(name))}


def links(page):
    """Each link or picture within the project, as the file that it names and its anchor."""
    for block in tokens(page):
        for each in block.children or ():
            if each.type in ("link_open", "image"):
                url = urlsplit(each.attrs.get("href") or each.attrs["src"])
                if not url.scheme:
                    file = (page.parent / unquote(url.path)).resolve() if url.path else page
                    yield file, unquote(url.fragment)


def broken(page):
    return [
        f"{file.name}#{anchor}" if anchor else file.name
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_anchor_and_picture_resolves(page):
    assert broken(page) == []


def test_broken_ones_are_noticed(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "# A station's `chart`\n\n[a](#a-stations-chart) [b](page.md#chart) ![c](gone.png)\n\n"
        "| A |\n|---|\n| [d](gone.md) |\n\n```\n# Chart\n[e](code.md)\n```\n",
        encoding="utf-8",
    )
    assert broken(page) == ["page.md#chart", "gone.png", "gone.md"]


def test_every_page_is_in_its_index():
    unlisted = [
        page.relative_to(DOCS).as_posix()
        for page in PAGES
        if page.name != "README.md" and page not in dict(links(page.with_name("README.md")))
    ]
    assert unlisted == []


def test_every_picture_is_shown():
    shown = {file for page in PAGES for file, _ in links(page)}
    assert [each.name for each in DOCS.rglob("*.png") if each not in shown] == []


def test_every_page_named_in_the_source_exists():
    sources = [ROOT / "run.py", ROOT / "pyproject.toml"] + [
        file
        for folder in ("app", "db", "forms", "panel_layouts", "tests")
        for file in (ROOT / folder).rglob("*")
        # A release's fixtures are kept as that release wrote them.
        if file.suffix in (".py", ".toml", ".ts") and "fixtures" not in file.relative_to(ROOT).parts
    ]
    missing = [
        (file.name, page)
        for file in sources
        for page in re.findall(r"docs/[\w/-]+\.md", file.read_text(encoding="utf-8"))
        if not (ROOT / page).exists()
    ]
    assert missing == []


@pytest.mark.parametrize("page", TRAINEES, ids=lambda page: page.name)
def test_a_trainees_page_has_no_script_lines(page):
    assert "`" not in page.read_text(encoding="utf-8")


def test_the_buttons_that_a_trainee_is_told_to_click_exist():
    texts = ElementTree.parse(ROOT / "app/translations/hi.ts").iter("source")
    known = {each.text.rstrip("…") for each in texts} | {"हिन्दी", "English", "bold"}
    for drill in (ROOT / "panel_layouts").rglob("drills/*.toml"):
        known |= set(re.findall(r'"([^":]+)', drill.read_text(encoding="utf-8")))
    # A whole sentence in bold is a warning.
    bold = {name for page in TRAINEES for name in re.findall(r"\*\*(.+?)\*\*", page.read_text("utf-8"))}
    assert {name for name in bold - known if not name.endswith(".")} == set()
