"""Proves handshake_harness.sv for all time, and that the stages move only together."""

import re

from aig import Circuit, Graph
from cores import ShortfallError, Workbench, abc, plant, run, yosys

FAULTS = {
    "a lost beat": (r"(assign m_axis_tvalid = piped_valid) \| ~flowing_q", r"\1"),
    "a repeated beat": (r"(s2_valid_q <= s1_valid_q)", r"\1 | s2_valid_q"),
    "data that moves in a stall": (r"(assign m_axis_tuser = )flowing_q", r"\g<1>1'b1"),
    "a tag out of step": (r"(s3_(\w*tag|s_axis_tid)_q <= s)2", r"\g<1>1"),
    "a bubble": (r"(flowing_q <= ~stalled)", r"\1 & ~(flowing_q & piped_valid)"),
}
STAGE_FAULT = (r"if \(flowing_q\)( begin\n +s2_(?!valid))", r"if (1'b1)\1")


def load_harness(bench: Workbench) -> str:
    sources = bench.bring("axis_properties.sv", "handshake_harness.sv")
    return (
        f"read_verilog -sv -formal core.sv {sources}\n{bench.parameters('handshake_harness')}\n"
        "hierarchy -top handshake_harness\nproc -norom\nflatten\n"
    )


def holds_forever(bench: Workbench) -> bool:
    # The texels are cut loose before the skid buffer: the proof then holds for any that arrive.
    yosys(
        load_harness(bench) + "chformal -cover -remove\ncutpoint w:u.piped_texel*\nopt_clean\n"
        "opt -fast -noff\ntechmap\nsetundef -undriven -anyseq\ndffunmap\naigmap\nopt_clean\n"
        "write_aiger -zinit proof.aig",
        bench.folder,
    )
    said = abc("read proof.aig; fold; strash; scorr; pdr -T 900", bench.folder)
    if "Property proved" not in said and "was asserted" not in said:
        raise ShortfallError(f"ABC did not settle the handshake: {said}")
    return "Property proved" in said


def reach_covers(bench: Workbench) -> int:
    yosys(
        load_harness(bench) + "chformal -assert -remove\nopt -fast -noff\nopt_clean -purge\n"
        "write_smt2 covers.smt2",
        bench.folder,
    )
    steps = str(bench.latency() + bench.core.beats + 8)
    said = run(["yosys-smtbmc", "-s", "z3", "--unroll", "-c", "-t", steps, "covers.smt2"], bench.folder)
    return said.count("Reached cover statement")


def stages_move_together(bench: Workbench) -> bool:
    """In any state, no stage register changes while the skid buffer is full.

    So a stall only stretches time, and the arithmetic, proved with no stall, holds under any.
    """
    rtl = (bench.folder / "core.sv").read_text()
    registers = set(re.findall(r"^ +(s\d+_(?!valid)\w+_q) <=", rtl, re.MULTILINE))
    shown = " ".join(f"w:{name}" for name in [*sorted(registers), "flowing_q"])
    core = Circuit.synthesise(f"read_verilog -sv core.sv\nproc\nexpose {shown}", bench.folder)
    graph = Graph()
    inputs = {name: graph.free_bits(len(bits)) for name, bits in core.inputs.items()}
    before, state = core.step(graph, inputs, graph.free_bits(len(core.latches)))
    after, _ = core.step(graph, inputs, state)
    moved = graph.any_of(graph.differ(before[name], after[name]) for name in registers)
    return graph.adopt(graph, [moved], {before["flowing_q"][0]: 0}) == [0]


def prove_handshake(bench: Workbench) -> str:
    bench.generate()
    if not holds_forever(bench):
        raise ShortfallError(f"an assertion fails: see {bench.folder / 'abc.log'}")
    if not stages_move_together(bench):
        raise ShortfallError("a stage register can change during a stall")
    return f"proved, {reach_covers(bench)} covers reached"


def refute_handshake_faults(bench: Workbench) -> str:
    rtl = bench.generate()
    trials = [(name, fault, holds_forever) for name, fault in FAULTS.items()]
    trials.append(("a stage that ignores a stall", STAGE_FAULT, stages_move_together))
    for name, fault, proof in trials:
        (bench.folder / "core.sv").write_text(plant(rtl, *fault))
        if proof(bench):
            raise ShortfallError(f"the proof passes with {name}")
    return f"{len(trials)} of {len(trials)} refuted"
