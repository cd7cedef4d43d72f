"""An LP of two columns and the path of a run, as a figure: its panels, its legend and its file."""

import warnings
from collections.abc import Sequence
from importlib.util import find_spec
from itertools import groupby
from pathlib import PurePath
from typing import TYPE_CHECKING

from exactlp.analysis.solving import ZERO, fractions
from exactlp.analysis.trace import captions
from exactlp.analysis.trace.frames import Frame, frames, is_drawable
from exactlp.analysis.trace.polygons import Point
from exactlp.certificate import Certificate
from exactlp.errors import InputError
from exactlp.files import atomic_write
from exactlp.problem import Problem
from exactlp.proof import Vector, point_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

KINDS = ("png", "svg", "pdf")
_PANEL_INCHES, _LEGEND_LINES = 5.2, 26


def require_plottable(problem: Problem, path: str | None) -> None:
    if len(problem.columns) != 2:
        raise InputError(f"a plot needs a model with 2 columns, not {len(problem.columns):,}")
    if path is not None and _kind(path) not in KINDS:
        raise InputError(f"{path}: a plot's name must end in .png, .svg or .pdf")
    if find_spec("matplotlib") is None:
        raise InputError("a plot needs matplotlib: pip install matplotlib")


def plot(certificate: Certificate, vertices: Sequence[Vector], path: str | None) -> "Figure":
    """`vertices` has the first point, and the one after each pivot."""
    require_plottable(certificate.problem, path)
    from matplotlib import rc_context

    visits = _visits(vertices)
    sights = [point for point, _ in visits]
    if x := point_of(certificate.proof):
        sights.append(_point(x))
    views = frames(certificate.problem, sights or [(ZERO, ZERO)])
    if not is_drawable(views[0]):
        raise InputError(f"{path or 'plot'}: the coordinates are too large, or too close, to draw")
    with rc_context({"text.parse_math": False, "text.usetex": False}), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # of glyphs that the font lacks
        figure = _figure(certificate, visits, views)
        if path is not None:
            with atomic_write(path) as file:
                figure.savefig(file, format=_kind(path), dpi=150, bbox_inches="tight")
    return figure


def _figure(
    certificate: Certificate, visits: list[tuple[Point, str]], views: list[Frame]
) -> "Figure":
    from exactlp.analysis.trace.drawing import Panel, Sheet

    figure = Sheet(layout="constrained")
    grid = figure.subplots(1, len(views), squeeze=False)[0]
    close, *wider = (Panel(axes, view, certificate) for axes, view in zip(grid, views, strict=True))
    entries = close.draw_constraints(views)
    entries += close.draw_path(visits) + close.draw_answer()
    for panel in wider:
        panel.draw_constraints(views)
        panel.mark(views[0])
    figure.suptitle(captions.title(certificate), fontweight="bold")
    # Handed over explicitly, since matplotlib would drop a label that starts with `_`.
    handles, labels = zip(*entries, strict=True)
    columns = 1 + (len(entries) - 1) // _LEGEND_LINES
    legend = figure.legend(handles, labels, loc="outside right center", ncols=columns)
    size = legend.get_window_extent()
    figure.set_size_inches(
        len(views) * _PANEL_INCHES + size.width / figure.dpi + 0.3,
        max(_PANEL_INCHES, size.height / figure.dpi + 0.8),
    )
    return figure


def _visits(vertices: Sequence[Vector]) -> list[tuple[Point, str]]:
    """The points of the path, each with the numbers of the pivots after which it stood there."""
    stays = groupby(enumerate(map(_point, vertices)), key=lambda visit: visit[1])
    return [(point, ", ".join(str(k) for k, _ in stay)) for point, stay in stays]


def _point(vector: Vector) -> Point:
    x, y, *_ = fractions(vector)
    return x, y


def _kind(path: str) -> str:
    return PurePath(path).suffix.lower().removeprefix(".")
