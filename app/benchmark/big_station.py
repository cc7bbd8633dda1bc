"""A single-line station of any size: a fan of loops on each side of the main line, and its timetable."""

from collections import defaultdict

from app.layout.timetables.timetable import DAY, clock_face

FIRST_POINT = 10  # the column of the first crossover
STEP = 3  # columns from one crossover to the next
THROAT = 5  # columns from a loop's dead end to its starter
TYPES = ("express", "goods", "passenger", "engine")


class _Drawing:
    """All is given for the west end, and mirrored for the east."""

    def __init__(self, loops_a_side: int) -> None:
        self.main = 2 * loops_a_side + 1
        self.middle = FIRST_POINT + STEP * loops_a_side + THROAT + 2
        self.tables: dict[str, list[str]] = defaultdict(list)
        self.dead_ends: list[str] = []

    def place(self, end: str, column: int, row: int) -> str:
        return f"{column if end == 'W' else 2 * self.middle - column},{row}"

    def add(self, table: str, name: str, /, **values: str | int) -> None:
        keys = ", ".join(f"{key} = {value!r}" for key, value in values.items())
        self.tables[table].append(f"{name} = {{ {keys} }}")

    def track(self, end: str, name: str, length: int, *runs: tuple[int, int, int, int]) -> None:
        tiles = "; ".join(f"{self.place(end, *run[:2])} {self.place(end, *run[2:])}" for run in runs)
        self.add("tracks", end + name, tiles=tiles, length=length)

    def signal(self, end: str, name: str, kind: str, at: tuple[int, int], inward: bool, **more: str) -> None:
        faces = "up" if inward == (end == "W") else "down"
        self.add("signals", end + name, kind=kind, at=self.place(end, *at), faces=faces, **more)

    def line(self, number: int, column: int, row: int) -> None:
        self.add("tracks", f"L{number}T", tiles=f"{column},{row} {self.place('E', column, row)}", length=700)
        main = row == self.main
        self.tables["lines"].append(f"{number} = {{ tracks = ['L{number}T'], main = {str(main).lower()} }}")
        self.add("buttons", f"L{number}", at=f"{self.middle - 1},{row}")
        if not main:
            self.add("buttons", f"L{number}A", at=f"{self.middle + 1},{row}", overlap="short")
        for end in "WE":
            self.signal(end, f"S{number}", "starter", (column, row), inward=False)

    def approach(self, end: str, neighbour: str, km: int, block: str) -> None:
        row, first = self.main, FIRST_POINT
        tiles = f"{self.place(end, 0, row)} {self.place(end, 3, row)}"
        self.add("neighbours", neighbour, name=neighbour.title(), km=km, block=block, tiles=tiles, length=900)
        self.track(end, "CT", 65, (3, row, 4, row))
        self.track(end, "HT", 180, (4, row, 6, row))
        self.track(end, "AT", 120, (6, row, 8, row))
        up, down = (first, row, first + 1, row - 1), (first + 1, row, first + 2, row + 1)
        self.track(end, "1T", 140, (8, row, first + THROAT, row), up, down)
        self.signal(end, "H", "home", (4, row), inward=True, calling_on=end + "C")
        self.signal(end, "A", "advanced", (6, row), inward=False)
        self.signal(end, "SH", "shunt", (8, row), inward=True)
        self.add("buttons", end + "B", at=self.place(end, 2, row))
        self.add("buttons", end + "X", at=self.place(end, 7, row))

    def loop(self, number: int, depth: int, side: int, outermost: bool) -> None:
        column, row = FIRST_POINT + STEP * (depth - 1) + (side > 0), self.main + 2 * depth * side
        runs = [(column, row, column + THROAT, row), (column + 1, row - side, column + 2, row)]
        if not outermost:
            runs.append((column + STEP, row, column + STEP + 1, row + side))
        for end in "WE":
            self.track(end, f"{number}T", 120, *runs)
            toe, heel = self.place(end, column, row - 2 * side), self.place(end, column + 2, row)
            self.add("points", f"{end}P{number}", A=toe, B=heel)
            self.dead_ends.append(self.place(end, column, row))
        self.line(number, column + THROAT, row)


def layout(loops_a_side: int) -> str:
    """Each loop gives ten routes."""
    drawing = _Drawing(loops_a_side)
    drawing.approach("W", "west", 5, "ufsbi")
    drawing.approach("E", "east", 15, "daido")
    drawing.line(1, FIRST_POINT + THROAT, drawing.main)
    for depth in range(1, loops_a_side + 1):
        for side in (-1, 1):
            drawing.loop(2 * depth + (side > 0), depth, side, depth == loops_a_side)
    lines = [
        "format = 1",
        "[station]",
        "name = 'Fan'",
        "km = 10",
        "[ends]",
        f"dead_end = {drawing.dead_ends}",
    ]
    for table, rows in drawing.tables.items():
        lines += [f"[{table}]", *rows]
    return "\n".join(lines) + "\n"


def timetable(trains: int, lines: int) -> str:
    """Evenly spread over the day, each way in turn. Every other pair stops, each on the next line."""
    rows = ["train,type,from,to,arrive,depart,line"]
    for number in range(trains):
        due, way = number * DAY // trains, "west,east" if number % 2 else "east,west"
        stops = number // 2 % 2
        times = f"{clock_face(due)},{clock_face((due + 120) % DAY)}" if stops else f",{clock_face(due)}"
        line = 2 + number % (lines - 1) if stops else 1
        rows.append(f"{10000 + number},{TYPES[number // 4 % len(TYPES)]},{way},{times},{line}")
    return "\n".join(rows) + "\n"
