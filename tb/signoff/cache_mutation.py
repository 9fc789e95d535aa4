"""Shows that the default run of `verify` finds each fault planted in a decoder with a cache."""

from pathlib import Path

from cores import EXAMPLES, ShortfallError, Workbench, run

DESIGN = Path(__file__).resolve().parents[1] / "tests" / "data" / "cached_decoder.sv"
# The block, the format and the texel's number.
TAG_BITS = 128 + 2 + 4
OTHER_FAULTS = ("folded_tag", "loads_when_idle", "no_reset", "wrong_way")


def verdict_of(bench: Workbench, fault: str, bit: int = 0) -> str:
    design: list[str | Path] = ["--dut", DESIGN, EXAMPLES / "plain_decoder.sv"]
    choice = ["--top", DESIGN.stem, "--plusarg", f"+fault={fault}", "--plusarg", f"+bit={bit}"]
    said = run([bench.programs / "texdec", "verify", *design, *choice], bench.folder, (0, 1, 3))
    return said.splitlines()[-1].split()[0]


def kill_cache_mutants(bench: Workbench) -> str:
    if verdict_of(bench, "none") != "PASS":
        raise ShortfallError("the design fails with no fault planted")
    mutants = [("tag", bit) for bit in range(TAG_BITS)] + [(fault, 0) for fault in OTHER_FAULTS]
    if survivors := [mutant for mutant in mutants if verdict_of(bench, *mutant) != "FAIL"]:
        raise ShortfallError(f"these survive: {survivors}")
    return f"{len(mutants)} of {len(mutants)} killed"
