"""Shows that the testbench kills each mutant of a core's gates, or that the mutant is harmless."""

import re
import shutil

from cores import EXAMPLES, ShortfallError, Workbench, read_exceptions, to_gates, yosys

SELECT_BITS = 10


def name_of(mutant: str) -> str:
    return ",".join(re.findall(r"-(?:mode|cell|port|portbit) (\S+)", mutant))


def make_mutants(bench: Workbench, count: int, reading: str, where: str = "") -> list[str]:
    """Writes mutants.il, where the input `mutant` chooses one, and 0 none."""
    yosys(
        f"{reading}\nmutate -list {2 * count} -seed 1 -o list.ys {where}\nwrite_rtlil gates.il",
        bench.folder,
    )
    # A flip-flop with no clock, or with an inverted one, is outside a cycle-based simulation.
    listed = (bench.folder / "list.ys").read_text().splitlines()
    mutants = [line.split(" -src")[0] for line in listed if " -port C " not in line][:count]
    if len(mutants) < count:
        raise ShortfallError(f"Yosys made only {len(mutants)} mutants")
    chosen = [f"{line} -ctrl mutant {SELECT_BITS} {n}" for n, line in enumerate(mutants, 1)]
    yosys(
        "\n".join(
            ["read_rtlil gates.il", *chosen, "splitnets", "opt_clean", "write_rtlil mutants.il"]
        )
        + "\nwrite_verilog -noattr mutants.v",
        bench.folder,
    )
    # For simulation the choice comes from a plusarg, which leaves the core's own ports.
    netlist = (bench.folder / "mutants.v").read_text().replace(", mutant);", ");", 1)
    netlist = re.sub(
        r"input (\[\d+:0\]) mutant;(\s+wire \[\d+:0\] mutant;)?",
        r'reg \1 mutant; initial if (!$value$plusargs("mutant=%d", mutant)) mutant = 0;',
        netlist,
    )
    (bench.folder / "mutants.v").write_text(netlist)
    return mutants


def survivors(bench: Workbench, numbers: list[int], regression: str) -> list[int]:
    said = bench.runner(regression, "mutants.v", *map(str, numbers))
    return [int(number) for number in said.split()]


def kill_mutants(bench: Workbench, count: int) -> str:
    bench.generate()
    gates = (
        f"read_verilog -sv core.sv\nproc -norom\n{to_gates(bench.folder)}\nopt_clean\ndffunmap\n"
        "abc -g AND,OR,XOR,MUX\nopt -fast -nodffe -nosdff\nsplitnets\nopt_clean -purge"
    )
    return account_for(bench, make_mutants(bench, count, gates), "quick", "long")


def kill_plain_mutants(bench: Workbench, count: int) -> str:
    """Each operator of a textbook decoder, with one bit of an operand or of its result wrong.

    Only the quick set runs. A sweep starts with that set, and so kills these too.
    """
    for name in ("plain_wrapper.sv", "plain_decoder.sv"):
        shutil.copy(EXAMPLES / name, bench.folder)
    operators = (
        "read_verilog -sv plain_wrapper.sv plain_decoder.sv\nhierarchy -top plain_wrapper\n"
        "proc -norom\nflatten\nopt -fast -noff\nwreduce\nsetundef -zero\nopt_clean\n"
        # A select out of range must give a value that simulation and proof agree on, not X.
        "chtype -map $shiftx $shift\nrename plain_wrapper core"
    )
    mutants = make_mutants(bench, count, operators, "c:*decoder*")
    return account_for(bench, mutants, "foreign")


def kill_operator_mutants(bench: Workbench, count: int) -> str:
    """For a core whose gates would take too long to compile: as above, of its own operators."""
    bench.generate()
    operators = (
        "read_verilog -sv core.sv\nproc -norom\nopt -fast -noff\nwreduce\nopt_clean\n"
        "chtype -map $shiftx $shift"
    )
    # Most of a table's cell is its contents, and most of those no legal block can reach.
    return account_for(bench, make_mutants(bench, count, operators, "t:$shift %n"), "quick", "long")


def proved_equivalent(bench: Workbench, numbers: list[int], seconds: int) -> list[int]:
    if not numbers:
        return []
    said = bench.runner("equivalent", "mutants.il", str(seconds), *map(str, numbers))
    return [int(number) for number in said.split()]


def account_for(bench: Workbench, mutants: list[str], first: str, *later: str) -> str:
    """The later regressions get only the mutants that are neither killed nor soon proved.

    ABC can spend its whole time on a mutant that a longer run kills, so patient proofs come last.
    """
    count = len(mutants)
    alive = survivors(bench, list(range(count + 1)), first)
    if alive[:1] != [0]:
        raise ShortfallError("the netlist fails with no mutant chosen")
    equivalent = proved_equivalent(bench, alive[1:], 20)
    alive = [number for number in alive[1:] if number not in equivalent]
    for regression in later:
        alive = alive and survivors(bench, alive, regression)
    argued = read_exceptions("harmless_mutants.txt")
    harmless = [number for number in alive if name_of(mutants[number - 1]) in argued]
    alive = [number for number in alive if number not in harmless]
    equivalent += proved_equivalent(bench, alive, 900)
    if alive := [number for number in alive if number not in equivalent]:
        raise ShortfallError("\n".join(f"mutant {n} survives: {mutants[n - 1]}" for n in alive))
    killed = count - len(equivalent) - len(harmless)
    excused = f", {len(harmless)} harmless" if harmless else ""
    return f"{killed} killed, {len(equivalent)} proved equivalent{excused}, of {count}"
