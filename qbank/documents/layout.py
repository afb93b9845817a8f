"""Page layouts: Jinja2 files that set the heading and footer around a document's blocks."""

from collections.abc import Callable
from pathlib import Path

import jinja2

from qbank.documents.model import Document
from qbank.errors import QbankError

BUILT_IN = Path(__file__).with_name("layouts")


class Source(str):
    """Text that is already LaTeX or Typst, which a layout prints as it is."""


class Layout:
    """`page.ENDING.j2`, from the instructor's folder if it is there."""

    def __init__(self, ending: str, escape: Callable[[str], str], folder: Path | None) -> None:
        self._name = f"page.{ending}.j2"
        own = folder is not None and (folder / self._name).is_file()
        self.own_file = folder / self._name if folder and own else None
        self.is_built_in = not (own or (folder and any(folder.glob(f"*.{ending}"))))
        self._environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader([*filter(None, [folder]), BUILT_IN], "utf-8-sig"),
            # Braces and hashes belong to LaTeX and Typst.
            block_start_string="<%",
            block_end_string="%>",
            variable_start_string="<<",
            variable_end_string=">>",
            comment_start_string="<#",
            comment_end_string="#>",
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            undefined=jinja2.StrictUndefined,
            finalize=lambda value: value if isinstance(value, Source) else escape(str(value)),
        )

    def render(self, document: Document, body: str, logo: str) -> str:
        values = self._values(document, logo) | {"body": Source(body)}
        try:
            return self._environment.get_template(self._name).render(values)
        except (jinja2.TemplateError, UnicodeError, OSError, TypeError) as error:
            line = f", line {error.lineno}" if isinstance(error, jinja2.TemplateSyntaxError) else ""
            raise QbankError(
                f"The layout {self.own_file or self._name}{line} cannot be used: {error}. "
                "Mend it and save it as UTF-8, or delete it to use the built-in layout."
            ) from error

    def render_part(self, name: str, document: Document, logo: str) -> str:
        """One `block` of the built-in page."""
        page = self._environment.get_template(self._name)
        return "".join(page.blocks[name](page.new_context(self._values(document, logo))))

    def _values(self, document: Document, logo: str) -> dict[str, object]:
        return vars(document) | {
            "logo": Source(logo),
            "own_page": self.own_file is not None,
            "paper_size": Source("letter" if document.paper_size.lower() == "letter" else "a4"),
        }
