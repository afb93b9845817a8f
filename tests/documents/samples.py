"""Documents for the tests, importable by worker processes too."""

import os
import subprocess
import time

from qbank.documents import model as m
from qbank.documents.markup import parse_blocks
from qbank.documents.publish import Output
from tests.tools import need

AWKWARD = r"""A_B & 50% #1 $x$ {y} ~^\input{z} <b>|"q" 'r' `s` a--b c---d ,, *e* @f [g] // h"""
LONG_SUM = " + ".join(rf"{1000 + n}.5 \times {n}" for n in range(22))
LONG_WORKING = [
    "T_{db}",
    rf"\min\left(\frac{{{LONG_SUM}}}{{\sqrt{{3}} \times 1.25}},\; \sqrt{{{LONG_SUM}}}\right)",
    r"82.0\,\mathrm{kN}",
]
NOTATION = (
    r"$\frac{\min(a, b)}{1,000}$, $\left\lceil \frac{P}{V_{dsb}} \right\rceil$, $\sqrt{a, b}$, "
    r"$\gamma_{m0} \le \phi \ge \epsilon$, $45^\circ$, $5\,\%$, $\bar{x}$, $\sum t$, $KL/r$, "
    r"$10^{3}\,\mathrm{N}/\mathrm{mm}^{2}$, $\text{if a \& b}$, $\tan\theta$, $f_{cd,z}$, $γ × 2$, "
    r"$\left| -x \right|$, $\int_0^1 x$, $\mathrm{kN}{\cdot}\mathrm{m}$, $\left(a + b\right)^{2}$"
)


def every_block():
    boxes = [m.AnswerBox("1a", ["Strength, ", m.Math("V_{dsb}")], "N/mm²", "2")] * 2
    return [
        m.Heading("Section A", note="Attempt any 2."),
        m.Together([m.Item("Q1.", [*parse_blocks(NOTATION), *boxes], "[10]", ("CO2", "L3"))]),
        m.Heading("Working", level=2),
        m.Item("2a", [m.Working(LONG_WORKING, "Block shear:"), m.RuledSpace(2)], "3"),
        m.Listing(["one", m.Italic("two")], ["(A)", "(B)"]),
        m.Table(["Section", m.Math("A")], [["ISA 50", "4.79"], ["ISA 60", "5.75"]], [2, 1]),
        m.QrCode("https://example.org/exam#ABCD", "Scan this."),
        m.PageBreak(),
        m.Paragraph(AWKWARD, small=True),
    ]


def numbered(folder, number):
    """Document `number` has 1 to 3 pages, and names the process that composed it."""
    page = [m.Paragraph(f"Sheet of {number} by {os.getpid()}"), m.PageBreak()]
    blocks = (page * (number % 3 + 1))[:-1]
    return [Output(folder / f"r.{number}", m.Document("Test", blocks, footer=f"Roll {number}"))]


def pages_of(pdf):
    """The text of each page, with its spacing evened out."""
    run = subprocess.run([need("pdftotext"), "-layout", pdf, "-"], capture_output=True, check=True)
    return [" ".join(page.split()) for page in run.stdout.decode().split("\f")[:-1]]


def sample_paper(number, heading=None, name=None):
    """A paper of the three first templates."""
    from qbank.model.bank import load_template
    from qbank.model.draw import draw_variant
    from qbank.papers.paper import Heading, Paper, Section, SetQuestion

    names = ["lap-joint-efficiency", "weld-design", "single-angle-strut"]
    questions = tuple(
        SetQuestion(at + 1, draw_variant(load_template(each), str(number)), "ABB"[at], "CO2", "L3")
        for at, each in enumerate(names)
    )
    return Paper(
        heading or Heading("Mid-term Test 2", "Sample Institute", "Steel Structures", "CE 501"),
        f"21CE{number:03}",
        name or f"Sample Student {number:02}",
        questions,
        (Section("A"), Section("B", attempt=1)),
        "K7QM-2XRD",
    )


def process_of(batch):
    """Work for the sharing tests. A batch is (parent's id, what a worker does with it)."""
    parent, action, *_ = batch
    if os.getpid() == parent:
        time.sleep(0.05)
    elif action == "die":
        os._exit(1)
    elif action == "dawdle":
        time.sleep(0.4)
    elif action == "print":
        print("noise", flush=True)
    return os.getpid()
