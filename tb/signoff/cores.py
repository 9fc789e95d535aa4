"""The cores that sign-off looks at, and the tools that it runs on them."""

import re
import shutil
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

FORMAL = Path(__file__).resolve().parent / "formal"
KIT = FORMAL.parents[1] / "kit"
EXAMPLES = KIT / "examples"
PROFILES = ("d3d9", "truncate", "khronos", "nvidia", "amd", "intel")
BC1_TO_3 = "bc1,bc2,bc3"
BC1_TO_5 = "bc1,bc2,bc3,bc4,bc5"
ALL_FORMATS = "all"
EVERYTHING = "bc,etc,astc_hdr"
FORMAT_CODES = {BC1_TO_3: 0x00F, BC1_TO_5: 0x0FF, ALL_FORMATS: 0x7FF, "bc6h": 0x300, "bc7": 0x400}
FORMAT_CODES |= {
    "etc": 0x7F_0000,
    "astc": 0x80_0000,
    "astc_hdr": 0x180_0000,
    EVERYTHING: 0x1FF_07FF,
}
TEXEL = 0  # In the place of a lane count.
SHAPES = (TEXEL, 1, 4, 16)


class ShortfallError(Exception):
    """A check did not reach its goal."""


def run(words: Sequence[str | Path], folder: Path, statuses: Sequence[int] = (0,)) -> str:
    """Returns what the tool printed. Any other exit status is a shortfall."""
    try:
        done = subprocess.run(words, cwd=folder, capture_output=True, text=True, check=False)
    except FileNotFoundError as error:
        raise ShortfallError(f"{words[0]} is not installed") from error
    if done.returncode not in statuses:
        tail = "\n".join((done.stdout + done.stderr).strip().splitlines()[-12:])
        raise ShortfallError(f"{Path(words[0]).name} failed in {folder}:\n{tail}")
    return done.stdout


def yosys(script: str, folder: Path) -> None:
    (folder / "script.ys").write_text(script + "\n")
    words = ["yosys", "-q", "-l", "yosys.log", "script.ys"]
    try:
        run(words, folder)
    except ShortfallError as error:
        # Now and then ABC aborts on a valid design.
        if not str(error).endswith("return code 134."):
            raise
        run(words, folder)


def read_exceptions(name: str) -> list[str]:
    """Each line of such a file has what is excused, two spaces, and the reason."""
    excused = []
    for line in Path(__file__).with_name(name).read_text().splitlines():
        if line and not line.startswith("#"):
            what, _, reason = line.partition("  ")
            if not reason.strip():
                raise ShortfallError(f"{name} gives no reason for '{what}'")
            excused.append(what)
    return excused


def to_gates(folder: Path) -> str:
    """The Yosys commands that break words into gates."""
    shutil.copy(FORMAL / "narrowing_shift.v", folder)
    return (
        "opt -fast -fine -noff\nwreduce\nopt_clean\n"
        "techmap -map narrowing_shift.v t:$shiftx\nopt_expr\nwreduce\nopt_clean\ntechmap"
    )


def abc(script: str, folder: Path) -> str:
    said = run(["yosys-abc", "-c", script], folder)
    (folder / "abc.log").write_text(said)
    return said


def plant(rtl: str, pattern: str, replacement: str) -> str:
    """A copy of the RTL with one fault in it."""
    faulty, count = re.subn(pattern, replacement, rtl, count=1)
    if count == 0:
        raise ShortfallError(f"the RTL has no place for the planted fault '{pattern}'")
    return faulty


@dataclass(frozen=True)
class Core:
    lanes: int = TEXEL
    formats: str = BC1_TO_3
    profile: str = "d3d9"
    tag_bits: int = 0

    def __str__(self) -> str:
        shape = "texel" if self.lanes == TEXEL else f"block{self.lanes}"
        formats = {BC1_TO_3: "bc1-3", BC1_TO_5: "bc1-5", EVERYTHING: "every"}.get(
            self.formats, self.formats
        )
        return f"{shape}-{formats}-{self.profile}"

    @property
    def beats(self) -> int:
        return 1 if self.lanes == TEXEL else 16 // self.lanes

    @property
    def channel_bits(self) -> int:
        return 8 if self.formats == BC1_TO_3 else 16

    def flags(self) -> list[str]:
        shape = "--core texel" if self.lanes == TEXEL else f"--core block --lanes {self.lanes}"
        rest = f"--formats {self.formats} --profile {self.profile} --tag-bits {self.tag_bits}"
        return f"{shape} {rest}".split()


@dataclass(frozen=True)
class Workbench:
    """One check's core, folder and programs."""

    core: Core
    folder: Path
    programs: Path

    def texdec(self, *words: str, statuses: Sequence[int] = (0,)) -> str:
        return run([self.programs / "texdec", *words, *self.core.flags()], self.folder, statuses)

    def runner(self, *words: str) -> str:
        core = self.core
        numbers = (core.lanes, FORMAT_CODES[core.formats], PROFILES.index(core.profile))
        return run([self.programs / "texdec_signoff", *map(str, numbers), *words], self.folder)

    def generate(self) -> str:
        """Writes core.sv, whose module is named core, and returns its text."""
        self.texdec("gen", "--name", "core", "-o", ".")
        return (self.folder / "core.sv").read_text()

    def latency(self) -> int:
        return int(re.findall(r"Latency (\d+)", (self.folder / "core.sv").read_text())[0])

    def bring(self, *names: str) -> str:
        """Copies formal sources here, so that no path stands in a script."""
        for name in names:
            shutil.copy(
                FORMAL / name if (FORMAL / name).exists() else KIT / "formal" / name, self.folder
            )
        return " ".join(names)

    def parameters(self, module: str) -> str:
        """The Yosys command that gives a harness this core's shape."""
        values = {
            "BUILT": FORMAT_CODES[self.core.formats],
            "TEXEL_CORE": int(self.core.lanes == TEXEL),
            "LANES": max(self.core.lanes, 1),
            "CHANNEL_BITS": self.core.channel_bits,
            "LATENCY": self.latency(),
        }
        return (
            f"chparam {' '.join(f'-set {key} {value}' for key, value in values.items())} {module}"
        )
