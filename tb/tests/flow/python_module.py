"""Run by a test, with the module installed: its arguments are a BC3 texture and its .raw."""

import sys
from pathlib import Path

import texdec

texture_file, raw_file = map(Path, sys.argv[1:])
assert (Path(texdec.__file__).parent / "py.typed").exists()

block = bytes.fromhex("00f81f00e4e4e4e4")
assert texdec.decode_block(block, "bc1")[:4] == [
    (255, 0, 0, 255),
    (0, 0, 255, 255),
    (170, 0, 85, 255),
    (85, 0, 170, 255),
]
assert texdec.decode_block(bytearray(block), "DXT1", "amd")[2] == (171, 0, 84, 255)
assert texdec.decode_block(bytes.fromhex("8181000000000000"), "bc4s")[0][0] == 0x8001
assert texdec.decode_image(block * 2, "bc1", 7, 3).texel(6, 2) == (170, 0, 85, 255)
assert texdec.decode_file(texture_file).data == raw_file.read_bytes()
texture = texdec.Texture(texture_file)
assert texture.format == "bc3"
assert texture.decode(level=1).width == texture.width // 2

for wrong, cause in (
    (lambda: texdec.decode_block(block, "bc3"), "16 bytes, not 8"),
    (lambda: texdec.decode_block(block, "bc9"), "none of bc1"),
    (lambda: texdec.decode_block(block, "bc1", "voodoo"), "none of d3d9"),
    (lambda: texdec.decode_image(block, "bc1", 8, 4), "needs 16 bytes"),
    (lambda: texdec.decode_image(block, "bc1", 1 << 31, 1 << 31), "too few"),
    (lambda: texture.decode(level=99), "level"),
    (lambda: texture.decode(level=1 << 32), "cannot be"),
    (lambda: texdec.Texture("missing.dds"), "missing.dds"),
):
    try:
        wrong()
    except texdec.TexdecError as error:
        assert cause in str(error), error
    else:
        raise AssertionError(cause)
