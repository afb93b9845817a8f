"""PDFs from the embedded Typst, through one compiler that is used again and again."""

import re
from functools import cached_property
from itertools import groupby
from pathlib import Path

import typst

from qbank.documents.typst_math import quoted
from qbank.documents.user_text import missing_font_warning, script_of
from qbank.errors import QbankError

# Typst's own fonts have Latin, Greek, punctuation and the signs that formulas use.
_UNUSUAL = re.compile(
    "[^\x00-\u017f\u0304\u0391-\u03c9ϕϵ\u200b-\u2026′\u2070-\u2089ℓ→⇒\u2200-\u230b]"
)
_RUNS_REMEMBERED = 11  # Typst keeps what it has set until so many runs have not needed it.
_INDIAN_SCRIPTS = {
    *("Devanagari", "Bengali", "Gurmukhi", "Gujarati", "Oriya", "Tamil", "Telugu", "Kannada"),
    *("Malayalam", "Ol Chiki", "Meetei Mayek"),
}


class TypstEngine:
    def __init__(self, folder: Path) -> None:
        """Sources can read the files in `folder`, and no others."""
        self._folder = folder
        self._has_font: dict[str, bool] = {}

    @cached_property
    def _with_own_fonts(self) -> typst.Compiler:
        return typst.Compiler(root=self._folder, ignore_system_fonts=True)

    @cached_property
    def _with_system_fonts(self) -> typst.Compiler:
        return typst.Compiler(root=self._folder, font_paths=self._system_fonts)

    @cached_property
    def _system_fonts(self) -> typst.Fonts:
        return typst.Fonts()

    @cached_property
    def _families(self) -> set[str]:
        return set(self._system_fonts.families())

    def compile(self, source: str, name: Path, own_layout: Path | None) -> tuple[bytes, list[str]]:
        """The PDF and its warnings. An instructor's layout may name any installed font."""
        unusual = set(_UNUSUAL.findall(source))
        compiler = self._with_system_fonts if unusual or own_layout else self._with_own_fonts
        for script in sorted({script_of(each) for each in unusual} & _INDIAN_SCRIPTS):
            source = self._font_rule(script) + source
        missing = sorted(each for each in unusual if not self._can_print(each))
        for script, group in groupby(missing, script_of):
            letters = "".join(group)
            source = re.sub(f"[{letters}](?:[ \u200c\u200d]*[{letters}])*", f"[{script}]", source)
        try:
            pdf = compiler.compile(source.encode(), pdf_tags=False)
        except typst.TypstError as error:
            place = f" and the layout {own_layout}" if own_layout else ""
            raise QbankError(
                f"Typst could not make {name}: {error.message}. "
                f"Check the math between $ signs in the questions{place}."
            ) from error
        assert isinstance(pdf, bytes)
        return pdf, [missing_font_warning(script_of(each)) for each in missing]

    def compile_afresh(self, source: str, name: Path) -> tuple[bytes, list[str]]:
        """For a source so large that Typst should first forget all that it has set."""
        for _ in range(_RUNS_REMEMBERED):
            self._with_own_fonts.compile(b"", pdf_tags=False)
        return self.compile(source, name, None)

    def _font_rule(self, script: str) -> str:
        """Typst's own font has some Indian letters, but cannot join them as they are written."""
        fonts = "".join(f"{quoted(family)}, " for family in self._families_for(script))
        letters = rf"[\p{{scx={script.replace(' ', '_')}}}\u200c\u200d]+"
        return f"#show regex({quoted(letters)}): set text(font: ({fonts}))\n" if fonts else ""

    def _families_for(self, script: str) -> list[str]:
        preferred = [f"Noto Sans {script}", f"Noto Serif {script}", "Nirmala UI"]
        named = sorted(family for family in self._families if script in family)
        return [family for family in preferred if family in self._families] or named

    def _can_print(self, character: str) -> bool:
        if script_of(character) in _INDIAN_SCRIPTS:
            return bool(self._families_for(script_of(character)))
        if character not in self._has_font:
            try:
                # PDF/A forbids a missing glyph, which Typst otherwise prints as a box in silence.
                self._with_system_fonts.compile(
                    f"#{quoted(character)}".encode(), pdf_standards="a-2b", timestamp=0
                )
                self._has_font[character] = True
            except typst.TypstError:
                self._has_font[character] = False
        return self._has_font[character]
