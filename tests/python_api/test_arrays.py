"""Arrays of variables, against NumPy's own arithmetic on fractions."""

import pickle
import subprocess
import sys
from fractions import Fraction

import pytest
from gmpy2 import mpq

import exactlp
from exactlp import InputError, Model

np = pytest.importorskip("numpy")

A = [[1, 0, 2], [0, -3, 0]]
THIRDS = np.array([[Fraction(1, 3), 0, 2], [0, Fraction(-2, 7), 1]], dtype=object)
VALUES = np.array([Fraction(k * k - 7, k + 1) for k in range(10)], dtype=object)


@pytest.fixture
def model():
    return Model()


FORMULAS = [
    "x[1:] - x[:-1]",
    "X[:, ::-1][1]",
    "X[..., None] + x[[2, 0]]",
    "x[np.array([True, False, True])]",
    "X.T.reshape(2, 3) / [1, 2, 3]",
    "X.sum(0) - X.sum(axis=1)[:, None] + X.sum()",
    "1 - THIRDS * X + (+x) * 2",
    "THIRDS - x",
    "THIRDS @ x",
    "A @ X.T",
    "X @ THIRDS.T",
    "x @ THIRDS.T @ np.array(A)",
    "[1, 2] @ X @ np.arange(3)",
    "np.arange(3) @ (x + 1)",
    "t * THIRDS + t - x",
    "np.arange(3) - t + (t - x) + t / np.array([1, 2, 3])",
    "x + np.array([t, 1, t], dtype=object)",
    "x[:0].sum() + np.zeros((2, 0), int) @ x[:0]",
    "np.dot(THIRDS, x) + np.sum(X, axis=1) + np.mean(x)",
    "np.diff(np.cumsum(np.concatenate([x, [5], X[0]]))) * np.size(x)",
    "np.vstack([X, x]) + np.diag(x) + np.trace(X)",
    "sum(X)",
]


@pytest.mark.parametrize("formula", FORMULAS)
def test_a_formula_has_numpys_value(formula, model):
    point = {"x": VALUES[:3], "X": VALUES[3:9].reshape(2, 3), "t": VALUES[9]}
    variables = {
        name: model.array(name, point[name].shape, point[name], point[name]) for name in "xX"
    }
    variables["t"] = model.variable("t", point["t"], point["t"])
    value = model.solve(numbers="fraction").value(eval(formula, globals(), variables))
    expected = eval(formula, globals(), point)
    assert np.shape(value) == np.shape(expected) and np.all(value == expected)


def sparse_forms():
    sparse = pytest.importorskip("scipy.sparse")
    for form in ("csr", "csc", "coo", "lil", "dok", "dia", "bsr"):
        yield from (getattr(sparse, f"{form}_{kind}")(np.array(A)) for kind in ("matrix", "array"))
    yield sparse.coo_array(([1, 1, 1, -3], ([0, 0, 0, 1], [0, 2, 2, 1])))  # one entry twice


def test_every_sparse_format_multiplies_on_both_sides(model):
    x, y = model.array("x", 3), model.array("y", 2)
    for matrix in sparse_forms():
        assert repr(matrix @ x) == "[x(0) + 2 x(2), -3 x(1)]"
        assert repr(y @ matrix) == "[y(0), -3 y(1), 2 y(0)]"
        with pytest.raises(TypeError, match="write @"):
            x * matrix


def test_a_sparse_matrix_is_never_made_dense(model):
    size = 20_000  # dense, it would have four hundred million entries
    matrix = pytest.importorskip("scipy.sparse").eye(size, format="csr")
    model.add(matrix @ model.array("x", size) <= 1)
    assert model.to_problem().nonzeros == size


def test_a_chain_of_products_gathers_its_terms(model):
    x = model.array("x", 2)
    for _ in range(100):
        x = np.ones((2, 2)) @ x
    assert repr(x[0] / 2**99) == "x(0) + x(1)"


def test_floats_are_read_as_everywhere_else(model):
    narrow = np.array([[0.1, 0.7]], np.float32)
    x = model.array("x", 2, upper=narrow[0])
    assert repr(narrow @ x) == repr([narrow[0]] @ x) == repr((narrow * x).sum(1))
    assert (repr(narrow @ x), x[1].upper) == ("[1/10 x(0) + 7/10 x(1)]", mpq(7, 10))
    binary = Model(floats="binary")
    assert binary.add(np.array([0.1]) @ binary.array("x", 1) <= 1)[binary.columns["x(0)"]] == 0.1


def test_a_model_of_arrays_is_the_model_written_out(model):
    x = model.array("x", 3, [0, None, "1/2"], [np.inf, 4, 5], cost=[1, 2, 3], integer=[0, 1, 0])
    t = model.variable("t")
    rows = model.add(np.array([4, np.inf]) >= A @ x, "row")
    model.add(t >= x[:2])
    model.add(x[2:] == t)
    model.add((x[:1] + 1).between([2], None))
    assert (rows.shape, rows[1].name, [row.upper for row in rows]) == ((2,), "row(1)", [4, None])

    plain = Model()
    a, b = plain.variable("x(0)", cost=1), plain.variable("x(1)", None, 4, cost=2, integer=True)
    c, t = plain.variable("x(2)", "1/2", 5, cost=3), plain.variable("t")
    plain.add(a + 2 * c <= 4, "row(0)")
    plain.add((-3 * b).between(None, None), "row(1)")
    for relation in (t >= a, t >= b, c == t, a >= 1):
        plain.add(relation)
    assert model.to_problem() == plain.to_problem()


def test_limits_change_together_and_the_model_pickles(model):
    x = model.array("x", 2)
    rows = model.add([[1, 4], [2, 1]] @ x <= [24, 13])
    model.maximize([3, 5] @ x)
    model, x, rows = pickle.loads(pickle.dumps((model, x, rows)))
    assert model.solve().value(x).tolist() == [4, 5]
    rows.upper = rows.upper * 2
    x[1:].lower = 11
    values = model.solve(numbers="float").value(x)
    assert (values.dtype, values.tolist(), x.lower.tolist()) == (float, [4, 11], [0, 11])
    with pytest.raises(ValueError, match="read-only"):
        x.upper[0] = 1


ERRORS = [
    ("model.add(x <= 1, 'row')", InputError, r"already a constraint named 'row\(2\)'"),
    ("model.add(x <= 1, 7)", InputError, "must be text"),
    ("model.add(x <= [1, 2, np.nan])", InputError, r"^entry \[2\]: .*NaN"),
    ("model.add(x <= [1, 2])", InputError, r"shapes \(3,\) and \(2,\) do not fit"),
    ("model.add(other <= 1)", InputError, "another model"),
    ("model.add(0 <= x <= 1)", TypeError, "between"),
    ("model.add(x < 1)", TypeError, "no <"),
    ("model.minimize(x)", InputError, "the objective is an array"),
    ("model.array('y', 3, upper=[1, 2, 'a'])", InputError, r"^the bounds of y\(2\)"),
    ("model.array('y', 3, cost=[1, 2])", InputError, r"^y: cost: the shape \(2,\) does not fit"),
    ("model.array('y', 3, binary=[0, 1, 2])", TypeError, r"^y\(2\): binary"),
    ("model.array('y', -1)", InputError, "expected a shape"),
    ("model.array('y', 2.5)", InputError, "expected a shape"),
    ("model.array('x', 4)", InputError, "already a variable"),
    ("setattr(x, 'upper', [1, 2, -np.inf])", InputError, r"^x\(2\).upper: .* -infinity"),
    ("setattr(2 * x, 'upper', 1)", TypeError, "not a variable"),
    ("x @ A", InputError, r"shapes \(3,\) @ \(2, 3\) do not fit"),
    ("2 @ x", InputError, "one or two dimensions"),
    ("[[1, 2, 3], [1]] @ x", InputError, "rows differ in length"),
    ("np.array([[1, np.inf, 0]]) @ x", InputError, r"^entry \[0, 1\] of the matrix: inf"),
    ("x @ np.ma.array([1, 2, 3], mask=[0, 1, 0])", InputError, "masked"),
    ("x @ x", TypeError, "not linear"),
    ("x * x", TypeError, "not linear"),
    ("x / [1, 0, 1]", ZeroDivisionError, r"^entry \[1\]"),
    ("x + other", InputError, "two models"),
    ("np.concatenate([x, other])", InputError, "two models"),
    ("np.max(x)", TypeError, "numpy.a?max does not take"),
]


@pytest.mark.parametrize(("statement", "error", "message"), ERRORS)
def test_bad_input_is_named_and_changes_nothing(statement, error, message, model):
    x, other = model.array("x", 3), Model().array("x", 3)
    model.add(x.sum() <= 9, "row(2)")
    before = model.to_problem()
    with pytest.raises(error, match=message):
        eval(statement, globals(), {"model": model, "x": x, "other": other})
    assert model.to_problem() == before


def test_only_arrays_need_numpy():
    script = (
        "import sys; sys.modules['numpy'] = None; from exactlp import *; model = Model(); "
        "model.add(model.variable('x') >= 1); print(model.solve().status); model.array('y', 2)"
    )
    ran = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert ran.stdout == "optimal\n" and "need NumPy: pip install numpy" in ran.stderr
    assert isinstance(Model().array("x", 1), exactlp.Array)


def test_numpys_own_dot_is_refused_rather_than_wrong():
    x = Model().array("x", 2)
    with pytest.raises(TypeError, match="write A @ x"):
        np.eye(2).dot(x)
