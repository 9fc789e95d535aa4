"""The sampler for a LiteX SoC: its registers on the SoC's bus, its reads on a LiteDRAM port."""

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


class TexdecSampler(LiteXModule):  # type: ignore[misc]
    """Adds itself to `soc`, which has its SDRAM already. A descriptor's base is a bus address.

    `sink` takes u, v, lod, slot and, with `gradients`, dudx, dvdx, dudy and dvdy. `source` gives r,
    g, b, a and error. `texdec gen` writes the RTL and its C header to `folder`, with `options`.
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
        command = ["texdec", "gen", "--core", "sampler", f"--name={module}", f"--output={folder}"]
        command += ["--bus-bits", str(bus_bits), *(["--gradients"] if gradients else []), *options]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        soc.platform.add_source(str(Path(folder) / f"{module}.sv"))

        point = [("u", 32), ("v", 32), ("lod", 16)]
        point += [(slope, 32) for slope in ("dudx", "dvdx", "dudy", "dvdy") if gradients]
        self.sink = stream.Endpoint([*point, ("slot", 4)])
        self.source = stream.Endpoint([*((channel, 16) for channel in "rgba"), ("error", 1)])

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
        self.specials += Instance(module, **ports)
        soc.add_module(name, self)
