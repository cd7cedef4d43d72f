"""Binaries that switch a row through a huge entry. A binary that is all but 0 then leaks."""

from itertools import accumulate, combinations

from gmpy2 import mpq

from exactlp_fuzz.dice import Dice
from exactlp_fuzz.generators.case import OPTIMAL, Case
from exactlp_fuzz.generators.integer.draft import Draft


def fixed_charge(dice: Dice, size: int) -> Case:
    """Facility location: each customer is served from the cheapest of the sites that are open."""
    most = min(1 + size // 2, 6)
    charges = [dice.between(1, 60) for _ in range(dice.count(most))]
    demands = [dice.between(1, 9) for _ in range(dice.count(most))]
    prices = [[dice.between(0, 9) for _ in charges] for _ in demands]
    draft, sites = Draft(), range(len(charges))
    is_open = [draft.binary(charge) for charge in charges]
    flows = [[draft.continuous(price) for price in offers] for offers in prices]
    for demand, inflows in zip(demands, flows, strict=True):
        draft.row(demand, dict.fromkeys(inflows, 1), dice.pick((demand, None)))
    for k in sites:
        outflows = {inflows[k]: 1 for inflows in flows}
        draft.row(None, {**outflows, is_open[k]: -_big(dice, sum(demands))}, 0)

    def cost(chosen: tuple[int, ...]) -> int:
        customers = zip(demands, prices, strict=True)
        serving = sum(demand * min(offers[k] for k in chosen) for demand, offers in customers)
        return serving + sum(charges[k] for k in chosen)

    optimum = min(cost(chosen) for k in sites for chosen in combinations(sites, k + 1))
    return Case(draft.problem(), OPTIMAL, mpq(optimum))


def either_or(dice: Dice, size: int) -> Case:
    """Jobs on one machine, at the least weighted sum of their ends. Smith's rule orders them."""
    count = 1 + dice.count(min(1 + size // 4, 4))
    jobs = [(dice.between(1, 9), dice.between(1, 9)) for _ in range(count)]
    draft, horizon = Draft(), sum(length for length, _ in jobs)
    add = dice.pick((draft.continuous, draft.integer))
    ends = {add(weight, length, horizon): length for length, weight in jobs}
    for first, second in combinations(ends, 2):
        in_order, big = draft.binary(), _big(dice, horizon)
        draft.row(ends[second] - big, {second: 1, first: -1, in_order: -big}, None)
        draft.row(ends[first], {first: 1, second: -1, in_order: big}, None)
    lengths, weights = zip(*sorted(jobs, key=lambda job: mpq(*job)), strict=True)
    optimum = sum(weight * end for weight, end in zip(weights, accumulate(lengths), strict=True))
    return Case(draft.problem(), OPTIMAL, mpq(optimum))


def _big(dice: Dice, enough: int) -> int:
    return enough + dice.huge() if dice.chance(75) else enough
