"""Simulates a SoC with the sampler on LiteDRAM's controller and DRAM model, and gives its rate."""

import argparse
import logging
import math
import random
import re
import struct
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import mean

from litedram import modules
from litedram.phy.model import SDRAMPHYModel
from litex.build.generic_platform import GenericPlatform
from litex.gen.fhdl.verilog import convert
from litex.soc.integration.soc_core import SoCCore
from litex.soc.interconnect import wishbone
from migen import Cat, ClockDomain, Signal
from texdec_litex import TexdecSampler

CLOCK_HZ = 100_000_000
MEMORIES = {"ddr3": (modules.MT41K64M16, "1:4"), "sdr": (modules.IS42S16160, "1:1")}
FILTERS = {"bilinear": ("point", 1), "trilinear": ("linear", 2)}
DRAM, REGISTERS = 0x4000_0000, 0x8000_0000
SIDE, LEVELS = 1024, 11
# Scale, angle, and how the depth grows with x and with y: the scenes of the benchmarks.
SCENES = [
    *(
        (scale, angle, 0.0, 0.0)
        for scale, angle in [(0.25, 30), (1, 0), (1, 30), (1, 45), (1, 90), (1.4, 30), (1.9, 30)]
    ),
    (1.5, 20, 0, 1 / 270),
    (1.5, 20, 1 / 360, 0),
]

Point = tuple[int, int, int]


def build_soc(memory: str, texture: bytes, folder: Path) -> None:
    """Leaves the program `folder`/obj_dir/Vsoc_bench."""
    platform = GenericPlatform("simulation", [])
    soc = SoCCore(
        platform, CLOCK_HZ, cpu_type=None, integrated_sram_size=0, with_uart=False, with_timer=False
    )
    soc.cd_sys = ClockDomain()
    chip, rate = MEMORIES[memory]
    module = chip(CLOCK_HZ, rate)
    words = [word for (word,) in struct.iter_unpack("<I", texture)]
    soc.phy = SDRAMPHYModel(module, data_width=16, clk_freq=CLOCK_HZ, init=words)
    soc.add_sdram("sdram", soc.phy, module, origin=DRAM, l2_cache_size=0)

    sampler = TexdecSampler(soc, folder, origin=REGISTERS)

    cpu = wishbone.Interface(data_width=32, address_width=32, addressing="word")
    soc.bus.add_master("cpu", cpu)
    sink, source = sampler.sink, sampler.source
    inputs = {
        "clk": soc.cd_sys.clk,
        "rst": soc.cd_sys.rst,
        "bus_stb": cpu.stb,
        "bus_adr": cpu.adr,
        "bus_dat_w": cpu.dat_w,
        "sink_valid": sink.valid,
        "point": Cat(sink.u, sink.v, sink.lod),
    }
    outputs = {
        "bus_ack": cpu.ack,
        "sink_ready": sink.ready,
        "source_valid": source.valid,
        "colour": Cat(source.r, source.g, source.b, source.a, source.error),
    }
    pins = {
        name: Signal(len(value), name_override=name) for name, value in (inputs | outputs).items()
    }
    soc.comb += [value.eq(pins[name]) for name, value in inputs.items()]
    soc.comb += [pins[name].eq(value) for name, value in outputs.items()]
    soc.comb += [cpu.cyc.eq(cpu.stb), cpu.we.eq(1), cpu.sel.eq(15), source.ready.eq(1)]

    verilog = convert(soc, set(pins.values()), "soc", platform, regular_comb=False)
    for name, text in {"soc.v": verilog.main_source, **verilog.data_files}.items():
        (folder / name).write_text(text)
    sources = [
        Path(__file__).resolve().with_name("soc_bench.sv"),
        Path("soc.v"),
        Path("texdec_sampler.sv"),
    ]
    run(
        folder,
        "verilator",
        "--binary",
        "-j",
        "0",
        "-Wno-fatal",
        "--top-module",
        "soc_bench",
        *sources,
    )


def run(folder: Path, *command: str | Path) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{command[0]} failed in {folder}:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout


def scene_points(scene: tuple[float, float, float, float], rows: int) -> list[Point]:
    scale, angle, tilt_x, tilt_y = scene
    turn = scale * complex(math.cos(math.radians(angle)), math.sin(math.radians(angle)))

    def place(x: float, y: float) -> complex:
        return complex(301.3, 77.7) + turn * complex(x, y) / (1 + x * tilt_x + y * tilt_y)

    def point(x: float, y: float) -> Point:
        here = place(x, y)
        step = max(abs(place(x + 1, y) - here), abs(place(x, y + 1) - here))
        fixed = here * 2**24 / SIDE
        return round(fixed.real), round(fixed.imag), round(256 * math.log2(step))

    return [point(x - 319.5, y - 239.5) for y in range(rows) for x in range(640)]


def write_texture(path: Path) -> bytes:
    """Random BC1 blocks, with all levels."""
    blocks = random.Random(1).randbytes(
        sum(8 * max(SIDE >> level + 2, 1) ** 2 for level in range(LEVELS))
    )
    header = struct.pack(
        "<4s7I44x2I4s20xI16x",
        b"DDS ",
        124,
        0x21007,
        SIDE,
        SIDE,
        0,
        0,
        LEVELS,
        32,
        4,
        b"DXT1",
        0x401008,
    )
    path.write_bytes(header + blocks)
    return blocks


def measure(folder: Path, points: list[Point], filter_name: str) -> float:
    """Returns samples a clock. Exits if a colour is not the golden sampler's."""
    mip, mip_code = FILTERS[filter_name]
    control = 1 | LEVELS << 4 | 1 << 24 | 1 << 25 | mip_code << 26
    descriptor = [DRAM, SIDE << 16 | SIDE, control, 0, 0x7FFF_8000, 0, 0]
    writes = (f"{REGISTERS + 0x200 + 4 * at:08x}{word:08x}\n" for at, word in enumerate(descriptor))
    (folder / "writes.hex").write_text("".join(writes))
    (folder / "points.hex").write_text(
        "".join(struct.pack(">hii", *point[::-1]).hex() + "\n" for point in points)
    )
    said = run(folder, "obj_dir/Vsoc_bench", f"+writes={len(descriptor)}", f"+points={len(points)}")

    rows = (f"{u / 2**24:.10f},{v / 2**24:.10f},{lod / 256}\n" for u, v, lod in points)
    (folder / "points.csv").write_text("u,v,lod\n" + "".join(rows))
    run(
        folder,
        "texdec",
        "sample",
        "../texture.dds",
        "--points",
        "points.csv",
        "--mip",
        mip,
        "-o",
        "golden.raw",
    )
    golden = [word for (word,) in struct.iter_unpack("<Q", (folder / "golden.raw").read_bytes())]
    colours = [int(line, 16) for line in (folder / "colours.hex").read_text().split()]
    for number, (wanted, got) in enumerate(zip(golden, colours, strict=True)):
        if wanted != got:
            sys.exit(f"FAIL  {folder}: point {number} is {got:016x}, and golden has {wanted:016x}")
    return len(points) / int(re.findall(r"cycles (\d+)", said)[0])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="for the SoC's RTL and the simulator's files")
    parser.add_argument("--memory", choices=MEMORIES, help="default: both")
    parser.add_argument(
        "--rows",
        type=int,
        choices=range(1, 481),
        default=480,
        metavar="N",
        help="of each scene; default: 480",
    )
    options = parser.parse_args()
    logging.disable(logging.WARNING)
    folders = [options.folder / memory for memory in MEMORIES if options.memory in (memory, None)]
    for folder in folders:
        folder.mkdir(parents=True, exist_ok=True)
        build_soc(folder.name, write_texture(options.folder / "texture.dds"), folder)

    rates: dict[tuple[str, str], list[float]] = {}

    def measure_both(folder: Path, points: list[Point]) -> None:
        for name in FILTERS:
            rates.setdefault((folder.name, name), []).append(measure(folder, points, name))

    with ThreadPoolExecutor() as pool:
        for scene in SCENES:
            list(
                pool.map(measure_both, folders, [scene_points(scene, options.rows)] * len(folders))
            )
    print("PASS  every colour equals the golden sampler's. Samples a clock:")
    for (memory, name), found in sorted(rates.items()):
        print(f"  {memory:5} {name:10} worst scene {min(found):.3f}, mean {mean(found):.3f}")


if __name__ == "__main__":
    main()
