"""Blocks and images."""

import ctypes
import struct
from collections.abc import Callable
from dataclasses import dataclass, field

from ._library import TexdecError, check, library, unsigned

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
    code = codes.get(_ALIASES.get(name.lower(), name.lower()))
    if code is None:
        raise TexdecError(f"'{name}' is none of {', '.join(codes)}")
    return code


@dataclass(frozen=True)
class Image:
    width: int
    height: int
    channel_bytes: int
    data: bytes = field(repr=False)
    """Rows from the top, as in a .raw file."""

    def texel(self, x: int, y: int) -> Texel:
        if not (0 <= x < self.width and 0 <= y < self.height):
            raise IndexError(f"({x}, {y}) is outside {self.width}x{self.height}")
        layout = self._layout()
        return layout.unpack_from(self.data, layout.size * (y * self.width + x))

    def texels(self) -> list[Texel]:
        return list(self._layout().iter_unpack(self.data))

    def _layout(self) -> struct.Struct:
        return struct.Struct("<4B" if self.channel_bytes == 1 else "<4H")


def decode_block(block: bytes, format: str, profile: str = "d3d9") -> list[Texel]:
    """The block's texels, in rows from the top. Its bytes are in stored order."""
    code = code_of(format, FORMATS)
    stored = memoryview(block).tobytes()
    block_bytes, texel_bytes = library.texdec_block_bytes(code), library.texdec_texel_bytes(code)
    if len(stored) != block_bytes:
        raise TexdecError(f"a {format} block has {block_bytes} bytes, not {len(stored)}")
    width, height = library.texdec_block_width(code), library.texdec_block_height(code)
    texels = ctypes.create_string_buffer(width * height * texel_bytes)
    check(library.texdec_decode_block(code, code_of(profile, PROFILES), stored, texels))
    return Image(width, height, texel_bytes // 4, texels.raw).texels()


def decode_image(
    blocks: bytes, format: str, width: int, height: int, profile: str = "d3d9"
) -> Image:
    """`blocks` are in rows from the top, with no padding."""
    code = code_of(format, FORMATS)
    stored = memoryview(blocks).tobytes()
    pitch = unsigned("width", width) * library.texdec_texel_bytes(code)
    # No format has 16 texels to a byte, so this refuses a wrong size before it is allocated.
    if width * unsigned("height", height) > 16 * len(stored):
        raise TexdecError(f"{len(stored)} bytes are too few for {width}x{height} texels")
    texels = ctypes.create_string_buffer(pitch * height)
    arithmetic = code_of(profile, PROFILES)
    check(
        library.texdec_decode_image(
            code, arithmetic, stored, len(stored), width, height, texels, pitch
        )
    )
    return Image(width, height, pitch // width // 4, texels.raw)
