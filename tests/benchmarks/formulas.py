"""Time the solvers beside their peers and at ten times the size, and each formula on one case."""

import math
import runpy
import timeit
from functools import partial
from pathlib import Path

import fluids
import numpy as np
from scipy.optimize import brentq

from hydrobook import modern
from hydrobook.sections import Circle

DIAMETER, SLOPE, MANNING_N = 1.0, 0.002, 0.013
VISCOSITY = modern.water_viscosity(293.15)
SLOWEST, FASTEST = 0.1, 10  # m/s: the peer's bracket, close round the velocities that are drawn
random = np.random.default_rng(0)


def flow_at(depth):
    angle = 2 * math.acos(1 - 2 * depth / DIAMETER)
    area = DIAMETER**2 * (angle - math.sin(angle)) / 8
    return area * (2 * area / (angle * DIAMETER)) ** (2 / 3) * math.sqrt(SLOPE) / MANNING_N


def lower_depths(flows):
    return modern.normal_depths(Circle(DIAMETER), flows, SLOPE, MANNING_N)[0]


def brentq_loop(flows):
    top = 0.938 * DIAMETER
    return [brentq(lambda y, q=q: flow_at(y) - q, 1e-9, top) for q in flows.tolist()]


def flows(size):
    return (random.uniform(0.001, 1.07, size) * flow_at(DIAMETER),)


def fluids_loss(flow, length, diameter, roughness, fittings):
    velocity = flow / (math.pi / 4 * diameter**2)
    friction = fluids.friction_factor(velocity * diameter / VISCOSITY, roughness / diameter)
    return fluids.head_from_K(friction * length / diameter + fittings, velocity)


def one_flow(head, length, diameter, roughness, fittings):
    area = math.pi / 4 * diameter**2
    return brentq(
        lambda flow: fluids_loss(flow, length, diameter, roughness, fittings) - head,
        SLOWEST * area,
        FASTEST * area,
    )


def one_diameter(flow, head, length, roughness, fittings):
    return brentq(
        lambda diameter: fluids_loss(flow, length, diameter, roughness, fittings) - head,
        math.sqrt(4 * flow / (math.pi * FASTEST)),
        math.sqrt(4 * flow / (math.pi * SLOWEST)),
    )


def loop(solve, *columns):
    return list(map(solve, *(column.tolist() for column in columns)))


def water_mains(unknown, most_fittings, size):
    """Turbulent pipes, as the arguments of the problem whose answer is `unknown`."""
    diameter = 10 ** random.uniform(math.log10(0.02), math.log10(2), size)
    flow = random.uniform(0.3, 5, size) * math.pi / 4 * diameter**2
    length, roughness = 10 ** random.uniform(1, 4, size), 10 ** random.uniform(-6, -3, size)
    fittings = random.uniform(0, most_fittings, size)
    head = modern.head_loss(flow, length, diameter, roughness, fittings)
    if unknown == "flow":
        return head, length, diameter, roughness, fittings
    return flow, head, length, roughness, fittings


def seconds(function, arguments, repeat):
    return min(timeit.repeat(lambda: function(*arguments), number=1, repeat=repeat))


def compare(name, ours, peer, inputs, size):
    arguments = inputs(size)
    gap = np.max(np.abs(ours(*arguments) / peer(*arguments) - 1))
    own, other = seconds(ours, arguments, 7), seconds(peer, arguments, 3)
    tenfold = seconds(ours, inputs(10 * size), 7)
    print(
        f"{name} on {size} points: {1e3 * own:.1f} ms, its peer {1e3 * other:.0f} ms, "
        f"{other / own:.0f} times as fast; they differ by {gap:.0e} at most; "
        f"{1e9 * own / size:.0f} ns a point, and {1e8 * tenfold / size:.0f} at ten times the size"
    )


def single_calls():
    table = runpy.run_path(str(Path(__file__).parents[1] / "calls.py"))
    for kind in ("BROADCASTING", "SYSTEMS"):
        times = {
            table["name_of"](function): 1e6 * seconds(partial(function, **call), (), 50)
            for function, call in table[kind].items()
        }
        for name in sorted(times, key=times.get):
            print(f"{times[name]:7.1f} us  {name}")
        print(f"The median of these {len(times)} is {np.median([*times.values()]):.0f} us\n")


if __name__ == "__main__":
    single_calls()
    compare("normal_depths", lower_depths, brentq_loop, flows, 10**5)
    for unknown, ours, peer in (
        ("flow", modern.pipe_flow, one_flow),
        ("diameter", modern.pipe_diameter, one_diameter),
    ):
        for most_fittings in (0, 20):
            name = f"{ours.__name__}, K up to {most_fittings},"
            inputs = partial(water_mains, unknown, most_fittings)
            compare(name, ours, partial(loop, peer), inputs, 10**5)
