"""Which part of the plane a plot shows. A frame is a box, as its corners from the lower left."""

from gmpy2 import mpq

from exactlp.analysis.trace.polygons import Border, Point, borders, constraints, region
from exactlp.problem import Problem

Frame = list[Point]

_LARGEST, _RESOLUTION = mpq(10**150), mpq(1, 10**13)  # of what doubles can show
_FEW = 6
_MARGIN, _NEAR, _FAR = mpq(1, 5), mpq(2), mpq(5)  # in widths of what is in view so far


def frames(problem: Problem, path: list[Point]) -> list[Frame]:
    """A view of the path and what lies near it; and a wider one, if that leaves out some line."""
    lines = [[*borders(owner, normal)] for owner, normal in constraints(problem) if any(normal)]
    bounds = [border for owner in lines[:2] for border in owner]
    rows = [border for owner in lines[2:] for border in owner]
    sights = _with_a_size(path, bounds + rows)
    sights += _inside(region(problem, _box(sights, _FAR)), _box(sights, _FAR))

    near, core = _box(sights, _NEAR), _box(sights, _MARGIN)
    if len(rows) <= _FEW:  # a textbook shows where each row meets the axes
        crossings = filter(None, (row.meets(bound) for row in rows for bound in bounds))
        sights += _inside([p for p in crossings if all(b.excess(p) >= 0 for b in bounds)], near)
    sights += _inside(_nearest(_missed(bounds + rows, sights), core), near)

    close = _box(sights, _MARGIN)
    far = _nearest(_missed(bounds + rows, sights), close)
    far = [point for point in far if max(map(abs, point)) < _LARGEST / 2]
    return [close, _box(close + far, _MARGIN)] if far else [close]


def is_drawable(frame: Frame) -> bool:
    return all(
        max(-low, high) <= _LARGEST
        and high - low >= max(max(-low, high) * _RESOLUTION, 1 / _LARGEST)
        for low, high in zip(frame[0], frame[2], strict=True)
    )


def centre_of(frame: Frame) -> Point:
    (left, bottom), _, (right, top), _ = frame
    return (left + right) / 2, (bottom + top) / 2


def size_of(frame: Frame) -> Point:
    (left, bottom), _, (right, top), _ = frame
    return right - left, top - bottom


def _with_a_size(path: list[Point], lines: list[Border]) -> list[Point]:
    """Along an axis on which the path never moves, the first line to be met sets the scale."""
    x, y = start = path[0]
    moves = [{point[k] - start[k] for point in path} - {0} for k in (0, 1)]
    for k in (0, 1):
        hits = (-line.excess(start) / line.normal[k] for line in lines if line.normal[k])
        moves[k] = moves[k] or set(sorted(filter(None, hits), key=abs)[:1])
    spare = {max(map(abs, moves[0] | moves[1]), default=mpq(1))}
    across, up = (each or spare for each in moves)
    return path + [(x + move, y) for move in across] + [(x, y + move) for move in up]


def _missed(lines: list[Border], sights: list[Point]) -> list[Border]:
    """Those that pass outside the view, or only clip its margin."""
    view = _box(sights, _MARGIN / 2)
    return [line for line in lines if not line.across(view)]


def _nearest(lines: list[Border], frame: Frame) -> list[Point]:
    """The point of each line that looks closest to the centre, when the frame is drawn square."""
    (x, y), (width, height) = centre_of(frame), size_of(frame)
    points = []
    for line in lines:
        a, b = line.normal
        reach = line.excess((x, y)) / ((a * width) ** 2 + (b * height) ** 2)
        points.append((x - reach * a * width**2, y - reach * b * height**2))
    return points


def _inside(points: list[Point], frame: Frame) -> list[Point]:
    (left, bottom), _, (right, top), _ = frame
    return [(x, y) for x, y in points if left < x < right and bottom < y < top]


def _box(points: list[Point], margin: mpq) -> Frame:
    (left, right), (bottom, top) = ((min(axis), max(axis)) for axis in zip(*points, strict=True))
    wide, high = margin * (right - left), margin * (top - bottom)
    left, right, bottom, top = left - wide, right + wide, bottom - high, top + high
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
