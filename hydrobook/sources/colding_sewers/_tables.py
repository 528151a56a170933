"""Tables I to IV: as transcribed, rebuilt from his formulas, and compared."""

from __future__ import annotations

import numpy as np

from hydrobook._deferred import pd
from hydrobook.sections import Circle, fill_at
from hydrobook.sources.colding_sewers._data import cells, numbers
from hydrobook.sources.colding_sewers._formulas import resistance, self_cleansing_slope

_LEAST_VELOCITY = 2.5


def _name(number: int) -> str:
    if number not in (1, 2, 3, 4):
        raise ValueError(f"number must be 1, 2, 3 or 4; got {number!r}")
    return f"table_{int(number)}"


def printed_table(number: int, mended: bool = True) -> pd.DataFrame:
    """One of his Tables I to IV, as a DataFrame.

    Flows are in cubic fod a **minute**, and a length falls by 1. By `number`:

    1. By diameter in tommer: ``flow_0.2`` and ``length_0.2`` are for 0.2 of the area, at 2.5 fod/s.
    2. By velocity: F, F v², λ, and the factor on the flows of Table I.
    3. By diameter in tommer: ``flow_4.0`` and ``length_4.0`` are for the full pipe at 4 fod/s.
    4. By angle of filling, for radius 1: [s], [s/c] and [s³/c] (``conveyance``).
    """
    table = numbers(_name(number), mended)
    return table.set_index(table.columns[0])


def rebuilt_table(number: int) -> pd.DataFrame:
    r"""One of Tables I to IV, computed from (7) to (9) and (20), unrounded.

    .. math::

       q = 60\,sv, \qquad l = \frac{s/c}{Fv^2} \qquad \text{(I, III)}

       \lambda = \frac{F_0v_0^2}{Fv^2}, \qquad \frac{q}{q_0} = \frac{v}{v_0} \qquad \text{(II)}

       [s] = \frac{\theta - \sin\theta}{2}, \qquad [c] = \theta \qquad \text{(IV)}

    A stream of area s and wetted perimeter c carries q at the velocity v, on a fall of 1 in l. F is
    `resistance`, and the subscript 0 marks a value at 2.5 fod/s. Square brackets are for a pipe of
    radius 1, filled to the angle θ in radians.

    Parameters
    ----------
    number : 1, 2, 3 or 4, for Tables I to IV.

    Returns
    -------
    A DataFrame with the rows, columns and units of `printed_table`.

    Range
    -----
    His own rows and columns, which go far beyond the sizes and speeds that he tried. But for stray
    digits, his Tables I to III agree with these within 3 %.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*, Tables I to IV, and equations (7) to (9), (20), (21)
    and (34).
    Derived in :doc:`/chapters/sewers/sizing` and, for Table IV, :doc:`/chapters/sewers/part-full`.
    """
    table = printed_table(number).astype(float)
    key = table.index.to_numpy()
    if number == 2:
        loss = resistance(key) * key**2
        least = resistance(_LEAST_VELOCITY) * _LEAST_VELOCITY**2
        table[:] = np.column_stack([resistance(key), loss, least / loss, key / _LEAST_VELOCITY])
    elif number == 4:
        depth = 2 * fill_at(key)
        area, radius = Circle(2).area(depth), Circle(2).hydraulic_radius(depth)
        table[:] = np.column_stack([area, radius, area**2 * radius])
    else:
        for heading in (column.removeprefix("flow_") for column in table.columns[::2]):
            share, v = (float(heading), _LEAST_VELOCITY) if number == 1 else (1, float(heading))
            flow = share * v * np.pi / 4 * (key / 12) ** 2
            table[f"flow_{heading}"] = 60 * flow
            table[f"length_{heading}"] = 1 / self_cleansing_slope(key / 12, flow, v)
    return table


def compare_table(number: int) -> pd.DataFrame:
    r"""One of Tables I to IV beside `rebuilt_table`, cell by cell.

    .. math:: \text{error} = \frac{\text{used}}{\text{rebuilt}} - 1

    The finding is *differs* if the error is over 1 % and over a unit of the last printed digit;
    otherwise *misread* if the cell had to be mended, or *agrees*.

    Parameters
    ----------
    number : 1, 2, 3 or 4, for Tables I to IV.

    Returns
    -------
    A DataFrame with a row for each cell: row, column, transcribed, used, rebuilt, error and
    finding. The cells are in the units of `printed_table`.

    Range
    -----
    Cells without a number are left out. *Misread* does not say whether the printer or the
    transcription was at fault.

    References
    ----------
    A. Colding, *Om Lovene for Vandets Bevægelse i lukkede Ledninger, med speciel Anvendelse paa de
    saltglasserede Leerrørs Vandføringsevne*, Tables I to IV.
    Used in :doc:`/chapters/sewers/sizing` and, for Table IV, :doc:`/chapters/sewers/part-full`.
    """
    rebuilt = rebuilt_table(number)
    text, used = (cells(_name(number), mended)[rebuilt.columns] for mended in (False, True))
    table = pd.DataFrame(
        {
            "row": rebuilt.index.repeat(rebuilt.shape[1]),
            "column": np.tile(rebuilt.columns, len(rebuilt)),
            "transcribed": text.to_numpy().ravel(),
            "used": used.to_numpy().ravel(),
            "rebuilt": rebuilt.to_numpy().ravel(),
        }
    ).query("used != ''")
    gap = table.used.astype(float) - table.rebuilt
    digit = table.used.map(lambda cell: 10.0 ** -len(cell.partition(".")[2]))
    differs = (gap.abs() > 0.01 * table.rebuilt) & (gap.abs() > digit)
    finding = np.select(
        [differs, table.used != table.transcribed], ["differs", "misread"], "agrees"
    )
    return table.assign(error=gap / table.rebuilt, finding=finding).reset_index(drop=True)
