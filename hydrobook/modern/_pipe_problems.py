"""The three problems of a full pipe: its loss, its flow and its diameter."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hydrobook._inputs import (
    ROUNDING,
    Argument,
    Array,
    Input,
    Output,
    read,
    require,
    result,
    snapped,
)
from hydrobook._numerics import amended, anywhere, everywhere, in_blocks, maximum, minimum, where
from hydrobook.modern._friction import (
    LAMINAR_LIMIT,
    POISEUILLE,
    ROUGHEST,
    colebrook,
    colebrook_slopes,
    either_law,
)
from hydrobook.modern._water import water_viscosity
from hydrobook.units import GRAVITY, ZERO_CELSIUS

_WATER_AT_20_C = water_viscosity(ZERO_CELSIUS + 20)

# Sizes in SI, far beyond any pipe's. Between them no step of the working can overflow.
_SMALLEST, _LARGEST = 1e-30, 1e30

_USUAL_FRICTION = 0.02  # the first guess at f, as in a solution by hand
_MOST_STEPS = 12  # of Newton's method, which needs about five
_SETTLED = 1e-14  # a relative step that is little more than rounding

_UNITS = {
    "flow": "m**3/s",
    "head_loss": "m",
    "length": "m",
    "diameter": "m",
    "roughness": "m",
    "loss_coefficient": "",
    "viscosity": "m**2/s",
}


class _Pipe(NamedTuple):
    """The sizes in `_UNITS`, checked and of one shape. The one to be found is NaN."""

    flow: Array
    head: Array
    length: Array
    diameter: Array
    roughness: Array
    fittings: Array
    viscosity: Array


def head_loss(
    flow: Input,
    length: Input,
    diameter: Input,
    roughness: Input,
    loss_coefficient: Input = 0,
    viscosity: Input = _WATER_AT_20_C,
) -> Output:
    r"""The head that a flow loses in a full round pipe and its fittings, by Darcy and Weisbach.

    .. math:: h = \left(f\frac LD + K\right)\frac{v^2}{2g} \qquad v = \frac{4Q}{\pi D^2}

    Here f is `friction_factor` at Re = vD/ν and ε/D. The velocity head that leaves the pipe is not
    counted; where it is lost, as in a tank, add 1 to K.

    Parameters
    ----------
    flow : Q, m³/s; 0 or more, so give a reversed flow its sign yourself.
    length : L, m; 0 for fittings alone.
    diameter : D, the bore, m.
    roughness : ε, m; from 0, a smooth wall, to D/2.
    loss_coefficient : K, the sum for all the fittings, on the pipe's own velocity head.
    viscosity : ν, kinematic, m²/s. The default is water's at 20 °C.

    Returns
    -------
    h, in m of the fluid; the pressure lost is ρgh. No flow loses no head.

    Range
    -----
    Steady, fully developed flow at constant density. The loss jumps up with f at Re = 2300, which
    itself counts as turbulent. K is taken as constant, though a real fitting's rises in slow
    laminar flow. An argument that is not 0 must be from 10⁻³⁰ to 10³⁰ in SI.

    References
    ----------
    C. F. Colebrook, "Turbulent flow in pipes, with particular reference to the transition region
    between the smooth and rough pipe laws", *J. Inst. Civil Engineers* 11 (1939) 133.
    Derived in :doc:`/chapters/foundations/pipes`.

    >>> round(head_loss(0.02, length=100, diameter=0.1, roughness=1e-4), 2)
    6.86
    """
    pipe = _read_pipe("head_loss", flow, length, diameter, roughness, loss_coefficient, viscosity)
    _require_room(pipe.roughness, pipe.diameter, "the diameter")
    return result(in_blocks(_of_columns(_loss), *pipe))


def pipe_flow(
    head_loss: Input,
    length: Input,
    diameter: Input,
    roughness: Input,
    loss_coefficient: Input = 0,
    viscosity: Input = _WATER_AT_20_C,
) -> Output:
    r"""The flow that loses a given head in a full round pipe: `head_loss`, solved for Q.

    .. math:: Q = \frac{\pi D^2}{4}\sqrt{\frac{2gh}{fL/D + K}}

    Here f is `friction_factor` at ε/D and the flow's own Reynolds number, Re = 4Q/πDν.

    Parameters
    ----------
    head_loss : h, m of the fluid; 0 or more.
    length : L, m; 0 for fittings alone. To lose any head, L or K must be above 0.
    diameter : D, the bore, m.
    roughness : ε, m; from 0, a smooth wall, to D/2.
    loss_coefficient : K, the sum for all the fittings, on the pipe's own velocity head.
    viscosity : ν, kinematic, m²/s. The default is water's at 20 °C.

    Returns
    -------
    Q, in m³/s, to near machine precision. No loss gives no flow.

    Range
    -----
    That of `head_loss`. The loss jumps at Re = 2300, and no flow loses exactly a head within the
    jump. Such a head gives the flow at Re = 2300, for which `head_loss` gives the top of the jump.

    References
    ----------
    C. F. Colebrook, "Turbulent flow in pipes, with particular reference to the transition region
    between the smooth and rough pipe laws", *J. Inst. Civil Engineers* 11 (1939) 133.
    Derived in :doc:`/chapters/foundations/pipes`.

    >>> pipe_flow([0, 6.86], length=100, diameter=0.1, roughness=1e-4).round(4)
    array([0.  , 0.02])
    """
    pipe = _read_pipe("flow", head_loss, length, diameter, roughness, loss_coefficient, viscosity)
    _require_room(pipe.roughness, pipe.diameter, "the diameter")
    _require_resistance(pipe)
    return result(in_blocks(_of_columns(_flow), *pipe))


def pipe_diameter(
    flow: Input,
    head_loss: Input,
    length: Input,
    roughness: Input,
    loss_coefficient: Input = 0,
    viscosity: Input = _WATER_AT_20_C,
) -> Output:
    r"""The bore in which a flow loses a given head: `head_loss`, solved for D.

    .. math:: D^5 = \frac{8Q^2}{\pi^2 g h}\,(fL + KD)

    Here f is `friction_factor` at that bore's own ε/D and Reynolds number, Re = 4Q/πDν.

    Parameters
    ----------
    flow : Q, m³/s; above 0, since no flow loses nothing in any bore.
    head_loss : h, m of the fluid; above 0, since no bore is wide enough to lose nothing.
    length : L, m; 0 for fittings alone. L or K must be above 0.
    roughness : ε, m; from 0, a smooth wall, to half the bore that results.
    loss_coefficient : K, the sum for all the fittings, on the pipe's own velocity head.
    viscosity : ν, kinematic, m²/s. The default is water's at 20 °C.

    Returns
    -------
    D, in m, to near machine precision. Any wider pipe loses less than h.

    Range
    -----
    That of `head_loss`. The loss jumps at Re = 2300, and no bore loses exactly a head within the
    jump. Such a head gives the bore at Re = 2300, for which `head_loss` gives the top of the jump.
    Too rough a wall is a ``ValueError`` that gives the greatest roughness that would do.

    References
    ----------
    C. F. Colebrook, "Turbulent flow in pipes, with particular reference to the transition region
    between the smooth and rough pipe laws", *J. Inst. Civil Engineers* 11 (1939) 133.
    Derived in :doc:`/chapters/foundations/pipes`.

    >>> round(pipe_diameter(0.02, head_loss=6.86, length=100, roughness=1e-4), 3)
    0.1
    """
    pipe = _read_pipe("diameter", flow, head_loss, length, roughness, loss_coefficient, viscosity)
    _require_resistance(pipe)
    diameter = in_blocks(_of_columns(_diameter), *pipe)
    _require_room(pipe.roughness, diameter, "the diameter that results")
    return result(diameter)


def _loss(pipe: _Pipe) -> Array:
    velocity = pipe.flow / _area(pipe.diameter)
    # Rounding must not decide on which side of the jump a flow at Re = 2300 falls.
    reynolds = snapped(velocity * pipe.diameter / pipe.viscosity, LAMINAR_LIMIT)
    # Still water has no friction factor. Any will do, since its velocity head is 0.
    reynolds = where(pipe.flow > 0, reynolds, LAMINAR_LIMIT)
    friction = either_law(reynolds, pipe.roughness / pipe.diameter)
    return (friction * pipe.length / pipe.diameter + pipe.fittings) * _velocity_head(velocity)


def _flow(pipe: _Pipe) -> Array:
    # Try laminar flow first. With f = 64/Re the balance is a quadratic, K v² + drag v = 2gh.
    # Its root is written in the form that holds for K = 0 as well.
    drag = POISEUILLE * pipe.viscosity * pipe.length / pipe.diameter**2
    drive = 2 * GRAVITY * pipe.head
    divisor = drag + np.sqrt(drag**2 + 4 * pipe.fittings * drive)
    velocity = 2 * drive / where(pipe.head > 0, divisor, 1)

    # Where that is too fast to be laminar, solve again with Colebrook's friction.
    fast = velocity * pipe.diameter / pipe.viscosity >= LAMINAR_LIMIT
    velocity = amended(velocity, fast, _of_columns(_turbulent_velocity), *pipe)
    return velocity * _area(pipe.diameter)


def _turbulent_velocity(pipe: _Pipe) -> Array:
    """Newton's method on ln h against ln v, which is nearly a straight line."""
    slenderness, relative_roughness = pipe.length / pipe.diameter, pipe.roughness / pipe.diameter
    # A head within the jump asks for less than this velocity, and so comes to rest on it.
    slowest = LAMINAR_LIMIT * pipe.viscosity / pipe.diameter
    guess = np.sqrt(2 * GRAVITY * pipe.head / (_USUAL_FRICTION * slenderness + pipe.fittings))
    velocity = maximum(guess, slowest)
    for _ in range(_MOST_STEPS):
        reynolds = velocity * pipe.diameter / pipe.viscosity
        friction = colebrook(reynolds, relative_roughness)
        wall = friction * slenderness  # velocity heads lost to the wall
        loss = (wall + pipe.fittings) * _velocity_head(velocity)

        # The loss goes as v², less a little because the wall's f falls as Re rises.
        with_reynolds, _ = colebrook_slopes(reynolds, relative_roughness, friction)
        power = 2 + with_reynolds * wall / (wall + pipe.fittings)
        previous = velocity
        velocity = maximum(velocity * (pipe.head / loss) ** (1 / power), slowest)
        if _has_settled(previous, velocity):
            break
    return velocity


def _diameter(pipe: _Pipe) -> Array:
    # Try laminar flow first. Then fL/D is the same in every bore, because Re D = 4Q/πν is.
    # So the balance gives the velocity, and the velocity gives the bore.
    reynolds_times_bore = 4 * pipe.flow / (math.pi * pipe.viscosity)
    wall = POISEUILLE * pipe.length / reynolds_times_bore
    diameter = _bore(pipe.flow, np.sqrt(2 * GRAVITY * pipe.head / (wall + pipe.fittings)))

    # Where that is too narrow to be laminar, solve again with Colebrook's friction.
    narrow = reynolds_times_bore / diameter >= LAMINAR_LIMIT
    return amended(diameter, narrow, _of_columns(_turbulent_diameter), *pipe)


def _turbulent_diameter(pipe: _Pipe) -> Array:
    """Newton's method on ln h against ln D, which is nearly a straight line."""
    reynolds_times_bore = 4 * pipe.flow / (math.pi * pipe.viscosity)
    # A head within the jump asks for more than this bore, and so comes to rest on it.
    widest = reynolds_times_bore / LAMINAR_LIMIT
    # Guess the wider of the bores that the fittings alone and the wall alone would need.
    ideal = _bore(pipe.flow, np.sqrt(2 * GRAVITY * pipe.head))  # it loses one velocity head
    guess = ideal * maximum(pipe.fittings**0.25, (_USUAL_FRICTION * pipe.length / ideal) ** 0.2)
    diameter = minimum(guess, widest)
    for _ in range(_MOST_STEPS):
        reynolds = reynolds_times_bore / diameter
        # With ε/D held at its limit, too rough a wall gives the bore of the roughest that fits.
        relative_roughness = minimum(pipe.roughness / diameter, ROUGHEST)
        friction = colebrook(reynolds, relative_roughness)
        wall = friction * pipe.length / diameter  # velocity heads lost to the wall
        loss = (wall + pipe.fittings) * _velocity_head(pipe.flow / _area(diameter))

        # The velocity head goes as 1/D⁴. The wall's L/D, Re and ε/D each go as 1/D.
        with_reynolds, with_roughness = colebrook_slopes(reynolds, relative_roughness, friction)
        with_roughness = where(relative_roughness < ROUGHEST, with_roughness, 0)
        power = 4 + (1 + with_reynolds + with_roughness) * wall / (wall + pipe.fittings)
        previous, diameter = diameter, minimum(diameter * (loss / pipe.head) ** (1 / power), widest)
        if _has_settled(previous, diameter):
            break
    return diameter


def _has_settled(previous: Array, latest: Array) -> bool:
    return everywhere(abs(latest - previous) <= _SETTLED * latest)


def _area(diameter: Array) -> Array:
    return math.pi / 4 * diameter**2


def _bore(flow: Array, velocity: Array) -> Array:
    return np.sqrt(4 / math.pi * flow / velocity)


def _velocity_head(velocity: Array) -> Array:
    return velocity**2 / (2 * GRAVITY)


def _of_columns(formula: Callable[[_Pipe], Array]) -> Callable[..., Array]:
    """The same formula, for a pipe that is handed over as its separate sizes."""
    return lambda *sizes: formula(_Pipe(*sizes))


def _read_pipe(unknown: str, *known: Input) -> _Pipe:
    """Check the sizes that are known, which come in the order of `_UNITS`."""
    names = [name for name in _UNITS if name != unknown]
    never_zero = ("flow", "head_loss") if unknown == "diameter" else ("diameter",)
    arguments = {
        name: Argument(value, _UNITS[name], above=0, at_most=_LARGEST)
        if name in never_zero or name == "viscosity"
        else Argument(value, _UNITS[name], at_least=0, at_most=_LARGEST)
        for name, value in zip(names, known, strict=True)
    }
    sizes = read(**arguments)
    for name, size in zip(names, sizes, strict=True):
        if anywhere(size < _SMALLEST) and anywhere((size < _SMALLEST) & (size > 0)):
            or_zero = "0 or " if arguments[name].at_least == 0 else ""
            rule = f"{name} must be {or_zero}at least {_SMALLEST:g} {_UNITS[name]}".rstrip()
            require((size >= _SMALLEST) | (size == 0), rule, **{name: size})
    sizes.insert(list(_UNITS).index(unknown), sizes[0] * math.nan)
    return _Pipe(*sizes)


def _require_room(roughness: Array, diameter: Array, which: str) -> None:
    limit = ROUGHEST * diameter
    rule = f"roughness must be at most half {which}"
    require(roughness <= limit * (1 + ROUNDING), rule, roughness=roughness, limit=limit)


def _require_resistance(pipe: _Pipe) -> None:
    head, length, fittings = pipe.head, pipe.length, pipe.fittings
    rule = "length or loss_coefficient must be above 0, or nothing can lose the head"
    resists = (length > 0) | (fittings > 0)
    require(resists | (head == 0), rule, length=length, loss_coefficient=fittings, head_loss=head)
