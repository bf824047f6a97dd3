"""Start each notebook's kernel as a fork, with the library already loaded.

Importing it, with sympy and matplotlib, takes longer than most notebooks take to run. Only Linux
forks safely. Elsewhere, or with ``FORESTMECH_FORK=0``, kernels start as a reader's do.
"""

import asyncio
import multiprocessing
import os
import sys
import threading
from importlib.metadata import EntryPoint
from typing import Any, ClassVar

from jupyter_client.provisioning.factory import KernelProvisionerFactory
from jupyter_client.provisioning.local_provisioner import LocalProvisioner

PRELOAD = "tools.executing.preload"

TEXT_ONLY = """\
get_ipython().display_formatter.mimebundle_formatter.for_type_by_name(
    "forestmech.figures.page", "Drawing", lambda drawing: {"text/plain": drawing.description}
);"""
"""Code after which a kernel shows a drawing's description, and spends no time on its picture."""


def may_fork() -> bool:
    """Return whether this system forks safely, and the user has not turned that off."""
    return sys.platform == "linux" and os.environ.get("FORESTMECH_FORK") != "0"


def _end_with(parent: Any) -> None:
    parent.join()
    os._exit(1)


def _serve(connection_file: str, folder: str) -> None:
    from ipykernel.kernelapp import IPKernelApp

    os.setsid()
    os.chdir(folder)
    threading.Thread(target=_end_with, args=[multiprocessing.parent_process()], daemon=True).start()
    asyncio.set_event_loop(asyncio.new_event_loop())
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    options = ["-f", connection_file, "--HistoryManager.enabled=False", "--log-level=CRITICAL"]
    # With no parent named, a kernel prints advice for a terminal.
    IPKernelApp.launch_instance([*options, f"--IPKernelApp.parent_handle={os.getppid()}"])


class _AsPopen:
    """A process, with as much of Popen's interface as Jupyter uses."""

    stdin = stdout = stderr = None

    def __init__(self, process: Any) -> None:
        self._process, self.pid = process, process.pid

    def poll(self) -> Any:
        return self._process.exitcode

    wait = poll


class ForkingProvisioner(LocalProvisioner):
    """Jupyter's way to start a local kernel, with a fork in place of a new interpreter."""

    context: ClassVar[Any]

    async def launch_kernel(self, cmd: list[str], **kwargs: Any) -> Any:
        arguments = cmd[cmd.index("-f") + 1], kwargs.get("cwd") or os.getcwd()
        fork = self.context.Process(target=_serve, args=arguments)
        fork.start()
        self.process, self.pid, self.pgid = _AsPopen(fork), fork.pid, fork.pid  # type: ignore[assignment]
        return self.connection_info


def fork_kernels(method: str = "forkserver") -> None:
    """From now on start kernels as forks, if `may_fork`.

    By default they are forks of a clean process that has imported `PRELOAD`. With ``"fork"`` they
    are forks of their caller, which suits one that is itself a fork.
    """
    if not may_fork():
        return
    os.environ["PYDEVD_DISABLE_FILE_VALIDATION"] = "1"  # a notice meant for debuggers
    multiprocessing.set_forkserver_preload([PRELOAD])
    ForkingProvisioner.context = multiprocessing.get_context(method)
    factory, name = KernelProvisionerFactory.instance(), "forking"
    factory.provisioners[name] = EntryPoint(name, f"{__name__}:ForkingProvisioner", "")
    factory.default_provisioner_name = name
