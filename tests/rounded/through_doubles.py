"""Small LPs whose answers hang on a last digit, and their twins in exact numbers."""

from fractions import Fraction

import exactlp


def thin_infeasible(total=0.1 + 0.2):
    """Three tenths must be at least `total`."""
    model = exactlp.Model()
    x, y = model.variable("x", 0, 0.1), model.variable("y", 0, 0.2)
    model.add(x + y >= total, "need")
    model.minimize(x + 2 * y)
    return model


def dependent_equations(third=1 / 3):
    """The second equation is the first over 3. If it is not quite, x and y must be 0, and not 5."""
    model = exactlp.Model()
    x, y = model.variable("x", 0, 5), model.variable("y", 0, 10)
    model.add(x - y == 0, "same")
    model.add(third * x - Fraction(1, 3) * y == 0, "again")
    model.maximize(x)
    return model


def thin_unbounded():
    """The least of a free variable, written as a difference, should be 2."""
    model = exactlp.Model()
    plus, minus = model.variable("plus", 0), model.variable("minus", 0)
    model.add(plus - 0.9999999999999999 * minus >= 2, "floor")
    model.minimize(plus - minus)
    return model


def runaway():
    """One more row ends that ray, near 1e16."""
    model = thin_unbounded()
    model.add(model.columns["plus"] - model.columns["minus"] >= 0, "sign")
    return model


# With each, its exact answer, and the optimum that was meant.
FRAGILE = {
    thin_infeasible: ("infeasible", None, 0.5),
    dependent_equations: ("optimal", 0, 5),
    runaway: ("optimal", 0, 2),
    thin_unbounded: ("unbounded", None, 2),
}
