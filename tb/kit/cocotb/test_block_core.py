"""Drives a block core with cocotbext-axi's source and sink, and checks it against libtexdec.

python test_block_core.py RTL_FILE LIBTEXDEC WORK_FOLDER
"""

import argparse
import ctypes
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

D3D9 = 0
FORMAT_CODES = range(4)


def decode(library: ctypes.CDLL, code: int, block: bytes) -> bytes:
    texels = ctypes.create_string_buffer(64)
    if library.texdec_decode_block(code, D3D9, block, texels) != 0:
        raise ValueError(f"libtexdec refuses format {code}")
    return texels.raw


def stalls() -> Iterator[bool]:
    while True:
        yield random.random() < 0.3


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def frames_of_blocks_become_frames_of_texels(dut: Any) -> None:
    library = ctypes.CDLL(os.environ["LIBTEXDEC"])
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
        code = random.choice(FORMAT_CODES)
        blocks = [random.randbytes(16) for _ in range(random.randint(1, 8))]
        await source.send(AxiStreamFrame(b"".join(blocks), tuser=code))
        expected.append(b"".join(decode(library, code, block) for block in blocks))
    for texels in expected:
        frame = await sink.recv()
        assert bytes(frame.tdata) == texels
        assert not frame.tuser


def main() -> int:
    parser = argparse.ArgumentParser(description="Runs this test in Icarus Verilog.")
    parser.add_argument("rtl", type=Path, help="from 'texdec gen'; named after its module")
    parser.add_argument("library", type=Path, help="libtexdec.so")
    parser.add_argument("folder", type=Path, help="for the simulator's files")
    options = parser.parse_args()
    top = options.rtl.stem
    runner = get_runner("icarus")
    runner.build(
        sources=[options.rtl],
        hdl_toplevel=top,
        build_dir=options.folder,
        timescale=("1ns", "1ps"),
        always=True,
    )
    results = runner.test(
        test_module=Path(__file__).stem,
        hdl_toplevel=top,
        seed=1,
        extra_env={"LIBTEXDEC": str(options.library.resolve())},
    )
    tests, failures = get_results(results)
    return 0 if tests > 0 and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
