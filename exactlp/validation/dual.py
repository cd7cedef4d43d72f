"""Judging the numbers that belong to rows: shadow prices and Farkas multipliers."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from gmpy2 import mpq

from exactlp.proof import Optimal
from exactlp.result import Result
from exactlp.validation.claim import ZERO, Values
from exactlp.validation.figures import brief
from exactlp.validation.measure import ONE, Gauge, Room, Tally, judged, largest, room_of
from exactlp.validation.verdicts import Part, Verdict, Violation, worst


class Price(NamedTuple):
    """A nonzero multiplier or reduced cost, with the sign that it has when minimising.

    `side` is the one that its sign picks: the lower if positive. `line` gives it from the rows'
    multipliers, and `cost` is the other number in that sum.
    """

    kind: Literal["row", "column"]
    position: int
    name: str
    value: mpq
    side: mpq | None
    line: dict[int, mpq]
    cost: mpq

    def violation(self, condition: str, amount: mpq) -> Violation:
        which = "lower" if self.value > 0 else "upper"
        side = f"{which} {'side' if self.kind == 'row' else 'bound'}"
        return Violation(self.kind, self.name, condition.format(side), amount)

    def against_zero(self, tally: Tally) -> Verdict:
        """The verdict on taking this price for zero."""
        return tally.weigh(abs(self.value), self.line, self.cost)


def reduced_costs(gauge: Gauge, y: Values) -> list[mpq]:
    pairs = zip(gauge.problem.columns, gauge.combination(y), strict=True)
    return [column.cost - total for column, total in pairs]


def _prices(gauge: Gauge, y: Values, d: list[mpq], *, farkas: bool) -> Iterator[Price]:
    sense = 1 if farkas else gauge.sense
    for i, value in y.entries.items():
        if value := sense * value:
            row = gauge.problem.rows[i]
            side = row.lower if value > 0 else row.upper
            yield Price("row", i, row.name, value, side, {i: ONE}, ZERO)
    for j, column in enumerate(gauge.problem.columns):
        if d[j] and (value := sense * d[j]):
            side, cost = column.lower if value > 0 else column.upper, column.cost * (not farkas)
            yield Price("column", j, column.name, value, side, column.entries, cost)


def _tally_signs(tally: Tally, prices: list[Price]) -> None:
    for price in prices:
        if price.side is None:
            what = "multiplier" if price.kind == "row" else "reduced cost"
            condition = f"has no {{}}, so its {what} has the wrong sign"
            tally.add(price.violation(condition, abs(price.value)), price.against_zero(tally))


def judge_duals(gauge: Gauge, y: Values, d: list[mpq], truth: Result) -> Part:
    """Any optimal duals will do: they are those that are complementary to one optimal point."""
    proof = truth.certificate.proof
    if isinstance(proof, Optimal):  # most columns rest at zero, rightly priced, and need no more
        d = [
            ZERO if not x and c.lower == 0 and (value < 0) == gauge.problem.maximize else value
            for c, x, value in zip(gauge.problem.columns, proof.x.numerators, d, strict=True)
        ]
    tally, prices = Tally(gauge, y), list(_prices(gauge, y, d, farkas=False))
    _tally_signs(tally, prices)
    if not isinstance(proof, Optimal) or tally.verdict == "refuted":
        return tally.part("duals", "wrong-sign", "dual feasible", "not dual feasible")

    gaps: dict[Verdict, list[Violation]] = {"approximate": [], "inconclusive": [], "refuted": []}
    for price in prices:
        if price.side is not None and (distance := _distance(gauge, price, proof)):
            verdict = price.against_zero(tally)
            if verdict == "approximate":  # the price counts as zero, however far the side is
                tally.add(price.violation("is priced away from its {}", abs(price.value)), verdict)
            else:
                gap = abs(price.value) * distance / proof.x.denominator
                condition = "is priced at its {}, which an optimum is off, weakening the bound"
                gaps[verdict].append(price.violation(condition, gap))
    sure, unsure = (sum((v.amount for v in gaps[k]), ZERO) for k in ("refuted", "inconclusive"))
    gap = sure + unsure
    verdict = gauge.weigh(gap, Room(max(ONE, abs(proof.objective)), unsure), y.precision)
    if gap and worst([verdict, tally.verdict]) == verdict:
        text = f"the bound that they prove is {brief(gap)} short of the optimum"
        places = largest(gaps["refuted"] + gaps["inconclusive"])
        return judged("duals", verdict, text, "duality-gap", gap, places)
    return tally.part("duals", "wrong-sign", "optimal", "not dual feasible")


def _distance(gauge: Gauge, price: Price, proof: Optimal) -> mpq:
    """How far the true point is from the side that is priced, times the point's denominator."""
    assert price.side is not None
    (x, denominator), k = proof.x, price.position
    if price.kind == "column":
        return abs(price.side * denominator - x[k])
    true_price = proof.y.numerators[k]
    if true_price and (true_price > 0) == (gauge.sense * price.value > 0):
        return ZERO  # the checker has seen that this side is touched
    activity = sum((entry * x[j] for j, entry in gauge.by_row[k].items() if x[j]), ZERO)
    return abs(price.side * denominator - activity)


def judge_reduced_costs(gauge: Gauge, y: Values, d: list[mpq], claimed: Values) -> Part:
    tally = Tally(gauge, y._replace(precision=max(y.precision, claimed.precision)))
    for j, value in claimed.entries.items():
        if amount := abs(value - d[j]):
            column, blur = gauge.problem.columns[j], claimed.precision.radius(value)
            verdict = tally.weigh(amount, column.entries, column.cost, blur)
            tally.add(Violation("column", column.name, "is misstated", amount), verdict)
    return tally.part("reduced-costs", "mismatch", "those of the duals", "not those of the duals")


def judge_farkas(gauge: Gauge, y: Values) -> Part:
    """The multipliers are duals for a zero objective, and must bound that above zero."""
    unit = max(map(abs, y.entries.values()), default=ZERO)
    if not unit:
        return Part("farkas", "refuted", "the multipliers are zero", "no-contradiction")
    tally, d = Tally(gauge, y, unit), [-total for total in gauge.combination(y)]
    prices = list(_prices(gauge, y, d, farkas=True))
    _tally_signs(tally, prices)
    terms = [(price, price.value * price.side) for price in prices if price.side]
    margin = sum((term for _, term in terms), ZERO)
    if margin <= 0 and tally.verdict != "refuted":
        # Noise in a sum that should cancel, times a distant bound, can swamp the margin.
        noise = [(p, term) for p, term in terms if term < 0 and p.against_zero(tally) != "refuted"]
        if margin - sum((term for _, term in noise), ZERO) <= 0:
            text = f"the combined row is no contradiction: it can be met with {brief(-margin)} over"
            blur = sum((abs(p.side) * room_of(p.line, y).radius for p in prices if p.side), ZERO)
            verdict: Verdict = "inconclusive" if 0 < -margin < blur else "refuted"
            return judged("farkas", verdict, text, "no-contradiction", -margin)
        for price, _ in noise:
            violation = price.violation("does not cancel, against its {}", abs(price.value))
            tally.add(violation, price.against_zero(tally))
    return tally.part("farkas", "wrong-sign", "the rows add up to a contradiction", "wrong signs")


def are_complementary(gauge: Gauge, y: Values, x: Values, activities: list[mpq]) -> bool:
    """Whether, within the tolerance, each price is zero or the point touches the side it prices."""
    dual_tally, primal_tally = Tally(gauge, y), Tally(gauge, x)
    for price in _prices(gauge, y, reduced_costs(gauge, y), farkas=False):
        if price.side is not None and price.against_zero(dual_tally) == "refuted":
            k, row = price.position, price.kind == "row"
            value = activities[k] if row else x.entries.get(k, ZERO)
            line = gauge.by_row[k] if row else {k: ONE}
            if primal_tally.weigh(abs(value - price.side), line, price.side) == "refuted":
                return False
    return True
