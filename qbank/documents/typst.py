"""Blocks as Typst code, which calls the functions in layouts/blocks.typ.

Nested blocks come out as one flat run. Typst reuses a block that it set for the last student
only if all that encloses it is the same too.

An instructor may keep their own copy of blocks.typ, so no block may need a further function there.
"""

import json
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from qbank.documents import model
from qbank.documents.extent import (
    MOST_LETTERS_UNBROKEN,
    Fit,
    fit_of,
    fits_on_a_page,
    label_ems,
    stays_on_one_line,
)
from qbank.documents.per_block import once_per_block
from qbank.documents.qr import qr_svg
from qbank.documents.typst_math import as_words, quoted, to_typst_math
from qbank.documents.user_text import breakable
from qbank.documents.wrapping import PAGE_EMS, merged, working_pieces, wrap

_LONGEST_BOXED = 70  # letters
# These break pages, flow over them, or set their own space below.
_NEED_THEIR_PAGE = (model.PageBreak, model.RuledSpace, model.AnswerBox, model.QrCode)
_A_SYMBOL = re.compile(r"\\?[a-zA-Z]+'?(_\w|_\{[\w,]+\})?")


@lru_cache(maxsize=4096)
def escape(text: str) -> str:
    """Text as a Typst string, in which nothing is markup."""
    return quoted(breakable(text))


def blocks_to_typst(blocks: Sequence[model.Block]) -> str:
    """One expression in Typst's code mode."""
    calls = [call for call, *_ in _flattened(blocks, 0.0, fit="no", sticky=False)]
    return f"qb-run({quoted(json.dumps(calls, ensure_ascii=False))})"


def held_lines(blocks: Sequence[model.Block]) -> list[list[str]] | None:
    """Code for each block with its label, in runs that should stay on one page.

    None unless every block is as good set by itself as among the others.
    """
    runs: list[list[str]] = [[]]
    label = ""
    for call, block, sticks in _flattened(blocks, 0.0, fit="no", sticky=False):
        if isinstance(block, _NEED_THEIR_PAGE) or "link(" in call:
            return None
        if isinstance(block, model.Item):
            label += f"{call}; "
            continue
        runs[-1].append(label + call)
        label = ""
        if not sticks and not isinstance(block, model.Heading):
            runs.append([])
    return list(filter(None, runs))


def _flattened(
    blocks: Sequence[model.Block], indent: float, fit: Fit, sticky: bool
) -> Iterator[tuple[str, model.Block, bool]]:
    """Each call, with its block and whether that stays with the next.

    Blocks that may `fit` a page stay on one; if `sticky`, the last stays with what follows.
    """
    held = fit != "no"
    for at, block in enumerate(blocks, 1):
        sticks = sticky if at == len(blocks) else held
        match block:
            case model.Together(inner):
                yield from _flattened(inner, indent, fit if held else fit_of(inner), sticks)
            case model.Item(label, inner, marks, tags):
                margin = ", ".join(map(escape, (label, marks, " ".join(tags))))
                yield f"qb-item({indent:g}em, {margin})", block, True
                yield from _flattened(inner or [_EMPTY], indent + label_ems(label), fit, sticks)
            case model.PageBreak():
                yield "pagebreak(weak: true)", block, False
            case model.Beside(left, right, left_mm):
                columns = ", ".join(map(_column, (left, right)))
                grid = f"grid(columns: ({left_mm:g}mm, 1fr), column-gutter: 3mm, {columns})"
                call = f"block(..{_at(indent, sticks, True)}, width: 100% + 12mm, {grid})"
                yield call, block, sticks
            case _:
                name, arguments = _leaf(block)
                is_table = isinstance(block, model.Table)
                whole = fit == "sure" or ((held or is_table) and fits_on_a_page([block]))
                call = f"qb-{name}({_at(indent, sticks, whole)}, {arguments})"
                is_small = isinstance(block, model.Table) and block.small
                yield f"text({_size(True)}, {call})" if is_small else call, block, sticks


@lru_cache(maxsize=256)
def _at(indent: float, sticky: bool, whole: bool) -> str:
    return f"(inset: (left: {indent:g}em), sticky: {sticky}, breakable: {not whole})".lower()


def _column(blocks: Sequence[model.Block]) -> str:
    calls = (call for call, *_ in _flattened(blocks, 0.0, fit="no", sticky=False))
    return "{" + "; ".join(calls) + "}"


_EMPTY = model.Paragraph("\xa0")


@once_per_block
def _leaf(block: model.Block) -> tuple[str, str]:
    """The function that sets a block with no others inside it, and its arguments."""
    match block:
        case model.Paragraph(content, small):
            return "paragraph", f"{_size(small)}, {inlines_to_typst(content)}"
        case model.Working(stages, lead):
            return "working", f"{_lead(lead)}, {', '.join(_working_pieces(stages))}"
        case model.Heading(content, level, note):
            return "heading", f"{level}, {inlines_to_typst(content)}, {inlines_to_typst(note)}"
        case model.Listing(small=small):
            cells = ", ".join(inlines_to_typst(cell) for entry in block.marked() for cell in entry)
            return "list", f"{_size(small)}, {cells}"
        case model.Table(header, rows):
            columns = "".join(f"{share:.3f}fr, " for share in block.shares())
            head = "".join(f"{inlines_to_typst(cell)}, " for cell in header)
            cells = ", ".join(inlines_to_typst(cell) for row in rows for cell in row)
            if block.small:
                cells += ", inset: (x: 3pt, y: 3pt)"
            return "table", f"({columns}), ({head}), {cells}"
        case model.Figure(drawing, scale):
            from qbank.drawing.typst import to_typst

            body = f"[{to_typst(drawing)}]"
            return "figure", body if scale == 1 else f"scale({scale:.0%}, reflow: true, {body})"
        case model.Image(picture):
            return "figure", f"image({quoted(picture.name)}, width: {picture.width:g}mm)"
        case model.AnswerBox(label, prompt, unit, marks, width):
            cells = ", ".join(map(inlines_to_typst, (label, prompt, unit, marks)))
            return "answer", f"{label_ems(label)}em, {width}mm, {cells}"
        case model.RuledSpace(lines):
            return "ruled", str(lines)
        case model.QrCode(data, caption):
            return "qr", f"{quoted(qr_svg(data, border=0))}, {inlines_to_typst(caption)}"
    raise TypeError(f"not a block: {block!r}")


def inlines_to_typst(text: model.Text) -> str:
    if isinstance(text, str):
        return escape(text)
    match text:
        case [*inlines]:
            return " + ".join(map(inlines_to_typst, filter(None, inlines))) or '""'
        case model.Math():
            return _inline_math(text.latex)
        case model.Bold(content):
            return f"strong({inlines_to_typst(content)})"
        case model.Italic(content):
            return f"emph({inlines_to_typst(content)})"
        case model.Link(content, address):
            return f"link({quoted(address)}, underline({inlines_to_typst(content)}))"
    raise TypeError(f"not text: {text!r}")


@lru_cache(maxsize=4096)
def _inline_math(latex: str) -> str:
    if 0 < len(words := as_words(latex)) <= MOST_LETTERS_UNBROKEN:
        return quoted(words)
    if not stays_on_one_line(latex):
        return " + sym.zws + ".join(f"${to_typst_math(p)}$" for p in wrap(latex, PAGE_EMS))
    symbol, _, value = latex.partition(" = ")
    if _A_SYMBOL.fullmatch(symbol) and (words := as_words(value)):
        return f"box(${to_typst_math(symbol)}$ + {quoted(f' = {words}')})"
    return f"box(${to_typst_math(latex)}$)"


def _lead(lead: model.Text) -> str:
    """Typst sets a box of plain words once for the class, but no line can break within it."""
    code = inlines_to_typst(lead)
    return f"box({code})" if lead and "$" not in code and len(code) <= _LONGEST_BOXED else code


def _working_pieces(stages: Sequence[str]) -> Iterator[str]:
    pieces = [
        (as_words(piece.latex) or piece) if isinstance(piece, model.Math) else piece
        for piece in working_pieces(tuple(stages), PAGE_EMS)
    ]
    for piece in merged(pieces, PAGE_EMS):
        if isinstance(piece, model.Math):
            yield f"$display({to_typst_math(piece.latex)})$"
        else:
            yield quoted(piece) if isinstance(piece, str) else inlines_to_typst(piece)


def _size(small: bool) -> str:
    return "0.9em" if small else "1em"
