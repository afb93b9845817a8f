import re
import shutil
import sqlite3
from contextlib import closing

import openpyxl
import pytest
from pypdf import PdfReader

from qbank.documents.scheme import scheme_document
from qbank.issuing.generate import generate
from qbank.record.record import Record
from tests.exams.desk import (
    BAR,
    LAP,
    ROLLS,
    STRUT,
    WELD,
    Desk,
    contents,
    data,
    pdf_text,
    question,
    read_rows,
    refusal,
    run,
    totals,
)


def sql(desk, statement):
    with closing(sqlite3.connect(desk.out / "exam.db")) as connection, connection:
        connection.execute(statement)


def test_a_scheme_is_the_same_from_a_paper_read_without_figures(tmp_path):
    desk = Desk(tmp_path, LAP + question("match-weld-symbols", "marks = 2"), ["01"]).issue()
    with Record(desk.out) as record:
        whole, quick = record.paper("01"), record.paper("01", figures=False)
        assert [bool(each.variant.figure) for each in quick.questions] == [False, True]
        assert scheme_document(quick, record.policy) == scheme_document(whole, record.policy)


def test_a_late_student_changes_no_other_paper(tmp_path):
    desk = Desk(tmp_path, WELD, ["01", "03"])
    run(*desk.generating)
    before = contents(desk.out, "*/*")
    desk.enrol(ROLLS)
    assert data(*desk.generating)["added"] == ["02"]
    after = contents(desk.out, "*/*")
    assert len(before) == 8 and len(after) == 12 and before.items() <= after.items()
    assert [row["roll"] for row in read_rows(desk.out / "answers.csv")] == list(ROLLS)
    assert len(PdfReader(desk.out / "print.pdf", strict=True).pages) == 6
    text = pdf_text(desk.out / "print.pdf")
    assert text.index("Student 01") < text.index("Student 02") < text.index("Student 03")


def test_print_pdf_is_announced_before_the_schemes_which_have_each_students_key(tmp_path):
    desk, written = Desk(tmp_path, LAP), []
    generate(
        desk.exam,
        desk.roster,
        desk.out,
        printable=lambda path: written.append((path.exists(), contents(desk.out, "schemes/*"))),
    )
    assert written == [(True, {})]
    for roll, answers in desk.key().items():
        text = pdf_text(desk.out / "schemes" / f"{roll}.pdf")
        assert f"Sample Student {roll}" in text
        strength = re.search(r"1a .*?= ([\d.]+) kN", text)[1]
        assert float(strength) == pytest.approx(answers["1a"], rel=1e-3)


def test_a_change_to_an_own_copy_of_the_blocks_reaches_the_papers(tmp_path):
    desk, blocks = Desk(tmp_path, WELD, ["01"]), tmp_path / "layouts" / "blocks.typ"
    blocks.parent.mkdir()
    for words in ("first words", "second words"):
        blocks.write_text(f"#let qb-strip = 0mm\n#let qb-run(calls) = [{words}]\n")
        run(*desk.generating)
        assert words in pdf_text(desk.out / "papers" / "01.pdf")


def test_a_later_roster_drops_nobody(tmp_path):
    desk = Desk(tmp_path, WELD, ["0429", "0430"]).issue()
    before = desk.papers()
    desk.enrol(["429", "0431"])
    after = desk.issue().papers()
    assert list(after) == ["0429", "0430", "0431"] and before.items() <= after.items()
    assert "taken as 0429" in desk.said and "(0430)" in desk.said


def test_marks_need_only_the_record(tmp_path):
    desk = Desk(tmp_path / "old", question("bar.py") + LAP, bar=BAR).issue()
    answers = desk.key()
    answers["02"]["1a"] *= 2
    answers["02"]["1b"] /= 2
    before = desk.grade(desk.sheet(answers))
    assert totals(before) == {"01": 14, "02": 13, "03": 14}
    (tmp_path / "new").mkdir()
    shutil.move(desk.out / "exam.db", tmp_path / "new")
    shutil.rmtree(desk.folder)
    desk.out = tmp_path / "new"
    assert desk.grade() == before


def test_feedback_needs_no_tex_where_the_folder_has_gone(tmp_path, monkeypatch):
    desk = Desk(tmp_path, WELD, ["01"]).issue("--engine", "pdflatex")
    monkeypatch.setenv("PATH", str(tmp_path))
    run("grade", desk.out)
    assert (desk.results / "feedback/01.pdf").exists()


@pytest.mark.parametrize(
    ("name", "old", "new", "named"),
    [
        ("exam.toml", "marks = 7", "marks = 8", "question 2"),
        ("exam.toml", "marks = 7", "marks = 7\nset = { s = 6 }", "question 2"),
        ("exam.toml", "marks = 7\n", "marks = 7\n" + STRUT, "question 3"),
        ("exam.toml", "long enough", "different", "the seed"),
        ("bar.py", "P / A", "2 * P / A", "the template 'bar'"),
        ("bar.py", "bar carries", "tie carries", "the template 'bar'"),
    ],
)
def test_changed_questions_are_refused(tmp_path, name, old, new, named):
    desk = Desk(tmp_path, question("bar.py") + WELD, bar=BAR).issue()
    before = contents(desk.out)
    desk.edit(name, old, new)
    message = refusal(*desk.generating)
    assert named in message and "--reissue" in message
    assert contents(desk.out) == before


def test_reissue_keeps_the_old_record_and_a_filled_sheet(tmp_path):
    desk = Desk(tmp_path).issue()
    (desk.out / "answers.csv").write_text("roll,name,1a\n01,,4.2\n", encoding="utf-8")
    desk.set(STRUT)
    desk.enrol(["01", "02"])
    assert desk.issue("--reissue").papers()["01"][0]["template"] == "single-angle-strut"
    assert sorted(contents(desk.out / "papers")) == ["01.tex", "02.tex"]
    assert len(contents(desk.out, "exam-before-*.db")) == 1
    assert read_rows(desk.out / "answers.csv")[0]["1a"] == "4.2"
    desk.grade(desk.sheet(desk.key()))
    assert "holds answers" in refusal(*desk.generating, "--reissue")


def test_the_heading_and_marking_change_freely(tmp_path):
    desk = Desk(tmp_path).issue()
    before = desk.papers()
    desk.set('course = "Steel II"\n[marking]\ncarried = 0.5\n' + WELD)
    assert desk.issue().papers() == before
    assert "Steel II" in (desk.out / "papers/01.tex").read_text("utf-8")
    assert r"50\% of its marks" in (desk.out / "schemes/01.tex").read_text("utf-8")


def test_filled_answer_sheets_are_never_overwritten(tmp_path):
    desk = Desk(tmp_path).issue()
    book = openpyxl.load_workbook(desk.out / "answers.xlsx")
    book.active["C2"] = "4.2"
    book.save(desk.out / "answers.xlsx")
    (desk.out / "answers.csv").write_text("roll;name;1a\n01;A;4,2\n", encoding="utf-16")
    before = contents(desk.out, "answers.*")
    desk.enrol([*ROLLS, "04"])
    assert desk.issue().said.count("has been filled in") == 2
    assert contents(desk.out, "answers.*") == before


def test_a_newer_record_is_refused_and_left_alone(tmp_path):
    desk = Desk(tmp_path).issue()
    sql(desk, f"PRAGMA user_version = {len(Record.MIGRATIONS) + 1}")
    before = contents(desk.out)
    for words in (desk.generating, ("grade", desk.out), ("key", desk.out)):
        assert "newer qbank" in refusal(*words)
    assert contents(desk.out) == before


@pytest.mark.parametrize("damage", ["cut", "text", "draw", "encoding"])
def test_a_damaged_record_is_named(tmp_path, damage):
    desk = Desk(tmp_path).issue()
    path = desk.out / "exam.db"
    if damage in ("cut", "text"):
        path.write_bytes(path.read_bytes()[:9000] if damage == "cut" else b"not a record" * 99)
    else:
        value = "substr(draw, 9)" if damage == "draw" else "CAST(x'ff' AS TEXT)"
        sql(desk, f"UPDATE questions SET draw = {value}")
    message = refusal("grade", desk.out)
    assert "exam.db" in message and "damaged" in message


def test_a_folder_with_no_exam(tmp_path):
    assert "holds no issued exam" in refusal("grade", tmp_path / "absent")
    assert not list(tmp_path.iterdir())


def test_each_roll_has_a_safe_file_of_its_own(tmp_path):
    rolls = [
        "2K21/CE/045",
        "2K21-CE-045",
        "2K21\\CE\\045",
        "../up",
        "..1",
        "a.b",
        "a.c",
        "CON",
        "nul",
    ]
    desk = Desk(tmp_path, WELD, rolls).issue()
    names = list(contents(desk.out / "papers"))
    assert len({name.lower() for name in names}) == len(rolls)
    assert not any(
        "/" in name or name.split(".")[0].upper() in ("CON", "NUL", "") for name in names
    )
    assert totals(desk.grade(desk.sheet(desk.key()))) == dict.fromkeys(rolls, 7)


def test_names_stay_text_from_roster_to_results(tmp_path):
    names = {
        "01": r"Sample $x^2$ #set & 5% \input{a} <script>",
        "02": "=SUM(A1:A9)",
        "03": "नमूना छात्र மாதிரி",
    }
    desk = Desk(tmp_path, WELD, names)
    run(*desk.generating)
    graded = data("grade", desk.out, desk.sheet(desk.key()))
    assert {each["roll"]: each["name"] for each in graded["students"]} == names
    for kind in ("papers", "results/feedback"):
        assert all(names[r] in pdf_text(desk.out / kind / f"{r}.pdf") for r in ("01", "02"))
    for book in ("key.xlsx", "answers.xlsx", "results/marks.xlsx"):
        cells = openpyxl.load_workbook(desk.out / book).active["B"][1:]
        assert [(cell.value, cell.data_type) for cell in cells] == [
            (n, "s") for n in names.values()
        ]
    assert read_rows(desk.results / "marks.csv")[1]["name"] == "'=SUM(A1:A9)"
    assert r"{a} <script>" not in (desk.results / "report.html").read_text("utf-8")
