"""The numbered objects of a plainly written PDF: reading them, and writing some of them out."""

import re
from collections.abc import Mapping, Sequence
from hashlib import sha256
from itertools import pairwise
from typing import IO, NamedTuple

_CATALOGUE, _PAGE_TREE = 1, 2
_STRING_OR_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|(?<=[ \[])(\d+) 0 R\b", re.DOTALL)
# PDFium and Typst escape the line breaks in a string, so none holds this.
_STREAM = re.compile(rb">>\n?stream\r?\n")


class Objects(dict[int, bytes]):
    """Those of a PDF with one table and no object streams, as PDFium and Typst write it."""

    def __init__(self, pdf: bytes) -> None:
        table = int(pdf.rpartition(b"startxref")[2].split()[0])
        starts = sorted(map(int, re.findall(rb"(\d{10}) 00000 n", pdf[table:])))
        for start, end in pairwise([*starts, table]):
            number, _, body = pdf[start:end].partition(b" 0 obj")
            self[int(number)] = body.rstrip().removesuffix(b"endobj").strip()
        catalogue = self[referred_to(pdf[table:], b"/Root")]
        self.page_tree = referred_to(catalogue, b"/Pages")
        self.pages = _references(self[self.page_tree])


def referred_to(dictionary: bytes, key: bytes) -> int:
    return _references(dictionary.partition(key)[2])[0]


def split_stream(body: bytes) -> tuple[bytes, bytes]:
    """An object's dictionary, and whatever follows the word that opens its stream."""
    end = found.end() if (found := _STREAM.search(body)) else len(body)
    return body[:end], body[end:]


def _references(text: bytes) -> list[int]:
    return [int(number) for number in _STRING_OR_REFERENCE.findall(text) if number]


class _Source(NamedTuple):
    objects: Mapping[int, bytes]
    numbers: dict[int, int]  # the new number of each that has one
    begun: set[int]


class PdfWriter:
    """Writes pages straight out as they are added, with all that they use."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._offsets = [0, 0, 0]  # Indexed by object number.
        self._pages: list[int] = []
        self._shared: dict[bytes, int] = {}  # By digest, so that a picture or font stands once.
        file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def add(self, objects: Mapping[int, bytes], pages: Sequence[int], page_tree: int) -> None:
        numbers = {page_tree: _PAGE_TREE} | {page: self._reserve() for page in pages}
        source = _Source(objects, numbers, set())
        for page in pages:
            self._pages.append(numbers[page])
            self._write(numbers[page], self._renumbered(source, page))

    def finish(self, title: str = "") -> None:
        kids = b"\n".join(b"%d 0 R" % page for page in self._pages)
        self._write(
            _PAGE_TREE, b"<< /Type /Pages /Count %d /Kids [%s] >>" % (len(self._pages), kids)
        )
        self._write(_CATALOGUE, b"<< /Type /Catalog /Pages %d 0 R >>" % _PAGE_TREE)
        about = b"/Root %d 0 R" % _CATALOGUE
        if title:
            in_hex = f"\ufeff{title}".encode("utf-16-be").hex().encode()
            about += b" /Info %d 0 R" % self._share(b"<< /Title <%s> >>" % in_hex)
        start, size = self._file.tell(), len(self._offsets)
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets[1:])
        self._file.write(b"trailer\n<< /Size %d %s >>\n" % (size, about))
        self._file.write(b"startxref\n%d\n%%%%EOF\n" % start)

    def _renumbered(self, source: _Source, old: int) -> bytes:
        def reference(found: re.Match[bytes]) -> bytes:
            return b"%d 0 R" % self._number_of(source, int(found[1])) if found[1] else found[0]

        text, stream = split_stream(source.objects.get(old, b"null"))
        return _STRING_OR_REFERENCE.sub(reference, text) + stream

    def _number_of(self, source: _Source, old: int) -> int:
        _, numbers, begun = source
        if old in numbers:
            return numbers[old]
        if old in begun:  # It leads back to itself, so it needs its number now.
            return numbers.setdefault(old, self._reserve())
        begun.add(old)
        content = self._renumbered(source, old)
        if old in numbers or b"/Type/Annot" in content:  # A link belongs to one page.
            numbers[old] = numbers.get(old) or self._reserve()
            self._write(numbers[old], content)
        else:
            numbers[old] = self._share(content)
        return numbers[old]

    def _share(self, content: bytes) -> int:
        digest = sha256(content).digest()
        if digest not in self._shared:
            self._shared[digest] = self._reserve()
            self._write(self._shared[digest], content)
        return self._shared[digest]

    def _reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets) - 1

    def _write(self, number: int, content: bytes) -> None:
        self._offsets[number] = self._file.tell()
        self._file.write(b"%d 0 obj\n%s\nendobj\n" % (number, content))
