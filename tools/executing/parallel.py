"""Run the notebooks side by side. They are most of a build, and Jupyter Book has no such option."""

import atexit
import gc
import importlib
import os
from pathlib import PurePosixPath
from typing import Any

from sphinx.application import Sphinx

from tools.executing import kernels
from tools.executing.cache import is_notebook


def _allow(app: Sphinx) -> None:
    # These declare nothing, which would forbid it, but neither acts while pages are read.
    for name in ("sphinx_multitoc_numbering", "sphinx-mathjax-offline"):
        if extension := app.extensions.get(name):
            extension.parallel_read_safe = extension.parallel_write_safe = True


def _prepare(app: Sphinx, env: Any, docnames: list[str]) -> None:
    # Sphinx gives each process a run of this list. So mix the chapters, and end with quick pages.
    docnames.sort(key=lambda name: (not is_notebook(env, name), PurePosixPath(name).name))
    if sum(is_notebook(env, name) for name in docnames) > 1:
        importlib.import_module(kernels.PRELOAD)


def setup(app: Sphinx) -> dict[str, Any]:
    # A build keeps millions of small objects, which Python's default would search again and again.
    gc.set_threshold(100_000, 50, 100)
    atexit.register(gc.freeze)
    if kernels.may_fork():
        # One more than the cores, since a kernel waits between cells.
        app.parallel = min((os.cpu_count() or 1) + 1, 8)
        kernels.fork_kernels("fork")
        app.connect("builder-inited", _allow)
        app.connect("env-before-read-docs", _prepare)
    return {"parallel_read_safe": True}
