"""Setting each line once for a class, whose copies of it differ only in their digits.

Such a line is set with trial digits, which are then read back from the PDF. Only if every one is
found in its place are the students' own digits put there. Otherwise each copy is set as it is.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from hashlib import shake_128
from itertools import islice, zip_longest
from typing import NamedTuple

from qbank.documents.engines.digit_slots import SPECIMENS, DigitReader, Slots
from qbank.documents.engines.galley import Galley, Piece

_STRING = r'"[^"\\]*(?:\\.[^"\\]*)*"'
# Words and formulas print their digits. Outside them, a number is a size or an indent.
_PRINTED = re.compile(rf'({_STRING}|\$[^"$\\]*(?:(?:\\.|{_STRING})[^"$\\]*)*\$)', re.DOTALL)
_ALL_BUT_DIGITS = bytes(set(range(256)).difference(b"0123456789"))
_SLOT, _JOINT = b"\xff", b"\xfe"  # in no UTF-8 text
_DIGITS_TO_SLOTS = bytes.maketrans(b"0123456789", _SLOT * 10)


class _Shape(NamedTuple):
    """A line without the digits that it prints."""

    code: tuple[str, ...]
    printed: bytes  # what stands between the pieces of code

    def with_digits(self, digits: str) -> str:
        printed = self.printed
        for digit in digits:
            printed = printed.replace(_SLOT, digit.encode(), 1)
        between = map(bytes.decode, printed.split(_JOINT))
        return "".join(map("".join, zip_longest(self.code, between, fillvalue="")))


class StandingType:
    """Holds the lines that it was given, and any other with the shape of two of them."""

    def __init__(self, lines: Iterable[str], typeset: Callable[[Sequence[str]], bytes]) -> None:
        """`typeset` makes a PDF with a page for each piece of Typst code that it is given."""
        self._parted = {line: _parted(line) for line in dict.fromkeys(lines)}
        self._typeset = typeset
        copies = Counter(shape for shape, _ in self._parted.values())
        shared = [shape for shape, count in copies.items() if count > 1]
        while not self._set(shared):
            shared = [*self._slotted]

    def _set(self, shared: Sequence[_Shape]) -> bool:
        """Whether all these shapes gave back their trial digits."""
        trials = {shape: trial_digits(shape.printed.count(_SLOT)) for shape in shared}
        alone = [line for line, (shape, _) in self._parted.items() if shape not in trials]
        on_trial = [shape.with_digits(digits) for shape, digits in trials.items()]
        self.galley = Galley(self._typeset([*SPECIMENS, *on_trial, *alone]))
        pieces = iter(self.galley.pieces())
        reader = DigitReader(islice(pieces, len(SPECIMENS)))
        self._slotted: dict[_Shape, tuple[Piece, Slots]] = {}
        for shape, piece in zip(shared, islice(pieces, len(shared)), strict=True):
            if (slots := reader.slots(piece)) and slots.digits == trials[shape]:
                self._slotted[shape] = piece, slots
        self._as_set = dict(zip(alone, pieces, strict=True))
        return len(self._slotted) == len(shared)

    def __contains__(self, line: str) -> bool:
        return line in self._parted or _parted(line)[0] in self._slotted

    def __getitem__(self, line: str) -> Piece:
        if line in self._as_set:
            return self._as_set[line]
        shape, digits = self._parted.get(line) or _parted(line)
        (width, height, _, resources), slots = self._slotted[shape]
        return Piece(width, height, slots.filled(digits), resources)


@cache
def trial_digits(count: int) -> str:
    """In no pattern, and with no run said twice over, so that any change of order shows."""
    digits = ""
    for chance in shake_128().digest(count):
        unused = [digit for digit in "0123456789" if digit not in digits[-5:]]
        digits += unused[chance % len(unused)]
    return digits


def _parted(line: str) -> tuple[_Shape, str]:
    # A picture's strings are a drawing or a file's name.
    parts = [line] if "image(" in line else _PRINTED.split(line)
    printed = _JOINT.join(map(str.encode, parts[1::2]))
    digits = printed.translate(None, _ALL_BUT_DIGITS).decode()
    return _Shape(tuple(parts[::2]), printed.translate(_DIGITS_TO_SLOTS)), digits
