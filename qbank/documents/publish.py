"""Writing many documents as .tex and .pdf files, on every core."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, closing
from dataclasses import dataclass
from math import ceil
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from qbank.documents.engines.workers import share_out, standing_by, usable_cores
from qbank.documents.fixed_pages import FixedPages
from qbank.documents.model import Document
from qbank.errors import QbankError, suggestion

Job = TypeVar("Job")

ENGINES = ("typst", "pdflatex", "xelatex", "lualatex")
_MOST_PROCESSES = 6
_JOBS_WORTH_A_PROCESS = 12
_MOST_JOBS_IN_A_TEX_RUN = 80
_MOST_JOBS_IN_A_GALLEY = 36


@dataclass(frozen=True)
class Output:
    """A document and where it goes: `path` with ".pdf" added, and with ".tex" if `tex`."""

    path: Path
    document: Document | FixedPages
    tex: bool = True


def require_engine(engine: str) -> None:
    """Raise QbankError unless this engine is known and installed."""
    if engine not in ENGINES:
        raise QbankError(f"There is no PDF engine '{engine}'. {suggestion(engine, ENGINES)}")
    if engine != "typst":
        from qbank.documents.engines.tex import find_tex

        find_tex(engine)


def publish(
    jobs: Sequence[Job],
    compose: Callable[[Job], Sequence[Output]],
    *,
    engine: str = "typst",
    pdf: bool = True,
    layouts: Path | None = None,
    done: Callable[[Job], None] | None = None,
    alike: Callable[[Job], bool] = lambda job: False,
) -> list[str]:
    """Write the outputs of every job, each whole or not at all, and return the warnings.

    `compose` runs in other processes too, if it and the jobs can be pickled. `done` is called
    in this one, as each job's files are in place, in no set order. Jobs that are `alike` differ
    mostly in their numbers. They come last, and Typst sets what they share only once.
    """
    if pdf:
        require_engine(engine)
    if not jobs:
        return []
    from qbank.documents.engines.press import Press

    processes = _processes(len(jobs))
    singles: list[Sequence[Job]] = []
    if pdf and engine != "typst":
        batches = _in_runs(jobs, processes, _MOST_JOBS_IN_A_TEX_RUN)
    else:
        singles = [[job] for job in jobs if not (pdf and alike(job))]
        together = [job for job in jobs if pdf and alike(job)]
        batches = singles + _in_runs(together, processes, _MOST_JOBS_IN_A_GALLEY)
    warnings: set[str] = set()
    with TemporaryDirectory(prefix="qbank-", ignore_cleanup_errors=True) as scratch:
        press = Press(compose, engine, pdf, layouts, Path(scratch))
        with closing(share_out(press, batches, processes - 1, len(singles))) as finished:
            for batch, more in finished:
                warnings.update(more)
                if done:
                    for job in batch:
                        done(job)
    return sorted(warnings)


def _in_runs(jobs: Sequence[Job], processes: int, most: int) -> list[Sequence[Job]]:
    """As few runs as will keep every process busy, each with a like share of the slow pages."""
    runs = min(processes * ceil(len(jobs) / (processes * most)), len(jobs))
    return [jobs[start::runs] for start in range(runs)]


def getting_ready(jobs: int, modules: Sequence[str]) -> AbstractContextManager[None]:
    """Start the workers for a `publish` that is to come, and let them import these modules."""
    return standing_by(_processes(jobs) - 1, [*modules, "qbank.documents.engines.press", "typst"])


def _processes(jobs: int) -> int:
    return max(1, min(usable_cores(), _MOST_PROCESSES, jobs // _JOBS_WORTH_A_PROCESS))


def join_for_printing(pdfs: Sequence[Path], out: Path, two_sided: bool = True) -> None:
    """Join PDFs in order. If `two_sided`, blank pages make each start on a leaf of its own."""
    from qbank.documents.engines.joining import join

    join(pdfs, out, two_sided)


def count_pages(pdf: Path) -> int:
    from qbank.pdf_files import opened_pdf

    with opened_pdf(pdf) as opened:
        return len(opened)
