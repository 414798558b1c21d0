"""Getting the compiled code ready in the background, so that "Best plan" answers at once."""

from laubharktool.gui.worker import Job
from laubharktool.model.language import tr
from laubharktool.strategies.bound import COMPILED_BOUND
from laubharktool.strategies.search.driver import COMPILED_SEARCH


def warm_up(job: Job) -> None:
    for code, stage in (
        (COMPILED_SEARCH, tr("Compiling the search (only once)")),
        (COMPILED_BOUND, tr("Compiling the lower bound (only once)")),
    ):
        while not job.stopping and not code.ready(0.1):
            job.progress(stage if code.compiling else "", None)
