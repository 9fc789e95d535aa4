"""The sampler's checks: coverage, mutants and proofs."""

import json
import re

from cores import ShortfallError, Workbench, plant, read_exceptions, run

COVERED = {
    "default": "",
    "tiny, 32 bits": "--cache-blocks 8 --bus-bits 32 --formats all,etc --gradients --tag-bits 5",
    "64 bits, amd": "--cache-blocks 64 --bus-bits 64 --formats bc1,bc5,rgba8 --profile amd",
}
MUTATED = "--cache-blocks 16 --formats bc1,bc3,bc4,rgba8 --gradients"

# Each proof's configuration, and the faults that it must find.
PROOFS = {
    "bus": (
        "--cache-blocks 8 --formats bc1",
        ((r"assign reads_head_moves = .*;", "assign reads_head_moves = 1'b1;"),),
    ),
    "reads": (
        "--cache-blocks 8 --formats bc1,bc3,rgba8",
        ((r"(assign s\d+_y_after =)[^;]*;", r"\1 1'b0;"),),
    ),
    "fresh": (
        "--cache-blocks 8 --formats bc1,bc3 --bus-bits 64 --tag-bits 2",
        (
            (r"(sweeping_q <= sweeping_q \? ~is_swept :) forget", r"\1 1'b0"),
            (r"(assign queue_head_moves =)[^;]*;", r"\1 1'b1;"),
            (r"(assign fills_head_moves =)[^;]*;", r"\1 1'b1;"),
            (r"(assign would_collide =)[^;]*;", r"\1 1'b0;"),
            (r"(\bfollows_sweep_q <=)[^;]*;", r"\1 1'b0;"),
        ),
    ),
}


def texdec(bench: Workbench, flags: str, *words: str) -> str:
    sampler = ["--core", "sampler", *flags.split()]
    return run([bench.programs / "texdec", *words, *sampler], bench.folder)


def generate(bench: Workbench, flags: str) -> str:
    texdec(bench, flags, "gen", "--name", "core", "-o", ".")
    return (bench.folder / "core.sv").read_text()


def runner(bench: Workbench, kind: str, rtl: str, *words: str) -> str:
    (bench.folder / "checked.sv").write_text(rtl)
    program = bench.programs / "texdec_sampler_signoff"
    return run([program, kind, "checked.sv", *words], bench.folder).strip()


def close_sampler_coverage(bench: Workbench, flags: str) -> str:
    words = ("verify", "--json", "--random", "60000", "--min-coverage", "100")
    result = json.loads(texdec(bench, flags, *words))
    bins = result["coverage"]
    return f"{bins['covered']} of {bins['total']} bins; {result['blocks']} samples equal"


def prove_sampler(bench: Workbench, kind: str) -> str:
    flags, faults = PROOFS[kind]
    rtl = generate(bench, flags)
    said = runner(bench, kind, rtl)
    if not said.startswith("holds"):
        raise ShortfallError(said)
    for fault in faults:
        if not runner(bench, kind, plant(rtl, *fault)).startswith("fails"):
            raise ShortfallError(f"the proof does not find the fault '{fault[1]}'")
    return f"{said}; {len(faults)} planted fault(s) found"


def with_stuck_conditions(rtl: str) -> tuple[str, list[str]]:
    """Each named condition outside the decoders can be stuck at 0 and at 1."""
    names: list[str] = []
    modules = re.split(r"(?=^module )", rtl, flags=re.MULTILINE)
    for number, text in enumerate(modules):
        module = re.match(r"module (\w+)", text)
        if not module or module[1] == "core_decoders":
            continue
        conditions = set(re.findall(r"logic +(\w+)[;,\n]", text))

        def stuck(found: re.Match[str], own: set[str] = conditions, within: str = module[1]) -> str:
            if found[1] not in own or found[1] == "unused_bits":
                return found[0]
            plain = re.sub(r"^s\d+_", "", found[1])
            names.extend(f"{within}.{plain}={value}" for value in (0, 1))
            choice = f"mutant == {len(names) - 1} ? 1'b0 : mutant == {len(names)} ? 1'b1"
            return f"assign {found[1]} = {choice} : ({found[2]});"

        chooser = 'int mutant; initial if (!$value$plusargs("mutant=%d", mutant)) mutant = 0;\n'
        modules[number] = re.sub(r"assign (\w+) = ([^;]*);", stuck, text).replace(
            "\n);\n", "\n);\n" + chooser, 1
        )
    return "".join(modules), names


def kill_sampler_mutants(bench: Workbench) -> str:
    rtl, names = with_stuck_conditions(generate(bench, MUTATED))
    alive = [int(number) for number in runner(bench, "mutants", rtl, str(len(names))).split()]
    if alive[:1] != [0]:
        raise ShortfallError("the RTL fails with no mutant chosen")
    harmless = read_exceptions("harmless_mutants.txt")
    survivors = [names[number - 1] for number in alive[1:]]
    if unexplained := [name for name in survivors if name not in harmless]:
        raise ShortfallError(f"these survive: {' '.join(unexplained)}")
    return f"{len(names) - len(survivors)} killed, {len(survivors)} harmless, of {len(names)}"
