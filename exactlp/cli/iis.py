"""`exactlp iis`: the rows and bounds that make a model infeasible."""

import argparse
import json
from collections.abc import Iterator

from exactlp.analysis.conflict import Conflict, find
from exactlp.analysis.conflict.members import Member
from exactlp.analysis.conflict.text import described
from exactlp.cli.arguments import check_outputs, seconds
from exactlp.cli.process import INTERRUPTED, LIMIT_REACHED
from exactlp.cli.progress import watched
from exactlp.cli.reading import MODEL_HELP, add_reading_options, read_model
from exactlp.cli.terminal import tell
from exactlp.display.listing import exact_texts, short
from exactlp.display.names import harmless
from exactlp.errors import Interrupted
from exactlp.formats import write
from exactlp.formats.writing import format_by_suffix
from exactlp.monitor import Monitor
from exactlp.problem import Problem

EXAMPLE = """\
exactlp iis model.mps
exactlp iis model.mps --json -o conflict.mps --certificate proof.json"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=MODEL_HELP)
    add = parser.add_argument
    add("--json", action="store_true", help="print one JSON object, with the witnesses")
    add("--witnesses", action="store_true", help="list the point that shows each member is needed")
    add("-o", "--output", metavar="FILE", help="write the conflict as a model, .lp or .mps")
    add("--rename", action="store_true", help="there, replace names that the format cannot hold")
    add("--certificate", metavar="FILE", help="write the proof that the conflict is infeasible")
    add("--time-limit", metavar="S", type=seconds, help="give up after S seconds, with status 3")
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> int:
    files = {"--output": arguments.output, "--certificate": arguments.certificate}
    check_outputs({"the report": "-", **files}, {"the model": arguments.model}, False)
    if arguments.output is not None:
        format_by_suffix(arguments.output)  # refuses a wrong one before the search
    with watched(arguments.time_limit) as monitor:
        problem = read_model(arguments.model, arguments)
        conflict, status = _found(problem, monitor)
    if conflict is None and any(files.values()):
        tell("the model is feasible, so no file is written")
    if conflict is not None and arguments.output is not None:
        write(conflict.problem, arguments.output, rename=arguments.rename)
    if conflict is not None and arguments.certificate is not None:
        conflict.certificate.write(arguments.certificate)

    if arguments.json:
        print(json.dumps(_members(conflict) | {"relaxed": problem.relaxed}))
        return status
    subject = "The LP relaxation" if problem.relaxed else "The model"
    if conflict is None:
        print(f"{subject} is feasible, proof checked: there is no conflict.")
    else:
        print(f"{subject} is infeasible, proof checked.")
        print(conflict, *(_witness_lines(conflict) if arguments.witnesses else ()), sep="\n")
    return status


def _found(problem: Problem, monitor: Monitor) -> tuple[Conflict | None, int]:
    """The conflict and the exit status. A stop with nothing to show is raised."""
    try:
        conflict = find(problem, monitor)
    except Interrupted as stop:
        if stop.result is None:
            raise
        return stop.result, INTERRUPTED
    return conflict, LIMIT_REACHED if conflict is not None and conflict.unsettled else 0


def _members(conflict: Conflict | None) -> dict[str, object]:
    if conflict is None:
        return {"status": "feasible", "rows": {}, "bounds": {}}
    members: dict[str, object] = {
        "status": "infeasible",
        "rows": conflict.rows,
        "bounds": conflict.bounds,
    }
    if conflict.farkas is not None:
        members["farkas"] = exact_texts(conflict.farkas)
    if conflict.fragility is not None:
        members["fragility"] = conflict.fragility.as_json()
    members["unsettled"] = [member._asdict() for member in conflict.unsettled]
    witnesses = [w._asdict() | {"x": exact_texts(w.x)} for w in conflict.witnesses()]
    return members | {"witnesses": witnesses}


def _witness_lines(conflict: Conflict) -> Iterator[str]:
    yield "\nPoints that meet all but one (zeros are left out)"
    for kind, name, side, x in conflict.witnesses():
        point = ", ".join(f"{column} = {short(value)}" for column, value in x.items())
        member = described(Member(kind, name, side))
        yield harmless(f"  without the {member}: {point or 'all zero'}")
