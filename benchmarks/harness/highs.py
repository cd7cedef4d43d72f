"""Solve one model with HiGHS on one thread, and print what happened as JSON.

`highs.py simplex|search MODEL`. A search, like ours, ends only at a gap of zero.
"""

import json
import sys
from time import perf_counter


def main(method: str, path: str) -> None:
    from highspy import Highs

    highs = Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("solver", "simplex" if method == "simplex" else "choose")
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.setOptionValue("threads", 1)
    started = perf_counter()
    highs.readModel(path)
    read = perf_counter()
    highs.run()
    stages = {"read": read - started, method: perf_counter() - read}
    status = highs.modelStatusToString(highs.getModelStatus()).lower()
    info = highs.getInfo()
    counts = {} if method == "simplex" else {"nodes": info.mip_node_count}
    print(json.dumps([status, info.objective_function_value, stages, counts]))


if __name__ == "__main__":
    main(*sys.argv[1:])
