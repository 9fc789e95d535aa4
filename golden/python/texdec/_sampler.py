"""The golden sampler."""

import ctypes
import math
from collections.abc import Iterable, Sequence
from ctypes import c_int32, c_uint16
from dataclasses import dataclass, field
from typing import Any, SupportsFloat

from ._arguments import Buffer, integer, real, stored_bytes
from ._codec import FORMATS, PROFILES, Texel, code_of, surface_bytes
from ._library import TexdecError, check, library

_WRAPS = {"repeat": 0, "mirror": 1, "clamp": 2, "border": 3, "mirror_once": 4}
_FILTERS = {"point": 0, "linear": 1}
_MIPS = {"none": 0, "point": 1, "linear": 2}
_LEAST_LOD, _GREATEST_LOD = -128, 32767 / 256


def _fixed(name: str, value: SupportsFloat, fraction_bits: int) -> int:
    """The nearest, with halves away from zero."""
    scaled = real(name, value) * (1 << fraction_bits)
    if not math.isfinite(scaled):
        raise TexdecError(f"{name} is {value}, which is no number")
    return int(math.copysign(math.floor(abs(scaled) + 0.5), scaled))


def _lod_limit(name: str, value: SupportsFloat) -> int:
    """The graphics APIs say "no limit" with 1000, the greatest float or infinity."""
    return _fixed(name, min(max(real(name, value), _LEAST_LOD), _GREATEST_LOD), 8)


def _items(name: str, values: Iterable[Any], count: int) -> list[Any]:
    try:
        if len(items := list(values)) == count:
            return items
    except TypeError:
        pass
    raise TexdecError(f"{name} must have {count} items, not {values!r}")


def _words(values: Sequence[int]) -> "ctypes.Array[c_int32]":
    if any(not -(1 << 31) <= value < 1 << 31 for value in values):
        raise TexdecError("a number is out of range")
    return (c_int32 * len(values))(*values)


@dataclass(frozen=True)
class Sampler:
    """`data` holds the levels one after the other, as the sampler's memory does."""

    data: Buffer = field(repr=False)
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
    min_lod: float = _LEAST_LOD
    max_lod: float = _GREATEST_LOD
    border: Texel = (0, 0, 0, 0)
    profile: str = "d3d9"

    def sample(
        self,
        u: SupportsFloat,
        v: SupportsFloat,
        lod: SupportsFloat = 0,
        gradients: Iterable[SupportsFloat] | None = None,
    ) -> Texel:
        """Four 16-bit channels. `gradients` are du/dx, dv/dx, du/dy and dv/dy."""
        code = code_of(self.format, FORMATS)
        width, height = integer("width", self.width), integer("height", self.height)
        shape = [code, bool(self.srgb), width, height, integer("levels", self.levels)]
        modes = [code_of(mode, _WRAPS) for mode in _items("wrap", self.wrap, 2)]
        modes += [code_of(self.mag, _FILTERS), code_of(self.min, _FILTERS)]
        modes += [code_of(self.mip, _MIPS), integer("anisotropy", self.anisotropy)]
        limits = [_fixed("lod_bias", self.lod_bias, 8)]
        limits += [_lod_limit("min_lod", self.min_lod), _lod_limit("max_lod", self.max_lod)]
        border = [integer("a border channel", each) for each in _items("border", self.border, 4)]
        point = [_fixed("u", u, 24), _fixed("v", v, 24), _fixed("lod", lod, 8)]
        slopes = []
        if gradients is not None and not (isinstance(gradients, Sequence) and not gradients):
            slopes = [_fixed("a gradient", each, 24) for each in _items("gradients", gradients, 4)]
        data = stored_bytes("data", self.data, surface_bytes(code, width, height))
        colour = (c_uint16 * 4)()
        check(
            library.texdec_sample(
                _words([*shape, *modes, *limits, *border]),
                code_of(self.profile, PROFILES),
                data,
                len(data),
                _words(point + slopes),
                bool(slopes),
                colour,
            )
        )
        return colour[0], colour[1], colour[2], colour[3]
