"""The large libraries are loaded only when they are needed, and nothing else shows it."""

import inspect
import subprocess
import sys
import typing

import pandas as pd
import pytest

import hydrobook
from hydrobook import modern, sewer_design, sources

LARGE = {"pint", "scipy", "pandas", "sympy", "matplotlib", "ipywidgets"}
FORMULAS = """
import hydrobook
from hydrobook import measured, modern, sections, sewer_design, units
from hydrobook.sources import *
from hydrobook.units import FOD
modern.friction_factor(1e5, 1e-4), modern.pipe_flow([1, 2], 100, 0.1, 1e-4)
modern.manning_flow(sections.Egg(1), 0.5, 0.01, 0.013)
colding_sewers.uniform_velocity(0.2, 0.01), johansen.gas_jet(2e5, 1e5, 2)
"""


def run(code):
    return subprocess.check_output([sys.executable, "-c", code], text=True).split()


def test_each_library_waits_until_it_is_needed():
    steps = [
        FORMULAS,
        "sewer_design.design_sewer(0.02, 0.09, 0.75, [0.4])",
        "colding_sewers.pipes()",
        "modern.friction_factor(1e5, units.Quantity(1, 'percent'))",
    ]
    report = f"\nimport sys; print(','.join(['numpy', *sorted({LARGE} & set(sys.modules))]))\n"
    loaded = run(report.join([*steps, ""]))
    assert loaded == ["numpy", "numpy,scipy", "numpy,pandas,scipy", "numpy,pandas,pint,scipy"]


def test_every_name_is_there_before_it_is_loaded():
    code = """
import hydrobook
for package in (hydrobook, hydrobook.sources, hydrobook.units):
    assert set(package.__all__) <= set(dir(package))
    assert not hasattr(package, "nothing")
assert hydrobook.lab.fit and hydrobook.sources.johansen.gas_jet
from hydrobook import *
from hydrobook.units import *
print(lab.__name__, Quantity is ureg.Quantity is units.Quantity)
"""
    assert run(code) == ["hydrobook.lab", "True"]


def test_a_registry_made_later_is_understood_and_threads_share_ours():
    code = """
from concurrent.futures import ThreadPoolExecutor
from hydrobook import modern, units
modern.laminar_profile([0.5])
import pint
half = pint.UnitRegistry().Quantity(50, "percent")
with ThreadPoolExecutor(4) as pool:
    print(len({id(registry) for registry in pool.map(lambda _: units.ureg, range(4))}))
print(modern.laminar_profile(half))
"""
    assert run(code) == ["1", "1.5"]


def test_a_name_that_is_not_there_is_refused_as_usual():
    with pytest.raises(AttributeError, match="module 'hydrobook' has no attribute 'moderm'"):
        _ = hydrobook.moderm


def test_annotations_can_be_resolved():
    for module in (modern, sewer_design, *(getattr(sources, name) for name in sources.__all__)):
        for member in (getattr(module, name) for name in module.__all__):
            if inspect.isfunction(member):
                assert "return" in typing.get_type_hints(member)
    for function in (sewer_design.SewerDesign.table, sources.colding_sewers.runs):
        assert typing.get_type_hints(function)["return"] is pd.DataFrame
