"""JSON: what `exactlp solve --json` prints, or any object with some of its keys."""

import json
from typing import Any

from exactlp.numerals import quote
from exactlp.validation.claim import Claim, Values
from exactlp.validation.solutions.digits import precision_of
from exactlp.validation.solutions.sheet import Entry, Kind, Sheet

_VECTORS: dict[str, Kind] = {"x": "column", "y": "row", "ray": "column", "farkas": "row"}
_SCALARS = ("status", "objective", "bound", "gap")
_NOTES = ("relaxed", "crossed", "stats", "model", "nodes")
_KEYS = {*_SCALARS, *_VECTORS, *_NOTES}


def read(sheet: Sheet) -> Claim:
    document = _parse(sheet)
    if "SolutionInfo" in document:
        from exactlp.validation.solutions.gurobi import read_json

        return read_json(sheet, document)
    if (
        document.keys() & sheet.names["column"].keys()
        and all(isinstance(value, str) for value in document.values())
        and "status" not in document
    ):
        document = {"x": document}
    if unknown := [key for key in document if key not in _KEYS]:
        sheet.source.note(1, "keys", f"the key {quote(unknown[0])} is unknown, and is not judged")
    for key in _SCALARS:
        if not isinstance(document.get(key), str | None):
            raise sheet.error(1, f"{key} must be one word or number")
    wording = document.get("status") or ""
    x, y, ray, farkas = (_vector(sheet, key, document.get(key)) for key in _VECTORS)
    objective = None
    if (text := document.get("objective")) is not None:
        objective = sheet.number(1, text, precision_of([text]))
    status = sheet.status(1, wording) if wording else None
    bound, gap = (
        text and sheet.reached(1, text, precision_of([text.removesuffix("%")]))
        for text in (document.get("bound") or None, document.get("gap") or None)
    )
    claim = Claim(status, objective, x, y, ray, farkas, wording=wording, bound=bound, gap=gap)
    return claim._replace(integer="nodes" in document)


def _parse(sheet: Sheet) -> dict[str, Any]:
    """The document, with its numbers left as text."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        members: dict[str, Any] = {}
        for key, value in pairs:
            if key in members:
                raise sheet.error(1, f"the key {quote(key)} is given twice")
            members[key] = value
        return members

    try:
        document: dict[str, Any] = json.loads(
            sheet.source.text,
            object_pairs_hook=without_repeats,
            parse_float=str,
            parse_int=str,
            parse_constant=str,
        )
    except json.JSONDecodeError as error:
        raise sheet.error(error.lineno, f"the JSON is damaged or cut short: {error.msg}") from None
    except RecursionError:
        raise sheet.error(1, "the JSON is nested too deeply") from None
    return document


def _vector(sheet: Sheet, key: str, given: object) -> Values | None:
    if given is None:
        return None
    kind = _VECTORS[key]
    if isinstance(given, list):
        names = [owner.name for owner in sheet.owners(kind)]
        if len(given) != len(names):
            raise sheet.foreign(1, f"{key} has {len(given):,} entries for {len(names):,} {kind}s")
        given = dict(zip(names, given, strict=True))
    if not isinstance(given, dict) or not all(isinstance(value, str) for value in given.values()):
        raise sheet.error(1, f"{key} must hold numbers, by name or in order")
    entries = [Entry(1, name, [text]) for name, text in given.items()]
    listing = sheet.place(kind, entries, complete=False)
    return sheet.values(listing, 0, precision_of(given.values()))
