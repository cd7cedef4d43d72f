"""The exact work that one vertex leaves to the next."""

from gmpy2 import mpq

from exactlp.basis import AT_UPPER, BASIC, Basis
from exactlp.exact.form import Form
from exactlp.exact.nonbasic import at_rest, have_one_basis, moved
from exactlp.exact.vertex import Vertex
from exactlp.monitor import Monitor
from exactlp.proof import Vector


class Memory:
    """The latest vertices, whose factors and solutions may serve again while the matrix stays.

    A loop that changes a model and undoes the change keeps coming back to one of them.
    Older pickles of a `Model` name this class.
    """

    def __init__(self, depth: int = 1) -> None:
        self.depth = depth
        self.recent: list[Vertex] = []  # the latest first

    def vertex_near(self, form: Form, basis: Basis, monitor: Monitor) -> Vertex:
        """As `Vertex.near`. New sides leave `y` as it was, and degenerate pivots leave `x`."""
        self.recent = [old for old in self.recent if old.form.columns is form.columns]
        status = at_rest(form, basis)
        twin = next((old for old in self.recent if have_one_basis(old.status, status)), None)
        if twin is None:
            vertex = Vertex.near(form, basis, monitor)
        else:
            monitor.count("bases reused")
            factor = twin.factor.watched_by(monitor.poll)
            factor.form = form
            vertex = Vertex(form, status, factor, monitor)
            if "y" in vars(twin) and form.cost == twin.form.cost:
                vertex.y = twin.y
        for old in self.recent:
            if "x" in vars(old) and _shares_its_point(old, vertex):
                vertex.x = old.x
                break
        self.recent = [vertex, *(old for old in self.recent if old is not twin)][: self.depth]
        return vertex

    def accepted(self, point: Vector | None) -> None:
        if point is not None and self.recent and vars(self.recent[0]).get("x") is point:
            self.recent[0].is_feasible = True


def _shares_its_point(old: Vertex, new: Vertex) -> bool:
    """Whether the old point is known to have each nonbasic variable where the new vertex has it."""
    form, (x, denominator) = old.form, old.x
    for j in moved(form, old.status, new.form, new.status):
        if j < form.n:
            stays = x[j] == _resting_value(new, j) * denominator
        elif old.status[j] != BASIC:
            stays = _resting_value(old, j) == _resting_value(new, j)
        else:
            stays = old.is_feasible and form.lower[j] == form.upper[j] == _resting_value(new, j)
        if not stays:
            return False
    return True


def _resting_value(vertex: Vertex, j: int) -> mpq:
    return (vertex.form.upper if vertex.status[j] == AT_UPPER else vertex.form.lower)[j] or mpq(0)
