"""Proves that a core's texels equal texel_spec.sv for every block, format code and texel.

The core is unrolled from any state, through a reset and one request, with any requests behind it.
The claim is split by format, texel and channel. A piece then depends on few of the block's bits,
and ABC settles it by exhaustion, or by a decision diagram where BC1's mode needs all 32.
"""

import fcntl
import pickle
from collections.abc import Iterator, Sequence
from pathlib import Path

from aig import Circuit, Graph, Ports, constant
from cores import FORMAT_CODES, PROFILES, TEXEL, ShortfallError, Workbench, abc, plant

MOST_BITS_TO_EXHAUST = 22
FAULTS = {
    "a divider's table": (r"(DIV3 = \{\s+4'h4, 4'h2, 4'h1, 4'h0, 4'h)e", r"\1d"),
    "a ramp's table": (r"(RAMP_FOUR = 16'b001)1", r"\g<1>0"),
    "a skipped register": (r"(s4_error_q <= s)3(_error_q)", r"\g<1>2\2"),
}


def specification(bench: Workbench) -> Circuit:
    """Synthesised once for all the cores of a profile."""
    core = bench.core
    folder = bench.folder.parent / f"specification-{FORMAT_CODES[core.formats]}-{core.profile}"
    folder.mkdir(exist_ok=True)
    with (folder / "circuit.pickle").open("a+b") as kept:
        fcntl.flock(kept, fcntl.LOCK_EX)
        kept.seek(0)
        if stored := kept.read():
            circuit: Circuit = pickle.loads(stored)
            return circuit
        circuit = Circuit.synthesise(
            f"read_verilog -sv -defer {Workbench(core, folder, folder).bring('texel_spec.sv')}\n"
            f"hierarchy -top texel_spec -chparam PROFILE {PROFILES.index(core.profile)} "
            f"-chparam BUILT {FORMAT_CODES[core.formats]}",
            folder,
        )
        kept.write(pickle.dumps(circuit))
        return circuit


def is_never_true(folder: Path, inputs: Sequence[int]) -> bool:
    """Settles piece.aig."""
    if len(inputs) <= MOST_BITS_TO_EXHAUST:
        Graph().write(folder / "false.aig", inputs, 0)
        said = abc("&cec -t piece.aig false.aig", folder)
    else:
        said = abc("read piece.aig; collapse -r; strash; iprove", folder)
    if "Networks are equivalent" in said or "UNSATISFIABLE" in said:
        return True
    if "SATISFIABLE" in said or "not equivalent" in said.lower():
        return False
    raise ShortfallError(f"ABC did not settle {folder / 'piece.aig'}: {said}")


class Claim:
    def __init__(self, bench: Workbench) -> None:
        self.bench = bench
        self.spec = specification(bench)
        self.graph = Graph()
        self.block = self.graph.free_bits(128)
        self.format = self.graph.free_bits(4)
        self.texel = self.graph.free_bits(4)
        self.beats = self.unroll()

    def unroll(self) -> list[Ports]:
        core = Circuit.synthesise(
            "read_verilog -sv core.sv\nhierarchy -top core", self.bench.folder
        )
        state = self.graph.free_bits(len(core.latches))
        latency = self.bench.latency()
        cycles = []
        for cycle in range(1 + latency + self.bench.core.beats):
            inputs = {name: self.graph.free_bits(len(bits)) for name, bits in core.inputs.items()}
            inputs |= {"rst_n": [int(cycle > 0)], "s_axis_tvalid": [1], "m_axis_tready": [1]}
            if cycle == 1:
                user = (self.format + self.texel)[: len(inputs["s_axis_tuser"])]
                inputs |= {"s_axis_tdata": self.block, "s_axis_tuser": user}
            outputs, state = core.step(self.graph, inputs, state)
            cycles.append(outputs)
        return cycles[1 + latency :]

    def pieces(self, code: int) -> Iterator[tuple[str, int]]:
        """Each piece's name, and a literal that is true where it does not hold."""
        graph = self.graph
        bits = self.bench.core.channel_bits
        in_format = dict(zip(self.format, constant(code, 4), strict=True))
        spec, _ = self.spec.step(
            graph, {"block": self.block, "format": constant(code, 4), "texel": self.texel}, []
        )
        wanted = [spec["rgba"][16 * channel + bit] for channel in range(4) for bit in range(bits)]
        wanted += [*spec["error"], 1]
        given = [
            beat["m_axis_tdata"][at : at + 4 * bits] + beat["m_axis_tuser"] + beat["m_axis_tvalid"]
            for beat in self.beats
            for at in range(0, len(beat["m_axis_tdata"]), 4 * bits)
        ]
        answers = graph.adopt(graph, [bit for texel in given for bit in texel], in_format)
        for texel in range(16):
            place = 0 if self.bench.core.lanes == TEXEL else texel * len(wanted)
            at_texel = dict(zip(self.texel, constant(texel, 4), strict=True))
            both = graph.adopt(graph, wanted + answers[place : place + len(wanted)], at_texel)
            expected, got = both[: len(wanted)], both[len(wanted) :]
            for number, name in enumerate(("red", "green", "blue", "alpha", "flags")):
                part = slice(number * bits, (number + 1) * bits)
                yield f"code {code}, texel {texel}, {name}", graph.differ(expected[part], got[part])

    def diagram_order(self, bit: int) -> tuple[int, int]:
        """Indices first, and then the two colour endpoints with their bits interleaved."""
        number = self.block.index(bit) if bit in self.block else 128
        return (0, number) if number >= 32 else (1, -(2 * (number % 16) + number // 16))

    def first_failure(self) -> str | None:
        folder = self.bench.folder
        for code in range(16):
            settled = set()
            for name, wrong in self.pieces(code):
                inputs = sorted(self.graph.support([wrong]), key=self.diagram_order)
                if wrong == 1 or not set(inputs) <= set(self.block):
                    return f"{name}: it depends on old state or another request, or is always wrong"
                if wrong == 0:
                    continue
                # Texels whose logic is the same on other index bits make the same file.
                self.graph.write(folder / "piece.aig", inputs, wrong)
                if (text := (folder / "piece.aig").read_bytes()) not in settled:
                    if not is_never_true(folder, inputs):
                        return name
                    settled.add(text)
        return None


def prove_arithmetic(bench: Workbench) -> str:
    bench.generate()
    if failure := Claim(bench).first_failure():
        raise ShortfallError(f"the RTL differs from the specification at {failure}")
    return "proved"


def refute_arithmetic_faults(bench: Workbench) -> str:
    rtl = bench.generate()
    for name, (pattern, replacement) in FAULTS.items():
        (bench.folder / "core.sv").write_text(plant(rtl, pattern, replacement))
        if Claim(bench).first_failure() is None:
            raise ShortfallError(f"the proof passes with a fault in {name}")
    # Each of ABC's two methods must find a piece that is wrong for a single input.
    for count in (MOST_BITS_TO_EXHAUST, 34):
        graph = Graph()
        inputs = graph.free_bits(count)
        needle = graph.differ(inputs, constant(0x2D5A7B3C9, count)) ^ 1
        graph.write(bench.folder / "piece.aig", inputs, needle)
        if is_never_true(bench.folder, inputs):
            raise ShortfallError(f"ABC misses one wrong input among 2^{count}")
    return f"{len(FAULTS) + 2} of {len(FAULTS) + 2} refuted"
