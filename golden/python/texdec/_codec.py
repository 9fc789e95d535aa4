"""Blocks and images."""

import ctypes
import struct
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import SupportsIndex

from ._arguments import Buffer, integer, stored_bytes, unsigned
from ._library import TexdecError, check, library

Texel = tuple[int, int, int, int]


def _codes(name_of: Callable[[int], bytes | None]) -> dict[str, int]:
    return {name.decode(): code for code in range(256) if (name := name_of(code))}


FORMATS = _codes(library.texdec_format_name)
"""Each format's code, as on the cores' ports."""
PROFILES = _codes(library.texdec_profile_name)
_ALIASES = {
    "dxt1": "bc1",
    "dxt2": "bc2",
    "dxt3": "bc2",
    "dxt4": "bc3",
    "dxt5": "bc3",
    "etc1": "etc2_rgb",
}


def code_of(name: str, codes: dict[str, int]) -> int:
    lower = str(name).lower()
    code = codes.get(_ALIASES.get(lower, lower))
    if code is None:
        raise TexdecError(f"'{name}' is none of {', '.join(codes)}")
    return code


def surface_bytes(code: int, width: int, height: int) -> int:
    columns: int = -(-width // library.texdec_block_width(code))
    rows: int = -(-height // library.texdec_block_height(code))
    block_bytes: int = library.texdec_block_bytes(code)
    return columns * rows * block_bytes


@dataclass(frozen=True)
class Image:
    width: int
    height: int
    channel_bytes: int
    data: bytes = field(repr=False)
    """Rows from the top, as in a .raw file."""

    def texel(self, x: SupportsIndex, y: SupportsIndex) -> Texel:
        x, y = integer("x", x), integer("y", y)
        if not (0 <= x < self.width and 0 <= y < self.height):
            raise IndexError(f"({x}, {y}) is outside {self.width}x{self.height}")
        layout = self._layout()
        return layout.unpack_from(self.data, layout.size * (y * self.width + x))

    def texels(self) -> list[Texel]:
        return list(self._layout().iter_unpack(self.data))

    def _layout(self) -> struct.Struct:
        return struct.Struct("<4B" if self.channel_bytes == 1 else "<4H")


def decode_block(block: Buffer, format: str, profile: str = "d3d9") -> list[Texel]:
    """The block's texels, in rows from the top. Its bytes are in stored order."""
    code = code_of(format, FORMATS)
    block_bytes, texel_bytes = library.texdec_block_bytes(code), library.texdec_texel_bytes(code)
    stored = stored_bytes("the block", block, block_bytes)
    if len(stored) != block_bytes:
        raise TexdecError(f"a {format} block has {block_bytes} bytes, not {len(stored)}")
    width, height = library.texdec_block_width(code), library.texdec_block_height(code)
    texels = ctypes.create_string_buffer(width * height * texel_bytes)
    check(library.texdec_decode_block(code, code_of(profile, PROFILES), stored, texels))
    return Image(width, height, texel_bytes // 4, texels.raw).texels()


def decode_image(
    blocks: Buffer, format: str, width: SupportsIndex, height: SupportsIndex, profile: str = "d3d9"
) -> Image:
    """`blocks` are in rows from the top, with no padding."""
    code = code_of(format, FORMATS)
    width, height = unsigned("width", width), unsigned("height", height)
    stored = stored_bytes("the blocks' array", blocks, surface_bytes(code, width, height))
    pitch = width * library.texdec_texel_bytes(code)
    # No format has 16 texels to a byte, so this refuses a wrong size before it is allocated.
    if width * height > 16 * len(stored):
        raise TexdecError(f"{len(stored)} bytes are too few for {width}x{height} texels")
    texels = ctypes.create_string_buffer(pitch * height)
    arithmetic = code_of(profile, PROFILES)
    check(
        library.texdec_decode_image(
            code, arithmetic, stored, len(stored), width, height, texels, pitch
        )
    )
    return Image(width, height, pitch // width // 4, texels.raw)
