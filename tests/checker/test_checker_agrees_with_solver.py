"""The two MPS readers share no code, yet must accept the same files and find the same problems."""

import random
import re

import pytest

import exactlp
from exactlp_check import Rejected
from exactlp_check.compare import compare
from exactlp_check.errors import Unusable
from exactlp_check.mps import read_mps
from exactlp_check.source import read_text

pytestmark = pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")

FIXED = """\
NAME          t
OBJSENSE
    MAX
ROWS
 N  obj
 L  r
 E  s
COLUMNS
    x         obj                  1   r                    2
    x         s                  1.5
    m         'MARKER'                 'INTORG'
    y         r                    3
    m         'MARKER'                 'INTEND'
RHS
    b         r                    4   obj                  1
    b         s                    5
RANGES
    b         s                   -2
BOUNDS
 UP b         x                    3
 MI b         y
ENDATA
"""
SPACED = FIXED.replace("x  ", "x 1").replace("obj  ", "obj 1").replace("obj\n", "obj 1\n")
FREE = re.sub(" +", " ", FIXED)
WORDS = [
    *sorted(set(FIXED.split())),
    "",
    "",
    "-1e30",
    "inf",
    "-1",
    "1,5",
    "FR",
    "BV",
    "$",
    "*",
    "*x",
    "c",
]
LINES = ["", "* a remark", "  * a remark", " *", "OBJNAME obj", "OBJSENS MIN", "SOS", "LAZYCONS"]


def outcomes(path):
    """What each reader finds: a problem, or the error that it raises."""
    found = []
    for read in exactlp.read, lambda path, relax: read_mps(read_text(path), relax=relax)[0]:
        try:
            found.append(read(path, relax=True))
        except (exactlp.InputError, Unusable) as error:
            found.append(error)
    return found


def agree(solver, checker):
    if isinstance(solver, Exception) or isinstance(checker, Exception):
        return isinstance(solver, Exception) and isinstance(checker, Exception)
    try:
        compare(solver, checker)
    except Rejected:
        return False
    return True


def mangled(dice):
    lines = dice.choice([FIXED, SPACED, FREE]).splitlines()
    for _ in range(dice.randint(1, 3)):
        at = dice.randrange(len(lines))
        line, words = lines[at], list(re.finditer(r"\S+", lines[at]))
        if words and dice.random() < 0.5:
            start, end = dice.choice(words).span()
            lines[at] = line[:start] + dice.choice(WORDS).ljust(end - start) + line[end:]
        else:
            lines[at : at + 1] = dice.choice(
                [
                    [],
                    [line, dice.choice(LINES)],
                    [line, dice.choice(lines)],
                    [line.lstrip()],
                    [f" {line}"],
                    [line.lower()],
                    [line.replace(" ", "\t", 1)],
                    [f"{line:39}$ a long remark"],
                    [f"{line:72}00000010"],
                ]
            )
    return "\n".join(lines) + "\n"


def test_mangled_files(tmp_path):
    dice, path, accepted = random.Random(1), tmp_path / "model.mps", 0
    for _ in range(1500):
        path.write_text(text := mangled(dice))
        solver, checker = outcomes(path)
        assert agree(solver, checker), f"{text}\nsolver: {solver}\nchecker: {checker}"
        accepted += not isinstance(solver, Exception)
    assert accepted > 300


@pytest.mark.parametrize(
    ("clean", "old", "new"),
    [
        (FREE, " b s 5", " s 5"),
        (FREE, " MI b y", " MI y"),
        (FREE, " L r\n", " L r\n   * the next row is an equation\n"),
        (FREE, " r 2\n x s", " r 2 s"),
        (FREE, "ENDATA", "SOS\nENDATA"),
        (FREE, " y r", " y\xa0r"),
        (FREE, "OBJSENSE\n", "OBJSENS"),
        (FREE, "OBJSENSE\n MAX", "OBJSEN\n MAXIMUM"),
        (FREE.replace(" s", " scenarios"), " b scenarios 5", "scenarios 5"),
        (FREE, "ENDATA\n", "ENDATA\x1a"),
        (FIXED, "    x         s ", "              s "),
        (SPACED, "    x 1       s ", "              s "),
        (SPACED, "m         'MARKER'                 'INTORG'", "m 'marker' 'intorg'"),
        (SPACED, "NAME", " NAME"),
        (FREE, "MAX\n", "MAX $ or MIN\n"),
        (SPACED, "1.5", "1.50000000000000000"),
        (SPACED, "RHS\n", "RHS\n  *a remark that keeps to no field\n"),
    ],
    ids=lambda text: "model" if text.startswith("NAME ") else None,
)
def test_another_way_to_write_the_same_model(tmp_path, clean, old, new):
    assert old in clean
    (tmp_path / "model.mps").write_text(clean.replace(old, new), encoding="utf-8")
    for found in outcomes(tmp_path / "model.mps"):
        assert agree(found, read_mps(clean, relax=True)[0]), found


@pytest.mark.parametrize("first", [" x obj 1 r 2", " x obj 1\n x r 2"])
@pytest.mark.parametrize("remark", ["", " $ a remark"])
def test_a_marker_takes_effect_from_the_next_column(tmp_path, first, remark):
    (tmp_path / "model.mps").write_text(
        f"ROWS\n N obj\n L r\n L s\nCOLUMNS\n{first}\n m 'MARKER' 'INTORG'\n x s 3{remark}\n"
        f" y r 4\n m 'MARKER' 'INTEND'\n y s 5{remark}\nENDATA\n"
    )
    for found in outcomes(tmp_path / "model.mps"):
        assert [(c.integer, c.upper) for c in found.columns] == [(False, None), (True, 1)]


@pytest.mark.parametrize("indent", [1, 4, 14, 24])
@pytest.mark.parametrize("gap", [1, 2, 17])
@pytest.mark.parametrize("before", ["", "    x         r                    2\n"])
def test_a_marker_needs_no_name(tmp_path, indent, gap, before):
    marker = " " * indent + "'MARKER'" + " " * gap
    (tmp_path / "model.mps").write_text(
        f"ROWS\n N  obj\n L  r\nCOLUMNS\n{before}{marker}'INTORG'\n"
        f"    y         r                    3\n{marker}'INTEND'\n"
        "    z         r                    4\nENDATA\n"
    )
    for found in outcomes(tmp_path / "model.mps"):
        assert [column.name for column in found.columns if column.integer] == ["y"]


def test_a_name_with_a_star_and_a_space_is_no_comment(tmp_path):
    (tmp_path / "model.mps").write_text(SPACED.replace("x 1       s", "*x 1      s"))
    for found in outcomes(tmp_path / "model.mps"):
        assert [column.name for column in found.columns] == ["x 1", "*x 1", "y"]


def test_the_range_of_a_free_row_must_be_a_number(tmp_path):
    (tmp_path / "model.mps").write_text(FREE.replace(" E s", " N s").replace("s -2", "s two"))
    for error in outcomes(tmp_path / "model.mps"):
        assert re.search("18: .*'two'", str(error))


@pytest.mark.parametrize(
    ("old", "new", "maximize"),
    [
        ("NAME", "* a remark\n\n  * another\n*SENSE:Maximize\n* a third\nNAME", True),
        ("NAME", "*SENSE:Minimize\n*SENSE:Maximize\nNAME", False),
        ("NAME", "* not *SENSE:Maximize\nNAME", False),
        ("ROWS", "*SENSE:Maximize\nROWS", False),
    ],
)
def test_pulps_comment_counts_above_the_first_section(tmp_path, old, new, maximize):
    (tmp_path / "model.mps").write_text(FREE.replace("OBJSENSE\n MAX\n", "").replace(old, new))
    assert [found.maximize for found in outcomes(tmp_path / "model.mps")] == [maximize] * 2


@pytest.mark.parametrize("hidden", ["\u202c", "\u200b", "\ufeff", "\xad", "\x01", "\x7f"])
def test_a_column_split_by_an_invisible_character_is_refused(tmp_path, hidden):
    (tmp_path / "model.mps").write_text(FREE.replace(" x s", f" x{hidden} s"), encoding="utf-8")
    for error in outcomes(tmp_path / "model.mps"):
        assert re.search("10: .* look the same, but are two columns", str(error))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("\xe9", "e\u0301"),
        ("x", "\u0445"),
        ("\xb5", "\u03bc"),
        ("x", "x\ufe0f"),
        ("x", "\U0001d465"),
    ],
)
def test_columns_that_look_the_same_are_warned_of(tmp_path, first, second):
    text = FREE.replace(" x ", f" {first} ").replace(" y", f" {second}")
    (tmp_path / "model.mps").write_text(text, encoding="utf-8")
    with pytest.warns(exactlp.ReadWarning, match=":12: .* look the same"):
        problem = exactlp.read(tmp_path / "model.mps", relax=True)
    other, warnings = read_mps(text, relax=True)
    assert [column.name for column in problem.columns] == [first, second]
    assert agree(problem, other)
    assert any("look the same" in warning for warning in warnings)


@pytest.mark.parametrize("text", [FREE, SPACED], ids=["free", "fixed"])
def test_a_heading_may_name_its_set(tmp_path, text):
    (path := tmp_path / "model.mps").write_text(text)
    clean = exactlp.read(path, relax=True)
    path.write_text(re.sub(r"(?m)^(RHS|RANGES|BOUNDS)$", r"\1        b", text))
    assert all(agree(clean, found) for found in outcomes(path))


@pytest.mark.parametrize(
    ("record", "new"),
    [
        ("UP b z 5", [("z", 0, 0, 5, {})]),
        ("UP z 5", [("z", 0, 0, 5, {})]),
        ("FR z", [("z", 0, None, None, {})]),
        ("BV b z 1", [("z", 0, 0, 1, {})]),
        ("UP other z 5", []),
        ("UP b 5", None),
        ("FR b", None),
        ("FR b new name", None),
    ],
)
def test_a_column_that_only_bounds_names(tmp_path, record, new):
    (path := tmp_path / "model.mps").write_text(FREE.replace("ENDATA", f" {record}\nENDATA"))
    for found in outcomes(path):
        columns = None if isinstance(found, Exception) else [x[:5] for x in found.columns[2:]]
        assert columns == new
