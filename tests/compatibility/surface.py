"""What a program can rely on, as lines of text: names, arguments, flags and JSON keys.

To record a release: python tests/compatibility/surface.py > tests/compatibility/VERSION/surface.txt
"""

import argparse
import inspect
import io
import json
import re
from contextlib import redirect_stdout
from importlib import import_module
from itertools import filterfalse
from pathlib import Path

from exactlp import cli

ROOT = Path(__file__).resolve().parents[2]
MODULES = {
    "exactlp": None,
    "exactlp_check": None,
    "exactlp.adapters.pulp": "pulp",
    "exactlp.adapters.pyomo": "pyomo",
    "exactlp.adapters.cobra": "cobra",
    "exactlp.adapters.cvxpy": "cvxpy",
    "exactlp.adapters.optlang": "optlang",
    "exactlp_fuzz.strategies": "hypothesis",
}
INTERNAL = re.compile(r"Certificate(\(| requires|\.proof)|Rejected\.|default_assumptions")
JSON_COMMANDS = [
    "solve examples/bakery.lp --stats",
    "solve examples/overbooked.lp",
    "solve tests/data/small/open-wedge.lp",
    "solve tests/data/small/negative-upper.mps",
    "validate examples/bakery.lp examples/bakery.sol",
    "validate tests/validation/models/mill.lp tests/validation/recorded/mill.highs-raw",
    "validate tests/validation/models/open.lp tests/validation/recorded/open.clp",
    "iis examples/overbooked.lp --witnesses",
    "ranges examples/chairs.lp",
]
# The names inside these follow the solver's methods, or the proof that it happens to find.
NOT_KEYS = {"stages", "counts", "x", "y", "farkas", "ray", "witnesses"}


def names(module_name):
    module = import_module(module_name)
    for name in module.__all__:
        value, path = getattr(module, name), f"{module_name}.{name}"
        yield path
        if inspect.isclass(value):
            yield from filterfalse(INTERNAL.search, _members(path, value))
        else:
            yield from _arguments(path, value)


def _members(path, kind):
    """Those that we define. What a host library's base class offers is the host's to keep."""
    ours = [base for base in kind.__mro__ if base.__module__.startswith("exactlp")]
    theirs = {name for base in kind.__mro__[:-1] if base not in ours for name in vars(base)}
    for name in sorted({name for base in ours for name in vars(base)} - (theirs - {"__init__"})):
        member = getattr(kind, name, None)
        if name == "__init__":
            yield from _arguments(path, member)
        elif not name.startswith("_"):
            yield f"{path}.{name}"
            if inspect.isfunction(member) or inspect.ismethod(member):
                yield from _arguments(f"{path}.{name}", member)
    for position, name in enumerate(getattr(kind, "_fields", ())):
        yield f"{path}[{position}] is {name}"


def _arguments(path, function):
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    for position, parameter in enumerate(parameters):
        if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
            yield f"{path}({parameter.name}) at {position}"
        elif parameter.kind is parameter.KEYWORD_ONLY:
            yield f"{path}({parameter.name})"
    required = [p.name for p in parameters if p.default is p.empty and "VAR" not in p.kind.name]
    yield f"{path} requires ({', '.join(required)})"


def flags():
    parsers = {"exactlp-check": import_module("exactlp_check.command")._parser()}
    for package in ("exactlp", "exactlp_fuzz"):
        for name in import_module(f"{package}.cli").COMMANDS:
            parser = parsers[f"{package.replace('_', '-')} {name}"] = argparse.ArgumentParser()
            import_module(f"{package}.cli.{name}").configure(parser)
    for command, parser in parsers.items():
        for action in parser._actions:
            for flag in action.option_strings or [action.metavar]:
                yield f"{command} {flag}"
                yield from (f"{command} {flag} {choice}" for choice in action.choices or ())


def json_keys():
    for command in JSON_COMMANDS:
        words = [str(ROOT / word) if "/" in word else word for word in command.split()]
        with redirect_stdout(io.StringIO()) as printed:
            cli.main([*words, "--json"])
        yield from sorted(set(_keys(f"{command} --json: ", json.loads(printed.getvalue()))))


def _keys(path, value):
    if isinstance(value, list):
        for item in value:
            yield from _keys(f"{path}[]", item)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            if key not in NOT_KEYS:
                yield from _keys(f"{path}.{key}", item)


def parts():
    """Each part of the surface: its title, the library that it needs, and a maker of its lines."""
    for module, library in MODULES.items():
        yield module, library, lambda module=module: names(module)
    yield "flags", None, flags
    yield "JSON keys", None, json_keys


if __name__ == "__main__":
    for title, _, lines in parts():
        print(f"# {title}", *lines(), sep="\n")
