"""What can be said about a lab file, to `lab.fit` or on the command line.

These stand outside `lab`, so that ``hydrobook --help`` need not load it.
"""

#: The options of `fit` that take text, apart from each role's column and unit
OPTIONS = {
    "diameter": "the pipe's bore, such as 16mm, unless the file gives it",
    "length": "between the tappings, such as 1.5m, unless the file gives it",
    "temperature": "of the water, such as 20degC, unless the file gives it",
    "density": "of another fluid, such as 870kg/m3",
    "viscosity": "of another fluid, such as 32cSt or 28mPa.s",
    "volume": "collected in each timing, such as 10L or 7.5kg, unless the file gives it",
    "cumulative": "which columns are running totals: volume (or mass), time, both or none",
    "manometer": "mercury (under the flowing fluid), another liquid's density, fluid (the "
    "flowing fluid itself), or gauge (a true pressure)",
    "pipe": "of several pipes or tables: the name or number of one, each (fit them apart), or "
    "same (they are one pipe)",
    "ignore_column": "columns that do not matter: headings or numbers from 1, parted by commas",
    "hidden_rows": "skip (the default) or use the rows that a workbook hides",
    "decimal": "point or comma",
    "sheet": "of a workbook",
    "encoding": "of a text file",
}

#: What a column can be, and the SI units that it may convert to
ROLES = {
    "flow": ("m**3/s", "kg/s"),
    "velocity": ("m/s",),
    "volume": ("m**3",),
    "mass": ("kg",),
    "time": ("s",),
    "head": ("m",),
    "pressure": ("Pa",),
    "upstream": ("m", "Pa"),
    "downstream": ("m", "Pa"),
    "diameter": ("m",),
    "length": ("m",),
    "temperature": ("K",),
    "density": ("kg/m**3",),
    "viscosity": ("m**2/s", "Pa*s"),
}
FLOWS = ("flow", "velocity", "volume", "mass", "time")
LOSSES = ("head", "pressure", "upstream", "downstream")
SIZES = ("diameter", "length", "temperature", "density", "viscosity")

#: The readings that may have a tolerance: their SI units, and an example
TOLERANCES = {
    "diameter": (("m",), "0.1mm"),
    "length": (("m",), "2mm"),
    "head": (("m",), "1mm"),
    "pressure": (("Pa",), "50Pa"),
    "flow": (("m**3/s", "kg/s"), "0.2L/min"),
    "velocity": (("m/s",), "0.01m/s"),
    "volume": (("m**3",), "50mL"),
    "mass": (("kg",), "10g"),
    "time": (("s",), "0.2s"),
    "temperature": (("K",), "0.5degC"),
}
