"""The sampler for a LiteX SoC: its registers on the SoC's bus, its reads on a LiteDRAM port."""

import argparse
import re
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from litedram.frontend.axi import LiteDRAMAXI2NativeR
from litex.gen import LiteXModule
from litex.soc.integration.soc import SoCRegion
from litex.soc.interconnect import axi, stream
from migen import Cat, ClockSignal, Instance, ResetSignal

REGISTER_BYTES = 0x400
READS_IN_FLIGHT = 64

# The sampler's signals of each channel, beside valid and ready.
LITE_CHANNELS = {"aw": "addr", "w": "data strb", "b": "resp", "ar": "addr", "r": "data resp"}
READ_CHANNELS = {"ar": "addr len size burst id cache prot", "r": "data resp last id"}


def channel_ports(prefix: str, channel: Any, payload: str, sends: bool) -> dict[str, Any]:
    along, against = "oi" if sends else "io"
    ports = {
        f"{along}_{prefix}{name}": getattr(channel, name) for name in ["valid", *payload.split()]
    }
    return {**ports, f"{against}_{prefix}ready": channel.ready}


def generate(path: Path, options: Sequence[str]) -> Path:
    """Writes the module `path.name` and its C header to `path.parent`. Returns the RTL's file."""
    command = ["texdec", "gen", "--core=sampler", f"--name={path.name}", f"--output={path.parent}"]
    done = subprocess.run([*command, *options], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise ValueError(done.stderr.strip())
    parser = argparse.ArgumentParser("texdec gen", add_help=False, allow_abbrev=False)
    parser.add_argument("--language")
    is_verilog = parser.parse_known_args(options)[0].language == "verilog"
    return path.with_suffix(".v" if is_verilog else ".sv")


def port_widths(rtl: Path) -> dict[str, int]:
    """Of the file's first module, which is the sampler."""
    header = rtl.read_text().partition("\n);")[0]
    ports = re.findall(
        r"^\s*(?:input|output)\s+\w+\s+(?:\[(\d+):0\])?\s*(\w+)", header, re.MULTILINE
    )
    return {name: int(top or 0) + 1 for top, name in ports}


def free_origin(soc: Any) -> int:
    """The first free I/O address. LiteX's own choice overlooks the regions that it adds only when
    the SoC is finalised, such as the CSRs, which lie at 0 if there is no CPU."""
    csr_bytes = 4 << soc.csr.address_width
    taken = [(region.origin, region.size_pow2) for region in soc.bus.regions.values()]
    # The map has no sizes, so each of its other places gets as much room as the CSRs.
    taken += [(at, csr_bytes) for name, at in soc.mem_map.items() if name not in soc.bus.regions]
    for io in soc.bus.io_regions.values():
        origin: int = io.origin
        for start, size in sorted(taken):
            if start < origin + REGISTER_BYTES and origin < start + size:
                origin = -(-(start + size) // REGISTER_BYTES) * REGISTER_BYTES
        if origin + REGISTER_BYTES <= io.origin + io.size:
            return origin
    raise ValueError("the SoC has no free I/O address for the sampler's registers: give `origin`")


class TexdecSampler(LiteXModule):  # type: ignore[misc]
    """Adds itself to `soc`, which has its SDRAM already. A descriptor's base is a bus address.

    `sink` takes u, v, lod, slot and, with `gradients`, dudx, dvdx, dudy and dvdy. `source` gives r,
    g, b, a and error. `texdec gen` writes the RTL and its C header to `folder`, with `options`.
    The endpoints follow those: --gradients is the same as `gradients`, and --tag-bits adds `tag`.
    """

    def __init__(
        self,
        soc: Any,
        folder: Path | str,
        name: str = "sampler",
        origin: int | None = None,
        gradients: bool = False,
        options: Sequence[str] = (),
    ) -> None:
        if "main_ram" not in soc.bus.regions or not hasattr(soc, "sdram"):
            raise ValueError("the sampler reads from LiteDRAM: call add_sdram() first")
        bus_bits = min(max(soc.sdram.crossbar.controller.data_width, 64), 128)
        module = f"texdec_{name}"
        if gradients and "--gradients" not in options:
            options = [*options, "--gradients"]
        rtl = generate(Path(folder) / module, ["--bus-bits", str(bus_bits), *options])
        soc.platform.add_source(str(rtl))
        widths = port_widths(rtl)

        point = [("u", 32), ("v", 32), ("lod", 16)]
        if widths["s_axis_tdata"] > sum(bits for _, bits in point):
            point += [(slope, 32) for slope in ("dudx", "dvdx", "dudy", "dvdy")]
        tag = [("tag", widths["s_axis_tid"])] if "s_axis_tid" in widths else []
        self.sink = stream.Endpoint([*point, ("slot", 4), *tag])
        self.source = stream.Endpoint([*((channel, 16) for channel in "rgba"), ("error", 1), *tag])

        origin = free_origin(soc) if origin is None else origin
        self.bus = axi.AXILiteInterface(data_width=32, address_width=32)
        soc.bus.add_slave(name, self.bus, SoCRegion(origin, REGISTER_BYTES, cached=False))

        reads = axi.AXIInterface(data_width=bus_bits, address_width=32)
        port = soc.sdram.crossbar.get_port(mode="read", data_width=bus_bits)
        self.reader = LiteDRAMAXI2NativeR(
            reads, port, READS_IN_FLIGHT, soc.bus.regions["main_ram"].origin
        )
        self.comb += self.reader.cmd_grant.eq(1)

        ports = {
            "i_clk": ClockSignal(),
            "i_rst_n": ~ResetSignal(),
            **channel_ports("s_axis_t", self.sink, "last", sends=False),
            "i_s_axis_tdata": Cat(getattr(self.sink, field) for field, _ in point),
            "i_s_axis_tuser": self.sink.slot,
            **channel_ports("m_axis_t", self.source, "last", sends=True),
            "o_m_axis_tdata": Cat(getattr(self.source, channel) for channel in "rgba"),
            "o_m_axis_tuser": self.source.error,
        }
        if tag:
            ports |= {"i_s_axis_tid": self.sink.tag, "o_m_axis_tid": self.source.tag}
        for channel, payload in LITE_CHANNELS.items():
            ports |= channel_ports(
                f"s_axil_{channel}", getattr(self.bus, channel), payload, channel in ("b", "r")
            )
        for address in ("i_s_axil_awaddr", "i_s_axil_araddr"):
            ports[address] = ports[address][: REGISTER_BYTES.bit_length() - 1]
        for channel, payload in READ_CHANNELS.items():
            ports |= channel_ports(
                f"m_axi_{channel}", getattr(reads, channel), payload, channel == "ar"
            )
        # Verilog would pad, cut or leave open a port that does not match, without a word.
        connected = {port[2:]: len(signal) for port, signal in ports.items()}
        for port, bits in widths.items():
            if (given := connected.get(port, 0)) != bits:
                raise ValueError(f"{module}'s {port} has {bits} bits, but the SoC connects {given}")
        self.specials += Instance(module, **ports)
        soc.add_module(name, self)
