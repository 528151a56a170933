"""The rig, and what it does at each stop of its valve. Everything is in SI.

A tank of constant level feeds a level pipe, which has two manometers and then a valve.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from hydrobook import modern
from hydrobook.units import GRAVITY, ZERO_CELSIUS

CELSIUS = 18.5  # of the water
TANK, SCALE = 1.45, 1.5  # the tank's level and the top of the manometers, above the pipe
STOPS = 100  # of the valve, after "shut"

_KELVIN = CELSIUS + ZERO_CELSIUS
_VISCOSITY = float(modern.water_viscosity(_KELVIN))
_CALMING = 60  # bores from the tank to the first manometer
_ENTRY, _OPEN_VALVE = 0.5, 2.0  # loss coefficients
_SLOWEST = 400  # about the Reynolds number at the valve's first stop
_TURBULENT = 4000  # the Reynolds number from which the flow is turbulent all the time

# The scatter is made up. Most of it is in proportion to the reading, so that it is nearly the same
# in ln f for every turbulent run, as the interval of `hydrobook.lab.fit` assumes.
#: Standard deviations: of the loss and the flow as shares, of a level in mm, of a timing in s
SCATTER = {"loss": 0.008, "flow": 0.005, "level": 0.2, "thumb": 0.08}
_TURBULENT_SWAY, _TRANSITIONAL_SWAY = 0.001, 0.04  # of a meniscus, as shares of the loss


class Pipe(NamedTuple):
    """`length` is from one manometer to the other."""

    name: str
    wall: str
    bore: float
    length: float
    roughness: float


class State(NamedTuple):
    """The flow, the levels in the two manometers, and how far they sway."""

    flow: float
    upstream: float
    downstream: float
    sway: float


def pipes(unknown: float) -> tuple[Pipe, ...]:
    """The pipes to choose from. The last has this roughness."""
    return (
        Pipe("A", "glass", 0.005, 1.0, 0),
        Pipe("B", "copper", 0.010, 2.0, 0.0015e-3),
        Pipe("C", "galvanised", 0.016, 3.0, 0.15e-3),
        Pipe("X", "unknown", 0.012, 2.5, unknown),
    )


def states(pipe: Pipe) -> list[State]:
    """From shut to fully open. Each stop divides the valve's loss coefficient by the same ratio."""
    tightest = 2 * GRAVITY * TANK / (_SLOWEST * _VISCOSITY / pipe.bore) ** 2
    valves = np.geomspace(tightest, _OPEN_VALVE, STOPS)
    return [State(0, TANK, TANK, 0), *(_balance(pipe, float(valve)) for valve in valves)]


def _balance(pipe: Pipe, valve: float) -> State:
    """The flow at which the level after the pipe is just what the valve needs."""

    def spare(velocity: float) -> float:
        return _at(pipe, velocity).downstream - valve * velocity**2 / (2 * GRAVITY)

    free_fall = math.sqrt(2 * GRAVITY * TANK)
    return _at(pipe, brentq(spare, 1e-4 * free_fall, free_fall, rtol=1e-7))


def _at(pipe: Pipe, velocity: float) -> State:
    reynolds, head = velocity * pipe.bore / _VISCOSITY, velocity**2 / (2 * GRAVITY)
    share = _turbulent_share(reynolds)
    friction = float(modern.friction_factor(reynolds, pipe.roughness / pipe.bore))
    friction = share * friction + (1 - share) * _laminar_friction(reynolds)
    upstream = TANK - (1 + _ENTRY + friction * _CALMING) * head
    loss = friction * pipe.length / pipe.bore * head
    sway = loss * share * (_TURBULENT_SWAY + 4 * (1 - share) * _TRANSITIONAL_SWAY)
    return State(velocity * math.pi / 4 * pipe.bore**2, upstream, upstream - loss, sway)


def _laminar_friction(reynolds: float) -> float:
    """The laminar law, in which f Re is constant, carried on past its limit."""
    return float(modern.friction_factor(1, 0)) / reynolds


def _turbulent_share(reynolds: float) -> float:
    """The share of the time for which the flow is turbulent: a made-up, smooth step."""
    x = min(max((reynolds - modern.LAMINAR_LIMIT) / (_TURBULENT - modern.LAMINAR_LIMIT), 0), 1)
    return x * x * (3 - 2 * x)
