"""Run by a test: elaborates LiteX SoCs around the sampler, in the current folder."""

import logging
from typing import Any

from litedram.modules import IS42S16160
from litedram.phy.model import SDRAMPHYModel
from litex.build.generic_platform import GenericPlatform
from litex.soc.integration.soc import SoCRegion
from litex.soc.integration.soc_core import SoCCore
from migen import ClockDomain
from texdec_litex import TexdecSampler

CLOCK_HZ = 100_000_000


def soc_without_cpu() -> Any:
    platform = GenericPlatform("simulation", [])
    soc = SoCCore(platform, CLOCK_HZ, cpu_type=None, integrated_sram_size=0, with_uart=False)
    soc.cd_sys = ClockDomain()
    module = IS42S16160(CLOCK_HZ, "1:1")
    soc.phy = SDRAMPHYModel(module, data_width=16, clk_freq=CLOCK_HZ)
    soc.add_sdram("sdram", soc.phy, module, origin=0x4000_0000, l2_cache_size=0)
    return soc


logging.disable(logging.WARNING)

# The default origins avoid the CSRs, which take the first 64 KiB, a user's region and each other.
soc = soc_without_cpu()
soc.bus.add_region("other", SoCRegion(0x1_0000, 0x400, cached=False))
for name in ("first", "second"):
    TexdecSampler(soc, "rtl", name)
soc.finalize()
origins = [soc.bus.regions[name].origin for name in ("csr", "first", "second")]
assert origins == [0, 0x1_0400, 0x1_0800], origins

for gradients, options in ((True, []), (False, ["--gradients"]), (True, ["--gradients"])):
    sampler = TexdecSampler(soc_without_cpu(), "rtl", gradients=gradients, options=options)
    assert len(sampler.sink.payload) == 208 + 4

soc = soc_without_cpu()
sampler = TexdecSampler(soc, "rtl", options=["--tag-bits=5", "--language", "verilog"])
assert (len(sampler.sink.payload), len(sampler.source.tag)) == (80 + 4 + 5, 5)
assert soc.platform.sources[0][0].endswith("texdec_sampler.v")

try:
    TexdecSampler(soc_without_cpu(), "rtl", options=["--bus-bits", "32"])
except ValueError as error:
    assert "--bus-bits" in str(error), error
else:
    raise AssertionError("a bus of another width than the memory's port was accepted")
