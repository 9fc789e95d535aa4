"""The golden sampler."""

import ctypes
import math
from collections.abc import Sequence
from ctypes import c_int32, c_uint16
from dataclasses import dataclass, field

from ._codec import FORMATS, PROFILES, Texel, code_of
from ._library import TexdecError, check, library

_WRAPS = {"repeat": 0, "mirror": 1, "clamp": 2, "border": 3, "mirror_once": 4}
_FILTERS = {"point": 0, "linear": 1}
_MIPS = {"none": 0, "point": 1, "linear": 2}


def _fixed(value: float, fraction_bits: int) -> int:
    """The nearest, with halves away from zero."""
    if not math.isfinite(value):
        raise TexdecError(f"{value} is no number")
    return int(math.copysign(math.floor(abs(value) * (1 << fraction_bits) + 0.5), value))


def _words(values: Sequence[int]) -> "ctypes.Array[c_int32]":
    if any(not -(1 << 31) <= value < 1 << 31 for value in values):
        raise TexdecError("a number is out of range")
    return (c_int32 * len(values))(*values)


@dataclass(frozen=True)
class Sampler:
    """`data` holds the levels one after the other, as the sampler's memory does."""

    data: bytes = field(repr=False)
    format: str
    width: int
    height: int
    levels: int = 1
    srgb: bool = False
    wrap: tuple[str, str] = ("repeat", "repeat")
    mag: str = "linear"
    min: str = "linear"
    mip: str = "linear"
    anisotropy: int = 1
    lod_bias: float = 0
    min_lod: float = -128
    max_lod: float = 32767 / 256
    border: Texel = (0, 0, 0, 0)
    profile: str = "d3d9"

    def sample(
        self, u: float, v: float, lod: float = 0, gradients: Sequence[float] | None = None
    ) -> Texel:
        """Four 16-bit channels. `gradients` are du/dx, dv/dx, du/dy and dv/dy."""
        if len(self.border) != 4 or len(self.wrap) != 2 or len(gradients or range(4)) != 4:
            raise TexdecError("a border and gradients have four numbers, and wrap two modes")
        shape = [code_of(self.format, FORMATS), self.srgb, self.width, self.height, self.levels]
        modes = [code_of(mode, _WRAPS) for mode in self.wrap]
        modes += [code_of(self.mag, _FILTERS), code_of(self.min, _FILTERS)]
        modes += [code_of(self.mip, _MIPS), self.anisotropy]
        limits = [_fixed(value, 8) for value in (self.lod_bias, self.min_lod, self.max_lod)]
        point = [_fixed(u, 24), _fixed(v, 24), _fixed(lod, 8)]
        point += [_fixed(value, 24) for value in gradients or ()]
        colour = (c_uint16 * 4)()
        check(
            library.texdec_sample(
                _words([*shape, *modes, *limits, *self.border]),
                code_of(self.profile, PROFILES),
                bytes(self.data),
                len(self.data),
                _words(point),
                bool(gradients),
                colour,
            )
        )
        return colour[0], colour[1], colour[2], colour[3]
