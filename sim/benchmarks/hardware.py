"""The cores' area and clock rate, from 'texdec synth'."""

import json
import os
import shutil
import subprocess
import sys
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from plot import Point, draw
from tables import PROJECT, WORK, replace_file, run, table

Figures = dict[str, Any]
BC1_TO_5 = "--formats bc1,bc2,bc3,bc4,bc5"
LIBERTY = "/usr/share/qflow/tech/osu018/osu018_stdcells.lib"
TOOLS = {"yosys": "-V", "nextpnr-ice40": "-V", "nextpnr-ecp5": "-V", "sta": "-version"}
BASELINE = "textbook, with `/`"
BASELINE_FILES = [
    PROJECT / "tb" / "kit" / "examples" / f"plain_{name}.sv" for name in ("wrapper", "decoder")
]
# The label, the configuration, and the plot's label.
ICE40_CORES = (
    ("texel", "--core texel", "texel"),
    ("block, 1 lane", "--lanes 1", ""),
    ("block, 4 lanes", "--lanes 4", "block, 4 lanes"),
    ("block, 16 lanes", "--lanes 16", "block, 16 lanes"),
    ("texel, `--stages 3`", "--core texel --stages 3", ""),
    ("texel, `--stages 1`", "--core texel --stages 1", "texel, 1 stage"),
    ("texel, BC1 only", "--core texel --formats bc1", "texel, BC1"),
    ("texel, BC1-5", f"--core texel {BC1_TO_5}", "texel, BC1-5"),
    ("texel, all formats", "--core texel --formats all", "texel, all formats"),
    (BASELINE, "--core texel --top plain_wrapper", "textbook"),
)
OTHER_CORES = (
    ("texel", "--core texel", "ecp5"),
    ("block, 4 lanes", "--lanes 4", "ecp5"),
    ("block, 16 lanes", "--lanes 16", "ecp5"),
    ("block, 1 lane, all formats", "--lanes 1 --formats all", "ecp5"),
    ("block, 4 lanes, all formats", "--lanes 4 --formats all", "ecp5"),
    ("texel", "--core texel", "xilinx7"),
    ("texel", "--core texel", f"asic --liberty {LIBERTY}"),
)


@cache
def flow_fingerprint() -> bytes:
    """Changes with our flows' sources, with the cell library, and with any tool's version."""
    flows = [*(PROJECT / "sim" / "synth").iterdir(), PROJECT / "sim" / "commands" / "synth.cpp"]
    flows += [PROJECT / "tb" / "design" / "yosys.cpp", Path(LIBERTY)]
    facts = [path.read_bytes() for path in sorted(flows) if path.exists()]
    for tool, flag in TOOLS.items():
        for program in filter(None, map(shutil.which, (tool, f"yowasp-{tool}"))):
            said = subprocess.run([program, flag], capture_output=True, check=False)
            facts += [said.stdout, said.stderr]
    return sha256(b"".join(facts)).digest()


def synthesise(flags: str, target: str) -> Figures:
    """The tools are deterministic, so a result is kept while the RTL and the flow stay the same."""
    words = [*flags.split(), "--target", *target.split()]
    if "--top" in words:
        sources = BASELINE_FILES
        words += ["--dut", *map(str, sources)]
    else:
        folder = WORK / sha256(repr(words).encode()).hexdigest()[:16]
        run("texdec", "gen", *flags.split(), "--name", "core", "-o", folder)
        sources = [folder / "core.sv"]
    key = sha256(flow_fingerprint() + f"{flags} {target}".encode())
    for path in sources:
        key.update(path.read_bytes())
    kept = WORK / f"{key.hexdigest()[:16]}.json"
    if not kept.exists():
        print(f"synthesising {flags} for {target}", file=sys.stderr)
        replace_file(kept, run("texdec", "synth", "--json", *words))
    figures: Figures = json.loads(kept.read_text())
    return figures


def synthesise_each(jobs: Iterable[tuple[str, str]]) -> list[Figures]:
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return list(pool.map(lambda job: synthesise(*job), jobs))


def million_texels(figures: Figures) -> float | None:
    return None if figures["mhz"] is None else float(figures["texels_per_second"]) / 1e6


def path_of(figures: Figures) -> str:
    path = figures["critical_path"]
    return f"`{path['signals'][0]}` to `{path['signals'][-1]}`" if figures["latency"] else ""


def ice40() -> str:
    results = synthesise_each((flags, "ice40") for _, flags, _ in ICE40_CORES)
    rows, points = [], []
    for (label, _, plotted), figures in zip(ICE40_CORES, results, strict=True):
        counts = [figures[key] for key in ("luts", "flip_flops", "logic_cells", "mhz", "latency")]
        rows.append([label, *counts, million_texels(figures), path_of(figures)])
        if plotted:
            rate = million_texels(figures) or 0
            points.append(Point(plotted, figures["luts"], rate, label != BASELINE))
    replace_file(PROJECT / "docs" / "images" / "area.svg", draw(points))
    heads = "Core|LUT4|Flip-flops|Logic cells|MHz|Latency|Million texels/s|Critical path"
    return table(heads.split("|"), rows)


def other_targets() -> str:
    results = synthesise_each((flags, f"{target} --seeds 1") for _, flags, target in OTHER_CORES)
    rows = [
        [figures["device"], label, figures["luts"] or f"{figures['cell_area']:,.0f} µm²"]
        + [figures[key] for key in ("flip_flops", "mhz", "latency")]
        for (label, _, _), figures in zip(OTHER_CORES, results, strict=True)
    ]
    return table(["Target", "Core", "LUTs or area", "Flip-flops", "MHz", "Latency"], rows)


def mobile() -> str:
    targets = {"astc_hdr": "ecp5 --seeds 1", "astc": "ecp5 --seeds 1", "etc": "ice40"}
    results = synthesise_each(
        (f"--core texel --formats {name}", target) for name, target in targets.items()
    )
    keys = ("device", "luts", "flip_flops", "mhz", "latency")
    rows = [
        [f"`{name}`", *(figures[key] for key in keys)]
        for name, figures in zip(targets, results, strict=True)
    ]
    return table(["Texel core", "Target", "LUT4", "Flip-flops", "MHz", "Latency"], rows[::-1])


def samplers() -> str:
    variants = {"default": "--core sampler", "`--gradients`": "--core sampler --gradients"}
    results = synthesise_each((flags, "ecp5 --seeds 1") for flags in variants.values())
    keys = ("luts", "flip_flops", "block_rams", "dsps", "mhz", "latency")
    rows = [
        [label, *(figures[key] for key in keys)]
        for label, figures in zip(variants, results, strict=True)
    ]
    heads = ["Sampler", "LUT4", "Flip-flops", "Block RAMs", "DSPs", "MHz", "Latency on a hit"]
    return table(heads, rows)


def profiles() -> str:
    names = ("d3d9", "truncate", "khronos", "nvidia", "amd", "intel")
    results = iter(
        synthesise_each(
            (f"--core texel --profile {name} {formats}", "ice40 --area-only")
            for name in names
            for formats in ("", BC1_TO_5)
        )
    )
    errors = json.loads(run("texdec_profile_errors"))
    rows = [
        [f"`{name}`", next(results)["luts"], next(results)["luts"]]
        + [f"{error:.2f}" for error in errors[name]]
        for name in names
    ]
    heads = "Profile|LUT4, BC1-3|LUT4, BC1-5|Colour error|Alpha error|BC4 error|Share of the bound"
    return table(heads.split("|"), rows)
