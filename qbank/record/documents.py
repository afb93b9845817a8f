"""Keeping each student's documents up to date with the record."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property
from pathlib import Path

from qbank import __version__
from qbank.documents.fixed_pages import FixedPages
from qbank.documents.model import Document
from qbank.documents.publish import Output, publish, require_engine
from qbank.errors import QbankError
from qbank.papers.rolls import file_stem
from qbank.progress_report import Progress
from qbank.record.outputs import located, noted_outputs
from qbank.record.packing import digest
from qbank.record.record import Record

_NOTED_AT_ONCE = 200
# A kind of document, named by the folder that it goes in, and a roll.
Job = tuple[str, str]
Maker = Callable[[Record, str], Document | FixedPages]


class _Composer:
    """Makes documents from the record, in whichever process it is sent to."""

    def __init__(self, folder: Path, makers: Mapping[str, Maker], tex: bool) -> None:
        self._folder, self._makers, self._tex = folder, makers, tex

    def __call__(self, job: Job) -> list[Output]:
        kind, roll = job
        document = self._makers[kind](self.record, roll)
        return [Output(self._folder / kind / file_stem(roll), document, self._tex)]

    @cached_property
    def record(self) -> Record:
        return Record(self._folder)

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "record"}


def paper_digests(record: Record) -> dict[str, str]:
    """For each roll, in roster order, a digest of all that its paper shows and is marked by."""
    shared = digest([record.fact(name) for name in ("heading", "sections", "places")])
    rows = record.query(
        "SELECT roll, name, access_code, group_concat(form || draw)"
        " FROM students JOIN questions USING (roll) GROUP BY position ORDER BY position"
    )
    return {row[0]: digest(shared, row) for row in rows}


def refresh_documents(
    record: Record,
    makers: Mapping[str, Maker],
    made_from: Mapping[Job, object],
    endings: Sequence[str],
    progress: Progress,
    then: Callable[[str], None] = lambda kind: None,
    *,
    first: Callable[[], None] = lambda: None,
    alike: str = "",
) -> list[str]:
    """Publish the documents that are missing or out of date, and return the warnings.

    `made_from` gives all that each rests on. While other processes go on with the documents, this
    one calls `first`, and `then` with each kind as soon as all of that kind are in place. The kind
    that is `alike` differs between students mostly in its numbers.
    """
    engine, layouts = _engine(record), _layouts(record)
    style = digest(__version__, engine, _contents(layouts) if layouts else [])
    noted = noted_outputs(record)
    stale: dict[Job, list[tuple[str, str]]] = {}
    for (kind, roll), sources in made_from.items():
        current = digest(style, sources)
        names = [f"{kind}/{file_stem(roll)}{ending}" for ending in endings]
        if not all(noted.get(n) == current and (record.folder / n).exists() for n in names):
            stale[kind, roll] = [(name, current) for name in names]
    # Forgotten first, so that a run killed part-way leaves no file that passes for up to date.
    forgotten = [(name,) for notes in stale.values() for name, _ in notes if name in noted]
    record.for_each("DELETE FROM outputs WHERE name = ?", forgotten)
    left = Counter(kind for kind, _ in stale)
    once = cache(first)
    for kind in [kind for kind in makers if not left[kind]]:
        then(kind)
    if not stale:
        once()
    finished: list[tuple[str, str]] = []

    def note(job: Job) -> None:
        advance()
        once()
        finished.extend(stale[job])
        left[job[0]] -= 1
        if len(finished) >= _NOTED_AT_ONCE or not left[job[0]]:
            record.for_each("REPLACE INTO outputs VALUES (?, ?)", finished)
            finished.clear()
        if not left[job[0]]:
            then(job[0])

    composer, pdf = _Composer(record.folder, makers, ".tex" in endings), ".pdf" in endings
    try:
        with progress(_writing(left), len(stale)) as advance:
            return publish(
                [*stale],
                composer,
                engine=engine,
                pdf=pdf,
                layouts=layouts,
                done=note,
                alike=lambda job: job[0] == alike,
            )
    finally:
        if "record" in vars(composer):
            composer.record.close()


def _writing(kinds: Iterable[str]) -> str:
    names = [Path(kind).name.replace("-", " ") for kind in kinds]
    return f"Writing {' and '.join(filter(None, [', '.join(names[:-1]), *names[-1:]]))}"


def _engine(record: Record) -> str:
    """The engine that made the papers, unless the folder has moved to a computer without it."""
    engine = record.engine
    try:
        require_engine(engine)
    except QbankError:
        return "typst"
    return engine


def _layouts(record: Record) -> Path | None:
    exam_file = located(record, record.exam_file)
    layouts = exam_file and exam_file.parent / "layouts"
    return layouts if layouts and layouts.is_dir() else None


def _contents(layouts: Path) -> list[str]:
    files = (path for ending in ("j2", "typ", "tex") for path in layouts.glob(f"*.{ending}"))
    return [path.read_bytes().hex() for path in sorted(files)]
