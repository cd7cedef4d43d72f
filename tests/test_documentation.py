"""The samples in the README and the manual give the output that they show."""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import exactlp
from command_line import ROOT, run


def pages(*patterns):
    found = (path for pattern in patterns for path in ROOT.glob(pattern))
    return sorted(path.relative_to(ROOT).as_posix() for path in found)


PAGES = pages("README.md", "docs/*.md")
OTHER_PAGES = pages("examples/*.md", "certificates/*.md", "certificates/*/*.md")
FOR_DEVELOPERS = {"docs/development.md"}

BLOCK = re.compile(r"^```(console|pycon)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
BAD_NEWS = re.compile(r"Verdict +refuted|^INVALID|Clear faults: [1-9]", re.MULTILINE)

# Other people's programs: how to ask for the version, and the one whose output the manual shows.
PROGRAMS = {"glpsol": ("--version", " 5.0"), "clp": ("-quit", " 1.17.6"), "coqc": ("--version", "")}


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """Work in a folder with the parts of a clone that the samples use."""
    for folder in ("examples", "certificates/exactlp_check"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    shutil.copy(ROOT / "certificates" / "SPEC.md", tmp_path / "certificates")
    (tmp_path / "exactlp").mkdir()  # as in a clone, where it hides the installed package
    (tmp_path / "exactlp" / "__init__.py").write_text("raise ImportError('not compiled')")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def without_effort(text):
    return re.sub(r"^(Time|Nodes) .*", r"\1", text, flags=re.MULTILINE)


def shell(command):
    return subprocess.run(command, shell=True, capture_output=True, encoding="utf-8", timeout=300)


def lacking_program(command):
    for program in PROGRAMS.keys() & command.split():
        flag, version = PROGRAMS[program]
        if not shutil.which(program) or version not in shell(f"{program} {flag}").stdout:
            return program + version
    return None


def try_command(command, shown):
    if command.startswith("cat ") and re.fullmatch(r"\w+\.py", name := command[4:]):
        Path(name).write_text(shown, encoding="utf-8")  # the reader is told to save it
    ran = shell(command)
    assert without_effort(ran.stdout) == without_effort(shown), f"{command}\n{ran.stderr}"
    status = 1 if BAD_NEWS.search(shown) and " | " not in command else 0
    assert ran.returncode == status, f"{command}\n{ran.stderr}"


def try_python(block, names, page):
    for library in re.findall(r"^>>> import (\w+)", block, re.MULTILINE):
        pytest.importorskip(library)
    test = doctest.DocTestParser().get_doctest(block, names, page, None, None)
    results = doctest.DocTestRunner(verbose=False).run(test, clear_globs=False)
    assert results.attempted > 0
    assert results.failed == 0
    return test.globs


@pytest.mark.parametrize("page", PAGES)
def test_no_sample_escapes_being_run(page):
    rest = BLOCK.sub("", text_of(page))
    assert not re.search(r"^```(py|python)$|^ *>>> ", rest, re.MULTILINE), "write it as pycon"
    assert not re.search(r"^ *\$ ", rest, re.MULTILINE), "write it as console"


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
@pytest.mark.parametrize("page", [page for page in PAGES if BLOCK.search(text_of(page))])
def test_samples(page, clone):
    """A page is followed from top to bottom, as its reader would."""
    names = {"__name__": "__main__"}
    for language, block in BLOCK.findall(text_of(page)):
        if language == "pycon":
            names = try_python(block, names, page)
            continue
        for command, shown in COMMAND.findall(block):
            if program := lacking_program(command):
                pytest.skip(f"the rest of the page needs {program}")
            try_command(command, shown)


def recipes(pattern):
    found = re.findall(pattern, text_of("docs/tutorial-validate.md"), re.MULTILINE)
    assert found
    return found


@pytest.fixture(params=["feed", "haulage"])
def model(request, clone):
    """An LP or an integer program, as given.mps."""
    exactlp.write(problem := exactlp.read(f"examples/{request.param}.lp"), "given.mps")
    return problem


def assert_upheld():
    ran = run("validate", "model.mps", *Path().glob("answer.*"))
    assert ran.status == 0, ran


@pytest.mark.parametrize("command", recipes(r"^\| \w+ \| `(.* answer\.sol.*)` \|$"))
def test_each_program_writes_a_solution_as_the_tutorial_says(command, model):
    program = command.split()[0]
    if not shutil.which(program):
        pytest.skip(f"needs {program}")
    integer = any(column.integer for column in model.columns)
    if integer and program in ("clp", "soplex", "esolver"):
        pytest.skip(f"{program} is for LPs")
    shutil.copy("given.mps", "model.mps")
    assert shell(command).returncode == 0
    assert_upheld()


SOLVING = {
    "highspy": "m = highspy.Highs(); m.readModel('given.mps'); m.run()",
    "gurobipy": "m = gurobipy.read('given.mps'); m.optimize()",
    "cplex": "m = cplex.Cplex('given.mps'); m.solve()",
    "pyscipopt": "m = pyscipopt.Model(); m.readProblem('given.mps'); m.optimize()",
    "xpress": "m = xpress.problem(); m.readProb('given.mps'); m.optimize()",
}


@pytest.mark.parametrize(
    ("package", "write_model", "write_answer"),
    recipes(r"^\| [\w-]+ \| `(\w+)` \| `(.*)` \| `(.*)` \|$"),
)
def test_each_library_writes_a_solution_as_the_tutorial_says(
    package, write_model, write_answer, model
):
    pytest.importorskip(package)
    script = "\n".join([f"import {package}", SOLVING[package], write_model, write_answer])
    subprocess.run([sys.executable, "-c", script], check=True, timeout=60)
    assert_upheld()


@pytest.mark.parametrize("command", ["solve", "convert"])
def test_every_flag_is_in_the_manual(command):
    flags = set(re.findall(r"--[a-z-]+", run(command, "--help").out)) - {"--help"}
    assert flags <= set(re.findall(r"--[a-z-]+", text_of("docs/commands.md")))


@pytest.mark.parametrize("page", sorted({*PAGES, *OTHER_PAGES} - FOR_DEVELOPERS))
def test_no_page_for_users_names_a_folder_that_only_developers_have(page):
    assert not re.findall(r".*(?:\.\./shared|\btests/).*", text_of(page))


@pytest.mark.parametrize("page", pages("*.md", "docs/*.md") + OTHER_PAGES)
def test_links_lead_to_files_in_the_repository(page):
    targets = re.findall(r"\]\(([\w./-]+)[#)]", text_of(page))
    assert [name for name in targets if not (ROOT / page).parent.joinpath(name).exists()] == []


def test_the_api_reference_has_every_public_module():
    shown = set(re.findall(r"^::: (\S+)", "".join(map(text_of, PAGES)), re.MULTILINE))
    adapters = (ROOT / "exactlp" / "adapters").glob("*.py")
    public = [path for path in adapters if "\n__all__ = " in path.read_text(encoding="utf-8")]
    assert shown >= {"exactlp", *(f"exactlp.adapters.{path.stem}" for path in public)}


def test_the_command_and_the_package_give_one_version():
    assert run("--version").out == f"exactlp {exactlp.__version__}\n"
    assert exactlp.__version__ in text_of("docs/upgrading.md")
