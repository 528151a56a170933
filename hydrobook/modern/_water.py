"""Liquid water at atmospheric pressure, from 0 to 100 °C."""

from hydrobook._inputs import Argument, Array, Input, Output, read, result
from hydrobook._numerics import polynomial
from hydrobook.units import ZERO_CELSIUS


def _kelvin(temperature: Input) -> Array:
    return read(temperature=Argument(temperature, "K", at_least=273.149, at_most=373.151))[0]


def water_density(temperature: Input) -> Output:
    r"""The density of liquid water, by Kell's correlation.

    .. math:: \rho = \frac{a_0 + a_1 t + a_2 t^2 + a_3 t^3 + a_4 t^4 + a_5 t^5}{1 + 0.01687985\,t}

    Here t is T in °C, and a₀ to a₅ are 999.83952, 16.945176, −7.9870401 × 10⁻³, −46.170461 × 10⁻⁶,
    105.56302 × 10⁻⁹ and −280.54253 × 10⁻¹².

    Parameters
    ----------
    temperature : T, in K.

    Returns
    -------
    ρ, in kg/m³.

    Range
    -----
    Atmospheric pressure, from 0 to 100 °C, where it is good to 0.01 %. Any other temperature is a
    ``ValueError``.

    References
    ----------
    G. S. Kell, "Density, thermal expansivity, and compressibility of liquid water from 0° to 150
    °C…", *J. Chem. Eng. Data* 20 (1975) 97.
    Used in :doc:`/chapters/foundations/pipes`.

    >>> round(water_density(293.15), 1)
    998.2
    """
    t = _kelvin(temperature) - ZERO_CELSIUS
    top = [-280.54253e-12, 105.56302e-9, -46.170461e-6, -7.9870401e-3, 16.945176, 999.83952]
    return result(polynomial(top, t) / (1 + 16.879850e-3 * t))


def water_viscosity(temperature: Input) -> Output:
    r"""The *kinematic* viscosity of liquid water, by the correlation of Pátek et al.

    .. math:: \nu = \frac\mu\rho
        \qquad \mu = \sum_{i=1}^4 a_i\left(\frac{T}{300\ \mathrm K}\right)^{b_i}

    The four pairs (a, b) are (280.68, −1.9), (511.45, −7.7), (61.131, −19.6) and (0.45903, −40),
    with a in µPa s, and ρ is `water_density`.

    Parameters
    ----------
    temperature : T, in K.

    Returns
    -------
    ν, in m²/s.

    Range
    -----
    Atmospheric pressure, from 0 to 100 °C, where it is good to 0.1 %. Any other temperature is a
    ``ValueError``.

    References
    ----------
    J. Pátek, J. Hrubý, J. Klomfar, M. Součková and A. H. Harvey, "Reference correlations for
    thermophysical properties of liquid water at 0.1 MPa", *J. Phys. Chem. Ref. Data* 38 (2009) 21.
    Used in :doc:`/chapters/foundations/pipes`.

    >>> round(1e6 * water_viscosity(293.15), 3)
    1.003
    """
    t = _kelvin(temperature)
    terms = ((280.68, -1.9), (511.45, -7.7), (61.131, -19.6), (0.45903, -40))
    return result(1e-6 * sum(a * (t / 300) ** b for a, b in terms) / water_density(t))
