"""The simplex method in 256 bits, built from the sources of the one in doubles.

They are joined into one module, where `differences.py` takes the place of some definitions. In the
C++ that Cython makes of that, every `double` becomes the `Wide` of `wide.hpp`.
"""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension

NAME = "exactlp.guess.wide.kernel"
FOLDER = Path("exactlp/guess/wide")
PARTS = [
    *(f"sparse/{name}" for name in ("arrays", "lines", "buckets", "markowitz")),
    *("guess/model", "guess/scaling"),
    *(f"guess/factor/{name}" for name in ("vector", "triangle", "lu")),
    *(f"guess/simplex/{name}" for name in ("codes", "nonbasic", "state", "statuses", "pricing")),
    *(f"guess/simplex/{name}" for name in ("method", "dual_ratio", "dual", "primal", "driver")),
]

_JOINED = re.compile(r"(cython\.cimports\.)?exactlp\.(sparse|guess)\b|__future__")


def extension(build: Path, flags: list[str], directives: dict[str, object]) -> Extension:
    """It needs C++17 and 128-bit integers. If it fails to compile, solves do without it."""
    joined = Extension(NAME, [_join(build).as_posix()], language="c++")
    [narrow] = cythonize(joined, include_path=[build.as_posix()], compiler_directives=directives)
    before, header, after = Path(narrow.sources[0]).read_text().partition('#include "wide.hpp"')
    source = build / "wide.cpp"
    _update(source, [before, header, re.sub(r"(?<!long )\bdouble\b", "Wide", after)])
    return Extension(
        NAME,
        [source.as_posix()],
        include_dirs=[FOLDER.as_posix()],
        depends=[(FOLDER / "wide.hpp").as_posix()],
        extra_compile_args=[*flags, "-std=c++17"],
        optional=True,
    )


def _join(build: Path) -> Path:
    stems = [Path("exactlp", part) for part in PARTS]
    differences = list(_statements(FOLDER / "differences.py"))
    replaced = {name for statement in differences for name in _names(statement)}
    shared = [
        statement
        for stem in stems
        for statement in _statements(stem.with_suffix(".py"))
        if not replaced & _names(statement)
    ]
    statements = [*differences, *shared, *_statements(FOLDER / "residuals.py")]
    module = ["from __future__ import annotations", *map(ast.unparse, statements)]
    header = ['cdef extern from "wide.hpp":\n    pass']
    for stem in stems:
        header.append(re.sub(r"(?m)^from exactlp\..*$", "", stem.with_suffix(".pxd").read_text()))

    path = build.joinpath(*NAME.split(".")).with_suffix(".py")
    path.parent.mkdir(parents=True, exist_ok=True)
    _update(path, module)
    _update(path.with_suffix(".pxd"), header)
    return path


def _update(path: Path, pieces: list[str]) -> None:
    """A file that would not change is left alone, to spare a compilation."""
    text = "\n".join(pieces) + "\n"
    if not path.exists() or path.read_text() != text:
        path.write_text(text)


def _statements(path: Path) -> Iterator[ast.stmt]:
    """Without the docstring, and the imports of what is now in the same module."""
    for statement in ast.parse(path.read_text()).body[1:] if path.exists() else ():
        if not (isinstance(statement, ast.ImportFrom) and _JOINED.match(statement.module or "")):
            yield statement


def _names(statement: ast.stmt) -> set[str]:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return {statement.name}
    targets = statement.targets if isinstance(statement, ast.Assign) else []
    return {
        node.id for target in targets for node in ast.walk(target) if isinstance(node, ast.Name)
    }
