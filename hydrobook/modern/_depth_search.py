"""Take a section as an argument, and find the depth at which it meets a condition."""

from collections.abc import Callable

import numpy as np

from hydrobook._inputs import Argument, Array, Output
from hydrobook._numerics import clip, maximum, minimum, root_between
from hydrobook.sections import Section

#: The ends of a search, in m: beyond any stream, yet safe to raise to the powers that we need.
SHALLOWEST, DEEPEST = 1e-60, 1e60


def shape_of(section: Section) -> Argument:
    """A stand-in for the section, so that `read` broadcasts its sizes with the other arguments."""
    if not isinstance(section, Section):
        kinds = "a Circle, an Egg, a Rectangle or a Trapezoid"
        raise ValueError(f"section must be {kinds}; got {section!r:.60}")
    return Argument(0.0 if isinstance(section.height, float) else np.zeros(section.height.shape))


def depth_where(
    quantity: Callable[..., Output],
    target: Output,
    section: Section,
    *others: Array,
    low: Output = SHALLOWEST,
    high: Output = DEEPEST,
) -> Array:
    """The depth at which ``quantity(section, depth, *others)`` equals `target`.

    The quantity must be positive, and only rise or only fall from `low` to `high`. A target that
    it never reaches gives the nearer of the two.
    """

    # Such quantities are nearly powers of the depth, so their logarithms lie nearly on a line.
    # The solver drops each element as it settles, so the section is made anew from what is left.
    def miss(log_depth: Output, log_target: Output, high: Output, *rest: Output) -> Array:
        remaining = type(section)(*rest[len(others) :])
        depth = minimum(np.exp(log_depth), high)
        return np.log(quantity(remaining, depth, *rest[: len(others)])) - log_target

    rest = (*others, *section._sizes)
    log_low, log_high = np.log(low), np.log(high)
    ends = miss(log_low, 0, high, *rest), miss(log_high, 0, high, *rest)
    with np.errstate(divide="ignore"):
        log_target = clip(np.log(target), minimum(*ends), maximum(*ends))
    if not log_target.size:
        return log_target
    log_depth = root_between(miss, log_low, log_high, log_target, high, *rest, within=1e-15)
    return clip(np.exp(log_depth), low, high)
