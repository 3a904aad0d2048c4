"""Times commands against a bare `import cadquery` in the same run.

uv run python benchmarks/speed.py [MACHINE ...] [--runs N] [--baseline] [--keep DIR]
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import psutil

from hoistcad.machines import MACHINES, sizing_of

FLOOR = [sys.executable, "-c", "import cadquery"]
HOISTCAD = [sys.executable, "-m", "hoistcad"]
BASELINE = [sys.executable, str(Path(__file__).with_name("baseline.py"))]
SAMPLING = 0.5  # s between looks at the memory


def measure(command: Sequence[str]) -> tuple[float, float]:
    """Seconds, and peak GB of the process and its workers, shared pages counted once."""
    peak, start = 0, time.perf_counter()
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while not _ended(process):
        with suppress(psutil.Error):
            family = [p.memory_full_info() for p in (process, *process.children(True))]
            peak = max(peak, sum(getattr(each, "pss", each.rss) for each in family))
    seconds = time.perf_counter() - start
    if process.wait():
        sys.exit(f"failed: {' '.join(command)}")
    return seconds, peak / 1e9


def ratio(command: Sequence[str], runs: int) -> tuple[float, float]:
    """The median ratio to the import, and peak GB.

    A shared machine's speed drifts, so the import is timed just before and after each run.
    """
    floors, ratios, peak = [measure(FLOOR)[0]], [], 0.0
    for _ in range(runs):
        seconds, memory = measure(command)
        floors.append(measure(FLOOR)[0])
        ratios.append(seconds / statistics.mean(floors[-2:]))
        peak = max(peak, memory)
    return statistics.median(ratios), peak


def _ended(process: psutil.Popen) -> bool:
    with suppress(psutil.TimeoutExpired):
        process.wait(SAMPLING)
        return True
    return False


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("machines", nargs="*", default=MACHINES)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--baseline", action="store_true", help="also time the plain way")
    parser.add_argument("--keep", metavar="DIR", help="leave each machine's files here")
    options = parser.parse_args()

    floor, memory = measure(FLOOR)
    print(f"`import cadquery`: {floor:.2f} s, {memory:.2f} GB. Times are ratios to it.\n")
    print("| Machine | `size` | `--only step` | Every file | Peak GB | Plain baseline |")
    print("|---|---|---|---|---|---|")
    for machine in options.machines:
        capacity = sizing_of(machine).spec.capacities[1]
        duty = [machine, "--capacity", capacity]
        with tempfile.TemporaryDirectory() as folder:
            build = [*HOISTCAD, "build", *duty, "-o", f"{options.keep or folder}/{machine}"]
            sizing, _ = ratio([*HOISTCAD, "size", *duty], options.runs)
            step, _ = ratio([*build, "--only", "step"], options.runs)
            whole, memory = ratio(build, options.runs)
            plain = "not run"
            if options.baseline:
                slow, _ = ratio([*BASELINE, machine, capacity, f"{folder}/plain"], 1)
                plain = f"{slow:.1f}"
        ratios = f"{sizing:.2f} | {step:.1f} | {whole:.1f}"
        print(f"| {machine}, {capacity} | {ratios} | {memory:.2f} | {plain} |", flush=True)


if __name__ == "__main__":
    main()
