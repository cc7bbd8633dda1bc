"""Generated yards that are too much for a laptop's screen."""

from app.benchmark.big_station import _Drawing, layout


def fan(folder, loops_a_side=5):
    path = folder / "fan.toml"
    # Each axle counter adds a reset button to the row.
    text = layout(loops_a_side).replace("length = 120", "length = 120, axle_counter = true")
    path.write_text(text, encoding="utf-8")
    return str(path)


def parallel_lines(folder, lines=4, title="Halt"):
    """Each line runs from its own neighbour in the west, w1, w2..., to its own in the east."""
    drawing = _Drawing(0)
    for n in range(1, lines + 1):
        row = 3 * n
        for end, km in (("W", 5), ("E", 15)):
            tiles = f"{drawing.place(end, 0, row)} {drawing.place(end, 3, row)}"
            name = f"{title} {end}{n}"
            drawing.add(
                "neighbours", f"{end.lower()}{n}", name=name, km=km, block="ufsbi", tiles=tiles, length=900
            )
            drawing.track(end, f"{n}CT", 65, (3, row, 4, row))
            drawing.track(end, f"{n}HT", 180, (4, row, 7, row))
            drawing.track(end, f"{n}AT", 200, (7, row, 13, row))
            drawing.signal(end, f"H{n}", "home", (4, row), inward=True)
            drawing.signal(end, f"A{n}", "advanced", (7, row), inward=False)
            drawing.add("buttons", f"{end}B{n}", at=drawing.place(end, 2, row))
            drawing.add("buttons", f"{end}X{n}", at=drawing.place(end, 8, row))
        drawing.main = row
        drawing.line(n, 13, row)
    text = ["format = 1", "[station]", "name = 'Parallel'", "km = 10"]
    for table, rows in drawing.tables.items():
        text += [f"[{table}]", *rows]
    path = folder / "parallel.toml"
    path.write_text("\n".join(text) + "\n", encoding="utf-8")
    return str(path)
