"""Loads libtexdec, and declares its functions as texdec.h does."""

import ctypes
import os
from ctypes import c_char_p, c_int, c_size_t, c_uint32, c_void_p
from pathlib import Path


class TexdecError(ValueError):
    """A bad argument, or a file that cannot be read. The text names the cause."""


def _load() -> ctypes.CDLL:
    beside = Path(__file__).with_name("libtexdec.so")
    loaded = ctypes.CDLL(
        os.environ.get("TEXDEC_LIBRARY") or (str(beside) if beside.exists() else "libtexdec.so.1")
    )
    size = [c_uint32, c_uint32]
    for name, result, arguments in (
        ("version", c_char_p, []),
        ("last_error", c_char_p, []),
        ("format_name", c_char_p, [c_int]),
        ("profile_name", c_char_p, [c_int]),
        ("block_bytes", c_size_t, [c_int]),
        ("texel_bytes", c_size_t, [c_int]),
        ("block_width", c_uint32, [c_int]),
        ("block_height", c_uint32, [c_int]),
        ("decode_block", c_int, [c_int, c_int, c_void_p, c_void_p]),
        ("decode_image", c_int, [c_int, c_int, c_void_p, c_size_t, *size, c_void_p, c_size_t]),
        ("sample", c_int, [c_void_p, c_int, c_void_p, c_size_t, c_void_p, c_int, c_void_p]),
        ("open", c_int, [c_char_p, c_void_p]),
        ("get_info", c_int, [c_void_p, c_void_p]),
        ("get_surface", c_int, [c_void_p, *size, *size, c_void_p]),
        ("get_warning", c_char_p, [c_void_p, c_size_t]),
        ("close", None, [c_void_p]),
    ):
        function = getattr(loaded, "texdec_" + name)
        function.restype, function.argtypes = result, arguments
    return loaded


library = _load()


def check(status: int) -> None:
    if status != 0:
        raise TexdecError(library.texdec_last_error().decode(errors="replace"))
