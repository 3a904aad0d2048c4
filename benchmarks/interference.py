"""The interference check against exact booleans on all pairs, and `check` as the parts multiply.

uv run python benchmarks/interference.py [MACHINE]
"""

import sys
import tempfile
import time
from dataclasses import replace
from itertools import product
from pathlib import Path

from baseline import all_pairs
from speed import HOISTCAD, measure

import hoistcad
from hoistcad.assemblies.frame import WORLD
from hoistcad.export.step import Product, write_assembly
from hoistcad.export.step_text import Heading
from hoistcad.machines import sizing_of
from hoistcad.verify.interference import interferences
from hoistcad.verify.survey import Placed, Survey
from hoistcad.workers import InProcess

NUDGED_EVERY = 40  # pieces: moved a millimetre, so that there is something to find
COPY_PITCH = 5000  # mm between copies of the block


def against_all_pairs(machine: str) -> None:
    model = hoistcad.build(machine, capacity=sizing_of(machine).spec.capacities[1])
    placed = [
        Placed(instance.name, solid, frame if n % NUDGED_EVERY else frame.shifted(1, 1, 1))
        for n, (instance, solid, frame) in enumerate(model.scene())
    ]
    start = time.perf_counter()
    hits, _ = interferences({"rest": placed}, Survey(InProcess()))
    middle = time.perf_counter()
    exact = all_pairs(placed)
    ours, plain = middle - start, time.perf_counter() - middle
    same = {(hit.a, hit.b) for hit in hits} == exact
    print(
        f"{machine}, {len(placed)} pieces, one process: {ours:.1f} s against {plain:.1f} s, "
        f"{plain / ours:.0f} times faster; {len(exact)} findings, the same: {same}"
    )


def scaling() -> None:
    """Each copy has products of its own, so no verdict serves twice."""
    model = hoistcad.build("hook-block", capacity="32 t")
    figures = []
    with tempfile.TemporaryDirectory() as folder:
        for copies in (1, 10):
            products, placed = {}, []
            for copy, (instance, solid, frame) in product(range(copies), model.scene()):
                item = f"{instance.item}_{copy}"
                products[item] = Product(item, solid.shape, (0.5, 0.5, 0.5))
                named = replace(instance, name=f"{instance.name}_{copy}", item=item)
                placed.append((named, WORLD.shifted(x=copy * COPY_PITCH) @ frame))
            path = Path(folder) / "copies.step"
            write_assembly(path, "copies", products, placed, Heading("", ""))
            figures.append((len(placed), *measure([*HOISTCAD, "check", str(path)])))
    (few, seconds, memory), (many, more_seconds, more_memory) = figures
    print(
        f"`check`, {few} then {many} pieces: {more_seconds / seconds:.1f} times the time, "
        f"{more_memory / memory:.1f} times the memory"
    )


if __name__ == "__main__":
    scaling()
    against_all_pairs(sys.argv[1] if sys.argv[1:] else "service-unit")
