"""A galley is a PDF with one piece of type on each page. Its pieces go on to make other PDFs."""

import io
import re
import zlib
from collections import ChainMap
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from qbank.documents.engines.pdf_objects import Objects, PdfWriter, referred_to, split_stream

# A kind of resource, such as Font, and its object's number.
Resource = tuple[bytes, int]

_SIZE = re.compile(rb"/MediaBox\[0 0 ([\d.]+) ([\d.]+)\]")
_RESOURCES_OF_A_KIND = re.compile(rb"/(\w+)<<([^<>]*)>>")
_NAMED_OBJECT = re.compile(rb"(/\w+) (\d+) 0 R")
_NAME = re.compile(rb"(/\w+)")
_QUICK = 1  # zlib's level


class Piece(NamedTuple):
    width: float
    height: float
    content: bytes  # PDF operators, which know each resource as /R and its number
    resources: frozenset[Resource]


class Placed(NamedTuple):
    piece: Piece
    drop: float  # from the top of the page to the top of the piece


class Galley:
    def __init__(self, pdf: bytes) -> None:
        self._objects = Objects(pdf)
        self._first_free = max(self._objects) + 1

    def pieces(self) -> list[Piece]:
        return [self._piece(self._objects[page]) for page in self._objects.pages]

    def _piece(self, page: bytes) -> Piece:
        ((width, height),) = _SIZE.findall(page)
        names, resources = _renamed(self._objects[referred_to(page, b"/Resources")])
        _, stream = split_stream(self._objects[referred_to(page, b"/Contents")])
        # A slash in a string cannot be taken for a name: a glyph's first byte always follows it.
        parts = _NAME.split(zlib.decompress(stream))
        parts[1::2] = map(names.get, parts[1::2], parts[1::2])
        return Piece(float(width), float(height), b"".join(parts), resources)

    def pdf_of(self, pages: Sequence[Sequence[Placed]], title: str) -> bytes:
        """Each page is the size of its last piece."""
        added: dict[int, bytes] = {}
        numbers = range(self._first_free, self._first_free + 2 * len(pages), 2)
        for number, page in zip(numbers, pages, strict=True):
            width, height, *_ = page[-1].piece
            content = b"".join(
                b"q 1 0 0 1 0 %.3f cm\n%s\nQ\n" % (height - drop - piece.height, piece.content)
                for piece, drop in page
            )
            added[number] = (
                b"<</Type/Page/Parent %d 0 R/MediaBox[0 0 %r %r]/Resources<<%s>>/Contents %d 0 R>>"
                % (self._objects.page_tree, width, height, _resources(page), number + 1)
            )
            packed = zlib.compress(content, _QUICK)
            stream = b"<</Length %d/Filter/FlateDecode>>\nstream\n%s\nendstream"
            added[number + 1] = stream % (len(packed), packed)
        writer = PdfWriter(file := io.BytesIO())
        writer.add(ChainMap(added, self._objects), numbers, self._objects.page_tree)
        writer.finish(title)
        return file.getvalue()


@lru_cache(maxsize=64)
def _renamed(dictionary: bytes) -> tuple[dict[bytes, bytes], frozenset[Resource]]:
    """Each page has its own names for its resources, which would clash on a shared page."""
    found = [
        (kind, name, int(number))
        for kind, entries in _RESOURCES_OF_A_KIND.findall(dictionary)
        for name, number in _NAMED_OBJECT.findall(entries)
    ]
    names = {name: b"/R%d" % number for _, name, number in found}
    return names, frozenset((kind, number) for kind, _, number in found)


def _resources(page: Iterable[Placed]) -> bytes:
    used = sorted(frozenset[Resource]().union(*(piece.resources for piece, _ in page)))
    return b"".join(
        b"/%s<<%s>>" % (kind, b"".join(b"/R%d %d 0 R" % (number, number) for _, number in of_kind))
        for kind, of_kind in groupby(used, lambda resource: resource[0])
    )
