"""A checked answer as `--json` prints it."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from gmpy2 import mpq

from exactlp.monitor import Monitor
from exactlp.named import NamedVector, crossed_owner, vectors
from exactlp.proof import Crossed

if TYPE_CHECKING:
    from exactlp.result import Result

# Past this, a gcd for each entry would cost more than the solve did.
_REDUCE_UP_TO_BITS = 4096


def json_members(result: "Result") -> list[str]:
    """The members of the JSON object, as text: the encoder would rescan every digit."""
    from json import dumps

    problem, proof = result.certificate.problem, result.certificate.proof
    members = [f'"status": "{result.status}"', f'"relaxed": {dumps(problem.relaxed)}']
    if result.objective is not None:
        members.append(f'"objective": "{result.objective}"')
    if result.nodes is not None:
        numbers = {"bound": result.bound, "gap": result.gap}
        members += [f'"{key}": "{value}"' for key, value in numbers.items() if value is not None]
        members.append(f'"nodes": {result.nodes}')
    if result.loosened is not None:
        terms = {key: value and str(value) for key, value in result.loosened._asdict().items()}
        members.append(f'"loosened": {dumps(terms)}')
    if result.fragility is not None:
        members.append(f'"fragility": {dumps(result.fragility.as_json())}')
    if isinstance(proof, Crossed):
        members.append(f'"crossed": {dumps({proof.kind: crossed_owner(problem, proof).name})}')
    for named in vectors(problem, proof):
        entries = ", ".join(f'{dumps(name)}: "{text}"' for name, text in _exact_texts(named))
        members.append(f'"{named.key}": {{{entries}}}')
    return members


def stats_member(monitor: Monitor) -> str:
    from json import dumps

    stats = {
        "seconds": round(monitor.elapsed, 6),
        "stages": {stage: round(spent, 6) for stage, spent in monitor.seconds.items()},
        "counts": monitor.counts,
    }
    return f'"stats": {dumps(stats)}'


def _exact_texts(named: NamedVector) -> Iterator[tuple[str, str]]:
    common = named.vector.denominator
    long = common.bit_length() > _REDUCE_UP_TO_BITS
    common_text = str(common)
    for name, numerator, denominator in named.nonzeros():
        # The gcd of a whole number, or of a bound, ends after a step or two.
        if long and denominator is common and numerator % common:
            yield name, f"{numerator}/{common_text}"
        else:
            yield name, str(mpq(numerator, denominator))
