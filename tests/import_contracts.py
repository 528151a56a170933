"""The rule on underscores, as a contract for import-linter. It covers any module added later."""

import ast
from importlib.util import resolve_name
from pathlib import Path

from importlinter import Contract, ContractCheck, output


class PrivateNames(Contract):
    """A package's underscore modules are for it and its subpackages.

    A module's underscore names are for the modules in the same folder.
    """

    def check(self, graph, verbose):
        faults = [
            f"{path.as_posix()}:{line} imports {target}"
            for path in sorted(Path("hydrobook").rglob("*.py"))
            for line, target in imports(path)
            if target.startswith("hydrobook.")
            if not allowed(path.parent.parts, target, graph.modules)
        ]
        return ContractCheck(kept=not faults, metadata={"faults": faults})

    def render_broken_contract(self, check):
        for fault in check.metadata["faults"]:
            output.print_error(fault)


def imports(path):
    """The line and the dotted name of all that a file imports, inside its functions too."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from ((node.lineno, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), ".".join(path.parent.parts))
            yield from ((node.lineno, f"{base}.{alias.name}") for alias in node.names)


def allowed(package, target, modules):
    parts = tuple(target.split("."))
    for depth, part in enumerate(parts):
        if part.startswith("_") and not part.endswith("__"):
            owner = parts[:depth]
            is_module = ".".join(parts[: depth + 1]) in modules
            if not (package[:depth] == owner if is_module else package == folder(owner)):
                return False
    return True


def folder(module):
    """The package that a module is, or lies in."""
    return module if Path(*module, "__init__.py").exists() else module[:-1]
