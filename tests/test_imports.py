"""What gets imported. The layers are in pyproject.toml, for import-linter to enforce."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


def imported_packages(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]


def test_the_checker_needs_only_the_standard_library():
    paths = (ROOT / "certificates" / "exactlp_check").rglob("*.py")
    found = {package for path in paths for package in imported_packages(path)}
    assert found - sys.stdlib_module_names == {"gmpy2"}  # and that only if it is there


@pytest.mark.parametrize(
    ("words", "unwanted"),
    [
        (["solve", "examples/bakery.lp"], {"numpy", "exactlp.cli.check", "exactlp.export"}),
        (["convert", "examples/bakery.lp", "-o", "-", "--to", "mps"], {"exactlp.pipeline"}),
    ],
)
def test_a_command_loads_only_what_it_needs(words, unwanted):
    script = f"import sys, exactlp.cli; assert exactlp.cli.main({words}) == 0; print(*sys.modules)"
    printed = subprocess.check_output([sys.executable, "-P", "-c", script], cwd=ROOT, text=True)
    assert unwanted & set(printed.splitlines()[-1].split()) == set()
