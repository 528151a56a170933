"""Modules that are imported when they are first used.

Each library here takes longer to load than all the formulas together, and most formulas need none.
"""

import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

__all__ = ["elementwise", "integrate", "interpolate", "optimize", "pd", "special", "submodules"]


def submodules(
    package: str, names: list[str]
) -> tuple[Callable[[str], ModuleType], Callable[[], list[str]]]:
    """The ``__getattr__`` and ``__dir__`` of a package that imports these modules on demand."""

    def load(name: str) -> ModuleType:
        if name not in names:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return import_module(f"{package}.{name}")

    return load, lambda: sorted({*vars(sys.modules[package]), *names})


class _Deferred:
    """Stands for a module. Unlike `importlib.util.LazyLoader`, it leaves `sys.modules` alone."""

    def __init__(self, module: str) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):  # tools probe every global for such names
            raise AttributeError(name)
        found = getattr(import_module(self._module), name)
        setattr(self, name, found)
        return found


if TYPE_CHECKING:
    import pandas as pd
    from scipy import integrate, interpolate, optimize, special
    from scipy.optimize import elementwise
else:
    pd = _Deferred("pandas")
    elementwise = _Deferred("scipy.optimize.elementwise")
    integrate = _Deferred("scipy.integrate")
    interpolate = _Deferred("scipy.interpolate")
    optimize = _Deferred("scipy.optimize")
    special = _Deferred("scipy.special")
