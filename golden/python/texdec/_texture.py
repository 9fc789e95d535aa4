"""Texture files."""

import ctypes
import itertools
import os
import warnings
from ctypes import byref, c_char, c_int, c_size_t, c_uint32, c_void_p
from typing import SupportsIndex

from ._arguments import unsigned
from ._codec import Image, decode_image
from ._library import TexdecError, check, library
from ._sampler import Sampler

PathLike = str | os.PathLike[str]


class _Info(ctypes.Structure):
    _fields_ = (
        ("format", c_int),
        *((name, c_uint32) for name in ("width", "height", "depth", "levels", "layers", "faces")),
        ("srgb", c_int),
        ("premultiplied", c_int),
    )


class _Surface(ctypes.Structure):
    _fields_ = (("blocks", c_void_p), ("size", c_size_t), ("width", c_uint32), ("height", c_uint32))


class Texture:
    """A texture file. What was wrong with one that still opens becomes a warning.

    It holds its blocks itself, and no handle of the library's, so it can be copied and pickled.
    """

    def __init__(self, path: PathLike) -> None:
        name = os.fsencode(path)
        if b"\0" in name:
            raise TexdecError("a file's name cannot hold a null byte")
        handle = c_void_p()
        check(library.texdec_open(name, byref(handle)))
        try:
            self._read(handle)
            texts = (library.texdec_get_warning(handle, number) for number in itertools.count())
            for text in itertools.takewhile(bool, texts):
                warnings.warn(f"{path}: {text.decode(errors='replace')}", stacklevel=2)
        finally:
            library.texdec_close(handle)

    def _read(self, handle: c_void_p) -> None:
        info = _Info()
        check(library.texdec_get_info(handle, byref(info)))
        self.format: str = library.texdec_format_name(info.format).decode()
        self.width: int = info.width
        self.height: int = info.height
        self.depth: int = info.depth
        self.levels: int = info.levels
        self.layers: int = info.layers
        self.faces: int = info.faces
        self.srgb = bool(info.srgb)
        self.premultiplied = bool(info.premultiplied)
        self._surfaces: dict[tuple[int, ...], bytes] = {}
        surface = _Surface()
        for level in range(self.levels):
            for place in itertools.product([level], *map(range, self._counts(level))):
                check(library.texdec_get_surface(handle, *place, byref(surface)))
                self._surfaces[place] = bytes((c_char * surface.size).from_address(surface.blocks))

    def _counts(self, level: int) -> tuple[int, int, int]:
        """The layers, faces and slices of a level."""
        return self.layers, self.faces, max(self.depth >> level, 1)

    def blocks(
        self,
        level: SupportsIndex = 0,
        layer: SupportsIndex = 0,
        face: SupportsIndex = 0,
        slice: SupportsIndex = 0,
    ) -> bytes:
        """One surface, as stored."""
        names = ("level", "layer", "face", "slice")
        place = tuple(map(unsigned, names, (level, layer, face, slice)))
        for name, number, count in zip(
            names, place, (self.levels, *self._counts(place[0])), strict=True
        ):
            if number >= count:
                raise TexdecError(f"there is no {name} {number}: the last {name} is {count - 1}")
        return self._surfaces[place]

    def decode(
        self,
        level: SupportsIndex = 0,
        layer: SupportsIndex = 0,
        face: SupportsIndex = 0,
        slice: SupportsIndex = 0,
        profile: str = "d3d9",
    ) -> Image:
        level = unsigned("level", level)
        blocks = self.blocks(level, layer, face, slice)
        width, height = max(self.width >> level, 1), max(self.height >> level, 1)
        return decode_image(blocks, self.format, width, height, profile)

    def sampler(self, layer: SupportsIndex = 0, face: SupportsIndex = 0) -> Sampler:
        """With linear filters and `repeat`; dataclasses.replace() changes those."""
        if self.depth > 1:
            raise TexdecError("the sampler takes only 2D textures")
        data = b"".join(self.blocks(level, layer, face) for level in range(self.levels))
        return Sampler(data, self.format, self.width, self.height, self.levels, self.srgb)


def decode_file(path: PathLike, profile: str = "d3d9") -> Image:
    """The first surface. Texture.decode() gives any other."""
    return Texture(path).decode(profile=profile)
