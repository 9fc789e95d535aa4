"""Measures texdec, and rewrites the tables in docs/ and the plot beside them."""

import argparse
import sys
from pathlib import Path

import hardware
import software
from tables import PROJECT, rewrite


def main() -> int:
    parts = ("ice40", "profiles", "other-targets", "decoding", "encoding", "simulation")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(parts)} (default: all)")
    parser.add_argument(
        "--textures",
        type=Path,
        default=PROJECT.parent / "shared" / "textures",
        help="a folder of textures whose pictures the encoders get; without it, the samples",
    )
    options = parser.parse_args()
    if unknown := set(options.parts) - set(parts):
        parser.error(f"no such part: {', '.join(unknown)}")
    measures = (
        hardware.ice40,
        hardware.profiles,
        hardware.other_targets,
        software.decoding,
        lambda: software.encoding(options.textures),
        software.simulation,
    )
    for part, measure in zip(parts, measures, strict=True):
        if part in (options.parts or parts):
            table = measure()
            print(table, end="\n\n", flush=True)
            rewrite("arithmetic.md" if part == "profiles" else "performance.md", part, table)
    return 0


if __name__ == "__main__":
    sys.exit(main())
