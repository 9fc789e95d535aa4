"""The checks that run a core: functional and code coverage, and the synthesised netlist."""

import json
import re

from cores import ShortfallError, Workbench, read_exceptions, run, yosys


def close_functional_coverage(bench: Workbench, sweep: bool) -> str:
    """Each run starts Verilator's registers from other random values."""
    runs = [["--seed", "1"], ["--seed", "2", "--random", "5000", "--stall", "70"]]
    if sweep:
        runs.append(["--seed", "3", "--sweep", "--stall", "0"])
    results = [json.loads(bench.texdec("verify", "--json", *words)) for words in runs]
    coverage = results[0]["cores"][0]["coverage"]
    if coverage["covered"] < coverage["total"]:
        holes = [hole for group in coverage["groups"].values() for hole in group["first_holes"]]
        raise ShortfallError(f"holes: {'; '.join(holes)}")
    blocks = sum(result["blocks"] for result in results)
    return f"{coverage['covered']} of {coverage['total']} bins; {blocks} blocks equal"


def close_code_coverage(bench: Workbench) -> str:
    bench.runner("coverage", "coverage.dat")
    waivers = [re.compile(pattern) for pattern in read_exceptions("waivers.txt")]
    points = {"line": 0, "toggle": 0}
    waived, holes = 0, []
    for keys, count in re.findall(
        r"^C '(.*)' (\d+)$", (bench.folder / "coverage.dat").read_text(), re.MULTILINE
    ):
        fields = dict(pair.split("\2", 1) for pair in keys.split("\1")[1:])
        kind = "toggle" if fields["page"].startswith("v_toggle") else "line"
        points[kind] += 1
        # A constant bit changes once, from its random first value.
        if int(count) >= (4 if kind == "toggle" else 1):
            continue
        if kind == "toggle" and any(waiver.fullmatch(fields["o"]) for waiver in waivers):
            waived += 1
        else:
            holes.append(fields["o"] if kind == "toggle" else f"line {fields['l']}")
    if holes or not all(points.values()):
        raise ShortfallError(f"not covered: {' '.join(holes)}")
    lines, toggles = points["line"], points["toggle"]
    return f"all {lines} lines; {toggles - waived} of {toggles} toggles, {waived} waived"


def run_vectors(bench: Workbench, *sources: str) -> int:
    run(
        ["iverilog", "-g2012", "-DNO_ICE40_DEFAULT_ASSIGNMENTS", "core_tb.v", *sources],
        bench.folder,
    )
    said = run(["vvp", "-n", "a.out"], bench.folder)
    if not (passed := re.search(r"PASS: (\d+) beats", said)):
        raise ShortfallError(said)
    return int(passed[1])


def simulate_netlist(bench: Workbench, blocks: int) -> str:
    """In four states: the bench drives X between requests, and no flip-flop has a first value."""
    bench.generate()
    bench.texdec("vectors", "--name", "core", "--random", str(blocks), "-o", ".")
    run_vectors(bench, "core.sv")
    yosys(
        "read_verilog -sv core.sv\nsynth_ice40 -top core -run :check\nsplitnets\n"
        "opt_clean -purge\nwrite_verilog -noattr netlist.v\nwrite_file cells.v +/ice40/cells_sim.v",
        bench.folder,
    )
    cells = bench.folder / "cells.v"
    uninitialised, count = re.subn(r"initial Q = 0;", "", cells.read_text())
    if count == 0:
        raise ShortfallError(
            "Yosys's flip-flop models have changed: their first value is not found"
        )
    cells.write_text(uninitialised)
    return f"{run_vectors(bench, 'netlist.v', 'cells.v')} beats equal, no X"
