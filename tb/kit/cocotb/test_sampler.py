"""Runs the sampler between cocotbext-axi's RAM, AXI4-Lite master and streams, in Icarus.

python test_sampler.py RTL_FILE WORK_FOLDER
"""

import argparse
import random
import struct
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cocotb
import texdec
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cocotbext.axi import (
    AxiLiteBus,
    AxiLiteMaster,
    AxiRamRead,
    AxiReadBus,
    AxiStreamBus,
    AxiStreamFrame,
    AxiStreamSink,
    AxiStreamSource,
)

# From the data sheet.
MISSES, SOUND, DESCRIPTORS = 0x00C, 0x014, 0x200
WRAPS = ("repeat", "mirror", "clamp", "border", "mirror_once")


def stalls() -> Iterator[bool]:
    while True:
        yield random.random() < 0.2


def descriptor(texture: texdec.Sampler, base: int) -> bytes:
    control = 1 | texture.srgb << 1 | texture.levels << 4 | texdec.FORMATS[texture.format] << 8
    control |= WRAPS.index(texture.wrap[0]) << 16 | WRAPS.index(texture.wrap[1]) << 20
    control |= 1 << 24 | 1 << 25 | 2 << 26
    shape = (base, texture.width, texture.height, control)
    return struct.pack("<IHHIihh4H", *shape, 0, -32768, 32767, *texture.border)


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def textures_in_a_ram_are_filtered(dut: Any) -> None:
    Clock(dut.clk, 10, unit="ns").start()
    reset = {"clock": dut.clk, "reset": dut.rst_n, "reset_active_level": False}
    memory = AxiRamRead(AxiReadBus.from_prefix(dut, "m_axi"), size=1 << 16, **reset)
    registers = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axil"), **reset)
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), **reset)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), **reset)
    for channel in (source, sink, memory.ar_channel, memory.r_channel):
        channel.set_pause_generator(stalls())
    dut.rst_n.value = 0
    await ClockCycles(dut.clk, 3)
    dut.rst_n.value = 1

    textures = [
        texdec.Sampler(random.randbytes(1024), "bc1", 21, 12, 3, wrap=("repeat", "mirror")),
        texdec.Sampler(random.randbytes(1024), "bc3", 9, 16, 2, True, ("border", "clamp")),
    ]
    for slot, texture in enumerate(textures):
        memory.write(0x1000 * (slot + 1), texture.data)
        await registers.write(DESCRIPTORS + 32 * slot, descriptor(texture, 0x1000 * (slot + 1)))
    assert await registers.read_dword(SOUND) == 0b11

    # Slot 2 is off.
    expected = []
    for slot in random.choices(range(3), (5, 5, 1), k=80):
        u, v = (random.randrange(-1 << 23, 3 << 23) for _ in range(2))
        lod = random.randrange(-256, 768)
        await source.send(AxiStreamFrame(struct.pack("<iih", u, v, lod), tuser=slot))
        expected.append(slot < 2 and textures[slot].sample(u / 2**24, v / 2**24, lod / 256))
    for colour in expected:
        frame = await sink.recv()
        assert struct.unpack("<4H", frame.tdata) == (colour or (0, 0, 0, 0))
        assert bool(frame.tuser) == (not colour)
    assert await registers.read_dword(MISSES) > 0


def main() -> int:
    parser = argparse.ArgumentParser(description="Runs this test in Icarus Verilog.")
    parser.add_argument("rtl", type=Path, help="from 'texdec gen --core sampler'")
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
    tests, failures = get_results(
        runner.test(test_module=Path(__file__).stem, hdl_toplevel=top, seed=1)
    )
    return 0 if tests > 0 and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
