"""A Dask cluster on this machine, for the tests."""

import ctypes
import sys
import time
from contextlib import contextmanager

import pytest

from laubharktool.best_plan.search import limit_threads

IN_WINE = sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version")


@contextmanager
def local_cluster(workers):
    """Dask calibrates Windows' coarse clock by waiting for it to stand still, which Wine's never
    does. So there the calibration is replaced, and the workers are threads that share it."""
    distributed = pytest.importorskip("distributed")
    if IN_WINE:
        distributed.metrics._WindowsTime.resync = _read_the_clock_once
    try:
        with distributed.LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            processes=not IN_WINE,
            host="127.0.0.1",
            protocol="tcp",
            dashboard_address=None,
            scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
        ) as cluster:
            yield cluster
    finally:
        limit_threads(None)


def _read_the_clock_once(clock):
    clock.delta = clock.base_timer() - time.perf_counter()
