"""The second process of an audit: it only passes on what the checker says."""

import gc
import os
import pickle
import sys

from exactlp_check import Rejected, lp
from exactlp_check.ledger import Ledger


def serve(descriptor: int) -> None:
    """After the problem, each message is how far to read the log, or else the claim."""
    gc.disable()
    messages, answers = sys.stdin.buffer, sys.stdout.buffer
    ledger, start = Ledger(pickle.load(messages)), 0
    answer: bool | Rejected = True
    while answer is True:
        message = pickle.load(messages)
        try:
            if isinstance(message, int):
                ledger.read(os.pread(descriptor, message - start, start).decode().splitlines())
                start = message
            else:
                ledger.conclude(lp.TreeProof._make(message))
        except Rejected as error:
            answer = error
        pickle.dump(answer, answers)
        answers.flush()
