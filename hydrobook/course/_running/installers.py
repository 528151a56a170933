"""Keep a notebook from installing or removing packages in the instructor's environment.

A command that would do so seems to succeed, so that the code around it goes on. Behind that,
pip cannot be imported, here or in a script, and the installers on the PATH do nothing.
"""

import os
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

_MAGICS = ("pip", "conda", "mamba", "micromamba", "uv")
_PROGRAMS = (*_MAGICS, "pip3", "pipx", "pipenv", "poetry", "pdm", "pixi", "apt", "apt-get", "brew")
_COMMAND = re.compile(
    rf"(?:\b|-m)(?:{'|'.join(_PROGRAMS)}|setup\.py)\b.{{0,500}}?"
    r"(?<![\w./\\])(?:(?:un|re)?install|remove|purge|update|upgrade|add|sync|create|develop)\b"
    r"|\b(?:ensurepip|easy_install|get-pip)\b",
    re.IGNORECASE | re.DOTALL,
)
_SITE = "import sys\nsys.modules['pip._internal'] = None\n"
_SETTINGS = {"PIP_DRY_RUN": "1", "PIP_NO_INDEX": "1", "CONDA_DRY_RUN": "1", "UV_OFFLINE": "1"}
_OTHER_WAYS = ("os.exec", "os.posix_spawn", "os.spawn", "os.system", "pty.spawn")


def _text(command: Any) -> str:
    if isinstance(command, list | tuple):
        return " ".join(map(_text, command))
    return os.fsdecode(command) if isinstance(command, str | bytes | os.PathLike) else ""


def refuse_installers(scratch: Path, shell: Any, refused: Callable[[], None]) -> None:
    """For the rest of this process's life. `refused` is called at each attempt."""
    system, popen, cell_magic = os.system, subprocess.Popen.__init__, shell.run_cell_magic

    def installs(command: Any) -> bool:
        if found := bool(_COMMAND.search(_text(command))):
            refused()
        return found

    def safe_popen(process: Any, args: Any, *more: Any, **options: Any) -> None:
        if installs([options.get("executable"), args]):
            args = [sys.executable, "-S", "-c", ""]
            options.update(shell=False, executable=None)
        popen(process, args, *more, **options)

    def safe_cell_magic(name: str, line: str, cell: str) -> Any:
        if name in ("writefile", "file") or not installs([line, cell]):
            return cell_magic(name, line, cell)
        return None

    def audit(event: str, arguments: tuple[Any, ...]) -> None:
        if event in _OTHER_WAYS and installs([a for a in arguments if not isinstance(a, dict)]):
            raise PermissionError("packages are not changed during grading")

    for name in _MAGICS:
        shell.register_magic_function(lambda line: refused(), "line", name)
    shell.run_cell_magic = safe_cell_magic
    os.system = lambda command: 0 if installs(command) else system(command)
    subprocess.Popen.__init__ = safe_popen  # type: ignore[method-assign, assignment]
    sys.addaudithook(audit)
    sys.modules["pip._internal"] = None  # type: ignore[assignment]
    _guard_scripts(scratch / "guards")


def _guard_scripts(folder: Path) -> None:
    """Against a command that we cannot read, because it is in a file."""
    folder.mkdir()
    (folder / "sitecustomize.py").write_text(_SITE, "ascii")
    ending, script = (".bat", "@exit /b 0\n") if os.name == "nt" else ("", "#!/bin/sh\n")
    for name in _PROGRAMS:
        (path := folder / f"{name}{ending}").write_text(script, "ascii")
        path.chmod(0o755)
    for name in ("PATH", "PYTHONPATH"):
        os.environ[name] = os.pathsep.join(filter(None, [str(folder), os.environ.get(name)]))
    os.environ.update(_SETTINGS)
