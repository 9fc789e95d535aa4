"""Turns a caller's numbers and buffers, numpy's among them, into Python's own types.

numpy's scalars wrap or round at their own width, and its arrays have items of many sizes.
"""

import math
import operator
import re
from typing import Any, SupportsFloat, SupportsIndex

from ._library import TexdecError

Buffer = Any
"""Any object with the buffer protocol, which has no type of its own before Python 3.12."""

# The struct module's codes for integers and bytes, alone or in a record.
_INTEGER_ITEMS = re.compile(r"([bBcshHiIlLqQnNx@=<>!T{}(),\d]|:[^:]*:)*")


def integer(name: str, value: SupportsIndex) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise TexdecError(f"{name} must be an integer, not {value!r}") from None


def unsigned(name: str, value: SupportsIndex) -> int:
    """ctypes would wrap a number that does not fit."""
    number = integer(name, value)
    if not 0 <= number < 1 << 32:
        raise TexdecError(f"{name} cannot be {number}")
    return number


def real(name: str, value: SupportsFloat) -> float:
    """It may be infinite."""
    try:
        if not math.isnan(value):
            return float(value)
    except (TypeError, OverflowError):
        pass
    raise TexdecError(f"{name} is {value!r}, which is no number")


def stored_bytes(name: str, buffer: Buffer, needed: int) -> bytes:
    """The bytes of all items, in C order. `needed` is the size that the texture has at least."""
    if isinstance(buffer, bytes):
        return buffer
    try:
        view = memoryview(bytes(buffer) if isinstance(buffer, list | tuple) else buffer)
    except (TypeError, ValueError) as error:
        raise TexdecError(f"{name} must be bytes or an array of integers: {error}") from None
    if not _INTEGER_ITEMS.fullmatch(view.format):
        raise TexdecError(f"{name} must be bytes or integers, not items of type '{view.format}'")
    stored = view.tobytes()
    # numpy.array(list(data)) gives each byte an item of eight, which would decode to nonsense.
    if view.itemsize > 1 and len(stored) >= needed * view.itemsize:
        first = view.itemsize - 1 if view.format.startswith((">", "!")) else 0
        low_bytes = stored[first :: view.itemsize]
        if 0 < len(low_bytes) - low_bytes.count(0) == len(stored) - stored.count(0):
            raise TexdecError(
                f"{name} has one byte in each item of {view.itemsize} bytes: convert it to uint8"
            )
    return stored
