"""The PDFs of many like documents, put together from one galley of standing type."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from qbank.documents.engines.galley import Piece, Placed
from qbank.documents.engines.standing_type import StandingType
from qbank.documents.layout import BUILT_IN, Layout
from qbank.documents.model import Document
from qbank.documents.typst import escape, held_lines

# Stands above each line, so that Typst leaves the space there that it would on a page.
_ANCHOR = "block(height: 0pt)"
_ONE_GAP = f"{_ANCHOR}; {_ANCHOR}"
# Two of each shape of "page 1 of 9", since the pages cannot be counted until the type is set.
_PAGE_NUMBERS = [(1, 1), (2, 2), (1, 10), (2, 10), (10, 10), (11, 11)]


class Copy(NamedTuple):
    """One document, ready to be set. All but its title is Typst code."""

    title: str
    settings: str
    footer: str
    held: list[list[str]]  # the heading and lines, in runs that should stay on one page


def copy_of(document: Document, layout: Layout, logo: str) -> Copy | None:
    """None for a document that only Typst can make up into pages."""
    if not layout.is_built_in or (runs := held_lines(document.blocks)) is None:
        return None
    settings, heading = (layout.render_part(p, document, logo) for p in ("settings", "heading"))
    held = [[f"{_ANCHOR}; {line}" for line in run] for run in runs]
    return Copy(document.title, settings, escape(document.footer), [[f"[{heading}]"], *held])


def set_together(copies: Sequence[Copy], typeset: Callable[[str], bytes]) -> Iterator[bytes | None]:
    """Each one's PDF, or None if it must be set by itself. They share the first one's settings."""
    lines = [_ANCHOR, _ONE_GAP]
    for copy in copies:
        lines += [_footer(copy, *numbers) for numbers in _PAGE_NUMBERS]
        lines += [line for run in copy.held for line in run]
    standing = StandingType(lines, lambda codes: typeset(_galley(copies[0].settings, codes)))
    return (_pdf(copy, standing) for copy in copies)


def _galley(settings: str, codes: Iterable[str]) -> str:
    pages = "".join(f"{code}; colbreak()\n" for code in codes)
    return f"{settings}{(BUILT_IN / 'galley.typ').read_text('utf-8')}#{{\n{pages}}}"


def _footer(copy: Copy, page: int, of: int) -> str:
    return f'sheet(foot("{page}", "{of}", {copy.footer}))'


def _pdf(copy: Copy, standing: StandingType) -> bytes | None:
    margins = standing[_ANCHOR].height
    gap, sheet = standing[_ONE_GAP].height - margins, standing[_footer(copy, 1, 1)]
    runs = [[standing[line] for line in run] for run in copy.held]
    if any(piece.height > sheet.height for run in runs for piece in run):
        return None
    pages = _broken_into_pages(runs, sheet.height - margins, margins, gap)
    for number, page in enumerate(pages, 1):
        if (footer := _footer(copy, number, len(pages))) not in standing:
            return None
        page.append(Placed(standing[footer], 0))
    return standing.galley.pdf_of(pages, copy.title)


def _broken_into_pages(
    runs: Iterable[Sequence[Piece]], room: float, margins: float, gap: float
) -> list[list[Placed]]:
    """A piece's height includes the page's `margins`, and a `gap` that a new page does not need."""
    pages: list[list[Placed]] = [[]]
    used = 0.0
    for run in runs:
        heights = [piece.height - margins for piece in run]
        # A run that no page can hold starts a fresh one, and flows on from there.
        for piece, height, needed in zip(run, heights, [sum(heights), *heights[1:]], strict=True):
            if used + needed > room and pages[-1]:
                pages.append([])
                used = -gap
            pages[-1].append(Placed(piece, used))
            used += height
    return pages
