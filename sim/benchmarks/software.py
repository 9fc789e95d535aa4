"""The codec and the model against their peers. Every ratio is of figures from one run."""

import json
import random
import resource
import time
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import imagecodecs
import texture2ddecoder
from tables import BUILD, WORK, run, table

SIDE = 1024
ROUNDS = 9
# Each format's DXGI number, block size and number in imagecodecs.
FORMATS = {
    "bc1": (71, 8, 1),
    "bc3": (77, 16, 3),
    "bc5": (83, 16, 5),
    "bc6h": (95, 16, 6),
    "bc7": (98, 16, 7),
}
# Each format's number in OpenGL, and its footprint's side.
MOBILE_FORMATS = {
    "etc2_rgb": (0x9274, 4),
    "etc2_rgba": (0x9278, 4),
    "astc_4x4": (0x93B0, 4),
    "astc_8x8": (0x93B7, 8),
}


def google_benchmark(group: str, *words: str | Path) -> list[dict[str, Any]]:
    said = run("texdec_bench", f"--benchmark_filter=^{group}/", "--benchmark_format=json", *words)
    results: list[dict[str, Any]] = json.loads(said)["benchmarks"]
    return results


class BestRates:
    """Other work on a machine only slows a run. So contenders take turns, and the best counts."""

    def __init__(self) -> None:
        self.millions: dict[tuple[str, str], float] = defaultdict(float)

    def add(self, case: str, contender: str, per_second: float) -> None:
        self.millions[case, contender] = max(self.millions[case, contender], per_second / 1e6)

    def add_round(self, group: str, *words: str | Path) -> list[dict[str, Any]]:
        results = google_benchmark(group, "--benchmark_min_time=0.1", *words)
        for result in results:
            _, case, contender = result["name"].split("/")[:3]
            self.add(case, contender, result["items_per_second"])
        return results

    def against(self, case: str, ours: str, peer: str) -> str:
        theirs = self.millions[case, peer]
        if theirs == 0:
            return ""
        shown = f"{theirs:,.0f}" if theirs >= 100 else f"{theirs:.3g}"
        return f"{shown} (**{self.millions[case, ours] / theirs:.1f}x**)"


def random_blocks(name: str) -> bytes:
    """Every mode of BC7 is as likely as the others."""
    size = FORMATS[name][1]
    blocks = bytearray(random.Random(1).randbytes(SIDE * SIDE // 16 * size))
    if name == "bc7":
        for at in range(0, len(blocks), size):
            blocks[at] = (blocks[at] << 1 | 1) << (blocks[at + 1] & 7) & 255
    return bytes(blocks)


def write_dds(name: str, blocks: bytes, side: int = SIDE) -> Path:
    fields = {1: 124, 3: side, 4: side, 20: 4, 32: FORMATS[name][0], 33: 3}
    header = bytearray(b"".join(fields.get(word, 0).to_bytes(4, "little") for word in range(37)))
    header[:4], header[84:88] = b"DDS ", b"DX10"
    WORK.mkdir(exist_ok=True)
    (path := WORK / f"{name}.dds").write_bytes(header + blocks)
    return path


def write_ktx(name: str) -> tuple[Path, bytes]:
    """Of legal blocks, with every mode about as likely as the others."""
    number, side = MOBILE_FORMATS[name]
    WORK.mkdir(exist_ok=True)
    path = WORK / f"{name}.ktx"
    run("texdec_bench", "--draw", name, str((SIDE // side) ** 2), path)
    blocks = path.read_bytes()
    words = (0x04030201, 0, 1, 0, number, 0x1908, SIDE, SIDE, 0, 0, 1, 1, 0, len(blocks))
    header = b"\xabKTX 11\xbb\r\n\x1a\n" + b"".join(word.to_bytes(4, "little") for word in words)
    path.write_bytes(header + blocks)
    return path, blocks


def texels_per_second(decode: Callable[[], object]) -> float:
    seconds = []
    for _ in range(5):
        start = time.process_time()
        decode()
        seconds.append(time.process_time() - start)
    return SIDE * SIDE / min(seconds)


def python_peers(name: str, blocks: bytes) -> dict[str, Callable[[], object]]:
    shape = (SIDE, SIDE, {"bc5": 2, "bc6h": 3}.get(name, 4))
    bcdec = partial(imagecodecs.bcn_decode, blocks, FORMATS[name][2], shape=shape)
    other = getattr(texture2ddecoder, f"decode_{name.rstrip('h')}")
    return {
        "bcdec": partial(bcdec, out=bcdec()),
        "texture2ddecoder": partial(other, blocks, SIDE, SIDE),
    }


def decoding() -> str:
    blocks = {name: random_blocks(name) for name in FORMATS}
    files = [write_dds(name, blocks[name]) for name in FORMATS]
    rates = BestRates()
    for _ in range(ROUNDS):
        rates.add_round("decode", *files)
        for name in FORMATS:
            for peer, decode in python_peers(name, blocks[name]).items():
                rates.add(name, peer, texels_per_second(decode))
    peers = ("bcdec", "libsquish", "texture2ddecoder", "reference")
    rows = [
        [name.upper(), rates.millions[name, "texdec"]]
        + [rates.against(name, "texdec", peer) for peer in peers]
        + [rates.millions[name, "memset"]]
        for name in FORMATS
    ]
    return table(["Format", "texdec", *peers[:3], "texdec's reference", "`memset`"], rows)


def mobile_decoding() -> str:
    textures = {name: write_ktx(name) for name in MOBILE_FORMATS}
    rates = BestRates()
    for _ in range(ROUNDS):
        rates.add_round("decode", *(path for path, _ in textures.values()))
        for name, (_, blocks) in textures.items():
            side = MOBILE_FORMATS[name][1]
            decode = {
                "etc2_rgb": partial(texture2ddecoder.decode_etc2, blocks, SIDE, SIDE),
                "etc2_rgba": partial(texture2ddecoder.decode_etc2a8, blocks, SIDE, SIDE),
            }.get(name, partial(texture2ddecoder.decode_astc, blocks, SIDE, SIDE, side, side))
            rates.add(name, "texture2ddecoder", texels_per_second(decode))
    peers = ("astcenc", "texture2ddecoder", "reference")
    rows = [
        [f"`{name}`", rates.millions[name, "texdec"]]
        + [rates.against(name, "texdec", peer) for peer in peers]
        for name in MOBILE_FORMATS
    ]
    return table(["Format", "texdec", *peers[:2], "texdec's reference"], rows)


def encoding(folder: Path) -> str:
    folder = folder.resolve() if folder.is_dir() else BUILD / "samples"
    files = [
        path
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in (".dds", ".ktx", ".ktx2")
    ]
    rates = BestRates()
    for _ in range(3):
        results = rates.add_round("encode", "--encode", *files)
    rows = []
    for result in results:
        _, name, encoder = result["name"].split("/")[:3]
        quality = [
            f"{result[key]:.2f}" if key in result else "" for key in ("colour_psnr", "alpha_psnr")
        ]
        behind = f"{result['pictures_behind']:.0f} of {result['pictures']:.0f}"
        rows.append(
            [name.upper(), encoder, *quality, behind, f"{rates.millions[name, encoder]:.2f}"]
        )
    heads = "Format|Encoder|Colour dB|Alpha dB|Pictures on which it is behind|Million texels/s"
    return table(heads.split("|"), rows)


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def commands() -> str:
    """Whole processes on the texel core, by their processor time."""
    texture = write_dds("bc3", random_blocks("bc3") * 4, 2 * SIDE)
    decode = ("decode", texture, "--core", "texel", "-o", WORK / "texels.raw", "--engine")
    verify = ("verify", "--core", "texel", "--stall", "0", "--jobs", "1", "--random", SIDE**2 // 4)
    contenders = {"rtl": (*decode, "rtl"), "model": (*decode, "model"), "verify": verify}
    rates = BestRates()
    for _ in range(ROUNDS):
        for name, words in contenders.items():
            before = children_seconds()
            run("texdec", *map(str, words))
            rates.add("texel", name, 4 * SIDE**2 / (children_seconds() - before))
    rtl = rates.millions["texel", "rtl"]
    labels = ("`decode --engine rtl`", "`decode --engine model`", "`verify --stall 0`")
    rows = [
        [
            label,
            f"{rates.millions['texel', name]:.2f}",
            f"{rates.millions['texel', name] / rtl:.2f}",
        ]
        for label, name in zip(labels, contenders, strict=True)
    ]
    return table(["Command", "Million texels/s", "Against the first"], rows)


def simulation() -> str:
    rates = BestRates()
    for _ in range(ROUNDS):
        rates.add_round("simulate")
    cores = {
        "texel": "texel",
        "block1": "block, 1 lane",
        "block4": "block, 4 lanes",
        "block16": "block, 16 lanes",
    }
    rows = [
        [
            label,
            f"{rates.millions[core, 'model']:.1f}",
            rates.against(core, "model", "rtl"),
            f"{rates.millions[core, 'systemc']:.2f}",
        ]
        for core, label in cores.items()
    ]
    return table(["Core", "Model", "Verilated RTL", "Both, in the SystemC testbench"], rows)
