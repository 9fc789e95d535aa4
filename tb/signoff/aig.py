"""And-inverter graphs, the form in which Yosys hands circuits to ABC.

A literal is twice a node's number, plus 1 if it is inverted. Literal 0 is false and 1 is true.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from cores import to_gates, yosys

Latch = tuple[int, int]  # Its literal, and that of its next value.
Ports = dict[str, list[int]]  # Bit 0 first.


def constant(value: int, width: int) -> list[int]:
    return [value >> bit & 1 for bit in range(width)]


class Graph:
    def __init__(self) -> None:
        self.gates: list[tuple[int, int] | None] = [None]  # None is a free bit.
        self.known: dict[tuple[int, int], int] = {}

    def free_bits(self, count: int) -> list[int]:
        first = len(self.gates)
        self.gates += [None] * count
        return [2 * node for node in range(first, first + count)]

    def both(self, a: int, b: int) -> int:
        if a < b:
            a, b = b, a
        if b == 0 or a == b ^ 1:
            return 0
        if b in (1, a):
            return a
        literal = self.known.setdefault((a, b), 2 * len(self.gates))
        if literal == 2 * len(self.gates):
            self.gates.append((a, b))
        return literal

    def any_of(self, literals: Iterable[int]) -> int:
        none = 1
        for literal in literals:
            none = self.both(none, literal ^ 1)
        return none ^ 1

    def differ(self, first: Sequence[int], second: Sequence[int]) -> int:
        pairs = zip(first, second, strict=True)
        return self.any_of(self.both(a ^ flip, b ^ flip ^ 1) for a, b in pairs for flip in (0, 1))

    def cone(self, roots: Iterable[int]) -> list[int]:
        """The nodes that the roots depend on, each after its own operands."""
        seen = {0}
        waiting = [root >> 1 for root in roots]
        while waiting:
            node = waiting.pop()
            if node not in seen:
                seen.add(node)
                if gate := self.gates[node]:
                    waiting += (gate[0] >> 1, gate[1] >> 1)
        return sorted(seen)[1:]

    def support(self, roots: Iterable[int]) -> list[int]:
        return [2 * node for node in self.cone(roots) if not self.gates[node]]

    def adopt(self, source: "Graph", roots: Sequence[int], given: Mapping[int, int]) -> list[int]:
        """Copies the roots' logic here. Free bits that are not given stay the same literals."""
        copies = {0: 0}
        for node in source.cone(roots):
            if gate := source.gates[node]:
                a, b = gate
                copies[node] = self.both(copies[a >> 1] ^ a & 1, copies[b >> 1] ^ b & 1)
            else:
                copies[node] = given.get(2 * node, 2 * node)
        return [copies[root >> 1] ^ root & 1 for root in roots]

    def write(
        self, path: Path, inputs: Sequence[int], output: int, latches: Sequence[Latch] = ()
    ) -> None:
        """As binary AIGER. Latches start at 0."""
        nodes = self.cone([output, *(following for _, following in latches)])
        gates = [(node, gate) for node in nodes if (gate := self.gates[node])]
        order = [0, *(bit >> 1 for bit in inputs), *(bit >> 1 for bit, _ in latches)]
        order += [node for node, _ in gates]
        places = {node: 2 * place for place, node in enumerate(order)}

        def renumbered(literal: int) -> int:
            return places[literal >> 1] | literal & 1

        lines = [f"aig {len(order) - 1} {len(inputs)} {len(latches)} 1 {len(gates)}"]
        lines += [str(renumbered(following)) for _, following in latches]
        data = bytearray("\n".join([*lines, str(renumbered(output)), ""]), "ascii")
        for node, gate in gates:
            low, high = sorted(map(renumbered, gate))
            for difference in (places[node] - high, high - low):
                rest = difference
                while rest > 127:
                    data.append(rest & 127 | 128)
                    rest >>= 7
                data.append(rest)
        path.write_bytes(data)


@dataclass
class Circuit:
    graph: Graph
    inputs: Ports
    outputs: Ports
    latches: list[Latch]

    @staticmethod
    def synthesise(reading: str, folder: Path) -> "Circuit":
        """`reading` is the Yosys script that loads the design and chooses its top."""
        yosys(
            f"{reading}\nproc -norom\nflatten\n{to_gates(folder)}\n"
            "setundef -undriven -zero\ndffunmap\naigmap\nwrite_aiger -ascii -symbols circuit.aag",
            folder,
        )
        return Circuit.parse((folder / "circuit.aag").read_text().splitlines())

    @staticmethod
    def parse(lines: Sequence[str]) -> "Circuit":
        counts = [int(word) for word in lines[0].split()[2:6]]
        rows = iter(lines[1:])
        inputs, latches, outputs, gates = (
            [[int(word) for word in next(rows).split()] for _ in range(count)] for count in counts
        )
        graph = Graph()
        graph.free_bits(sum(counts))
        for literal, a, b in gates:
            graph.gates[literal >> 1] = (a, b)
        named: dict[str, dict[str, dict[int, int]]] = {kind: defaultdict(dict) for kind in "io"}
        for row in rows:
            if symbol := re.match(r"([io])(\d+) (.*)", row):
                literal = (inputs if symbol[1] == "i" else outputs)[int(symbol[2])][0]
                for name, bit in re.findall(r"(\w+)(?:\[(\d+)\])?", symbol[3]):
                    named[symbol[1]][name][int(bit or 0)] = literal
        ins, outs = (
            {name: [bits[bit] for bit in sorted(bits)] for name, bits in named[kind].items()}
            for kind in "io"
        )
        return Circuit(graph, ins, outs, [(row[0], row[1]) for row in latches])

    def step(self, graph: Graph, inputs: Ports, state: Sequence[int]) -> tuple[Ports, list[int]]:
        """One clock cycle, built in `graph`: the outputs, and the next state."""
        given = dict(zip((literal for literal, _ in self.latches), state, strict=True))
        for name, bits in self.inputs.items():
            given.update(zip(bits, inputs[name], strict=True))
        roots = [bit for bits in self.outputs.values() for bit in bits]
        copies = iter(graph.adopt(self.graph, roots + [bit for _, bit in self.latches], given))
        outputs = {name: [next(copies) for _ in bits] for name, bits in self.outputs.items()}
        return outputs, list(copies)
