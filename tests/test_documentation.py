"""The samples in the README and the manual give the output that they show."""

import doctest
import re
import shlex
import shutil

import pytest

from command_line import ROOT, run
from exactlp_check import cli as checker


@pytest.fixture(autouse=True)
def in_a_copy_of_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def without_effort(text):
    return re.sub(r"^(Time|Nodes) .*", r"\1", text, flags=re.MULTILINE)


PAGES = ["README.md", *sorted(f"docs/{page.name}" for page in (ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES)
def test_no_python_sample_escapes_being_run(page):
    assert not re.search(r"^```(py|python)$", text_of(page), re.MULTILINE), "write it as pycon"


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
@pytest.mark.parametrize("page", [page for page in PAGES if "\n>>> " in text_of(page)])
def test_python_samples(page):
    for library in re.findall(r"^>>> import (\w+)", text_of(page), re.MULTILINE):
        pytest.importorskip(library)
    results = doctest.testfile(str(ROOT / page), module_relative=False, encoding="utf-8")
    assert results.attempted > 0
    assert results.failed == 0


@pytest.mark.parametrize(
    "page",
    [
        "README.md",
        *(
            f"docs/{name}.md"
            for name in ("commands", "certificates", "analysis", "trace", "integer", "floats")
        ),
    ],
)
def test_console_samples(page, capsys):
    samples = re.findall(r"^\$ (.*)\n((?:(?!\$ |```).*\n)*)", text_of(page), re.MULTILINE)
    assert samples
    for command, shown in samples:
        program, *words = shlex.split(command.removesuffix(" >/dev/null"))
        if program == "exactlp-check":
            status, printed = checker.main(words), capsys.readouterr().out
        else:
            status, printed, _ = run(*words)
        if command.endswith(" >/dev/null"):
            printed = ""
        assert (status, without_effort(printed)) == (0, without_effort(shown)), command


@pytest.mark.parametrize("command", ["solve", "convert"])
def test_every_flag_is_in_the_manual(command):
    flags = set(re.findall(r"--[a-z-]+", run(command, "--help").out)) - {"--help"}
    assert flags <= set(re.findall(r"--[a-z-]+", text_of("docs/commands.md")))
