import os
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

from qbank.documents.engines.workers import share_out, standing_by
from tests.documents.samples import process_of

ROOT = Path(__file__).parents[2]


def run_script(folder, text):
    (folder / "script.py").write_text(text)
    return subprocess.Popen(
        [sys.executable, "script.py"],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        stdout=subprocess.PIPE,
        text=True,
    )


def test_workers_share_the_batches_and_then_end():
    results = [pid for _, pid in share_out(process_of, [(os.getpid(), "print")] * 400, 1)]
    assert len(results) == 400
    (worker,) = set(results) - {os.getpid()}
    assert not psutil.pid_exists(worker)


def test_a_worker_that_stands_by_takes_one_piece_of_work_after_another():
    batches = [(os.getpid(), "")] * 400
    with standing_by(1, []):
        first = {pid for _, pid in share_out(process_of, batches, 1)}
        assert dict(share_out(abs, range(-50, 0), 1)) == {-n: n for n in range(1, 51)}
        assert {pid for _, pid in share_out(process_of, batches, 1)} == first
    (worker,) = first - {os.getpid()}
    assert not psutil.pid_exists(worker)


def test_the_batch_of_a_worker_that_dies_is_done_by_the_parent():
    results = [pid for _, pid in share_out(process_of, [(os.getpid(), "die")] * 40, 1)]
    assert results == [os.getpid()] * 40


def test_work_that_cannot_be_pickled_is_done_here():
    assert list(share_out(lambda n: n * n, [2, 3], 2)) == [(2, 4), (3, 9)]


def test_an_error_reaches_the_caller():
    with pytest.raises(ValueError, match="'x'"):
        list(share_out(int, ["1", "x", "3"], 1))


def test_a_script_with_no_main_guard_runs_once(tmp_path):
    script = """
from functools import partial
from pathlib import Path
from qbank.documents.publish import publish
from tests.documents.samples import numbered
with open("starts", "a") as starts:
    starts.write("x")
def own(number):
    return numbered(Path("own"), number)
publish(range(40), partial(numbered, Path("imported")))
publish(range(40), own)
"""
    with run_script(tmp_path, script) as process:
        assert process.wait() == 0
    assert (tmp_path / "starts").read_text() == "x"
    assert len(list(tmp_path.glob("*/*.pdf"))) == 80


def test_a_busy_worker_does_not_outlive_a_killed_parent(tmp_path):
    script = """
import os
from qbank.documents.engines.workers import share_out
from tests.documents.samples import process_of
for _, pid in share_out(process_of, [(os.getpid(), "")] * 10**6, 1):
    if pid != os.getpid():
        print(pid, flush=True)
"""
    with run_script(tmp_path, script) as process:
        worker = psutil.Process(int(process.stdout.readline()))
        process.kill()
    _, alive = psutil.wait_procs([worker], timeout=3)
    assert all(each.status() == psutil.STATUS_ZOMBIE for each in alive)


@pytest.mark.parametrize("action", ["dawdle", "die"])
def test_the_parent_starts_nothing_later_before_it_has_reported_what_is_urgent(action):
    batches = [(os.getpid(), action, number) for number in range(40)]
    with standing_by(1, ["tests.documents.samples"]):
        reported = [(n, pid) for (*_, n), pid in share_out(process_of, batches, 1, urgent=30)]
    assert sorted(n for n, _ in reported) == [*range(40)]
    last_urgent = max(at for at, (n, _) in enumerate(reported) if n < 30)
    assert not [n for n, pid in reported[:last_urgent] if n >= 30 and pid == os.getpid()]
