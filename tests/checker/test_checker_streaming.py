"""The steps are read as they are checked, from any kind of file."""

import bz2
import gzip
import io
import json
import sys
from pathlib import Path

import pytest

import exactlp
from certificate_vectors import NAMED
from command_line import run
from exactlp_check import source
from exactlp_check.cli import main
from exactlp_check.errors import Unusable
from exactlp_check.verdict import judge, verdict

TEXT = NAMED["integer-minimum"].text().replace("cover", "größe")
HEAD, STEPS = TEXT.split('"steps": [\n')
HEAD += '"steps": [\n'
FALSE = TEXT.replace("2:2", "2:3")
LAYOUTS = {
    "as written": str,
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "indented": lambda text: json.dumps(json.loads(text), indent=4, ensure_ascii=False),
    "closed on one line": lambda text: text.replace("\n]\n}\n", "\n] \t}"),
    "blank lines at the end": lambda text: text + "\n \n",
    "far apart": lambda text: text.replace('"steps": [\n', f'\r"steps": [{" " * 200}\n'),
}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "proof"


def status_of(path, data):
    path.write_bytes(data)
    return verdict(str(path))[0]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_layout_encoding_and_packing_change_no_verdict(path, layout, encoding):
    for pack in bytes, gzip.compress, bz2.compress:
        for status, text in enumerate([TEXT, FALSE]):
            assert status_of(path, pack(LAYOUTS[layout](text).encode(encoding))) == status


@pytest.mark.parametrize("size", [1, 2, 3, 7, 64, len(HEAD.encode()), len(HEAD.encode()) + 1])
def test_a_block_may_end_anywhere(path, monkeypatch, size):
    monkeypatch.setattr(source, "_BLOCK", size)
    indented = STEPS.replace('"split', '   "split')
    for steps in STEPS, indented, STEPS.rstrip():
        path.write_text(HEAD + steps, encoding="utf-8")
        text, more = source.read_certificate(path)
        assert (text, list(more)) == (HEAD, steps.splitlines())


def test_a_file_that_is_cut_short_anywhere_among_the_steps_is_invalid():
    for end in range(len(HEAD) - 12, len(TEXT.rstrip())):
        assert judge(TEXT[:end], (), None)[0] == 1
    for text in HEAD, HEAD + STEPS.splitlines(keepends=True)[0]:
        assert "the file is cut short" in judge(text, (), None)[1]


@pytest.mark.parametrize("command", [["check"], []])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_standard_input(monkeypatch, command, pack):
    for status, text in enumerate([TEXT, FALSE]):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(pack(text.encode()))))
        assert (run(*command, "-") if command else run("-", main=main)).status == status


def test_closed_standard_input_is_unusable_but_no_hindrance_to_a_file(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "stdin", None)
    monkeypatch.chdir(tmp_path)
    for name in "#1", "-1":
        assert status_of(Path(name), TEXT.encode()) == 0
    with pytest.raises(Unusable, match=r"cannot read none: No such file or directory$"):
        source.read_certificate("none")
    with pytest.raises(Unusable, match="standard input is closed"):
        source.read_certificate("-")


@pytest.mark.parametrize(
    ("pack", "damage"),
    [
        (bz2.compress, lambda data: data[:-20]),
        (gzip.compress, lambda data: data[:-20]),
        (gzip.compress, lambda data: data[:10] + b"\xff" * 8 + data[18:]),
        (gzip.compress, lambda data: data[:-8] + bytes(4) + data[-4:]),  # only its checksum
    ],
)
def test_damage_among_the_steps_is_unusable(path, monkeypatch, pack, damage):
    monkeypatch.setattr(source, "_BLOCK", 64)
    head, tail = pack((HEAD + '"forget",\n' * 1000).encode()), pack(STEPS.encode())
    assert status_of(path, head + tail) == 0
    path.write_bytes(head + damage(tail))
    for ran in run(path, main=main), run("check", path), run("export", path, "--to=html", "-o-"):
        assert (ran.status, ran.out) == (2, "")
        assert f"cannot read {path}: " in ran.err
    with pytest.raises(exactlp.InputError, match="cannot read"):
        exactlp.Certificate.read(path)


@pytest.mark.parametrize(
    ("pack", "limit"), [(bytes, "MAX_BYTES"), (gzip.compress, "MAX_UNPACKED_BYTES")]
)
def test_the_limit_on_size_leaves_out_the_steps(path, monkeypatch, pack, limit):
    monkeypatch.setattr(source, limit, len(HEAD.encode()))
    assert status_of(path, pack((HEAD + '"forget",\n' * 100 + STEPS).encode())) == 0
    with pytest.raises(Unusable, match="which is the limit") as caught:
        status_of(path, pack(b" " + TEXT.encode()))
    assert ("unpack it first" in str(caught.value)) == (pack is not bytes)


def test_the_limit_on_a_line_is_exact(path, monkeypatch):
    monkeypatch.setattr(source, "_BLOCK", 16)
    monkeypatch.setattr(source, "MAX_LINE_BYTES", 100)
    assert status_of(path, (HEAD + '"forget",'.ljust(100) + "\n" + STEPS).encode()) == 0
    with pytest.raises(Unusable, match="a line has more than 100 bytes"):
        status_of(path, (HEAD + '"forget",'.ljust(101) + "\n" + STEPS).encode())
