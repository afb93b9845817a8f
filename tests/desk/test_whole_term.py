"""From an empty folder to the gradebook in Chromium, with no command line, and axe on each page."""

import csv
import math
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from qbank.pdf_files import opened_pdf
from qbank.scanning.simulated_sheets import save_as_pdf, simulated_scans
from tests.desk.support import running_desk
from tests.desk.support_composing import ROD, png
from tests.tools import need

expect.set_options(timeout=90_000)
CLASS = "Roll No,Name,Email\n" + "".join(
    f"S0{n},Sample Student {n},sample{n}@example.edu\n" for n in (1, 2)
)


class Lecturer:
    def __init__(self, page):
        self.page, self._axe = page, Axe()

    def follow(self, name):
        self.page.get_by_role("link", name=name).first.click()

    def tab(self, name):
        self.page.locator(".side").get_by_role("link", name=name, exact=True).click()

    def press(self, name):
        self.page.get_by_role("button", name=name).first.click()

    def give(self, name, content):
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
        self.page.set_input_files("input[type=file]", file)

    def download(self, name):
        with self.page.expect_download() as downloading:
            self.follow(name)
        return downloading.value.path()

    def sees(self, heading):
        expect(self.page.locator("h1")).to_contain_text(heading)
        self.page.wait_for_load_state()
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        violations = self._axe.run(self.page).response["violations"]
        serious = [each for each in violations if each["impact"] in ("serious", "critical")]
        assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == []


@pytest.fixture
def page(root):
    chromium, faults = need("chromium", "chromium-browser", "google-chrome"), []
    with running_desk(root) as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=chromium, args=["--disable-background-networking"]
        )
        page = browser.new_page(viewport={"width": 1280, "height": 800})
        page.set_default_timeout(90_000)
        page.on("pageerror", faults.append)
        page.on("console", lambda said: said.type == "error" and faults.append(said.text))
        page.on("request", lambda r: r.url.startswith(server.address) or faults.append(r.url))
        page.goto(server.link)
        yield page
    assert not faults


def compose(me, page):
    me.sees("A paper for each student")
    page.get_by_label("Title of the new exam").fill("Test 1")
    me.press("Start")
    me.follow("Calculation")
    for name, typed in (ROD | {"step.1.formula": "P / d"}).items():
        page.fill(f'[name="{name}"]', typed)
    expect(page.locator("#problem")).to_contain_text("force/length")
    page.locator("[aria-invalid]").fill("P / A")
    page.get_by_text("A picture").click()
    me.give("rod.png", png())
    expect(page.locator("#preview img")).to_be_visible()
    me.sees("New question")
    me.press("Add to the paper")

    page.get_by_label("Words to look for").fill("least bolt pitch")
    me.press("Search the bank")
    page.locator("#add-choose-least-bolt-pitch").click()
    expect(page.locator("#total")).to_have_text("2 questions, 5 marks")
    me.sees("The bank")
    me.follow("Back to the paper")
    me.follow("Written")
    page.get_by_role("textbox", name="The question", exact=True).fill("Why is a bolt tightened?")
    page.get_by_label("Marking points").fill("pretension\nfriction")
    me.press("Add to the paper")

    page.get_by_label("Marks of question 3").fill("6")
    me.press("Move question 3 up")
    expect(page.locator("#total")).to_have_text("11 marks")
    expect(page.locator(".sheet .item").nth(1)).to_contain_text("Why is a bolt tightened?")
    me.sees("Questions")
    me.tab("Heading and rules")
    me.sees("Heading and rules")
    page.get_by_label("Course", exact=True).fill("Mechanics")
    me.press("Save")
    expect(page.locator(".facts")).to_contain_text("Mechanics")


def issue(me):
    """Returns each student's area and stress, worked from the numbers printed on their paper."""
    me.follow("Go on to issue")
    me.sees("Issue the papers")
    me.give("class.csv", CLASS.encode())
    me.sees("2 students on the list")
    me.press("Issue 2 papers")
    me.sees("What to print")
    with opened_pdf(me.download("print.pdf")) as pdf:
        text = " ".join(each.get_textpage().get_text_range() for each in pdf)
    rods = re.findall(r"A rod (\d+)\smm in diameter carries (\d+)\skN", text)
    areas = [(math.pi * int(d) ** 2 / 4, 1000 * int(load)) for d, load in rods]
    return [(f"{area:.1f}", f"{force / area:.1f}") for area, force in areas]


def test_from_an_empty_folder_to_the_gradebook(root, page, tmp_path):
    me = Lecturer(page)
    compose(me, page)
    first, second = issue(me)
    for tab, heading in (("Students", "2 students"), ("Hand-in site", "Hand-in site")):
        me.tab(tab)
        me.sees(heading)

    # The class sits it. The second student crosses out an area, and leaves the rest blank.
    written = {"S01": {"1a": first[0], "1b": first[1], "2a": "It clamps the plates"}}
    written["S02"] = {"1a": f"~{second[0]}"}
    save_as_pdf(tmp_path / "scans.pdf", simulated_scans(root / "test-1" / "out", written))
    me.tab("Take answers in")
    me.give("scans.pdf", (tmp_path / "scans.pdf").read_bytes())
    me.press("Read the files")
    me.sees("What would change")
    me.press("Accept")
    me.follow("Check the readings")
    me.sees("to check")
    for roll, (area, stress) in {"S01": first, "S02": second}.items():
        for part, typed in {"1a": area, "1b": stress}.items():
            for box in page.get_by_role(
                "textbox", name=re.compile(rf"{roll}.*{part}|{part}.*{roll}")
            ).all():
                box.fill(typed)
    me.press("Accept all")

    me.follow("All exams")
    expect(page.locator(".next-step")).to_contain_text("1 written answer to mark")
    me.sees("Exams")
    me.follow("Mark written answers")
    me.follow("Mark question 2")
    me.sees("Q2")
    page.keyboard.press("1")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("no more answers")
    totals = page.locator("td.total")
    me.tab("Marks")
    expect(totals).to_have_text(["7", "1"])  # 1 + 3 + one of two points of 6; the area alone

    me.tab("Take answers in")
    stress_by_no_slip = round(1.37 * float(first[1]), 2)  # A power of ten out would earn half.
    me.give("wrong.csv", f"roll,1a,1b\nS01,{first[0]},{stress_by_no_slip}\n".encode())
    me.press("Read the files")
    me.press("Accept")
    me.follow("See what is left")
    me.tab("Marks")
    expect(totals).to_have_text(["4", "1"])
    me.tab("History")
    me.sees("History")
    page.get_by_role("row", name="wrong.csv").get_by_role("button", name="Undo").click()
    expect(page.get_by_role("status")).to_contain_text("is undone")

    me.tab("Results")
    me.sees("Results")
    gradebook = me.download("gradebook-moodle.csv").read_text(encoding="utf-8-sig")
    _, *rows = csv.reader(gradebook.splitlines())
    assert [(row[-1], f"sample{n}@example.edu" in row) for n, row in enumerate(rows, 1)] == [
        ("7", True),
        ("1", True),
    ]
