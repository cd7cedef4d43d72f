"""Encodings, compression, and the limits on size."""

import bz2
import gzip
import re
import tracemalloc

import pytest

import exactlp
from certificate_vectors import NAMED
from command_line import run
from exactlp_check import Rejected, rationals, source, values
from exactlp_check.cli import main
from exactlp_check.errors import Unusable
from exactlp_check.parse import parse
from exactlp_check.source import read_text

TEXT = NAMED["optimal-maximum"].text().replace("wood", "größe")


@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_the_content_and_not_the_suffix_says_how_a_file_is_read(tmp_path, pack, encoding):
    (tmp_path / "proof").write_bytes(pack(TEXT.encode(encoding)))
    assert read_text(tmp_path / "proof") == TEXT


@pytest.mark.parametrize(
    "data",
    [
        gzip.compress(TEXT.encode(), mtime=0)[:-9],
        gzip.compress(TEXT.encode(), mtime=0)[:20] + bytes(200),
        b"\x1f\x8bnot gzip",
        b"BZh9 not bzip2",
        b"\xef\xbb\xbf\x81",
        b"\xff\xfe{",
    ],
    ids=range(6),
)
def test_a_damaged_file_is_unusable(tmp_path, data):
    (tmp_path / "proof").write_bytes(data)
    with pytest.raises(Unusable, match=r"cannot read .*proof: "):
        read_text(tmp_path / "proof")


@pytest.mark.parametrize(
    ("pack", "limit"), [(bytes, "MAX_BYTES"), (gzip.compress, "MAX_UNPACKED_BYTES")]
)
def test_the_size_limit_is_exact(tmp_path, monkeypatch, pack, limit):
    monkeypatch.setattr(source, limit, len(TEXT.encode()))
    (tmp_path / "proof").write_bytes(pack(TEXT.encode()))
    assert read_text(tmp_path / "proof") == TEXT
    (tmp_path / "proof").write_bytes(pack(TEXT.encode() + b" "))
    with pytest.raises(Unusable, match="which is the limit"):
        read_text(tmp_path / "proof")


def test_a_decompression_bomb_is_unpacked_no_further_than_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(source, "MAX_UNPACKED_BYTES", 8 << 20)
    (tmp_path / "bomb").write_bytes(gzip.compress(bytes(1 << 20)) * 2000)
    tracemalloc.start()
    try:
        with pytest.raises(Unusable, match="which is the limit"):
            read_text(tmp_path / "bomb")
        assert tracemalloc.get_traced_memory()[1] < 16 << 20
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("form", ["{}", "-{}", "1/{}"])
def test_the_limit_on_digits_is_exact(monkeypatch, form):
    monkeypatch.setattr(rationals, "MAX_DIGITS", 50)
    longest, too_long = form.format("7" * 50), form.format("7" * 51)
    assert str(parse(TEXT.replace('"46/5"', f'"{longest}"'))[1].objective) == longest
    with pytest.raises(Unusable, match="more than 50 digits"):
        parse(TEXT.replace('"46/5"', f'"{too_long}"'))


def test_the_limit_on_commas_is_exact(monkeypatch):
    monkeypatch.setattr(values, "MAX_COMMAS", 3)
    assert values.load_json("[[],[],[],[]]") == [[]] * 4
    assert values.load_json("[[],[]]") == [[]] * 2
    with pytest.raises(Unusable, match="more than 3 commas"):
        values.load_json("[[],[],[],[],[]]")


@pytest.mark.parametrize("opening", ["[", '{"a":'])
def test_deep_nesting_is_refused(opening):
    with pytest.raises(Rejected, match="nested too deeply"):
        parse(opening * 1_000_000)


@pytest.mark.parametrize("length", [1, 512, 513, 1024, 1025, 5000, 20_001])
def test_plain_python_reads_integers_of_any_length(length):
    gmpy2 = pytest.importorskip("gmpy2")
    digits = ("9081726354" * length)[:length]
    for text in digits, f"-{digits}", f"000{digits}":
        assert rationals._plain_integer(text) == gmpy2.mpz(text)


def test_a_fault_in_the_encoding_is_given_its_line():
    warnings = []
    assert source.decode(b"\na\0\n\xff\n", warnings.append) == "\na\0\n\xff\n"
    assert warnings[0].startswith("line 3: ")
    with pytest.raises(Unusable, match="line 1: the text is not valid UTF-16"):
        source.decode(b"\xff\xfe{")


def test_a_guessed_code_page_is_reported(tmp_path):
    path = tmp_path / "proof"
    path.write_bytes(TEXT.encode("cp1252").replace(b"labour", b"\x80\x81"))
    warning = r"proof: line \d+: the text is not UTF-8, so it is read as Windows-1252"
    for ran in run(path, main=main), run("check", path):
        assert ran.status == 0
        assert re.search(warning, ran.err)
    with pytest.warns(exactlp.ReadWarning, match=warning):
        rows = exactlp.Certificate.read(path).problem.rows
    assert [row.name for row in rows] == ["\u20ac\x81", "größe"]
