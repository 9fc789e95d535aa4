"""Texture files."""

import ctypes
import itertools
import os
import warnings
import weakref
from ctypes import byref, c_int, c_size_t, c_uint32, c_void_p

from ._codec import Image, decode_image
from ._library import TexdecError, check, library, unsigned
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
    """A texture file. What was wrong with one that still opens becomes a warning."""

    def __init__(self, path: PathLike) -> None:
        name = os.fsencode(path)
        if b"\0" in name:
            raise TexdecError("a file's name cannot hold a null byte")
        self._handle = c_void_p()
        check(library.texdec_open(name, byref(self._handle)))
        weakref.finalize(self, library.texdec_close, self._handle)
        info = _Info()
        check(library.texdec_get_info(self._handle, byref(info)))
        self.format: str = library.texdec_format_name(info.format).decode()
        self.width: int = info.width
        self.height: int = info.height
        self.depth: int = info.depth
        self.levels: int = info.levels
        self.layers: int = info.layers
        self.faces: int = info.faces
        self.srgb = bool(info.srgb)
        self.premultiplied = bool(info.premultiplied)
        texts = (library.texdec_get_warning(self._handle, number) for number in itertools.count())
        for text in itertools.takewhile(bool, texts):
            warnings.warn(f"{path}: {text.decode(errors='replace')}", stacklevel=2)

    def blocks(self, level: int = 0, layer: int = 0, face: int = 0, slice: int = 0) -> bytes:
        """One surface, as stored."""
        place = (unsigned("a surface's number", each) for each in (level, layer, face, slice))
        surface = _Surface()
        check(library.texdec_get_surface(self._handle, *place, byref(surface)))
        return ctypes.string_at(surface.blocks, surface.size)

    def decode(
        self, level: int = 0, layer: int = 0, face: int = 0, slice: int = 0, profile: str = "d3d9"
    ) -> Image:
        blocks = self.blocks(level, layer, face, slice)
        width, height = max(self.width >> level, 1), max(self.height >> level, 1)
        return decode_image(blocks, self.format, width, height, profile)

    def sampler(self, layer: int = 0, face: int = 0) -> Sampler:
        """With linear filters and `repeat`; dataclasses.replace() changes those."""
        if self.depth > 1:
            raise TexdecError("the sampler takes only 2D textures")
        data = b"".join(self.blocks(level, layer, face) for level in range(self.levels))
        return Sampler(data, self.format, self.width, self.height, self.levels, self.srgb)


def decode_file(path: PathLike, profile: str = "d3d9") -> Image:
    """The first surface. Texture.decode() gives any other."""
    return Texture(path).decode(profile=profile)
