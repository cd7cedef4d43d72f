"""The exact work that one vertex leaves to the next."""

from gmpy2 import mpq

from exactlp.basis import AT_UPPER, BASIC, Basis
from exactlp.exact.form import Form
from exactlp.exact.nonbasic import at_rest, have_one_basis, moved
from exactlp.exact.vertex import Vertex
from exactlp.monitor import Monitor
from exactlp.proof import Vector


class Memory:
    """The latest vertex, whose factors and solution may serve again while the matrix stays.

    Older pickles of a `Model` name this class.
    """

    def __init__(self) -> None:
        self.latest: Vertex | None = None
        self.is_feasible = False  # whether the checker has accepted the latest vertex's point

    def vertex_near(self, form: Form, basis: Basis, monitor: Monitor) -> Vertex:
        """As `Vertex.near`. New sides leave `y` as it was, and degenerate pivots leave `x`."""
        old, was_feasible = self.latest, self.is_feasible
        self.latest, self.is_feasible = None, False
        if old is None or old.form.columns is not form.columns:
            self.latest = Vertex.near(form, basis, monitor)
            return self.latest
        if have_one_basis(old.status, status := at_rest(form, basis)):
            monitor.count("bases reused")
            factor = old.factor.watched_by(monitor.poll)
            factor.form = form
            vertex = Vertex(form, status, factor, monitor)
            if "y" in vars(old) and form.cost == old.form.cost:
                vertex.y = old.y
        else:
            vertex = Vertex.near(form, basis, monitor)
        if "x" in vars(old) and _shares_its_point(old, vertex, was_feasible):
            vertex.x = old.x
        self.latest = vertex
        return vertex

    def accepted(self, point: Vector | None) -> None:
        self.is_feasible = (
            point is not None and self.latest is not None and vars(self.latest).get("x") is point
        )


def _shares_its_point(old: Vertex, new: Vertex, feasible: bool) -> bool:
    """Whether the old point is known to have each nonbasic variable where the new vertex has it."""
    form, (x, denominator) = old.form, old.x
    for j in moved(form, old.status, new.form, new.status):
        if j < form.n:
            stays = x[j] == _resting_value(new, j) * denominator
        elif old.status[j] != BASIC:
            stays = _resting_value(old, j) == _resting_value(new, j)
        else:
            stays = feasible and form.lower[j] == form.upper[j] == _resting_value(new, j)
        if not stays:
            return False
    return True


def _resting_value(vertex: Vertex, j: int) -> mpq:
    return (vertex.form.upper if vertex.status[j] == AT_UPPER else vertex.form.lower)[j] or mpq(0)
