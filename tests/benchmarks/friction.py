"""Time the friction factor beside `fluids`: from a cold start, for one pipe, and for a million.

The fastest ways that `fluids` offers need numba, which the book does not. To leave the book's
environment as it is, put numba in a folder of its own, and name that folder:

    pip install --no-deps --target ../numba numba llvmlite
    python tests/benchmarks/friction.py ../numba
"""

import math
import os
import subprocess
import sys
import tempfile
import time
import timeit
from importlib.util import find_spec

import fluids
import fluids.vectorized
import numpy as np
import psutil

from hydrobook import modern

ROUNDS = 15
STARTS = [
    "import fluids; fluids.friction_factor(1e5, 1e-4)",
    "import hydrobook; hydrobook.modern.friction_factor(1e5, 1e-4)",
    "from hydrobook import modern; modern.friction_factor(1e5, 1e-4)",
    "from hydrobook.modern import friction_factor; friction_factor(1e5, 1e-4)",
]


def start(code, environment):
    """The seconds from launching Python until the code has run, and the megabytes then held."""
    command = [sys.executable, "-c", f"{code}; import os; print(os.getpid(), flush=True); input()"]
    began = time.perf_counter()
    pipes = dict(stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    with subprocess.Popen(command, env=environment, **pipes) as child:
        pid = int(child.stdout.readline())
        cost = time.perf_counter() - began, psutil.Process(pid).memory_info().rss / 1e6
        child.communicate(b"\n")
    return cost


def cold_start(folder):
    # The first round compiles both packages to bytecode, as pip does when it installs one.
    environment = os.environ | {"PYTHONPYCACHEPREFIX": folder, "PYTHONDONTWRITEBYTECODE": ""}
    rounds = [[start(code, environment) for code in STARTS] for _ in range(ROUNDS + 1)]
    medians = np.median(rounds[1:], axis=0)
    print("From the start of Python to the first friction factor")
    for code, (seconds, memory) in zip(STARTS, medians, strict=True):
        ratio = seconds / medians[0, 0]
        print(f"  {1e3 * seconds:4.0f} ms, {memory:3.0f} MB, {ratio:.2f} of fluids' time: {code}")


def best_seconds(calls, number):
    """The calls take turns, so that a busy spell on the machine falls on all of them."""
    rounds = [[timeit.timeit(call, number=number) for call in calls] for _ in range(ROUNDS)]
    return np.min(rounds, axis=0) / number


def one_pipe():
    reynolds, roughness = np.float64(1e5), np.float64(1e-4)
    ours = {
        "floats": lambda: modern.friction_factor(1e5, 1e-4),
        "ints": lambda: modern.friction_factor(100_000, 0),
        "np.float64": lambda: modern.friction_factor(reynolds, roughness),
    }
    peers = {
        "fluids.friction_factor": lambda: fluids.friction_factor(1e5, 1e-4),
        "fluids.Clamond": lambda: fluids.Clamond(1e5, 1e-4),
        "fluids.Clamond, fast=True": lambda: fluids.Clamond(1e5, 1e-4, True),
    }
    times = best_seconds([*ours.values(), *peers.values()], 3000)
    print("One pipe")
    for name, seconds in zip(ours, times, strict=False):
        print(f"  {1e6 * seconds:5.2f} us  hydrobook, given {name}")
    for name, seconds in zip(peers, times[len(ours) :], strict=True):
        print(f"  {1e6 * seconds:5.2f} us  {name}: we take {times[0] / seconds:.1f} times as long")


def compiled_peers(reynolds, roughness):
    import fluids.numba
    import fluids.numba_vectorized
    import numba

    clamond, ufunc = fluids.numba.Clamond, fluids.numba_vectorized.Clamond

    def compiled_loop(fast):
        @numba.njit(fastmath=True)
        def loop(reynolds, roughness):
            friction = np.empty(reynolds.size)
            for i in range(reynolds.size):
                friction[i] = clamond(reynolds[i], roughness[i], fast)
            return friction

        return lambda: loop(reynolds, roughness)

    return {
        "fluids.numba in an njit loop": compiled_loop(False),
        "fluids.numba_vectorized": lambda: ufunc(reynolds, roughness, False),
        "fluids.numba in an njit loop, fast=True": compiled_loop(True),
        "fluids.numba_vectorized, fast=True": lambda: ufunc(reynolds, roughness, True),
    }


def a_million_pipes():
    random = np.random.default_rng(0)
    pipes = 10 ** random.uniform([[math.log10(4000)], [-6]], [[8], [-1.3]], (2, 10**6))
    ways = {"hydrobook": lambda: modern.friction_factor(*pipes)}
    if find_spec("numba"):
        ways |= compiled_peers(*pipes)
    else:
        print(f"numba is missing, so the fastest peers are left out.\n\n{__doc__}")
    answers = [way() for way in ways.values()]  # this also compiles them
    times = list(best_seconds(ways.values(), 1))

    began = time.perf_counter()  # it is too slow to be worth a second run
    answers.append(fluids.vectorized.Clamond(*pipes))
    times.append(time.perf_counter() - began)

    print("A million pipes, and the greatest relative difference from fluids.Clamond")
    for name, seconds, answer in zip([*ways, "fluids.vectorized"], times, answers, strict=True):
        gap = np.max(np.abs(answer / answers[-1] - 1))
        print(f"  {1e3 * seconds:6.1f} ms, {seconds / times[0]:5.2f} of ours, {gap:.0e}: {name}")


if __name__ == "__main__":
    sys.path += sys.argv[1:]
    with tempfile.TemporaryDirectory() as folder:
        os.environ["NUMBA_CACHE_DIR"] = folder
        cold_start(folder)
        one_pipe()
        a_million_pipes()
