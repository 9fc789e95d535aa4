"""Measures texdec, and rewrites the tables in docs/ and the plot beside them."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path

import hardware
import sampler_figures
import software
from tables import PROJECT, rewrite


def main() -> int:
    parts: dict[str, Callable[[], str]] = {
        "ice40": hardware.ice40,
        "profiles": hardware.profiles,
        "other-targets": hardware.other_targets,
        "mobile": hardware.mobile,
        "sampler-area": hardware.samplers,
        "sampler-scenes": sampler_figures.scenes,
        "sampler-sizes": sampler_figures.sizes,
        "decoding": software.decoding,
        "mobile-decoding": software.mobile_decoding,
        "encoding": lambda: software.encoding(options.textures),
        "simulation": software.simulation,
        "commands": software.commands,
    }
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
    for part, measure in parts.items():
        if part in (options.parts or parts):
            table = measure()
            print(table, end="\n\n", flush=True)
            rewrite("arithmetic.md" if part == "profiles" else "performance.md", part, table)
    return 0


if __name__ == "__main__":
    sys.exit(main())
