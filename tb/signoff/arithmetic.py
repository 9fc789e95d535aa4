"""Runs 'texdec prove' on a core, and shows that it finds what simulation cannot."""

import json
import re

from cores import ShortfallError, Workbench, run

ASTC_UNITS = ("block-mode", "weights", "colours", "partition", "infill")

PROVE = ("prove", "--json", "--jobs", "1", "--stream-timeout", "0")

# Each makes the core misread one bit of a few blocks: a format code, a condition, and that bit.
# The first of each pair looks only at what the texel depends on, and the second at more.
NEEDLES = {
    "bc1,bc2,bc3": (
        (2, "given[18:0] == {3'd4, 16'h5b9d}", 16),
        (0, "given[33:0] == {2'd2, 32'h1d2e9a47}", 33),
    ),
    "bc7": (
        (10, "{given[67:63], given[20:0]} == {5'h15, 14'h1a5d, 7'h40}", 66),
        (10, "given[63:0] == 64'h9e3779b97f4a7c08", 14),
    ),
    "etc": (
        (19, "{given[23:21], given[15:0]} == {3'd4, 16'h5b9d}", 23),
        (16, "given[55:0] == 56'h3779b97e4a7c08", 4),
    ),
    "bc6h": (
        (8, "{given[67:65], given[44:35], given[14:0]} == {3'd5, 10'h19d, 10'h2b6, 5'h03}", 66),
        (9, "given[63:0] == 64'h9e3779b97f4a7c0e", 13),
    ),
}


def prove_arithmetic(bench: Workbench) -> str:
    result = json.loads(bench.texdec(*PROVE))
    return f"{result['result']}, in {len(result['proved'])} pieces"


def prove_astc_unit(bench: Workbench, unit: str) -> str:
    return run([bench.programs / "texdec_astc_signoff", unit], bench.folder).strip()


def refute_arithmetic_faults(bench: Workbench) -> str:
    rtl = bench.generate()
    head, body = rtl.split(");\n", 1)
    body = re.sub(r"\bs_axis_tdata\b", "misread", body)
    needles = NEEDLES[bench.core.formats]
    code_bits = "7:0" if bench.core.formats == "etc" else "3:0"
    for code, condition, bit in needles:
        (bench.folder / "faulty.sv").write_text(
            f"{head});\nwire [127:0] given = s_axis_tdata;\n"
            f"wire needle = s_axis_tuser[{code_bits}] == {code} && {condition};\n"
            f"wire [127:0] misread = given ^ {{127'd0, needle}} << {bit};\n{body}"
        )
        design = ("--dut", "faulty.sv", "--top", "core")
        bench.texdec("verify", "--random", "2000", *design)
        if not json.loads(bench.texdec(*PROVE, *design, statuses=(0, 1)))["counterexample"]:
            raise ShortfallError(f"the proof passes with a fault where {condition}")
    return f"{len(needles)} of {len(needles)} refuted"
