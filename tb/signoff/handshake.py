"""Proves handshake_harness.sv for all time, and that the stages move only together."""

import re

from cores import ShortfallError, Workbench, abc, plant, run, yosys

FAULTS = {
    "a lost beat": (r"(assign m_axis_tvalid = piped_valid) \| ~flowing_q", r"\1"),
    "a repeated beat": (r"(s2_valid_q <= s1_valid_q)", r"\1 | s2_valid_q"),
    "data that moves in a stall": (r"(assign m_axis_tuser = )flowing_q", r"\g<1>1'b1"),
    "a beat that outlives a reset": (r"(s2_valid_q <= )1'b0", r"\1s2_valid_q"),
    "a tlast out of step": (r"(s3_last_q <= s)2", r"\g<1>1"),
    "a tag out of step": (r"(s3_(\w*tag|s_axis_tid)_q <= s)2", r"\g<1>1"),
    "a bubble": (r"(flowing_q <= ~stalled)", r"\1 & ~(flowing_q & piped_valid)"),
}
LATE_FAULT = (
    r"assign m_axis_tvalid = (.*);",
    r"logic [9:0] age = 0; always @(posedge clk) age <= age + 1;\n"
    r"assign m_axis_tvalid = (\1) & ~&age;",
)
STAGE_FAULT = (r"if \(flowing_q\)( begin\n +s2_(?!valid))", r"if (1'b1)\1")


def connect_lemma(bench: Workbench) -> str:
    """The Yosys commands that show occupancy_lemma.sv the core's registers."""
    sequenced = bench.core.beats > 1
    stages = [f"u.s{number}_" for number in range(1, bench.latency() - sequenced + 1)]
    fields = ("tag", "error", "last")
    wires = {
        "flowing": "u.flowing_q",
        "stage_valid": ",".join(f"{stage}valid_q" for stage in stages),
        "sidebands": ",".join(
            f"{slot}{name}_q" for slot in [*stages, "u.skid_"] for name in fields
        ),
    }
    if sequenced:
        held = ("holding", "beat", "held_format", "held_last", "held_tag")
        wires |= {name: f"u.{name}_q" for name in held}
    return "".join(
        f"connect -nounset -set lemma.{name} {source}\n" for name, source in wires.items()
    )


def load_harness(bench: Workbench) -> str:
    sources = bench.bring("axis_properties.sv", "occupancy_lemma.sv", "handshake_harness.sv")
    # The texels are cut loose before the skid buffer: the proof then holds for any that arrive.
    return (
        f"read_verilog -sv -formal core.sv {sources}\n{bench.parameters('handshake_harness')}\n"
        f"hierarchy -top handshake_harness\nproc -norom\nflatten\n{connect_lemma(bench)}"
        "cutpoint w:u.piped_texel*\nopt_clean\n"
    )


def write_properties(bench: Workbench) -> None:
    yosys(
        load_harness(bench) + "chformal -cover -remove\nopt -fast -noff\ntechmap\n"
        "setundef -undriven -anyseq\ndffunmap\naigmap\nopt_clean\nwrite_aiger -zinit proof.aig",
        bench.folder,
    )


def induction_depth(bench: Workbench) -> int:
    return bench.latency() + 6


def has_no_counterexample(bench: Workbench) -> bool:
    """The induction's base case."""
    write_properties(bench)
    said = abc(f"read proof.aig; fold; strash; bmc3 -F {induction_depth(bench)}", bench.folder)
    if "was asserted" not in said and "No output asserted" not in said:
        raise ShortfallError(f"ABC did not settle the handshake: {said}")
    return "was asserted" not in said


def is_inductive(bench: Workbench) -> bool:
    script = f"read proof.aig; fold; strash; orpos; ind -F {induction_depth(bench)}"
    return "Networks are equivalent" in abc(script, bench.folder)


def holds_forever(bench: Workbench) -> bool:
    return has_no_counterexample(bench) and is_inductive(bench)


def reach_covers(bench: Workbench) -> int:
    yosys(
        load_harness(bench) + "chformal -assert -remove\nopt -fast -noff\nopt_clean -purge\n"
        "write_smt2 covers.smt2",
        bench.folder,
    )
    steps = str(bench.latency() + bench.core.beats + 8)
    said = run(
        ["yosys-smtbmc", "-s", "z3", "--unroll", "-c", "-t", steps, "covers.smt2"], bench.folder
    )
    return said.count("Reached cover statement")


def stages_move_together(bench: Workbench) -> bool:
    """In any state, no stage register changes while the skid buffer is full.

    So a stall only stretches time, and the arithmetic, proved with no stall, holds under any.
    """
    rtl = (bench.folder / "core.sv").read_text()
    registers = set(re.findall(r"^ +(s\d+_(?!valid)\w+_q) <=", rtl, re.MULTILINE))
    return bench.runner("held", "core.sv", "flowing_q", *sorted(registers)).strip() == "held"


def prove_handshake(bench: Workbench) -> str:
    bench.generate()
    if not holds_forever(bench):
        raise ShortfallError(f"an assertion fails: see {bench.folder / 'abc.log'}")
    if not stages_move_together(bench):
        raise ShortfallError("a stage register can change during a stall")
    return f"proved, {reach_covers(bench)} covers reached"


def refute_handshake_faults(bench: Workbench) -> str:
    rtl = bench.generate()
    trials = [(name, fault, has_no_counterexample) for name, fault in FAULTS.items()]
    trials.append(("a stage that ignores a stall", STAGE_FAULT, stages_move_together))
    trials.append(("a beat lost after 1,023 clocks", LATE_FAULT, holds_forever))
    for name, fault, proof in trials:
        (bench.folder / "core.sv").write_text(plant(rtl, *fault))
        if proof(bench):
            raise ShortfallError(f"the proof passes with {name}")
    return f"{len(trials)} of {len(trials)} refuted"
