"""Runs the sign-off checks, prints one table, and fails if any falls short."""

import argparse
import os
import shutil
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from arithmetic import (
    ASTC_UNITS,
    NEEDLES,
    prove_arithmetic,
    prove_astc_unit,
    refute_arithmetic_faults,
)
from cache_mutation import kill_cache_mutants
from cores import (
    ALL_FORMATS,
    BC1_TO_5,
    EVERYTHING,
    PROFILES,
    SHAPES,
    TEXEL,
    Core,
    ShortfallError,
    Workbench,
    run,
)
from handshake import prove_handshake, refute_handshake_faults
from mutation import kill_mutants, kill_operator_mutants, kill_plain_mutants
from sampler import COVERED, PROOFS, close_sampler_coverage, kill_sampler_mutants, prove_sampler
from simulation import close_code_coverage, close_functional_coverage, simulate_netlist

PROJECT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Check:
    name: str
    core: Core | str | None
    action: Callable[[Workbench], str]

    @property
    def label(self) -> str:
        return f"{self.name} {self.core or ''}".strip()


def run_sanitized_tests(bench: Workbench) -> str:
    """The build is kept between runs, outside the checks' folders."""
    build = bench.programs.parent / "sanitize"
    options = ["-DTEXDEC_SANITIZE=ON", "-DCMAKE_CXX_COMPILER=clang++", "-DCMAKE_C_COMPILER=clang"]
    run(["cmake", "-S", PROJECT, "-B", build, "-G", "Ninja", *options], bench.folder)
    run(["cmake", "--build", build, "--parallel", "2"], bench.folder)
    # SystemC takes its timed events from a pool, which it never frees.
    (suppressions := bench.folder / "leaks.txt").write_text("leak:sc_event_timed::allocate\n")
    setting = f"LSAN_OPTIONS=print_suppressions=0:suppressions='{suppressions}'"
    said = run(["env", setting, build / "bin" / "texdec_tests", "~[flow]~[limits]"], bench.folder)
    return said.strip().splitlines()[-1]


def quick_checks() -> list[Check]:
    return [
        Check("arithmetic", Core(), prove_arithmetic),
        Check("mutation", Core(), partial(kill_mutants, count=50)),
        Check("handshake", Core(4, tag_bits=2), prove_handshake),
        Check("code coverage", Core(), close_code_coverage),
        Check("functional coverage", Core(4), partial(close_functional_coverage, sweep=True)),
    ]


def all_checks() -> list[Check]:
    """The longest come first, so that the processors finish together."""
    narrow = [Core(lanes) for lanes in SHAPES]
    wide = [Core(lanes, BC1_TO_5, profile) for lanes in reversed(SHAPES) for profile in PROFILES]
    everything = Core(TEXEL, ALL_FORMATS)
    swept = [*narrow, *(core for core in wide if core.lanes in (TEXEL, 4))]
    etc = [Core(TEXEL, "etc"), Core(4, "etc")]
    swept += [everything, Core(4, ALL_FORMATS), *etc, Core(TEXEL, "astc"), Core(TEXEL, EVERYTHING)]
    return [
        Check("ASan and UBSan", None, run_sanitized_tests),
        *(
            Check("mutation", core, partial(kill_mutants, count=500))
            for core in (everything, Core(), Core(4), etc[0])
        ),
        Check("mutation", Core(TEXEL, "astc_hdr"), partial(kill_operator_mutants, count=200)),
        *(Check("astc proof", unit, partial(prove_astc_unit, unit=unit)) for unit in ASTC_UNITS),
        Check("sampler mutation", None, kill_sampler_mutants),
        *(Check("sampler proof", kind, partial(prove_sampler, kind=kind)) for kind in PROOFS),
        *(
            Check("sampler coverage", name, partial(close_sampler_coverage, flags=flags))
            for name, flags in COVERED.items()
        ),
        Check("cache mutation", None, kill_cache_mutants),
        Check("plain mutation", Core(), partial(kill_plain_mutants, count=500)),
        *(
            Check("arithmetic", Core(lanes, ALL_FORMATS), prove_arithmetic)
            for lanes in SHAPES[::-1]
        ),
        *(Check("arithmetic", core, prove_arithmetic) for core in etc + narrow + wide),
        *(
            Check("arithmetic faults", Core(TEXEL, formats), refute_arithmetic_faults)
            for formats in NEEDLES
        ),
        *(
            Check("handshake", replace(core, tag_bits=2), prove_handshake)
            for core in [*narrow, everything]
        ),
        Check("handshake faults", Core(tag_bits=2), refute_handshake_faults),
        *(
            Check("functional coverage", core, partial(close_functional_coverage, sweep=True))
            for core in swept
        ),
        *(Check("code coverage", core, close_code_coverage) for core in [*narrow, everything]),
        *(
            Check("iCE40 netlist", core, partial(simulate_netlist, blocks=200))
            for core in (Core(), Core(4))
        ),
    ]


def perform(check: Check, build: Path, work: Path) -> tuple[bool, str]:
    folder = work / check.label.replace(" ", "-")
    folder.mkdir()
    start = time.monotonic()
    core = check.core if isinstance(check.core, Core) else Core()
    try:
        passed, figure = True, check.action(Workbench(core, folder, build / "bin"))
    except ShortfallError as shortfall:
        passed, figure = False, str(shortfall)
    seconds = time.monotonic() - start
    print(
        f"{'ok  ' if passed else 'FAIL'} {check.label} ({seconds:.0f} s): {figure}", file=sys.stderr
    )
    return passed, figure


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=PROJECT / "build", help="the build folder")
    parser.add_argument("--name", help="of the run's folder under signoff/ in the build folder")
    parser.add_argument("--quick", action="store_true", help="one small check of each kind")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)))
    parser.add_argument(
        "only", nargs="*", help="run the checks whose names hold one of these texts"
    )
    options = parser.parse_args()
    checks = quick_checks() if options.quick else all_checks()
    checks = [
        check for check in checks if any(text in check.label for text in options.only or [""])
    ]
    if not checks:
        parser.error("no check has such a name")
    build = options.build.resolve()
    work = build / "signoff" / (options.name or ("quick" if options.quick else "full"))
    shutil.rmtree(work, ignore_errors=True)
    work.mkdir(parents=True)

    start = time.monotonic()
    with ProcessPoolExecutor(options.jobs) as pool:
        results = list(pool.map(partial(perform, build=build, work=work), checks))
    print(f"{'':6}{'check':21}{'core':26}result")
    for check, (passed, figure) in zip(checks, results, strict=True):
        print(f"{'ok' if passed else 'FAIL':6}{check.name:21}{check.core or ''!s:26}{figure}")
    failed = sum(not passed for passed, _ in results)
    minutes = (time.monotonic() - start) / 60
    print(f"{len(checks) - failed} of {len(checks)} checks hold, in {minutes:.1f} minutes")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
