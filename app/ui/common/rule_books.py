"""How a zone's rule book is named to the user."""

from app.base.text import Name
from app.layout.station import Station
from app.rules.book import RuleBook


def describe_book(book: RuleBook) -> str:
    return f"{Name(*book.name)}: {Name(*book.note)}" if book.note else str(Name(*book.name))


def book_caution(station: Station) -> str:
    """What to know of a station's rule book before working there. Absolute block is the same in all."""
    automatic = any(station.working(name).system == "automatic" for name in station.yard.neighbours)
    return describe_book(station.book) if automatic and station.book.note else ""
