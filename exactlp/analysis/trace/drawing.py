"""One view of the plane. The geometry is exact, and only its results are turned into doubles."""

from io import BytesIO
from itertools import pairwise
from math import hypot
from typing import Any

from gmpy2 import mpq
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patheffects import withTickedStroke

from exactlp.analysis.solving import fractions
from exactlp.analysis.trace import captions
from exactlp.analysis.trace.frames import Frame, centre_of, size_of
from exactlp.analysis.trace.polygons import Border, Point, borders, clipped, constraints, region
from exactlp.certificate import Certificate
from exactlp.display.names import harmless
from exactlp.problem import Row
from exactlp.proof import Optimal, Unbounded, point_of

Entry = tuple[Artist, str]  # of the legend

_COLOURS = ("C0", "C1", "C2", "C4", "C5", "C6", "C8", "C9")  # red and grey have their own meanings
_DASHES = ("-", "-.", (0, (6, 1)))
_OBJECTIVE, _REGION = "C3", "#cfe2f3"
_ARROW_POINTS = 36
_BACKING = {"boxstyle": "round,pad=0.15", "color": "white", "alpha": 0.8}
_TICKS = [withTickedStroke(spacing=9, angle=60, length=0.6, linewidth=0.7)]


class Sheet(Figure):
    """A figure that a notebook shows even where `pyplot` was never imported."""

    def _repr_png_(self) -> bytes:
        self.savefig(image := BytesIO(), format="png", bbox_inches="tight")
        return image.getvalue()


class Panel:
    def __init__(self, axes: Axes, frame: Frame, certificate: Certificate) -> None:
        self.axes, self.frame = axes, frame
        self.problem, self.proof = certificate.problem, certificate.proof
        self.conflict = captions.in_conflict(certificate)
        (left, right), (bottom, top) = _series([frame[0], frame[2]])
        x, y = (harmless(column.name) for column in self.problem.columns)
        axes.set(xlim=(left, right), ylim=(bottom, top), xlabel=x, ylabel=y, box_aspect=1)

    def draw_constraints(self, views: list[Frame]) -> list[Entry]:
        """Every row gets an entry, even one that has no line in any of the `views`."""
        entries: list[Entry] = []
        everything = constraints(self.problem)
        for k, (owner, normal) in enumerate(everything[2:] + everything[:2]):
            sides, is_row = borders(owner, normal), isinstance(owner, Row)
            if not (sides or is_row):
                continue
            lines = sides if any(normal) else []
            style = _style_of_row(k) if is_row else {"color": "dimgray", "linewidth": 1}
            label = captions.of_constraint(self.problem, owner, normal)
            if any(owner is member for member in self.conflict):
                style["linewidth"], label = 2.5, f"{label}  (in conflict)"
            seen = any(line.across(view) for line in lines for view in views)
            for line in lines:
                self._draw_border(line, style, ticked=owner.lower != owner.upper)
            if not seen:
                style["linestyle"] = "none"
                label += "  (too far to draw)" if lines else "  (no line)"
            entries.append((Line2D([], [], **style), label))
        if corners := region(self.problem, self.frame):
            # The wide edge shows a region that is only a segment, or a point.
            edge = 9 if len(set(corners)) < 3 else 0
            (area,) = self.axes.fill(*_series(corners), color=_REGION, lw=edge, joinstyle="round")
            entries.append((area, "feasible region"))
        return entries

    def draw_path(self, visits: list[tuple[Point, str]]) -> list[Entry]:
        if not visits:
            return []
        xs, ys = _series([point for point, _ in visits])
        points = list(zip(xs, ys, strict=True))
        (dots,) = self.axes.plot(xs, ys, "ko", markersize=5, zorder=5)
        for start, end in pairwise(points):
            arrow = {"arrowstyle": "-|>", "color": "k", "lw": 1.8, "shrinkB": 5}
            self.axes.annotate("", end, start, arrowprops=arrow, zorder=4)
        # A label lies against the objective's direction, clear of the arrow that shows it.
        right, up = self._improving() or (-1.0, -1.0)
        for point, (_, label) in zip(points, visits, strict=True):
            self.axes.annotate(
                label,
                point,
                (-9 if right > 0 else 9, -9 if up > 0 else 9),
                textcoords="offset points",
                ha="right" if right > 0 else "left",
                va="top" if up > 0 else "bottom",
                fontweight="bold",
                bbox=_BACKING,
                zorder=7,
            )
        return [(dots, "the point after so many pivots")]

    def draw_answer(self) -> list[Entry]:
        """The objective, and the optimum or the ray."""
        vector = point_of(self.proof)
        x, y = fractions(vector) if vector else centre_of(self.frame)
        entries = [self._draw_objective((x, y))]
        if isinstance(self.proof, Optimal):
            (star,) = self.axes.plot(float(x), float(y), "k*", ms=18, mfc="gold", zorder=6)
            entries.append((star, "optimum"))
        elif isinstance(self.proof, Unbounded):
            entries.append(self._draw_ray((x, y), fractions(self.proof.ray)))
        return entries

    def mark(self, frame: Frame) -> None:
        """Show where the close view lies in this one."""
        self.axes.set_title("From further away, with every row", fontsize="medium")
        self.axes.fill(*_series(frame), fill=False, color="k", zorder=4)
        xs, ys = _series([frame[2]])
        arrow = {"arrowstyle": "->"}
        where: dict[str, Any] = {"xytext": (24, 24), "textcoords": "offset points"}
        self.axes.annotate("the close view", (xs[0], ys[0]), arrowprops=arrow, **where)

    def _draw_border(self, line: Border, style: dict[str, Any], *, ticked: bool) -> None:
        """Ticks stand on the side that is ruled out, which is shaded too if nothing is left."""
        if ends := line.across(self.frame):
            self.axes.plot(*_series(ends), path_effects=_TICKS if ticked else None, **style)
        outside = clipped(self.frame, Border((-line.normal[0], -line.normal[1]), -line.least))
        if outside and self.conflict:
            self.axes.fill(*_series(outside), color="k", alpha=0.07, linewidth=0)

    def _draw_objective(self, through: Point) -> Entry:
        label, direction = captions.of_objective(self.problem), self._improving()
        if direction is None:
            return Line2D([], [], linestyle="none"), f"{label}  (the same everywhere)"
        a, b = (column.cost for column in self.problem.columns)
        level = Border((a, b), a * through[0] + b * through[1]).across(self.frame)
        (line,) = self.axes.plot(*_series(level), "--", color=_OBJECTIVE, zorder=3)
        right, up = direction
        self.axes.annotate(
            "better",
            (float(through[0]), float(through[1])),
            ((_ARROW_POINTS + 10 * abs(right)) * right, _ARROW_POINTS * up),
            textcoords="offset points",
            arrowprops={"arrowstyle": "<|-", "color": _OBJECTIVE, "lw": 2, "shrinkB": 0},
            color=_OBJECTIVE,
            ha="center",
            va="center",
            bbox=_BACKING,
            zorder=5,
        )
        return line, label

    def _draw_ray(self, start: Point, ray: list[mpq]) -> Entry:
        walls = ((self.frame[2] if r > 0 else self.frame[0])[k] for k, r in enumerate(ray))
        reach = min((wall - x) / r for wall, x, r in zip(walls, start, ray, strict=True) if r)
        xs, ys = _series([start, (start[0] + reach * ray[0], start[1] + reach * ray[1])])
        (line,) = self.axes.plot(xs, ys, "k:", linewidth=3, zorder=4)
        head = {"arrowstyle": "-|>", "color": "k", "lw": 0, "mutation_scale": 25, "shrinkB": 0}
        tip, tail = (xs[1], ys[1]), (xs[0], ys[0])
        self.axes.annotate("", tip, tail, arrowprops=head, annotation_clip=False)
        return line, "improving ray"

    def _improving(self) -> tuple[float, float] | None:
        """The unit vector, on the square panel, at right angles to the objective's level lines."""
        sense, costs = 1 if self.problem.maximize else -1, (c.cost for c in self.problem.columns)
        right, up = (sense * c * size for c, size in zip(costs, size_of(self.frame), strict=True))
        if not (largest := max(abs(right), abs(up))):
            return None
        x, y = float(right / largest), float(up / largest)
        return x / hypot(x, y), y / hypot(x, y)


def _style_of_row(k: int) -> dict[str, Any]:
    turn, colour = divmod(k, len(_COLOURS))
    return {"color": _COLOURS[colour], "linestyle": _DASHES[turn % len(_DASHES)]}


def _series(points: list[Point]) -> tuple[list[float], list[float]]:
    return [float(x) for x, _ in points], [float(y) for _, y in points]
