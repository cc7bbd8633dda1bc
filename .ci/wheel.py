"""Builds the wheel, installs it apart from the checkout, and runs the desk and a drill from there.

    python .ci/wheel.py [WHAT]    WHAT is anything that pip installs, such as git+file:///path; else the wheel

The dependencies are those of the Python that runs this.
"""

import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("app", "db", "forms", "panel_layouts")


def try_it(scratch: Path, wanted: str | None) -> None:
    site = scratch / "site"
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    if wanted is None:
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", scratch, ROOT], check=True)
        wanted = str(next(scratch.glob("*.whl")))
    subprocess.run([*pip, "install", "--no-deps", "--target", site, wanted], check=True)

    files = (each for package in PACKAGES for each in (ROOT / package).rglob("*") if each.is_file())
    sources = (each.relative_to(ROOT) for each in files if "__pycache__" not in each.parts)
    left_out = [str(each) for each in sources if not (site / each).is_file()]
    assert not left_out, f"not installed: {left_out}"

    def stationmaster(*arguments: str) -> str:
        command = [next((site / "bin").glob("stationmaster*")), *arguments]
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.check_output(command, cwd=scratch, env=environment, encoding="utf-8")

    version = stationmaster("--version").split()[-1]
    assert (site / f"stationmaster-{version}.dist-info").is_dir()
    # The whole desk: the layout, the fonts, the Hindi, and the migrations that make its records.
    stationmaster("picture", "katra", "desk.png", "--lang", "hi")
    assert (scratch / "desk.png").stat().st_size > 50_000
    result = json.loads(stationmaster("drill", "demo", "katra:failed-starter", "--json", "--forms-out", "."))
    assert (result["score"], result["forms"]) == (100, ["T/369(3b)"])
    assert next(scratch.glob("*.pdf")).read_bytes().startswith(b"%PDF")
    opens = "from app.training.lessons import chapters, sitting; sitting.rehearse(chapters.first_lesson())"
    subprocess.run([sys.executable, "-c", opens], cwd=site, check=True)
    print(f"stationmaster {version} runs from outside the checkout")


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        try_it(Path(folder), next(iter(sys.argv[1:]), None))
