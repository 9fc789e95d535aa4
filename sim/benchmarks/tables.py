"""Runs the programs that measure, and puts their figures in the docs."""

import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
BUILD = PROJECT / "build"
WORK = BUILD / "bench"


def run(program: str, *words: str | Path) -> str:
    WORK.mkdir(exist_ok=True)
    command = [str(word) for word in (BUILD / "bin" / program, *words)]
    done = subprocess.run(command, cwd=WORK, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"failed: {' '.join(command)}")
    return done.stdout


def cell(value: object) -> str:
    if isinstance(value, int | float):
        return f"{value:,.0f}"
    return "" if value is None else str(value)


def table(heads: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join(f"| {' | '.join(map(cell, line))} |" for line in lines)


def replace_file(path: Path, text: str) -> None:
    temporary = path.with_suffix(".new")
    temporary.write_text(text)
    temporary.replace(path)


def rewrite(page: str, part: str, text: str) -> None:
    """Replaces what stands between the part's two marks."""
    path = PROJECT / "docs" / page
    opening, closing = f"<!-- bench: {part} -->", "<!-- end -->"
    before, _, rest = path.read_text().partition(opening)
    if closing not in rest:
        sys.exit(f"{path} lacks the marks {opening} and {closing}")
    replace_file(path, f"{before}{opening}\n{text}\n{rest[rest.index(closing) :]}")
