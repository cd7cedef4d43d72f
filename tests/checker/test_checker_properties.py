"""However a certificate is altered, it is refused cleanly or what it claims is true."""

import json
from contextlib import suppress
from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

import exactlp
from brute_force import brute_force
from certificate_vectors import VALID, places
from exactlp.formats.certificate_reader import from_text
from exactlp_check import Rejected
from exactlp_check.decide import check
from exactlp_check.errors import Unusable
from exactlp_check.parse import parse
from exactlp_check.source import decode
from strategies import problems

NUMBERS = st.fractions(-4, 4, max_denominator=3).map(str)
JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=3) | NUMBERS,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=2), inner),
    max_leaves=3,
)
SMALL_VECTORS = [case.text() for case in VALID if len(case.text()) < 1000 and not case.has_steps]


def assert_refused_or_true(text):
    try:
        check(*parse(text))
    except Rejected:
        return
    proof = json.loads(text)["proof"]
    status, objective = brute_force(from_text(text)[0])
    assert status == proof["status"]
    assert objective is None or objective == Fraction(proof["objective"])


def alter_a_number(document, draw):
    """Keep the file well formed, so that the verdict falls to the arithmetic."""
    problem, proof = document["problem"], document["proof"]
    rows, columns = problem["rows"], problem["columns"]
    maps = [(column["entries"], rows) for column in columns]
    for key, items in ("x", columns), ("ray", columns), ("y", rows), ("farkas", rows):
        maps += [(proof[key]["numerators"], items)] * 2 if key in proof else []
    spots = [(listed, item["name"]) for listed, items in maps for item in items]
    spots += [(item, side) for item in rows + columns for side in ("lower", "upper")]
    spots += [(column, "cost") for column in columns] + [(problem, "constant"), (problem, "sense")]
    holder, key = draw(st.sampled_from(spots))
    if key == "sense":
        holder[key] = "maximize" if holder[key] == "minimize" else "minimize"
        return
    old = Fraction(holder.get(key) or 0)
    hair = Fraction(1, 10**30)
    near = st.sampled_from([-old, 2 * old, old + hair, old - hair, old + 1, old - 1]).map(str)
    holder[key] = draw(near | NUMBERS | (st.none() if key in ("lower", "upper") else st.just("0")))


def restate_objective(document):
    """A forger would; otherwise nearly every change is caught by the same easy rule."""
    problem, x = document["problem"], document["proof"]["x"]
    cost = sum(
        Fraction(column["cost"]) * Fraction(x["numerators"].get(column["name"], 0))
        for column in problem["columns"]
    )
    value = Fraction(cost) / int(x["denominator"]) + Fraction(problem["constant"])
    document["proof"]["objective"] = str(value)


@settings(max_examples=300)
@given(problems(max_rows=3, max_columns=3), st.data())
def test_an_altered_certificate_is_rejected_or_true(problem, data):
    text = exactlp.solve(problem).certificate.to_json()
    for _ in range(5):
        document = json.loads(text)
        for _ in range(data.draw(st.integers(1, 2))):
            alter_a_number(document, data.draw)
        if document["proof"]["status"] == "optimal" and data.draw(st.integers(0, 4)):
            restate_objective(document)
        assert_refused_or_true(json.dumps(document))


@settings(max_examples=400)
@given(st.sampled_from(SMALL_VECTORS), st.data())
def test_a_mangled_structure_is_refused_cleanly_or_true(text, data):
    document = json.loads(text)
    spots = list(places(document))
    holder, key = data.draw(st.sampled_from(spots))
    other, other_key = data.draw(st.sampled_from(spots))
    choice = data.draw(st.sampled_from(["delete", "replace", "copy"]))
    if choice == "delete":
        del holder[key]
    else:
        copy = json.loads(json.dumps(other[other_key]))
        holder[key] = copy if choice == "copy" else data.draw(JSON)
    assert_refused_or_true(json.dumps(document))


@settings(max_examples=400)
@given(st.sampled_from(SMALL_VECTORS), st.data())
def test_mangled_text_is_refused_cleanly_or_true(text, data):
    start = data.draw(st.integers(0, len(text)))
    end = start + data.draw(st.integers(0, 6))
    patch = data.draw(st.text('{}[]",:\\/-019 ', max_size=3) | st.text(max_size=2))
    assert_refused_or_true(text[:start] + patch + text[end:])


@given(st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"{", b'{"format"']), st.binary())
def test_random_bytes_are_refused_cleanly(start, rest):
    accepted = None
    with suppress(Rejected, Unusable):
        accepted = parse(decode(start + rest))
    assert accepted is None
