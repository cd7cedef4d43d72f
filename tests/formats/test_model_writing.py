import pytest
from gmpy2 import mpq
from hypothesis import given, settings
from hypothesis import strategies as st
from model_files import MPS, noting, read_text, round_trip

from command_line import SMALL, run
from exactlp.errors import InputError
from exactlp.formats import read, write
from exactlp.problem import Column, Problem, Row
from strategies import problems

KEYWORDS = "RHS BND RNG NAME ENDATA OBJSENSE MARKER 'MARKER' N UP end st bounds free inf obj c1 1"
PLAIN = st.text("xyz_", min_size=1, max_size=12)
SPACED = st.text("ab1 ", min_size=1, max_size=8).map(str.strip).filter(bool)
AWKWARD = st.one_of(
    PLAIN,
    st.sampled_from(KEYWORDS.split()),
    st.text("xe1*$.(),[]/é", min_size=1, max_size=3),
)
ANY = st.one_of(AWKWARD, SPACED, st.text(max_size=4))
SHORT = st.builds(mpq, st.integers(-99, 99), st.sampled_from([1, 4, 10]))


@st.composite
def named(draw, names, **options):
    problem = draw(problems(**options))

    def distinct(count):
        return draw(st.lists(names, min_size=count, max_size=count, unique=True))

    objective, *rows = distinct(len(problem.rows) + 1)
    columns = zip(problem.columns, distinct(len(problem.columns)), strict=True)
    marks = st.sampled_from([False, draw(st.sampled_from([True, "required"]))])
    return problem._replace(
        name=draw(st.just("") | names),
        objective_name=objective,
        rows=tuple(row._replace(name=name) for row, name in zip(problem.rows, rows, strict=True)),
        columns=tuple(old._replace(name=new, integer=draw(marks)) for old, new in columns),
    )


def fits_a_card(problem):
    """Sides and dependent rows are products, which may outgrow a field of 12 characters."""
    numbers = [side for row in problem.rows for side in row[1:] if side is not None]
    numbers += [entry for column in problem.columns for entry in column.entries.values()]
    return all(abs(number) < 10**4 and 10**5 % number.denominator == 0 for number in numbers)


def nameless(problem):
    return [item[1:] for item in (*problem.rows, *problem.columns)], problem[2:4]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("written")


@given(named(PLAIN), st.sampled_from(["a.lp", "a.LP.gz"]))
def test_an_lp_file_holds_every_shape(folder, problem, name):
    assert round_trip(problem, folder / name) == problem


@given(named(AWKWARD, crossed=False), st.sampled_from(["a.mps", "a.mps.bz2"]))
def test_free_mps_holds_every_shape_and_word(folder, problem, name):
    assert round_trip(problem, folder / name) == problem


@given(
    named(SPACED, crossed=False, numbers=SHORT).filter(fits_a_card),
    st.sampled_from(["mps", "fixed-mps"]),
)
def test_fixed_mps_holds_spaces(folder, problem, format):
    assert round_trip(problem, folder / "a", format=format) == problem


@settings(max_examples=400)
@given(
    named(AWKWARD | ANY, max_rows=2, max_columns=2, numbers=SHORT, crossed=False),
    st.sampled_from(["lp", "mps", "free-mps", "fixed-mps"]),
)
def test_any_name_is_kept_or_refused_and_can_be_replaced(folder, problem, format):
    try:
        noting(write, problem, folder / "a", format=format)
    except InputError as error:
        assert "--rename" in str(error)
    else:
        assert round_trip(problem, folder / "a", format=format) == problem
    assert nameless(round_trip(problem, folder / "a", format=format, rename=True)) == nameless(
        problem
    )


def one_by_one(value=1, lower=None, upper=1, row="r"):
    sides = [None if side is None else mpq(side) for side in (lower, upper)]
    return Problem((Row(row, *sides),), (Column("x", mpq(1), *sides, {0: mpq(value)}),))


@pytest.mark.parametrize("name", ["a.mps", "a.lp"])
@pytest.mark.parametrize(
    ("problem", "warning"),
    [
        (one_by_one(value=mpq(1, 3)), "cannot read p/q"),
        (one_by_one(lower=-(10**30), upper=10**400), "for infinity"),
        (one_by_one(row="é"), "may not read the name"),
    ],
)
def test_what_others_may_misread_is_said(tmp_path, name, problem, warning):
    _, (message,) = noting(write, problem, tmp_path / name)
    assert warning in message
    assert round_trip(problem, tmp_path / name) == problem


@pytest.mark.parametrize(
    ("name", "file"), [("e", "a.lp"), ("eels", "a.lp"), ("name", "a.mps"), ("RHS", "a.mps")]
)
def test_names_that_cplex_or_highs_mistakes(tmp_path, name, file):
    _, (message,) = noting(write, one_by_one(row=name), tmp_path / file)
    assert f"may not read the name '{name}'" in message


@pytest.mark.parametrize(
    ("problem", "format", "message"),
    [
        (one_by_one(lower=2), "mps", "sides of row 'r' cross"),
        (one_by_one(row="obj"), "mps", "the objective and a row are both named 'obj'"),
        (one_by_one(row="a b"), "lp", "cannot hold the row name 'a b'"),
        (one_by_one(row="a long name"), "mps", "fixed MPS.* cannot hold"),
        (one_by_one(value=10**12 + 1), "fixed-mps", "more than the 12 characters"),
        (one_by_one(), None, "ends in .mps or .lp"),
    ],
)
def test_a_refusal_writes_nothing(tmp_path, capsys, problem, format, message):
    for path in (tmp_path / "out", "-"):
        with pytest.raises(InputError, match=message):
            write(problem, path, format=format)
    assert not list(tmp_path.iterdir())
    assert not capsys.readouterr().out


def test_short_fields_are_both_fixed_and_free(tmp_path, capsys):
    problem, _ = read_text(tmp_path, MPS)
    write(problem, "-", format="mps")
    text = capsys.readouterr().out
    for format in ("fixed-mps", "free-mps"):
        assert read_text(tmp_path, text, format=format) == (problem, [])


@pytest.mark.parametrize("name", ["a.lp", "a.mps"])
def test_convert_keeps_integers_unless_it_relaxes(tmp_path, name):
    for words, mark in (([], "required"), (["--relax"], False)):
        assert run("convert", SMALL / "integer.lp", "-o", tmp_path / name, *words).status == 0
        assert [column.integer for column in read(tmp_path / name).columns] == [mark] * 2
