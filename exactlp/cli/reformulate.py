"""`exactlp convert --dual` and `--standard-form`."""

import argparse
import json

from exactlp.analysis.duality import dual
from exactlp.analysis.standard import standard_form
from exactlp.cli.arguments import check_outputs
from exactlp.cli.reading import read_model
from exactlp.errors import InputError
from exactlp.files import save
from exactlp.formats import write


def reformulate(arguments: argparse.Namespace) -> int:
    if not (arguments.dual or arguments.standard_form):
        raise InputError("--map needs --dual or --standard-form")
    if arguments.map is not None and arguments.rename:
        raise InputError("--map cannot go with --rename, which replaces the names that it lists")
    outputs = {"--output": arguments.output, "--map": arguments.map}
    check_outputs(outputs, {"the model": arguments.model}, False)
    new = (dual if arguments.dual else standard_form)(read_model(arguments.model, arguments))
    write(new.problem, arguments.output, format=arguments.to, rename=arguments.rename)
    if arguments.map is not None:
        way_back = {
            key: {name: affine._asdict() for name, affine in vector.items()}
            for key, vector in (("x", new.x), ("y", new.y))
        }
        save([json.dumps(way_back, default=str), "\n"], arguments.map)
    return 0
