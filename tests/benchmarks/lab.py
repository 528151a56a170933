"""The time and the peak memory of `hydrobook fit`, as a file grows to the limit."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

MEGABYTES = (5, 49)
COMMAND = [sys.executable, "-c", "import sys, hydrobook.cli as cli; sys.exit(cli.main())", "fit"]
RIG = ["--diameter", "16mm", "--length", "1.5m", "--temperature", "20degC"]


def write(path, megabytes):
    """A logger's file of turbulent runs, by Blasius's law. Returns the number of rows."""
    flows = [10 + step * 0.0031 for step in range(10_000)]
    block = "".join(f"{flow:.4f},{1.73 * flow**1.75:.2f}\n" for flow in flows)
    repeats = int(megabytes * 10**6) // len(block)
    with open(path, "w", encoding="ascii") as file:
        file.write("Flow (L/min),Head loss (mm)\n")
        file.writelines([block] * repeats)
    return repeats * len(flows)


def measure(path, *options):
    """Seconds, and the most megabytes that the process held (on Linux)."""
    start = time.perf_counter()
    process = subprocess.Popen([*COMMAND, path, *RIG, *options], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit("the command failed")
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 10**6


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for size in map(float, sys.argv[1:] or MEGABYTES):
            rows = write(path := Path(scratch, "lab.csv"), size)
            for options in ([], ["--json"]):
                seconds, peak = measure(path, *options)
                name = " ".join([f"{size:g} MB, {rows} rows", *options])
                print(f"{name}: {seconds:.1f} s, {peak:.0f} MB at most", flush=True)
