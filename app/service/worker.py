"""A process that answers requests one at a time, over its standard input and output."""

from __future__ import annotations

import os
import pickle
import signal
import sys
import threading
import traceback
from pathlib import Path
from queue import SimpleQueue
from typing import NoReturn

from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.service.answers import ALTERED, Answerer
from ruletrace.service.refusals import Answer, Reason, refusal
from ruletrace.service.served_pack import ServedPack


def main(pack: str, expected_hash: str, data_folder: str) -> None:
    # Ctrl-C is for the server, which then closes this process's input.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    waiting: SimpleQueue[tuple[str, bytes]] = SimpleQueue()
    threading.Thread(target=_listen, args=[waiting], daemon=True).start()
    answerer = _answerer(pack, expected_hash, Path(data_folder) if data_folder else None)
    _send(Answer(200, b""))
    while True:
        route, body = waiting.get()
        try:
            _send(answerer.answer(route, body) if answerer else refusal(503, [ALTERED]))
        except Exception:
            traceback.print_exc()
            _send(refusal(500, [Reason("E808", "this is a fault in ruletrace, which the service has logged")]))


def _answerer(pack: str, expected_hash: str, data_folder: Path | None) -> Answerer | None:
    try:
        served = ServedPack(pack, data_folder)
    except (RuleError, CallError):
        return None
    return Answerer(served) if served.hash == expected_hash else None


def _listen(waiting: SimpleQueue[tuple[str, bytes]]) -> NoReturn:
    """Reads on while a request is being answered, so that the process ends as soon as the server does."""
    try:
        while True:
            waiting.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)


def _send(answer: Answer) -> None:
    pickle.dump(tuple(answer), sys.stdout.buffer)
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    main(*sys.argv[1:])
