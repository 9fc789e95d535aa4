"""Checks that each folder uses only those before it, and that every C++ file compiles alone."""

import json
import os
import re
import shlex
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

# From the bottom up. docs/architecture.md says what each folder holds.
ORDER = {
    "golden": "io profiles formats fast container image encode analysis api",
    "rtl_model": "hls config units profiles formats cores generated",
    "tb": "process design stimulus portmap coverage protocols discovery diagnosis bench proof kit"
    " signoff tests",
    "sim": "cli reports campaign vectors synth commands main.cpp benchmarks samples",
}
MAY_USE = {"tb": ("golden", "rtl_model"), "sim": ("golden", "rtl_model", "tb")}
PROJECT = Path(__file__).resolve().parents[1]


def sources() -> list[Path]:
    found = (path.relative_to(PROJECT) for top in ORDER for path in (PROJECT / top).rglob("*"))
    return sorted(path for path in found if path.suffix in (".c", ".h", ".cpp", ".hpp", ".inc"))


def misplaced(file: Path) -> Iterator[str]:
    top, folder = file.parts[:2]
    order = ORDER[top].split()
    if folder not in order:
        yield f"{file}: {top}/{folder} has no place in the order of .ci/layout.py"
        return
    for name in re.findall(r'#include "([^"]+)"', (PROJECT / file).read_text()):
        roots = (PROJECT, PROJECT / "rtl_model", PROJECT / file.parent)
        for used in [(root / name).resolve() for root in roots if (root / name).exists()][:1]:
            used_top, used_folder = used.relative_to(PROJECT).parts[:2]
            allowed = order[: order.index(folder) + 1]
            if used_top not in MAY_USE.get(top, ()) and not (
                used_top == top and used_folder in allowed
            ):
                yield f"{file}: {top}/{folder} may not use {used_top}/{used_folder}"


def compile_alone(file: Path, commands: dict[Path, list[str]]) -> str:
    """A header, or a file that this configuration leaves out, takes its nearest neighbour's flags."""
    path = PROJECT / file
    nearest = max(commands, key=lambda known: len(os.path.commonpath([known, path])))
    words = commands[nearest]
    flags = [word for word in words[1 : words.index("-o")] if not word.startswith(("-W", "-O"))]
    flags += ["-fsyntax-only", "-w", "-xc++", "-DTEXDEC_FUZZ_MAGIC=kDdsMagic", f"-I{PROJECT}"]
    done = subprocess.run([words[0], *flags, path], capture_output=True, text=True, check=False)
    return f"{file} does not compile alone:\n{done.stderr[:2000]}" if done.returncode else ""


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
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        problems += filter(None, pool.map(lambda file: compile_alone(file, commands), files))
    print("\n".join(problems), end="\n" if problems else "", file=sys.stderr)
    return 1 if problems else 0


def leads_its_source(header: Path) -> bool:
    source = PROJECT / header.with_suffix(".cpp")
    first = re.search(r'#include [<"](.*)[>"]', source.read_text()) if source.exists() else None
    return first is not None and str(header).endswith(first[1])


if __name__ == "__main__":
    sys.exit(main())
