"""`exactlp.linprog` against SciPy's, and on every kind of array."""

import inspect
import pickle
import subprocess
import sys
from fractions import Fraction
from math import inf, nan

import pytest
from gmpy2 import mpq

from exactlp import InputError, linprog

C, A, B = [-1, -2], [[3, 1], [1, 7]], [1, 1]
X = [mpq(3, 10), mpq(1, 10)]


@pytest.fixture(scope="module")
def np():
    return pytest.importorskip("numpy")


@pytest.fixture(scope="module")
def theirs():
    return pytest.importorskip("scipy.optimize").linprog


def random_lp(np, seed):
    """Data in general position, so that an optimum and its marginals are unique."""
    random = np.random.default_rng(seed)
    n = random.integers(3, 9)
    ub, eq = random.integers(0, 9), random.integers(0, 3)
    point = random.normal(size=n)
    A_ub, A_eq = random.normal(size=(ub, n)), random.normal(size=(eq, n))
    kinds = [(-1, None), (None, 1), (-1, 1), (-2, 2), (None, None)]
    offsets = [kinds[k] for k in random.integers(0, len(kinds), n)]
    return {
        "c": random.normal(size=n),
        "A_ub": A_ub,
        "b_ub": A_ub @ point + random.normal(size=ub),
        "A_eq": A_eq,
        "b_eq": A_eq @ point,
        "bounds": [[d and x + d for d in pair] for x, pair in zip(point, offsets, strict=True)],
    }


def test_it_agrees_with_scipy(np, theirs):
    statuses = []
    for seed in range(200):
        lp = random_lp(np, seed)
        # With presolve, HiGHS may call an unbounded problem infeasible.
        ours, expected = linprog(**lp), theirs(**lp, options={"presolve": False})
        statuses.append(ours.status)
        assert (ours.status, ours.success) == (expected.status, expected.success), seed
        pairs = [(ours[key], expected[key]) for key in ("fun", "x", "slack", "con")]
        for key in ("ineqlin", "eqlin", "lower", "upper"):
            pairs += [(ours[key][part], expected[key][part]) for part in ("residual", "marginals")]
        for exact, rounded in pairs:
            if ours.success:
                np.testing.assert_allclose(np.array(exact, float), rounded, rtol=1e-7, atol=1e-7)
            else:
                assert exact is None
    assert all(statuses.count(status) >= 10 for status in (0, 2, 3))


def test_it_has_scipys_arguments_defaults_and_fields(theirs):
    def arguments(function):
        parameters = inspect.signature(function).parameters.values()
        return [(p.name, p.default) for p in parameters if p.kind != p.KEYWORD_ONLY]

    assert arguments(linprog) == arguments(theirs)
    assert {key for key in theirs(C, A, B) if not key.startswith("mip_")} <= set(linprog(C, A, B))


def test_the_fields_are_exact():
    result = linprog(C, A, B, bounds=[(0, None), (None, "1/12")])
    assert (result.fun, result.x) == (mpq(-17, 36), [mpq(11, 36), mpq(1, 12)])
    assert (result.slack, result.con) == ([0, mpq(1, 9)], [])
    assert result.ineqlin.marginals == [mpq(-1, 3), 0]
    assert (result.lower.marginals, result.upper.marginals) == ([0, 0], [0, mpq(-5, 3)])
    assert (result.lower.residual, result.upper.residual) == ([mpq(11, 36), inf], [inf, 0])
    assert result.certificate is result.exact.certificate
    assert "x: [11/36, 1/12]" in repr(result)
    assert pickle.loads(pickle.dumps(result)).upper.marginals == result.upper.marginals


def test_every_verdict_has_its_proof():
    assert linprog([1], [[1]], [-1]).exact.farkas["ub0"] < 0
    assert linprog([-1]).exact.ray["x0"] > 0
    assert linprog([1], bounds=(2, 1)).status == 2


@pytest.mark.parametrize(
    "dtype", ["int8", "int64", "float16", "float32", "float64", "longdouble", "complex128", "O"]
)
def test_arrays_of_any_dtype(np, dtype):
    result = linprog(*(np.array(part, dtype=dtype) for part in (C, A, B)))
    assert (result.x.dtype, list(result.x)) == (object, X)


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
@pytest.mark.parametrize("dtype", ["float32", "float64"])
@pytest.mark.parametrize("form", ["matrix", "csr_array", "csc_matrix", "dok_array", "lil_matrix"])
def test_matrices_of_any_form(np, form, dtype):
    make = getattr(np if form == "matrix" else pytest.importorskip("scipy.sparse"), form)
    tenths = make(np.array([[0.3, 0.1], [0.1, 0.7]], dtype))
    assert list(linprog(C, tenths, np.array([[0.1], [0.1]], dtype)).x) == X


def test_repeated_sparse_entries_add_up_exactly():
    sparse = pytest.importorskip("scipy.sparse")
    matrix = sparse.coo_array(([0.1, 0.2], ([0, 0], [0, 0])))
    assert linprog([-1], matrix, [3]).fun == -10


def test_sympy_matrices():
    sympy = pytest.importorskip("sympy")
    assert linprog(sympy.Matrix(C), sympy.Matrix(A) / 3, [sympy.Rational(1, 3)] * 2).x == X


def test_pandas_tables():
    pandas = pytest.importorskip("pandas")
    assert list(linprog(pandas.Series(C), pandas.DataFrame(A), B).x) == X


def test_a_table_of_several_dtypes_is_not_rounded_to_one():
    pandas = pytest.importorskip("pandas")
    table = pandas.DataFrame({"wide": [2**60 + 1], "narrow": pandas.Series([0.1], dtype="float32")})
    columns = linprog(C, table, [1]).certificate.problem.columns
    assert [column.entries[0] for column in columns] == [2**60 + 1, mpq(1, 10)]


@pytest.mark.parametrize("bounds", [None, [], (0, inf), [(0, None)], [[0], [None]], [(0, 9)] * 2])
def test_the_shapes_of_bounds(bounds):
    assert linprog(C, A, B, bounds=bounds).x == X


def test_binary_floats():
    assert linprog([1], bounds=(0.1, 1), floats="binary").fun == Fraction(0.1)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"c": [1, nan]}, r"c\[1\]: NaN"),
        ({"c": []}, "c: it is empty"),
        ({"c": [[1, 2], [3, 4]]}, "c: expected one dimension"),
        ({"c": {1, 2}}, "c: expected a rational number, not set"),
        ({"A_ub": [[1, 2], [3]]}, "A_ub: row 1 has length 1"),
        ({"A_ub": [1, 2]}, "A_ub: expected two dimensions"),
        ({"A_ub": [[1, 2], [None, 4]]}, r"A_ub\[1, 0\]"),
        ({"A_eq": [[1, nan]], "b_eq": 1}, r"A_eq\[0, 1\]: NaN"),
        ({"A_eq": [[1, 1]]}, "b_eq: it has length 0, but A_eq has 1"),
        ({"b_ub": [1, inf]}, r"b_ub\[1\]: inf is not a finite"),
        ({"bounds": [(0, 1)] * 3}, "bounds: it has length 3"),
        ({"bounds": [(0, 1), (0, nan)]}, r"bounds\[1\]: NaN"),
        ({"bounds": [(0, 1), 5]}, r"bounds\[1\]: expected a pair"),
        ({"bounds": (inf, None)}, "bounds: a lower side cannot"),
        ({"integrality": [0, 2]}, r"integrality\[1\]: .* semi-continuous"),
        ({"method": "newton"}, "method: "),
        ({"options": {"time_limit": "soon"}}, "options: time_limit"),
        ({"options": ["maxiter"]}, "options: expected a dictionary"),
        ({"floats": "hex"}, "floats: "),
    ],
)
def test_an_error_names_the_argument(change, message):
    with pytest.raises(InputError, match=f"^{message}"):
        linprog(**{"c": C, "A_ub": A, "b_ub": B, **change})


@pytest.mark.parametrize("options", [{"time_limit": 0}, {"time_limit": mpq(0)}, {"maxiter": 0}])
def test_a_limit_gives_status_1_and_no_answer(options):
    result = linprog(C, A, B, options=options)
    assert (result.status, result.success, result.x, result.certificate) == (1, False, None, None)


def test_other_options():
    first = linprog(C, A, B, method="highs-ds", options={"presolve": False}, integrality=0)
    assert first.nit > linprog(C, A, [1, "1.01"], basis=first.basis).nit == 0
    with pytest.warns(UserWarning, match="unknown colour"):
        linprog(C, A, B, options={"colour": 1})
    with pytest.raises(NotImplementedError, match="progress"):
        linprog(C, A, B, callback=print)


@pytest.mark.filterwarnings("error")
def test_the_options_of_scipys_other_methods_are_known():
    options = {"sparse": True, "maxupdate": 5, "mip_max_nodes": 1}
    assert linprog(C, A, B, method="interior-point", options=options).x == X


def test_it_needs_neither_scipy_nor_numpy():
    script = f"import sys, exactlp; exactlp.linprog({C}, {A}, {B}); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"numpy", "scipy", "logging"} & set(loaded)
