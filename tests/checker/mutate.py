"""Mutation testing of the code that decides: `python tests/checker/mutate.py [FILE.py ...]`.

Each mutant is one small change to one file of the checker. It is killed if a test then fails. The
exit status is 1 if a mutant survives that equivalent_mutants.tsv does not explain, or if that
file explains one that is not there. Needs `fork`.
"""

import ast
import copy
import csv
import gc
import mmap
import os
import signal
import sys
from collections import Counter
from collections.abc import Iterator
from importlib import import_module
from inspect import isfunction, unwrap
from pathlib import Path
from types import FrameType, FunctionType, SimpleNamespace
from typing import Any, NamedTuple

import pytest
from _pytest.runner import runtestprotocol

HERE = Path(__file__).resolve().parent
PACKAGE = HERE.parents[1] / "certificates" / "exactlp_check"
FILES = ["decide.py", "parse.py", "values.py", "compare.py", "lp.py", "source.py"]
FILES += ["statement.py", "verdict.py", "integer.py", "steps.py", "ledger.py", "again.py"]
TOPICS = "vectors", "decide", "reading", "limits", "steps", "ledger", "streaming", "again"
TESTS = [str(HERE / f"test_checker_{topic}.py") for topic in TOPICS]
SECONDS = 5  # of processor time, for one test

ORDERS = [ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq]
OPPOSITES = {ast.Is: ast.IsNot, ast.In: ast.NotIn, ast.And: ast.Or, ast.Add: ast.Sub}
OPPOSITES |= {after: before for before, after in OPPOSITES.items()} | {ast.Mult: ast.Add}
OPPOSITES |= {ast.FloorDiv: ast.Mult, ast.Mod: ast.FloorDiv}
TWINS = {"lower": "upper", "rows": "columns", "numerator": "denominator", "x": "ray", "y": "x"}
TWINS |= {"upper": "lower", "columns": "rows", "ray": "x", "need": "most", "most": "need"}
TWINS |= {"first": "second", "second": "first"}


def changed(node: ast.AST, **fields: object) -> ast.AST:
    other = copy.copy(node)
    vars(other).update(fields)
    return other


def replacements(node: ast.AST) -> Iterator[ast.AST]:
    """What may stand in the place of `node`."""
    match node:
        case ast.Compare(ops=[_, _], comparators=[middle, last]):
            yield changed(node, ops=node.ops[:1], comparators=[middle])
            yield changed(node, left=middle, ops=node.ops[1:], comparators=[last])
        case ast.Compare(ops=[op]):
            kinds = ORDERS if type(op) in ORDERS else [OPPOSITES[type(op)]]
            yield from (changed(node, ops=[kind()]) for kind in kinds if kind is not type(op))
        case ast.BinOp(op=op) | ast.BoolOp(op=op) | ast.AugAssign(op=op) if type(op) in OPPOSITES:
            yield changed(node, op=OPPOSITES[type(op)]())
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value)):
            yield from (ast.Constant(value + 1), ast.Constant(value - 1))
        case ast.Attribute(attr=name) if name in TWINS:
            yield changed(node, attr=TWINS[name])
        case ast.Name(id=name, ctx=ast.Load()) if name in TWINS:
            yield changed(node, id=TWINS[name])
    match node:
        case ast.BinOp(left=left, right=right):
            yield from (left, right)
        case ast.BoolOp(values=parts):
            yield from parts
        case ast.UnaryOp(operand=part) | ast.Call(func=ast.Name("abs" | "name_of"), args=[part]):
            yield part
        case ast.Call(func=ast.Name("typed"), args=[part, *_]):
            yield part
        case ast.If() | ast.IfExp():
            yield from (changed(node, test=ast.Constant(value)) for value in (True, False))
        case ast.For(body=body):
            yield changed(node, body=[*body, ast.Break()])
        case ast.Raise() | ast.AugAssign() | ast.Expr(value=ast.Call() | ast.Yield()):
            yield ast.Pass()
        case ast.Expr(value=ast.YieldFrom()) | ast.Delete() | ast.Break():
            yield ast.Pass()
        case ast.Assign(targets=[ast.Attribute() | ast.Subscript(), *_]):
            yield ast.Pass()


def mutate(node: ast.AST) -> Iterator[tuple[ast.AST, ast.AST, ast.AST]]:
    """Each mutant of `node`, with the part that was taken out and the part put in."""
    for new in replacements(node):
        yield new, node, new
    is_zip = isinstance(node, ast.Call) and ast.unparse(node.func) == "zip"  # `strict` only guards
    for field, value in ast.iter_fields(node):
        if field in ("annotation", "returns") or (field == "keywords" and is_zip):
            continue
        for k, child in enumerate(value if isinstance(value, list) else [value]):
            for whole, old, new in mutate(child) if isinstance(child, ast.AST) else ():
                part = [*value[:k], whole, *value[k + 1 :]] if isinstance(value, list) else whole
                yield changed(node, **{field: part}), old, new


class Mutant(NamedTuple):
    description: str
    module: str
    definition: ast.AST  # of the function or class, as changed
    lines: range


def mutants(name: str) -> Iterator[Mutant]:
    """Each mutant of a file's functions and classes."""
    module = f"exactlp_check.{name.removesuffix('.py')}"
    for definition in ast.parse((PACKAGE / name).read_text()).body:
        if isinstance(definition, ast.FunctionDef | ast.ClassDef):
            for whole, old, new in mutate(definition):
                before, after = (ast.unparse(each).split("\n")[0] for each in (old, new))
                after = "break" if isinstance(new, ast.For) else after
                description = f"{name} {place(definition, old.lineno)}: {before} -> {after}"
                yield Mutant(description, module, whole, range(old.lineno, old.end_lineno + 1))


def place(definition: ast.FunctionDef | ast.ClassDef, line: int) -> str:
    """The name of the function, class or method that holds a line."""
    for part in definition.body if isinstance(definition, ast.ClassDef) else ():
        if isinstance(part, ast.FunctionDef) and part.lineno <= line <= part.end_lineno:
            return f"{definition.name}.{part.name}"
    return definition.name


def install(mutant: Mutant) -> None:
    """Swap the code inside the live functions, so that every earlier import sees the mutant."""
    live, name = vars(import_module(mutant.module)), mutant.definition.name
    made = dict(live)
    exec(ast.unparse(mutant.definition), made)
    old, new = live[name], made[name]
    if isfunction(old):
        target, source = unwrap(old), unwrap(new)
        target.__code__, target.__defaults__ = source.__code__, source.__defaults__
        return
    for key, value in vars(new).items():
        if isinstance(value, property):
            setattr(old, key, value)
        elif key == "__new__":
            old.__new__.__defaults__ = new.__new__.__defaults__
        elif isfunction(value) and value.__globals__ is made:
            cells = getattr(old, key).__closure__ if value.__closure__ else None  # for `super`
            setattr(old, key, FunctionType(value.__code__, live, key, value.__defaults__, cells))


def fails(test: pytest.Item, following: pytest.Item | None) -> bool:
    return any(each.failed for each in runtestprotocol(test, log=False, nextitem=following))


def reach(tests: list[pytest.Item]) -> dict[pytest.Item, set[tuple[str, int]]]:
    """The lines of the checker that each test runs. This also fills the tests' caches."""

    def trace(frame: FrameType, *_: object) -> Any:
        module = frame.f_globals.get("__name__", "")
        if not module.startswith("exactlp_check."):
            return None
        lines[test].add((module, frame.f_lineno))
        return trace

    lines: dict[pytest.Item, set[tuple[str, int]]] = {test: set() for test in tests}
    sys.settrace(trace)
    for test, following in zip(tests, [*tests[1:], None], strict=True):
        if fails(test, following):
            pytest.exit(f"{test.nodeid} fails without any mutation")
    sys.settrace(None)
    return lines


def killer(tests: list[pytest.Item], mutant: Mutant) -> pytest.Item | None:
    """The first test that fails, crashes or hangs in a fork of this process with the mutant."""
    progress = memoryview(mmap.mmap(-1, 8)).cast("q")
    if child := os.fork():
        return tests[progress[0]] if os.waitpid(child, 0)[1] else None
    try:
        install(mutant)
        for k, (test, following) in enumerate(zip(tests, [*tests[1:], None], strict=True)):
            progress[0] = k
            signal.setitimer(signal.ITIMER_PROF, SECONDS)
            if fails(test, following):
                os._exit(1)
        os._exit(0)
    finally:
        os._exit(1)


class Campaign:
    """A pytest plugin that runs on each mutant the tests that reach it, the latest killer first."""

    def __init__(self, names: list[str]) -> None:
        self.names = names
        self.clean = False

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call: pytest.CallInfo) -> SimpleNamespace:
        """Only the outcome, since a traceback takes longer to make than most tests to run."""
        failed = call.excinfo is not None
        return SimpleNamespace(failed=failed, passed=not failed, skipped=False, when=call.when)

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        tests, lines = list(session.items), reach(session.items)
        gc.freeze()
        with open(HERE / "equivalent_mutants.tsv", newline="") as file:
            listed = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
            explained = [e["mutant"] for e in listed if e["mutant"].split()[0] in self.names]
        faults = []
        for name in self.names:
            counts: Counter[str] = Counter()
            for mutant in mutants(name):
                places = {(mutant.module, line) for line in mutant.lines}
                reaching = [test for test in tests if not places.isdisjoint(lines[test])]
                if test := killer(reaching or tests, mutant):
                    tests.remove(test)
                    tests.insert(0, test)
                    counts["killed"] += 1
                elif mutant.description in explained:
                    explained.remove(mutant.description)
                    counts["equivalent"] += 1
                else:
                    faults.append(f"SURVIVED line {mutant.lines[0]} of {mutant.description}")
                    counts["survived"] += 1
            print(f"{name}:", ", ".join(f"{n} {kind}" for kind, n in counts.items()), flush=True)
        faults += [f"STALE {description}" for description in explained]
        print(*faults, sep="\n")
        self.clean = not faults
        return True


if __name__ == "__main__":
    campaign = Campaign(sys.argv[1:] or FILES)
    pytest.main(["-qqs", "--tb=no", "-p", "no:cacheprovider", *TESTS], plugins=[campaign])
    sys.exit(not campaign.clean)
