"""Kernels that start with the libraries loaded, which saves each notebook several seconds.

Every notebook still has a kernel of its own. Only Linux can safely fork a process that has loaded
NumPy, so elsewhere, and for any kernel but this Python's, Jupyter starts it in the usual way.
"""

import itertools
import json
import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import psutil
from jupyter_client import AsyncKernelManager, KernelManager
from jupyter_client.provisioning import LocalProvisioner

_LAUNCHER = "ipykernel_launcher"
_LONGEST_FOLDER = 90  # bytes: a socket's path may have 107
_DEFAULTS = {
    "MPLBACKEND": "module://matplotlib_inline.backend_inline",  # as ipykernel would set it
    "SYMPY_CACHE_SIZE": "none",  # a kernel is too short-lived to need a limit
}
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1"}  # a fork would lose any others


class _Process:
    """What Jupyter uses of `Popen`, for a process that is not our own child."""

    stdin = stdout = stderr = None

    def __init__(self, pid: int) -> None:
        self.pid, self._process = pid, psutil.Process(pid)

    def poll(self) -> int | None:
        return None if self._process.is_running() else 0

    wait = poll  # Jupyter waits only once `poll` has seen the end

    def send_signal(self, number: int) -> None:
        with suppress(psutil.NoSuchProcess):
            self._process.send_signal(number)


class _Provisioner(LocalProvisioner):
    process: Any = None
    fork: Callable[[list[str], str, dict[str, str]], int]

    async def launch_kernel(self, cmd: list[str], **options: Any) -> Any:
        if cmd[0] != sys.executable:
            return await super().launch_kernel(cmd, **options)
        folder, arguments = os.path.abspath(options.get("cwd") or "."), cmd.index(_LAUNCHER) + 1
        self.pid = self.pgid = self.fork(cmd[arguments:], folder, dict(options["env"]))
        self.process = _Process(self.pid)
        return self.connection_info


@contextmanager
def preloaded(manager: type[KernelManager] = AsyncKernelManager) -> Iterator[type[KernelManager]]:
    """A class like `manager`, whose kernels are quick to start for as long as the block lasts."""
    if sys.platform != "linux":
        yield manager
        return
    reading, writing = os.pipe()
    script = Path(__file__).with_name("_kernel_server.py")
    with (
        tempfile.TemporaryDirectory() as sockets,
        open(reading, "rb") as answers,
        subprocess.Popen(
            [sys.executable, script, str(writing)],
            bufsize=0,
            stdin=subprocess.PIPE,
            pass_fds=[writing],
            env=_DEFAULTS | dict(os.environ) | _ONE_THREAD,
        ) as server,
    ):
        os.close(writing)
        turn, count, requests = threading.Lock(), itertools.count(), server.stdin
        assert requests

        def fork(*request: Any) -> int:
            with turn:
                requests.write(json.dumps(request).encode() + b"\n")
                if not (answer := answers.readline()):
                    raise ChildProcessError("the process that starts the kernels has ended")
                return int(answer)

        class Preloaded(manager):  # type: ignore[misc, valid-type]
            def __init__(self, **options: Any) -> None:
                super().__init__(**options)
                if _LAUNCHER not in self.kernel_spec.argv:
                    return
                self.provisioner = _Provisioner(kernel_spec=self.kernel_spec, parent=self)
                self.provisioner.fork = fork
                if len(os.fsencode(sockets)) < _LONGEST_FOLDER:  # so that no port need be opened
                    self.transport, self.ip = "ipc", os.path.join(sockets, str(next(count)))

        try:
            yield Preloaded
        finally:
            server.kill()
