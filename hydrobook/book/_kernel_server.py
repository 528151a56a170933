"""Load the libraries once, and fork a real IPython kernel for each line of standard input.

A line is JSON: the kernel's arguments, its folder and its environment. The answer, on the file
descriptor that the command line names, is its process id. `_kernels` is the other end.
"""

import gc
import importlib
import io
import json
import os
import signal
import sys
from contextlib import suppress

_MODULES = (
    "ipykernel.kernelapp",
    "ipykernel.ipkernel",
    "IPython.core.completerlib",
    "pandas",
    "scipy.integrate",
    "scipy.interpolate",
    "scipy.optimize",
    "hydrobook.checks",
    "hydrobook.exercises",
    "hydrobook.explorers",
    "hydrobook.formulas",
)


def _warm_up() -> None:
    """Import what the chapters use, and what SymPy and matplotlib load only when first asked."""
    for name in _MODULES:
        importlib.import_module(name)
    import sympy as sp
    from matplotlib.figure import Figure

    x = sp.Symbol("x", positive=True)
    root = sp.solve(sp.integrate(1 / sp.sqrt(x + 1), x) - 3, x)[0]
    sp.lambdify(x, sp.simplify(sp.log(root * x) / sp.cos(x)), "scipy")
    figure = Figure(layout="constrained")
    figure.subplots().set(xscale="log", xlabel="$x_0$")
    figure.savefig(io.BytesIO(), format="png")


def _become_kernel(arguments: list[str], folder: str, environment: dict[str, str]) -> None:
    from ipykernel.kernelapp import IPKernelApp

    os.setsid()
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    signal.signal(signal.SIGINT, signal.default_int_handler)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.chdir(folder)
    os.environ.update(environment)
    sys.argv[1:] = arguments
    IPKernelApp.launch_instance(parent_handle=os.getppid())  # so that it ends when we do


def _serve(answers: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # the build reports an interrupt; we just end
    gc.disable()
    with suppress(Exception):  # the notebook that needs a broken module will say what is wrong
        _warm_up()
    gc.freeze()
    gc.set_threshold(50_000)
    gc.enable()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # nobody need wait for a kernel
    for line in sys.stdin:
        if process := os.fork():
            os.write(answers, b"%d\n" % process)
            continue
        os.close(answers)
        _become_kernel(*json.loads(line))
        return


if __name__ == "__main__":
    if not sys.flags.safe_path:
        del sys.path[0]  # this script's folder; a kernel adds its notebook's
    _serve(int(sys.argv[1]))
