"""Drives a block core with cocotbext-axi's source and sink, and checks it against texdec's
Python module.

python test_block_core.py RTL_FILE WORK_FOLDER
"""

import argparse
import os
import random
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

FORMATS = ("bc1", "bc2", "bc3", "bc1_rgb")


def stalls() -> Iterator[bool]:
    while True:
        yield random.random() < 0.3


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def frames_of_blocks_become_frames_of_texels(dut: Any) -> None:
    # Here, so that main() can still choose the library that it loads.
    import texdec

    def decode(block: bytes, name: str) -> bytes:
        stored = block[:8] if name.startswith("bc1") else block
        return b"".join(bytes(texel) for texel in texdec.decode_block(stored, name))

    # The clock, and a source and a sink that stall at random.
    Clock(dut.clk, 10, unit="ns").start()
    reset = {"clock": dut.clk, "reset": dut.rst_n, "reset_active_level": False}
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), **reset)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), **reset)
    source.set_pause_generator(stalls())
    sink.set_pause_generator(stalls())
    dut.rst_n.value = 0
    await ClockCycles(dut.clk, 3)
    dut.rst_n.value = 1

    expected = []
    for _ in range(60):
        name = random.choice(FORMATS)
        blocks = [random.randbytes(16) for _ in range(random.randint(1, 8))]
        await source.send(AxiStreamFrame(b"".join(blocks), tuser=texdec.FORMATS[name]))
        expected.append(b"".join(decode(block, name) for block in blocks))
    for texels in expected:
        frame = await sink.recv()
        assert bytes(frame.tdata) == texels
        assert not frame.tuser


def main() -> int:
    parser = argparse.ArgumentParser(description="Runs this test in Icarus Verilog.")
    parser.add_argument("rtl", type=Path, help="from 'texdec gen'; named after its module")
    parser.add_argument("library", type=Path, nargs="?", help="a libtexdec.so, to do without pip")
    parser.add_argument("folder", type=Path, help="for the simulator's files")
    options = parser.parse_args()
    if options.library:
        os.environ["TEXDEC_LIBRARY"] = str(options.library.resolve())
        # The module's place in an installed tree, and in the sources.
        folders = Path(__file__).resolve().parents
        sys.path += [str(folders[2] / "python"), str(folders[3] / "golden/python")]
    top = options.rtl.stem
    runner = get_runner("icarus")
    runner.build(
        sources=[options.rtl],
        hdl_toplevel=top,
        build_dir=options.folder,
        timescale=("1ns", "1ps"),
        always=True,
    )
    results = runner.test(test_module=Path(__file__).stem, hdl_toplevel=top, seed=1)
    tests, failures = get_results(results)
    return 0 if tests > 0 and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
