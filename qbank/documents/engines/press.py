"""One process's share of publishing: compose a batch of jobs and write their files."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from tempfile import mkdtemp
from typing import TYPE_CHECKING, Any

from qbank.documents import latex, latex_text, typst
from qbank.documents.engines.class_set import copy_of, set_together
from qbank.documents.engines.logo import Logo, redraw_logo
from qbank.documents.engines.tex import TexEngine
from qbank.documents.fixed_page_source import fixed_pages_to_latex, fixed_pages_to_typst
from qbank.documents.fixed_pages import FixedPages
from qbank.documents.layout import Layout
from qbank.documents.model import Document, pictures_in
from qbank.errors import QbankError
from qbank.files import write_whole

if TYPE_CHECKING:
    from qbank.documents.engines.embedded import TypstEngine
    from qbank.documents.publish import Output


@dataclass
class Press:
    """Call it with some jobs; it returns their warnings. Engines start when first needed."""

    compose: Callable[[Any], Sequence["Output"]]
    engine: str
    pdf: bool
    layouts: Path | None
    scratch: Path

    def __call__(self, jobs: Sequence[Any]) -> list[str]:
        warnings: list[str] = []
        for_tex: dict[Path, str] = {}
        for_typst: dict[Path, Document | FixedPages] = {}
        needs_tex = self.pdf and self.engine != "typst"
        for output in (each for job in jobs for each in self.compose(job)):
            document, pdf_path = output.document, Path(f"{output.path}.pdf")
            if isinstance(document, Document):
                self._place_pictures(document, output.path.parent if output.tex else None)
            if output.tex or needs_tex:
                for_tex[pdf_path] = self._latex_source(document)
            if output.tex:
                write_whole(Path(f"{output.path}.tex"), for_tex[pdf_path])
            if self.pdf and not needs_tex:
                for_typst[pdf_path] = document
        if len(jobs) > 1:
            for pdf_path, content in self._set_together(for_typst, warnings):
                write_whole(pdf_path, content)
                del for_typst[pdf_path]
        for pdf_path, document in for_typst.items():
            own_layout = self._typst_layout.own_file if isinstance(document, Document) else None
            content, more = self._typst.compile(self._typst_source(document), pdf_path, own_layout)
            write_whole(pdf_path, content)
            warnings += more
        if needs_tex:
            tex = TexEngine(self.engine, self._folder)
            for pdf_path, content in tex.compile(for_tex):
                write_whole(pdf_path, content)
            warnings += tex.warnings
        return list(dict.fromkeys(warnings))

    def _set_together(
        self, documents: Mapping[Path, Document | FixedPages], warnings: list[str]
    ) -> Iterator[tuple[Path, bytes]]:
        """The PDFs of those that can share a galley."""
        copies = {
            path: copy
            for path, document in documents.items()
            if isinstance(document, Document)
            and (copy := copy_of(document, self._typst_layout, self._logo_name(document)))
        }
        if len({copy.settings for copy in copies.values()}) != 1:
            return

        def typeset(source: str) -> bytes:
            content, more = self._typst.compile_afresh(source, next(iter(copies)))
            warnings.extend(more)
            return content

        try:
            pdfs = set_together([*copies.values()], typeset)
        except (QbankError, ValueError, LookupError):
            # One at a time, Typst names the document at fault, and no PDF has to be read back.
            return
        yield from ((path, pdf) for path, pdf in zip(copies, pdfs, strict=True) if pdf)

    def _place_pictures(self, document: Document, tex_folder: Path | None) -> None:
        """Where the engine will look for them, and beside a .tex file."""
        for picture in pictures_in(document.blocks):
            for folder in filter(None, (self._folder, tex_folder)):
                if not (folder / picture.name).exists():
                    write_whole(folder / picture.name, picture.content)
        if document.logo and tex_folder:
            self._logo(document.logo).copy_to(tex_folder)

    def _latex_source(self, document: Document | FixedPages) -> str:
        if isinstance(document, FixedPages):
            return fixed_pages_to_latex(document)
        body = latex.blocks_to_latex(document.blocks)
        return self._latex_layout.render(document, body, self._logo_name(document))

    def _typst_source(self, document: Document | FixedPages) -> str:
        if isinstance(document, FixedPages):
            return fixed_pages_to_typst(document)
        body = typst.blocks_to_typst(document.blocks)
        return self._typst_layout.render(document, body, self._logo_name(document))

    def _logo_name(self, document: Document) -> str:
        return self._logo(document.logo).name if document.logo else ""

    def _logo(self, picture: bytes) -> Logo:
        if picture not in self._logos:
            self._logos[picture] = redraw_logo(picture, self._folder)
            self._logos[picture].copy_to(self._folder)
        return self._logos[picture]

    @cached_property
    def _logos(self) -> dict[bytes, Logo]:
        return {}

    @cached_property
    def _folder(self) -> Path:
        return Path(mkdtemp(dir=self.scratch))

    @cached_property
    def _latex_layout(self) -> Layout:
        return Layout("tex", latex_text.escape, self.layouts)

    @cached_property
    def _typst_layout(self) -> Layout:
        return Layout("typ", typst.escape, self.layouts)

    @cached_property
    def _typst(self) -> "TypstEngine":
        from qbank.documents.engines.embedded import TypstEngine

        return TypstEngine(self._folder)
