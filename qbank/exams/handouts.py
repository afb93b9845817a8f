"""The files that go with issued papers: each student's documents, the print runs and the key."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path

from qbank.documents.answer_sheet import answer_sheet_pages
from qbank.documents.fixed_pages import FixedPages
from qbank.documents.marker_sheet import marker_sheet_pages
from qbank.documents.model import Document
from qbank.documents.publish import join_for_printing
from qbank.documents.question_paper import paper_document
from qbank.documents.scheme import scheme_document
from qbank.exams.answer_spreadsheets import write_blank_spreadsheets
from qbank.exams.key import write_key
from qbank.papers.paper import Paper
from qbank.papers.rolls import file_stem
from qbank.progress_report import Progress
from qbank.record.answer_sheets import sheet_codes, sheet_of
from qbank.record.documents import Job, Maker, paper_digests, refresh_documents
from qbank.record.outputs import noted_outputs, refresh
from qbank.record.packing import digest
from qbank.record.paper_sets import paper_labels, sets_held
from qbank.record.record import Record
from qbank.record.spares import spare_rolls, spares_given
from qbank.spreadsheets.writing import write_csv


def _as_printed(record: Record, roll: str, wording: bool = True, figures: bool = True) -> Paper:
    paper = record.paper(roll, wording=wording, figures=figures)
    paper = replace(paper, label=paper_labels(record).get(roll, ""))
    return _unnamed(paper) if paper.label and roll in spare_rolls(record) else paper


def _unnamed(paper: Paper) -> Paper:
    return replace(paper, roll="", name="", access_code="")


def _paper(record: Record, roll: str) -> Document:
    return paper_document(_as_printed(record, roll), record.policy)


def _set(record: Record, letter: str) -> Document:
    holder = next(roll for roll, held in sets_held(record).items() if held == letter)
    paper = replace(_unnamed(record.paper(holder)), label=f"Set {letter}")
    return paper_document(paper, record.policy)


def _answer_sheet(record: Record, roll: str) -> FixedPages:
    sheet = sheet_of(record, roll)
    assert sheet is not None
    return answer_sheet_pages(_as_printed(record, roll), sheet.layout, sheet.code)


def _scheme(record: Record, roll: str) -> Document:
    return scheme_document(_as_printed(record, roll, figures=False), record.policy)


def _marker_sheet(record: Record, roll: str) -> FixedPages:
    return marker_sheet_pages(_as_printed(record, roll, wording=False), record.policy)


# By the folder that each goes in. Like documents go together, since Typst reuses what it set.
_MAKERS: dict[str, Maker] = {
    "papers": _paper,
    "answer-sheets": _answer_sheet,
    "sets": _set,
    "schemes": _scheme,
}
MARKER_SHEETS = "marker-sheets"
PRINT_RUNS = ("print.pdf", "answer-sheets.pdf", f"{MARKER_SHEETS}.pdf")
SET_LIST = "sets/who-has-which.csv"


def write_handouts(
    record: Record,
    pdf: bool,
    progress: Progress,
    printable: Callable[[Path], None] = lambda path: None,
) -> list[str]:
    """Bring the files up to date with the record, and return the warnings.

    `printable` is told of print.pdf as soon as it is ready, which is before the schemes are.
    """
    rolls = _rolls_to_print(record)
    if not rolls:
        return []
    made_from, sets = _made_from(record, rolls), sets_held(record)
    handed_out = ["papers", "answer-sheets"] if sheet_codes(record) else ["papers"]
    unfinished, warnings = set(handed_out), list[str]()

    def write_spreadsheets() -> None:
        papers = [made_from["papers", roll] for roll in rolls]
        refresh(record, "key.xlsx", papers, partial(write_key, record))
        warnings.extend(write_blank_spreadsheets(record))

    def join_when_ready(finished: str) -> None:
        unfinished.discard(finished)
        if pdf and finished in handed_out and not unfinished:
            _join(record, "print.pdf", handed_out, rolls)
            printable(record.folder / "print.pdf")
            if sets and "answer-sheets" in handed_out:
                _join(record, "answer-sheets.pdf", ["answer-sheets"], rolls)

    if sets:
        rows = [
            ("roll", "name", "set"),
            *((s.roll, s.name, sets[s.roll]) for s in record.enrolled()),
        ]
        refresh(record, SET_LIST, rows, partial(write_csv, rows=rows))
    endings = [".tex", *[".pdf"] * pdf]
    said = refresh_documents(
        record,
        _MAKERS,
        made_from,
        endings,
        progress,
        join_when_ready,
        first=write_spreadsheets,
        alike="schemes",
    )
    # Once asked for, they must never show a key that has since changed.
    if any((record.folder / f"{MARKER_SHEETS}{ending}").exists() for ending in ("", ".pdf")):
        said += write_marker_sheets(record, progress)
    return list(dict.fromkeys(said)) + warnings


def write_marker_sheets(record: Record, progress: Progress) -> list[str]:
    """Bring each student's sheet and their print run up to date, and return the warnings."""
    rolls = _rolls_to_print(record)
    sources = _made_from(record, rolls)
    made_from = {(MARKER_SHEETS, roll): sources["schemes", roll] for roll in rolls}
    makers = {MARKER_SHEETS: _marker_sheet}
    warnings = refresh_documents(record, makers, made_from, [".pdf"], progress)
    enrolled = [student.roll for student in record.enrolled()]
    _join(record, f"{MARKER_SHEETS}.pdf", [MARKER_SHEETS], enrolled, two_sided=False)
    return warnings


def _rolls_to_print(record: Record) -> list[str]:
    enrolled, given = [student.roll for student in record.enrolled()], spares_given(record)
    return enrolled + [spare for spare in spare_rolls(record) if spare not in given]


def _made_from(record: Record, rolls: Sequence[str]) -> dict[Job, object]:
    """The documents that this exam has, each with all that it rests on."""
    digests, labels, policy = paper_digests(record), paper_labels(record), record.policy
    papers = {roll: digest(digests[roll], labels.get(roll), policy.negative) for roll in rolls}
    made_from: dict[Job, object] = {("papers", roll): each for roll, each in papers.items()}
    if codes := sheet_codes(record):
        made_from |= {("answer-sheets", roll): (each, codes[roll]) for roll, each in papers.items()}
    for roll, letter in sets_held(record).items():
        made_from.setdefault(("sets", letter), (digests[roll], policy.negative))
    marking = asdict(policy)
    return made_from | {("schemes", roll): (each, marking) for roll, each in papers.items()}


def _join(
    record: Record, name: str, kinds: Sequence[str], rolls: Iterable[str], two_sided: bool = True
) -> None:
    noted = noted_outputs(record)
    names = [f"{kind}/{file_stem(roll)}.pdf" for roll in rolls for kind in kinds]
    pdfs = [record.folder / each for each in names]
    join = partial(join_for_printing, pdfs, two_sided=two_sided)
    refresh(record, name, [noted[each] for each in names], join)
