"""Which rules each drill of the course practises: those behind the model's steps.

Working the course takes too long to do at the desk, so they are kept in a file.
`python -m app.training.syllabus [ID ...]` works those drills, or all, and writes the file again.
"""

import json
import sys
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

from app.base.files import write_file
from app.training.drills.catalogue import course
from app.training.drills.drill import Drill
from app.training.exercise import Exercise
from app.training.lead_in import lead_in
from app.training.lessons.chapters import in_chapters
from app.training.model.master import ModelMaster
from app.training.model.sight import Advice, Sight

FILE = Path(__file__).with_suffix(".json")


@cache
def syllabus() -> Mapping[str, Sequence[str]]:
    """In the order of the chapters: each drill's id, with the pages of its rules."""
    pages: dict[str, list[str]] = json.loads(FILE.read_bytes())
    return {name: pages[name] for chapter in in_chapters(pages) for name in chapter}


def practised(drill: Drill) -> list[str]:
    """From its failure on, if it can begin there: he may never work what goes before."""
    exercise, pages, lead = Exercise(drill), set[str](), lead_in(drill)

    def note(sight: Sight, advice: Sequence[Advice]) -> bool:
        if lead is None or sight.now >= lead.hand_over.time:
            pages.update(each.citation(drill.station).page for each in advice if each.requirement)
        return False

    ModelMaster(exercise).work_until(exercise.ends, note)
    return sorted(pages)


def main(only: Sequence[str]) -> None:
    kept = {name: pages for name, pages in syllabus().items() if name not in only} if only else {}
    lines = (
        f"{json.dumps(each.id)}: {json.dumps(kept.get(each.id) or practised(each))}" for each in course()
    )
    write_file(FILE, ("{\n" + ",\n".join(lines) + "\n}\n").encode())


if __name__ == "__main__":
    main(sys.argv[1:])
