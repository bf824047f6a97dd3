import signal

import pytest

pytest_plugins = ["tools.executing.nbval_plugin"]


@pytest.fixture
def interruptible():
    """Heed Ctrl-C, here and in child processes. A run in the background starts by ignoring it."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)
