"""Like documents set together must say just what each would if Typst set it by itself."""

import gc
import io
import random
import re
import weakref
from contextlib import closing

import pypdfium2
import pytest
import typst
from PIL import Image, ImageChops, ImageFilter
from pypdf import PdfReader

from grader.verdicts import Policy
from qbank.documents import model as m
from qbank.documents.engines.digit_slots import DigitReader
from qbank.documents.engines.galley import Piece
from qbank.documents.engines.pdf_objects import Objects, PdfWriter
from qbank.documents.engines.standing_type import trial_digits
from qbank.documents.publish import Output, publish
from qbank.documents.scheme import scheme_document
from qbank.errors import QbankError
from qbank.model.picture import Picture
from tests.documents.samples import AWKWARD, sample_paper


def published(folder, documents, alike=True, **options):
    def compose(number):
        return [Output(folder / str(number), documents[number], tex=False)]

    assert publish(range(len(documents)), compose, alike=lambda _: alike, **options) == []
    return [folder / f"{number}.pdf" for number in range(len(documents))]


def document(*blocks, **page):
    return m.Document("Test", blocks, **page)


def was_set_together(pdf):
    return PdfReader(pdf, strict=True).metadata.creator is None


def pages(pdf):
    """Each page's text above its footer, without spaces."""
    with closing(pypdfium2.PdfDocument(pdf)) as opened:
        texts = [page.get_textpage().get_text_bounded(bottom=48) for page in opened]
    return ["".join(text.split()) for text in texts]


def ink(pdf):
    with closing(pypdfium2.PdfDocument(pdf)) as opened:
        page = opened[0].render(scale=3).to_pil().convert("L")
    return page.point(lambda grey: 255 * (grey < 128))


def looks_like(pdf, other):
    """No ink on the first page lies more than a third of a point from some in the other."""
    one, two = ink(pdf), ink(other)
    strays = (
        ImageChops.subtract(a, b.filter(ImageFilter.MaxFilter(3)))
        for a, b in [(one, two), (two, one)]
    )
    return not any(each.getbbox() for each in strays)


def test_a_class_of_schemes_reads_as_if_each_were_set_by_itself(tmp_path):
    schemes = [scheme_document(sample_paper(number), Policy()) for number in range(8)]
    together = published(tmp_path / "together", schemes)
    alone = published(tmp_path / "alone", schemes, alike=False)
    assert [*map(was_set_together, together + alone)] == [True] * 8 + [False] * 8
    assert ["".join(pages(pdf)) for pdf in together] == ["".join(pages(pdf)) for pdf in alone]
    assert PdfReader(together[0]).metadata.title == "Mid-term Test 2"


def in_every_style(a, b, c, d):
    formula = m.Math(rf"{a} + 2^{{{b} + 3^{{{c}}}}}")
    return [
        m.Paragraph([f"{a} kN, 5% (", m.Bold(b), ") ", m.Italic(c), " ", m.Bold(m.Italic(d))]),
        m.Paragraph([formula, "; ", m.Bold(formula)], small=True),
        m.Item(f"{d}a", [m.Table([a], [[b]])], c),
    ]


def test_each_student_gets_their_own_digits_in_every_style(tmp_path):
    chance = random.Random(17)
    numbers = [[f"{chance.randrange(10**n):0{n}}" for n in (5, 3, 2, 2)] for _ in range(11)]
    documents = [document(*in_every_style(*each), footer=f"Roll {each[0]}") for each in numbers]
    together = published(tmp_path / "together", documents)
    for pdf, (a, b, c, d) in zip(together, numbers, strict=True):
        assert was_set_together(pdf)
        formula = f"{a}+2{b}+3{c}"
        assert pages(pdf) == [f"Test{a}kN,5%({b}){c}{d}{formula};{formula}{d}a{c}{a}{b}"]
    alone = published(tmp_path / "alone", documents[:2], alike=False)
    assert looks_like(together[0], alone[0]) and looks_like(together[1], alone[1])
    assert not looks_like(together[0], alone[1])


@pytest.mark.parametrize(
    "line",
    [
        lambda a, b: m.Math(f"x_{{{a}}}^{{{b}}}"),  # Typst sets the upper one first.
        lambda a, b: m.Math(rf"\Bigl( {a} + {b} \Bigr)"),  # A bracket's size is not printed.
        lambda a, b: m.Math(rf"\mathsf{{{a}}} + \sqrt[{b}]{{2}}"),
        lambda a, b: f"{a}\u0304 and {b}",
        lambda a, b: f"{AWKWARD} {a} {b}",
    ],
)
def test_digits_that_are_hard_to_find_still_go_in_their_places(tmp_path, line):
    documents = [document(m.Paragraph(line(a, b))) for a, b in [(12, 34), (56, 78), (90, 19)]]
    together = published(tmp_path / "together", documents)
    for pdf, alone in zip(together, published(tmp_path, documents, alike=False), strict=True):
        assert was_set_together(pdf)
        assert pages(pdf) == pages(alone) and looks_like(pdf, alone)


def test_any_letters_print_as_typed_whatever_bytes_stand_for_them(tmp_path):
    chance = random.Random(3)
    letters = [chr(code) for code in (*range(0x21, 0x7F), *range(0xC0, 0x100))]
    letters = [each for each in letters if not each.isdigit()]
    lines = [" ".join(letters)]
    lines += ["".join(chance.choices(letters, k=12)) for _ in range(60)]
    documents = [document(*(m.Paragraph(f"{line} {n}") for line in lines)) for n in (41, 97)]
    for pdf, number in zip(published(tmp_path, documents), (41, 97), strict=True):
        assert was_set_together(pdf)
        assert "".join(pages(pdf)) == "Test" + "".join(f"{x}{number}" for x in lines).replace(
            " ", ""
        )


def piece(*strings):
    return Piece(1, 1, b"BT /R5 10 Tf [%s]TJ ET" % b" ".join(strings), frozenset())


def test_digits_are_found_in_both_kinds_of_string_but_not_among_too_many_brackets():
    reader = DigitReader([piece(b"<0001000200030004000500060007000800090025>")])
    slots = reader.slots(piece(rb"(\000(\000\002\000)\000\\)", b"<00FF0001>", rb"(\000\(\000%)"))
    assert slots.digits == "109"
    assert slots.filled("472") == piece(b"<002800050029005c>", b"<00ff0008>", b"<00280003>").content
    assert reader.slots(piece(b"(%s)" % (rb"\000(" * 6 + rb"\000)" * 6))) is None


def test_no_two_runs_of_trial_digits_could_change_places_unseen():
    assert not re.search(r"(.+)\1", trial_digits(2000))


def lines(name, count):
    return [m.Paragraph(f"{name}{number}.") for number in range(count)]


def test_pages_break_between_held_blocks_and_are_numbered(tmp_path):
    held = m.Together([m.Item("Q2", lines("held", 20))])
    too_long = m.Together([m.Item("Q3", lines("long", 450))])
    opening = [*lines("free", 40), m.Heading("Section"), held]
    documents = [document(*opening, footer="R1"), document(*opening, too_long, footer="R2")]
    together = published(tmp_path / "together", documents)
    for pdf, alone in zip(together, published(tmp_path, documents, alike=False), strict=True):
        assert was_set_together(pdf)
        assert pages(pdf)[1].startswith("SectionQ2held0.")
        assert pages(pdf) == pages(alone)
    texts = [page.extract_text() for page in PdfReader(together[1]).pages]
    assert len(texts) > 9
    for number, text in enumerate(texts, 1):
        assert re.search(rf"Page {number} of {len(texts)}\s*R2$", text)


@pytest.mark.parametrize(
    "blocks",
    [
        [m.Listing([f"row {number}" for number in range(90)])],
        [m.Paragraph(m.Link("here", "https://example.org/1"))],
        [m.Paragraph("a"), m.PageBreak(), m.Paragraph("b")],
    ],
)
def test_a_document_that_needs_typst_to_make_its_pages_is_set_by_itself(tmp_path, blocks):
    documents = [document(*lines("a", 1)), document(*blocks), document(*lines("a", 2))]
    together = published(tmp_path / "together", documents)
    assert [*map(was_set_together, together)] == [True, False, True]
    assert pages(together[1]) == pages(published(tmp_path, documents, alike=False)[1])


def test_documents_with_different_pages_are_not_set_together(tmp_path):
    pdfs = published(tmp_path, [document(), document(paper_size="letter")])
    assert [round(PdfReader(pdf).pages[0].mediabox.height) for pdf in pdfs] == [842, 792]


@pytest.mark.parametrize("name", ["page.typ.j2", "blocks.typ"])
def test_an_own_layout_is_obeyed(tmp_path, name):
    (tmp_path / name).write_text("#let qb-strip = 0mm\n#let qb-run(calls) = [mine]\n#qb-run(0)")
    for pdf in published(tmp_path, [document(), document()], layouts=tmp_path):
        assert "mine" in pages(pdf)[0]


def png(width):
    Image.new("RGB", (width, 9), "red").save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def test_a_pdf_holds_the_logo_and_its_own_picture_but_no_other(tmp_path):
    pictures = [Picture(f"picture-{width}.png", 20, 9, "", png(width)) for width in (11, 12)]
    documents = [document(m.Image(each), logo=png(30), paper_size="letter") for each in pictures]
    together = published(tmp_path / "together", documents)
    for pdf, width in zip(together, (11, 12), strict=True):
        assert was_set_together(pdf)
        own, _logo = sorted(
            {int(found) for found in re.findall(rb"/Width (\d+)", pdf.read_bytes())}
        )
        assert own == width
    assert looks_like(together[0], published(tmp_path, documents, alike=False)[0])


def test_bad_math_is_blamed_on_the_document_that_has_it(tmp_path):
    documents = [document(), document(m.Paragraph(m.Math(r"\nosuchsign x"))), document()]
    with pytest.raises(QbankError, match=r"could not make .*1\.pdf"):
        published(tmp_path, documents)


def test_a_pdf_is_freed_without_the_garbage_collector_which_seldom_runs():
    source = Objects(typst.compile(b"Words", pdf_tags=False))
    gc.disable()
    try:
        writer = PdfWriter(io.BytesIO())
        writer.add(source, source.pages, source.page_tree)
        left = weakref.ref(writer)
        del writer
        assert left() is None
    finally:
        gc.enable()
