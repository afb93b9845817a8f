"""Joining PDFs for the printer, and splitting one into several.

PDFium holds a whole PDF in memory until it saves, and stamps it with the time. So it only copies
one paper's pages here, and their objects are renumbered and written straight out.
"""

import io
from collections.abc import Sequence
from contextlib import closing
from itertools import pairwise
from pathlib import Path

import pypdfium2

from qbank.documents.engines.pdf_objects import Objects, PdfWriter
from qbank.errors import QbankError
from qbank.files import replacing
from qbank.pdf_files import opened_pdf


def join(pdfs: Sequence[Path], out: Path, two_sided: bool = True) -> None:
    with replacing(out) as scratch, scratch.open("wb") as file:
        joined = PdfWriter(file)
        for path in pdfs:
            try:
                with opened_pdf(path.read_bytes()) as source:
                    copy = _copy(source, range(len(source)), two_sided)
            except (pypdfium2.PdfiumError, OSError) as error:
                raise QbankError(
                    f"Cannot read {path} to make {out.name} ({error}). "
                    "Delete it if it is there, and run the command again."
                ) from error
            joined.add(copy, copy.pages, copy.page_tree)
        joined.finish()


def split(path: Path, ends: Sequence[int]) -> list[bytes]:
    """A PDF for each run of pages, up to each of the `ends`."""
    parts = []
    with opened_pdf(path.read_bytes()) as source:
        for start, end in pairwise([0, *ends]):
            part = PdfWriter(content := io.BytesIO())
            copy = _copy(source, range(start, end), two_sided=False)
            part.add(copy, copy.pages, copy.page_tree)
            part.finish()
            parts.append(content.getvalue())
    return parts


def _copy(source: pypdfium2.PdfDocument, pages: range, two_sided: bool) -> Objects:
    """Some pages and all that they use."""
    with closing(pypdfium2.PdfDocument.new()) as copy, io.BytesIO() as file:
        copy.import_pages(source, list(pages))
        if two_sided and len(pages) % 2:
            copy.new_page(*source.get_page_size(pages[-1])).close()
        copy.save(file)
        return Objects(file.getvalue())
