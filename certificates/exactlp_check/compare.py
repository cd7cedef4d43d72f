"""Rules M1 and M2: the problem in a certificate is the one in the user's model file."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from .errors import Rejected
from .lp import REQUIRED, Column, Number, Problem, Row
from .wording import amount, label, quote

Item = TypeVar("Item", Row, Column)


def compare(proved: Problem, model: Problem) -> None:
    """Raise `Rejected` at the first difference. Order and labels do not count."""
    for difference in _differences(proved, model):
        raise Rejected("M1", f"the proof is about another problem: {difference}")
    for column, model_column in _pairs(proved.columns, model.columns):
        if column.integer == REQUIRED != model_column.integer:
            how = " as --relax reads it" if model_column.integer else ""
            held = f"{label(column)} is integer in the proof but not in the model"
            raise Rejected("M2", held + how)
        if model_column.integer == REQUIRED != column.integer:
            held = f"{label(column)} is integer in the model but not in the proof"
            raise Rejected("M2", f"{held}; --relax compares the model's relaxation")


def _differences(proved: Problem, model: Problem) -> Iterator[str]:
    if proved.maximize != model.maximize:
        yield f"only the {'certificate' if proved.maximize else 'model'} maximises"
    if proved.constant != model.constant:
        yield _unequal("the objective constant", proved.constant, model.constant)
    for row, model_row in _pairs(proved.rows, model.rows):
        yield from _side_differences(row, model_row)
    names, model_names = [row.name for row in proved.rows], [row.name for row in model.rows]
    same_order = names == model_names
    for column, model_column in _pairs(proved.columns, model.columns):
        if column.cost != model_column.cost:
            yield _unequal(f"the cost of {label(column)}", column.cost, model_column.cost)
        yield from _side_differences(column, model_column)
        if not (same_order and column.entries == model_column.entries):
            entries = {names[i]: a for i, a in column.entries.items()}
            model_entries = {model_names[i]: a for i, a in model_column.entries.items()}
            for name in entries | model_entries:
                here, there = entries.get(name, 0), model_entries.get(name, 0)
                if here != there:
                    yield _unequal(
                        f"the entry of {label(column)} in row {quote(name)}", here, there
                    )


def _pairs(proved: Sequence[Item], model: Sequence[Item]) -> Iterator[tuple[Item, Item]]:
    unmatched = {item.name: item for item in model}
    for item in proved:
        if item.name not in unmatched:
            raise Rejected("M1", f"{label(item)} is in the certificate but not in the model")
        yield item, unmatched.pop(item.name)
    for item in unmatched.values():
        raise Rejected("M1", f"{label(item)} is in the model but not in the certificate")


def _side_differences(proved: Item, model: Item) -> Iterator[str]:
    if proved.lower != model.lower:
        yield _unequal(f"the lower side of {label(proved)}", proved.lower, model.lower)
    if proved.upper != model.upper:
        yield _unequal(f"the upper side of {label(proved)}", proved.upper, model.upper)


def _unequal(what: str, proved: Number | None, model: Number | None) -> str:
    here, there = ("infinite" if value is None else amount(value) for value in (proved, model))
    apart = "" if proved is None or model is None else f", {amount(abs(proved - model))} apart"
    return f"{what} is {here} in the certificate and {there} in the model{apart}"
