"""Checks that each folder uses only those before it, and that every C++ file compiles alone."""

import json
import os
import re
import shlex
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

# From the bottom up. docs/architecture.md says what each folder holds.
ORDER = {
    "golden": "io profiles formats fast container image encode sampler analysis api",
    "rtl_model": "hls config units profiles formats sampler cores generated",
    "tb": "process design stimulus portmap coverage protocols discovery diagnosis bench sampler"
    " proof kit signoff tests",
    "sim": "cli reports campaign vectors sampling synth commands main.cpp benchmarks board samples",
}
MAY_USE = {"tb": ("golden", "rtl_model"), "sim": ("golden", "rtl_model", "tb")}
PROJECT = Path(__file__).resolve().parents[1]
# Headers that many files include, the largest first. Each is parsed once, for just those files.
HUBS = (
    "tb/tests/support/sandbox.hpp",
    "sim/cli/json.hpp",
    "tb/design/design.hpp",
    "rtl_model/hls/pipeline.hpp",
    "golden/io/error.hpp",
    "golden/io/bytes.hpp",
)

Commands = dict[Path, list[str]]


def sources() -> list[Path]:
    found = (path.relative_to(PROJECT) for top in ORDER for path in (PROJECT / top).rglob("*"))
    return sorted(path for path in found if path.suffix in (".c", ".h", ".cpp", ".hpp", ".inc"))


@cache
def included_by(file: Path) -> list[Path]:
    roots = (PROJECT, PROJECT / "rtl_model", PROJECT / file.parent)
    return [
        found
        for name in re.findall(r'#include "([^"]+)"', (PROJECT / file).read_text())
        for found in [
            (root / name).resolve().relative_to(PROJECT) for root in roots if (root / name).exists()
        ][:1]
    ]


@cache
def reaches(file: Path, header: Path) -> bool:
    return any(used == header or reaches(used, header) for used in included_by(file))


def misplaced(file: Path) -> Iterator[str]:
    top, folder = file.parts[:2]
    order = ORDER[top].split()
    if folder not in order:
        yield f"{file}: {top}/{folder} has no place in the order of .ci/layout.py"
        return
    if folder == "tests":
        return
    allowed = order[: order.index(folder) + 1]
    for used in included_by(file):
        used_top, used_folder = used.parts[:2]
        if used_top not in MAY_USE.get(top, ()) and not (
            used_top == top and used_folder in allowed
        ):
            yield f"{file}: {top}/{folder} may not use {used_top}/{used_folder}"


def run_compiler(file: Path, commands: Commands, *words: str | Path) -> str:
    """A file that has no command of its own takes the flags of its nearest neighbour."""
    nearest = max(
        commands,
        key=lambda known: (len(os.path.commonpath([known, PROJECT / file])), len(commands[known])),
    )
    compiler, *own = commands[nearest]
    flags = [word for word in own[: own.index("-o")] if not word.startswith(("-W", "-O", "-f"))]
    flags += ["-w", "-DTEXDEC_FUZZ_MAGIC=kDdsMagic", f"-I{PROJECT}"]
    done = subprocess.run([compiler, *flags, *words], capture_output=True, text=True, check=False)
    return f"{file} does not compile alone:\n{done.stderr[:2000]}" if done.returncode else ""


def precompile(hub: str, commands: Commands, folder: Path) -> str:
    stand_in = folder / Path(hub).name
    stand_in.write_text(f'#include "{hub}"\n')
    return run_compiler(Path(hub), commands, "-xc++-header", stand_in, "-o", f"{stand_in}.gch")


def compile_alone(file: Path, commands: Commands, folder: Path) -> str:
    hubs = [f"-include{folder / Path(hub).name}" for hub in HUBS if reaches(file, Path(hub))]
    return run_compiler(file, commands, *hubs[:1], "-fsyntax-only", "-xc++", PROJECT / file)


def main() -> int:
    """The argument is the compile_commands.json of a build that is not a unity build."""
    problems = [problem for file in sources() for problem in misplaced(file)]
    commands = {
        Path(entry["file"]): shlex.split(entry["command"])
        for entry in json.loads(Path(sys.argv[1]).read_text())
        if entry["file"].endswith(".cpp")
    }
    # A header that a source of its own name includes first is compiled alone with that source.
    files = [
        file
        for file in sources()
        if file.suffix == ".cpp" or (file.suffix == ".hpp" and not leads_its_source(file))
    ]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool, TemporaryDirectory() as folder:
        problems += filter(
            None, pool.map(lambda hub: precompile(hub, commands, Path(folder)), HUBS)
        )
        problems += filter(
            None, pool.map(lambda file: compile_alone(file, commands, Path(folder)), files)
        )
    print("\n".join(problems), end="\n" if problems else "", file=sys.stderr)
    return 1 if problems else 0


def leads_its_source(header: Path) -> bool:
    source = PROJECT / header.with_suffix(".cpp")
    first = re.search(r'#include [<"](.*)[>"]', source.read_text()) if source.exists() else None
    return first is not None and str(header).endswith(first[1])


if __name__ == "__main__":
    sys.exit(main())
