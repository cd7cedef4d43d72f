"""Exact plane geometry, for drawing an LP of two columns."""

from itertools import pairwise
from typing import NamedTuple

from gmpy2 import mpq

from exactlp.analysis.solving import ZERO
from exactlp.problem import Column, Problem, Row

Point = tuple[mpq, mpq]


class Border(NamedTuple):
    """One side of a row or a bound, as `normal . point >= least`."""

    normal: Point
    least: mpq

    def excess(self, point: Point) -> mpq:
        return self.normal[0] * point[0] + self.normal[1] * point[1] - self.least

    def across(self, polygon: list[Point]) -> list[Point]:
        """The two ends of its line in a convex polygon, with the allowed side to the right."""
        a, b = self.normal
        points = {p for p in clipped(polygon, self) if not self.excess(p)}
        ends = sorted(points, key=lambda p: a * p[1] - b * p[0])
        return ends if len(ends) == 2 else []

    def meets(self, other: "Border") -> Point | None:
        (a, b), (c, d), e, f = self.normal, other.normal, self.least, other.least
        determinant = a * d - b * c
        if not determinant:
            return None
        return (e * d - b * f) / determinant, (a * f - e * c) / determinant


def borders(owner: Row | Column, normal: Point) -> list[Border]:
    sides = ((1, owner.lower), (-1, owner.upper))
    return [
        Border((sign * normal[0], sign * normal[1]), sign * side)
        for sign, side in sides
        if side is not None
    ]


def region(problem: Problem, polygon: list[Point]) -> list[Point]:
    """The part of a convex polygon that is feasible."""
    for owner, normal in constraints(problem):
        for border in borders(owner, normal):
            polygon = clipped(polygon, border)
    return polygon


def constraints(problem: Problem) -> list[tuple[Row | Column, Point]]:
    first, second = problem.columns
    bounds: list[tuple[Row | Column, Point]] = [(first, (mpq(1), ZERO)), (second, (ZERO, mpq(1)))]
    return bounds + [
        (row, (first.entries.get(i, ZERO), second.entries.get(i, ZERO)))
        for i, row in enumerate(problem.rows)
    ]


def clipped(polygon: list[Point], border: Border) -> list[Point]:
    kept = []
    for p, q in pairwise(polygon + polygon[:1]):
        here, there = border.excess(p), border.excess(q)
        if here >= 0:
            kept.append(p)
        if here * there < 0:
            share = here / (here - there)
            kept.append((p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])))
    return kept
