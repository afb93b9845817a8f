"""Sharing batches of work between this process and fresh ones.

multiprocessing's spawn would run the user's script again in every worker, so each worker is a
plain interpreter that is spoken to in pickles over its standard input and output. Whatever a
worker cannot finish is done again by the parent, where any error is then raised as usual.
"""

import _thread
import os
import pickle
import subprocess
import sys
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from importlib import import_module
from queue import SimpleQueue
from threading import Thread
from typing import IO, Any, NamedTuple, TypeVar

from qbank.memory import collect_seldom

Batch = TypeVar("Batch")
Result = TypeVar("Result")

_START = (
    "import os, sys; sys.path[:] = sys.argv[1].split(os.pathsep); "
    f"from {__name__} import serve; serve(sys.argv[2:])"
)
_SECONDS_TO_TIDY_UP = 2
_IN_HAND, _PLENTY = 3, 12  # batches
_waiting_workers: "ContextVar[list[subprocess.Popen[bytes]]]" = ContextVar("waiting workers")


class _Work(NamedTuple):
    """What a worker is to do with the batches that follow."""

    function: Callable[[Any], Any]

    def __call__(self, batch: Any) -> Any:
        return self.function(batch)


def usable_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


@contextmanager
def standing_by(workers: int, modules: Sequence[str]) -> Iterator[None]:
    """Start workers ahead of their work, so that they import while this process is busy.

    They stand by again after each `share_out` in the block.
    """
    mine: list[subprocess.Popen[bytes]] = []
    with suppress(OSError):
        mine.extend(start_worker(modules) for _ in range(workers))
    token = _waiting_workers.set(mine)
    try:
        yield
    finally:
        _waiting_workers.reset(token)
        for process in mine:
            process.kill()
            stop_worker(process)


def workers_standing_by() -> int:
    return len(_waiting_workers.get([]))


def share_out(
    work: Callable[[Batch], Result], batches: Sequence[Batch], workers: int, urgent: int = 0
) -> Generator[tuple[Batch, Result], None, None]:
    """Each batch with its result, as they are finished here and in `workers` other processes.

    This process starts on no later batch until it has reported the first `urgent` ones.
    """
    waiting, unreported = deque(batches), {id(batch) for batch in batches[:urgent]}
    finished: SimpleQueue[tuple[Batch, Result] | None] = SimpleQueue()
    ready, feeders = _waiting_workers.get([]), {}
    to_keep = len(ready)
    try:
        # Work that cannot be pickled, or a system that starts no process, leaves it all to us.
        with suppress(pickle.PicklingError, AttributeError, TypeError, OSError):
            for _ in range(workers):
                greeting = pickle.dumps(_Work(work))
                process = ready.pop() if ready else start_worker()
                arguments = (process, greeting, waiting, finished)
                feeders[process] = Thread(target=_feed, args=arguments, daemon=True)
                feeders[process].start()
        left = len(batches)
        while left:
            must_wait = unreported and not _comes_next(unreported, waiting)
            if finished.empty() and not must_wait and (taken := _take(waiting)):
                outcome: tuple[Batch, Result] | None = (taken[0], work(taken[0]))
            else:
                outcome = finished.get()
            if outcome is not None:
                left -= 1
                unreported.discard(id(outcome[0]))
                yield outcome
        for process in [*feeders]:
            if len(ready) < to_keep:
                feeders.pop(process).join()
                ready.append(process)
            else:
                process.kill()  # It is idle, or still starting.
    finally:
        waiting.clear()
        for process in feeders:
            stop_worker(process)


def start_worker(modules: Sequence[str] = ()) -> "subprocess.Popen[bytes]":
    return subprocess.Popen(
        [sys.executable, "-P", "-c", _START, os.pathsep.join(sys.path), *modules],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
    )


def stop_worker(process: "subprocess.Popen[bytes]") -> None:
    assert process.stdin and process.stdout
    with suppress(OSError):
        process.stdin.close()
    process.wait()
    process.stdout.close()


def _take(waiting: deque[Batch]) -> list[Batch]:
    try:
        return [waiting.popleft()]
    except IndexError:
        return []


def _comes_next(ids: set[int], waiting: deque[Batch]) -> bool:
    try:
        return id(waiting[0]) in ids
    except IndexError:
        return False


def _feed(
    process: "subprocess.Popen[bytes]",
    greeting: bytes,
    waiting: deque[Batch],
    finished: SimpleQueue[tuple[Batch, Any] | None],
) -> None:
    assert process.stdin and process.stdout
    sent: deque[Batch] = deque()
    try:
        process.stdin.write(greeting)
        process.stdin.flush()
        pickle.load(process.stdout)
        while True:
            # While work is plentiful a worker has more in hand, so it never waits for this thread.
            while len(sent) < (_IN_HAND if len(waiting) > _PLENTY else 1) and (
                next_ := _take(waiting)
            ):
                sent.extend(next_)
                pickle.dump(next_[0], process.stdin)
                process.stdin.flush()
            if not sent:
                return
            result = pickle.load(process.stdout)
            finished.put((sent.popleft(), result))
    except Exception:
        waiting.extendleft(reversed(sent))
        finished.put(None)  # Wakes the parent, which may be waiting for this batch.


def serve(modules: Sequence[str]) -> None:
    """A worker's life: answer batches until the parent closes the pipe or dies."""
    try:
        replies = os.fdopen(os.dup(1), "wb")
        os.dup2(2, 1)  # A stray print must not get among the replies.
        collect_seldom()
        for module in modules:
            import_module(module)
        work = pickle.load(sys.stdin.buffer)
        batches: SimpleQueue[list[Any]] = SimpleQueue()
        Thread(target=_listen, args=(sys.stdin.buffer, batches), daemon=True).start()
        result = None
        while True:
            pickle.dump(result, replies)
            replies.flush()
            (batch,) = batches.get()
            work, result = (batch, None) if isinstance(batch, _Work) else (work, work(batch))
    finally:
        os._exit(0)


def _listen(requests: IO[bytes], batches: SimpleQueue[list[Any]]) -> None:
    with suppress(Exception):
        while True:
            batches.put([pickle.load(requests)])
    # The interrupt stops a TeX run and removes a half-written file on its way up.
    _thread.interrupt_main()
    batches.put([])
    time.sleep(_SECONDS_TO_TIDY_UP)
    os._exit(0)
