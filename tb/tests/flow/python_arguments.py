"""Run by a test, on a BC3 texture: copies of the module's objects, and numpy's types."""

import copy
import dataclasses
import gc
import math
import pickle
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
import texdec


def refuses(cause: str, call: Callable[..., object], *arguments: Any) -> None:
    try:
        call(*arguments)
    except texdec.TexdecError as error:
        assert cause in str(error), error
    else:
        raise AssertionError(cause)


def check_copies(path: str) -> None:
    image = texdec.decode_file(path)
    for duplicate in (copy.copy, copy.deepcopy, lambda it: pickle.loads(pickle.dumps(it))):
        # The original is gone before its copy is used.
        texture = duplicate(texdec.Texture(path))
        gc.collect()
        assert texture.decode() == image == duplicate(image)
        assert duplicate(texture.sampler()).sample(0.3, 0.4) == texture.sampler().sample(0.3, 0.4)


def check_integers(texture: texdec.Texture) -> None:
    blocks, image = texture.blocks(), texture.decode()
    for kind in (np.int8, np.uint8, np.int16, np.uint16, np.int32, np.uint64):
        decoded = texdec.decode_image(blocks, "bc3", kind(100), kind(100))
        assert decoded == texdec.decode_image(blocks, "bc3", 100, 100)
        assert type(decoded.width) is int
        assert image.texel(kind(120), kind(100)) == image.texel(120, 100)
        assert texture.decode(kind(1), kind(0)) == texture.decode(1)
    refuses("width must be an integer", texdec.decode_image, blocks, "bc3", np.float32(4), 4)
    refuses("level cannot be -1", texture.decode, np.int8(-1))
    refuses("no face 1", texture.sampler, 0, np.uint8(1))


def check_arrays(texture: texdec.Texture) -> None:
    random = np.random.default_rng(1)
    for kind in ("u1", "i1", "u2", ">u4", "i8", "V16", [("Odd", "u8"), ("even", "u8")]):
        data = random.bytes(16 * 16)
        flat = np.frombuffer(data, kind)
        square = flat.reshape(4, -1)
        for array in (flat, square, np.asfortranarray(square), np.repeat(flat, 2)[::2]):
            assert texdec.decode_image(array, "bc3", 16, 16) == texdec.decode_image(
                data, "bc3", 16, 16
            )
            colours = {
                texdec.Sampler(each, "bc3", 16, 16).sample(0.9, 0.9) for each in (array, data)
            }
            assert len(colours) == 1
            refuses("need 320 bytes", texdec.Sampler(array, "bc3", 16, 16, 2).sample, 0, 0)
    block = texture.blocks()[:16]
    assert texdec.decode_block(np.frombuffer(block, "u8"), "bc3") == texdec.decode_block(
        block, "bc3"
    )
    refuses("convert it to uint8", texdec.decode_image, np.array(list(block)), "bc3", 4, 4)
    for other in ("O", "f4", "?", "U2", "M8[s]"):
        refuses("must be bytes", texdec.decode_image, np.zeros(16, other), "bc3", 4, 4)


def check_sampler(texture: texdec.Texture) -> None:
    plain = dataclasses.replace(texture.sampler(), wrap=("border", "mirror"), border=(1, 2, 3, 4))
    fields: dict[str, Any] = {
        "width": np.uint16(plain.width),
        "levels": np.uint8(plain.levels),
        "srgb": np.bool_(plain.srgb),
        "wrap": np.array(plain.wrap),
        "border": np.array(plain.border, np.uint8),
    }
    with_numpy = dataclasses.replace(plain, **fields)
    random = np.random.default_rng(2)
    for kind in (np.float16, np.float32, np.float64, np.int8) * 10:
        u, v, lod = point = random.uniform(-2, 2, 3).astype(kind)
        slopes = random.uniform(0, 0.05, 4).astype(kind)
        assert with_numpy.sample(u, v, lod, slopes) == plain.sample(
            *point.tolist(), slopes.tolist()
        )
    refuses("u is array", plain.sample, np.zeros(2), 0)
    refuses("gradients must have 4", plain.sample, 0, 0, 0, np.zeros((2, 2)))

    for limit in (1000, sys.float_info.max, math.inf):
        limited = dataclasses.replace(plain, min_lod=-limit, max_lod=limit)
        assert all(limited.sample(0.3, 0.4, at) == plain.sample(0.3, 0.4, at) for at in (-9, 2, 99))
    refuses("max_lod is nan", dataclasses.replace(plain, max_lod=math.nan).sample, 0, 0)


check_copies(sys.argv[1])
for check in (check_integers, check_arrays, check_sampler):
    check(texdec.Texture(sys.argv[1]))
