"""Finding the digits in a piece of type, so that other digits can be put in their place.

All ten are equally wide in any one style, so nothing else on the line has to move.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from operator import getitem
from typing import NamedTuple

from qbank.documents.engines.galley import Piece

_TEN = "0123456789"
_STYLES = [
    *(f'text(style: "{style}", "{_TEN}")' for style in ("normal", "italic")),
    *(f"${size}({_TEN})$" for size in ("inline", "script", "sscript")),
]
# Typst code for the ten digits in each style. Small digits in a formula are glyphs of their own.
SPECIMENS = [*_STYLES, *(f'text(weight: "bold", {style})' for style in _STYLES)]

# Brackets that pair up within a string are not escaped.
_IN_BRACKETS = rb"\([^\\()]*(?:(?:\\.|%s)[^\\()]*)*\)"
_LITERAL = _IN_BRACKETS % (_IN_BRACKETS % (_IN_BRACKETS % (_IN_BRACKETS % rb"(?!)")))
_STRING = re.compile(rb"(%s|<[0-9A-F]*>)" % _LITERAL)
# A string with too many brackets to be read, or a digit that is also spelt out for copying.
_UNREAD_STRING = b"("
_SPELT_DIGIT = re.compile(rb"/ActualText(?:<(?:\w{4})*003|\([^>]*\d)")
_FONT = re.compile(rb"(/R\d+) [\d.]+ Tf")

Font = bytes
Glyph = bytes  # in hex


class Slots(NamedTuple):
    content: bytes  # with %s for each digit
    glyphs: Sequence[dict[str, Glyph]]  # for each slot, the ten that may stand in it
    digits: str  # as Typst set them

    def filled(self, digits: str) -> bytes:
        return self.content % tuple(map(getitem, self.glyphs, digits))


class DigitReader:
    def __init__(self, specimens: Iterable[Piece]) -> None:
        """`specimens` are SPECIMENS, from the same galley as the pieces to be read."""
        self._digits: dict[Font, dict[Glyph, tuple[str, dict[str, Glyph]]]] = {}
        for specimen in specimens:
            found = [(font, g) for _, font, glyphs in _runs(specimen.content) for g in glyphs or ()]
            (font,) = {font for font, _ in found}
            ten = {digit: glyph for digit, (_, glyph) in zip(_TEN, found, strict=True)}
            self._digits.setdefault(font, {}).update({ten[each]: (each, ten) for each in _TEN})

    def slots(self, piece: Piece) -> Slots | None:
        """None if the piece may hold a digit that could not be replaced."""
        content, tens, digits = [], [], ""
        for operators, font, glyphs in _runs(piece.content.replace(b"%", b"\\045")):
            if glyphs is None:
                content.append(operators)
                continue
            if _UNREAD_STRING in operators:
                return None
            known = self._digits.get(font, {})
            if not known.keys().isdisjoint(glyphs):
                for digit, ten in filter(None, map(known.get, glyphs)):
                    digits += digit
                    tens.append(ten)
                glyphs = [b"%s" if glyph in known else glyph for glyph in glyphs]
            content.append(b"%s<%s>" % (operators, b"".join(glyphs)))
        if _SPELT_DIGIT.search(piece.content):
            return None
        return Slots(b"".join(content), tens, digits)


def _runs(content: bytes) -> Iterator[tuple[bytes, Font, Sequence[Glyph] | None]]:
    """Each string of glyphs, with its font and the operators before it."""
    *parts, last = _STRING.split(content)
    font = b""
    for operators, string in zip(parts[::2], parts[1::2], strict=True):
        if chosen := _FONT.findall(operators):
            font = chosen[-1]
        if operators.endswith(b"/ActualText"):
            yield operators + string, font, None
        else:
            yield operators, font, _glyphs(string)
    yield last, font, None


@lru_cache(maxsize=4096)
def _glyphs(string: bytes) -> Sequence[Glyph]:
    if string.startswith(b"<"):
        codes = bytes.fromhex(string[1:-1].decode())
    else:
        # But for its brackets, PDF escapes a string as Python does.
        escaped = string[1:-1].replace(rb"\\", rb"\134").replace(rb"\(", b"(").replace(rb"\)", b")")
        codes = escaped.decode("unicode_escape").encode("latin-1")
    return codes.hex(" ", 2).encode().split()
