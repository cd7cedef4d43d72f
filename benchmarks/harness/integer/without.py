"""Prove one integer program with some techniques off, and print the answer as JSON.

`without.py MODEL [TECHNIQUE...]`
"""

import gc
import json
import sys

from gmpy2 import mpq

from exactlp.formats import read
from exactlp.integer.pipeline import Options, prove
from exactlp.integer.techniques import Techniques
from exactlp.monitor import Monitor
from exactlp.options import GUESSES, RULES


def main(path: str, *off: str) -> None:
    gc.disable()
    techniques = Techniques()._replace(**dict.fromkeys(off, False))
    options = Options(guess=GUESSES[0], rule=RULES[0], gap=mpq(0), start=None)
    result = prove(read(path), Monitor(), options._replace(techniques=techniques))
    print(json.dumps([f"{result.status} {result.objective}", result.nodes]))


if __name__ == "__main__":
    main(*sys.argv[1:])
